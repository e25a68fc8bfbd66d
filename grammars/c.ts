import type { Grammar } from "./grammar.js";

const QUALIFIER = "(?:static|inline|extern|const|signed|unsigned|short|long|struct|enum|else|return)";

export const c: Grammar = {
  file: "tree-sitter-c.wasm",
  gaps: [
    // A macro that takes a type, as `va_arg(ap, char *)` does, or heads a loop.
    /\b(?:va_arg|offsetof|container_of|typeof|\w+_entry)\s*\(|\w\((?:unsigned \w+|struct \w+|int|long|char)[ *]*[,)]/,
    /^[ \t]+\w+_\w+\(.*\) \{$/m,
    // A macro in small letters among a function's types: `static notrace bool f(`.
    new RegExp(String.raw`^(?:${QUALIFIER} )*(?:(?!${QUALIFIER} )[a-z_]\w* \**){2,}\w+\(`, "m"),
    // Parameters that are declared the old way: `f(s, n) char *s;`.
    /^[\w *]*\w\(\w+(?:, *\w+)*\)\s+(?:register|const|unsigned|struct|char|int|long|float|double)\b/m,
    // A switch without braces, and a range of cases.
    /\bswitch\s*\(.*\)\s*(?:case|default)\b|\bcase\b.*\.\.\./,
    /\[\[|\basm\b/,
  ],
  roles: {
    comment: "comment",
    ignored: "preproc_include preproc_call enumerator_list attribute_specifier attribute_declaration",
    string: "string_literal char_literal concatenated_string",
    stringText: "string_content escape_sequence character",
    // `#define SWAP(a, b) ...` is code that can be pasted like any other.
    macro: "preproc_function_def preproc_def",
    rawCode: "preproc_arg",
    name: "identifier field_identifier statement_identifier",
    typeName: "type_identifier primitive_type",
    number: "number_literal",
    collection: "initializer_list",
    statement:
      "expression_statement return_statement if_statement while_statement for_statement do_statement " +
      "switch_statement case_statement break_statement continue_statement goto_statement labeled_statement",
    declaration: "declaration field_declaration type_definition",
    function: "function_definition",
    members: "field_declaration_list declaration_list",
    binder:
      "assignment_expression update_expression init_declarator parameter_declaration pointer_declarator " +
      "array_declarator abstract_pointer_declarator preproc_params",
    parentheses: "parenthesized_expression",
    operation:
      "binary_expression unary_expression pointer_expression cast_expression field_expression subscript_expression",
    call: "call_expression",
    computation: "conditional_expression compound_statement",
  },
  traits: {
    comment: "comment",
    function: "function_definition",
    block: "compound_statement",
    statement:
      "compound_statement expression_statement return_statement if_statement while_statement for_statement " +
      "do_statement switch_statement case_statement break_statement continue_statement goto_statement " +
      "labeled_statement",
    declaration: "declaration type_definition struct_specifier union_specifier enum_specifier",
    if: "if_statement",
    name: "identifier field_identifier type_identifier",
    string: "string_literal char_literal",
    value:
      "number_literal char_literal string_literal concatenated_string true false null identifier " +
      "binary_expression unary_expression parenthesized_expression call_expression subscript_expression " +
      "field_expression pointer_expression cast_expression conditional_expression update_expression " +
      "sizeof_expression",
    parentheses: "parenthesized_expression",
    call: "call_expression",
    member: "field_expression",
    index: "subscript_expression",
    binary: "binary_expression assignment_expression",
    loose: "conditional_expression assignment_expression comma_expression",
    separator: "argument_list subscript_expression assignment_expression init_declarator array_declarator",
    initializer: "initializer_list argument_list",
    movable:
      "compound_statement expression_statement declaration if_statement else_clause for_statement " +
      "while_statement do_statement switch_statement case_statement break_statement continue_statement " +
      "return_statement assignment_expression comma_expression compound_literal_expression argument_list " +
      "initializer_list initializer_pair field_designator init_declarator pointer_declarator array_declarator " +
      "function_declarator abstract_pointer_declarator parameter_list parameter_declaration type_descriptor " +
      "primitive_type sized_type_specifier type_identifier type_qualifier struct_specifier enum_specifier " +
      "field_identifier string_content escape_sequence character",
    unfollowed: "goto_statement labeled_statement seh_try_statement seh_leave_statement gnu_asm_expression",
  },
};
