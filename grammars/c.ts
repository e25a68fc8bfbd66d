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
  traits: { comment: "comment" },
};
