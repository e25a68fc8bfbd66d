import type { Grammar } from "./grammar.js";

export const java: Grammar = {
  file: "tree-sitter-java.wasm",
  gaps: [
    // Statements before `super(…)`. It is not mended, since no helper of the object's own may be called there.
    /[;}]\s*(?:super|this)\s*\(/,
  ],
  roles: {
    comment: "line_comment block_comment",
    ignored:
      "package_declaration import_declaration module_declaration annotation marker_annotation " +
      "annotation_type_declaration type_parameters throws permits",
    // `public static final`, with any annotations among them.
    modifiers: "modifiers",
    string: "string_literal character_literal",
    stringText: "string_fragment multiline_string_fragment escape_sequence",
    name: "identifier",
    typeName: "type_identifier integral_type floating_point_type boolean_type void_type",
    number:
      "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal " +
      "decimal_floating_point_literal hex_floating_point_literal",
    collection: "array_initializer",
    statement:
      "expression_statement return_statement if_statement while_statement for_statement do_statement " +
      "break_statement continue_statement labeled_statement try_statement try_with_resources_statement " +
      "throw_statement assert_statement yield_statement synchronized_statement explicit_constructor_invocation " +
      "class_declaration interface_declaration enum_declaration record_declaration",
    declaration: "local_variable_declaration field_declaration constant_declaration",
    function: "method_declaration constructor_declaration compact_constructor_declaration",
    members: "class_body interface_body enum_body",
    bindingLoop: "enhanced_for_statement",
    binder:
      "assignment_expression update_expression variable_declarator formal_parameter catch_formal_parameter " +
      "inferred_parameters resource type_pattern",
    parentheses: "parenthesized_expression",
    operation: "binary_expression unary_expression cast_expression field_access array_access instanceof_expression",
    call: "method_invocation object_creation_expression",
    computation: "ternary_expression lambda_expression",
    typeArguments: "type_arguments",
  },
  traits: {
    comment: "line_comment block_comment",
    function: "method_declaration constructor_declaration",
    closure: "lambda_expression class_body",
    block: "block constructor_body",
    statement:
      "expression_statement return_statement if_statement while_statement for_statement enhanced_for_statement " +
      "do_statement break_statement continue_statement labeled_statement try_statement " +
      "try_with_resources_statement throw_statement assert_statement yield_statement synchronized_statement",
    declaration: "local_variable_declaration",
    if: "if_statement",
    finally: "finally_clause",
    name: "identifier type_identifier",
    string: "string_literal character_literal",
    value:
      "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal " +
      "decimal_floating_point_literal hex_floating_point_literal string_literal character_literal true false " +
      "null_literal identifier binary_expression unary_expression parenthesized_expression method_invocation " +
      "array_access field_access cast_expression ternary_expression update_expression " +
      "object_creation_expression instanceof_expression",
    parentheses: "parenthesized_expression",
    call: "method_invocation object_creation_expression",
    member: "field_access method_invocation",
    index: "array_access",
    binary: "binary_expression assignment_expression",
    loose: "ternary_expression assignment_expression",
    separator: "argument_list array_access assignment_expression variable_declarator",
    initializer: "array_initializer",
    movable:
      "block expression_statement local_variable_declaration variable_declarator modifiers if_statement " +
      "for_statement enhanced_for_statement while_statement do_statement switch_expression switch_block " +
      "switch_block_statement_group switch_rule switch_label break_statement continue_statement " +
      "return_statement throw_statement try_statement try_with_resources_statement resource_specification " +
      "resource catch_clause catch_formal_parameter catch_type finally_clause assert_statement " +
      "assignment_expression argument_list array_creation_expression array_initializer dimensions " +
      "dimensions_expr class_literal method_reference this super integral_type floating_point_type boolean_type " +
      "type_identifier scoped_type_identifier generic_type array_type type_arguments wildcard string_fragment " +
      "multiline_string_fragment escape_sequence",
    unfollowed:
      "labeled_statement yield_statement class_declaration record_declaration enum_declaration " +
      "interface_declaration pattern type_pattern record_pattern",
  },
};
