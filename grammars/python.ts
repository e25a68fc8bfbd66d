import type { Grammar } from "./grammar.js";

export const python: Grammar = {
  file: "tree-sitter-python.wasm",
  gaps: [],
  roles: {
    comment: "comment",
    // `@property` states a fact about the function below it.
    ignored: "line_continuation decorator",
    import: "import_statement import_from_statement future_import_statement",
    annotation: "type",
    string: "string concatenated_string",
    stringText: "string_content format_specifier",
    interpolation: "interpolation",
    name: "identifier",
    number: "integer float ellipsis",
    collection: "list dictionary set tuple",
    statement:
      "expression_statement return_statement if_statement while_statement try_statement with_statement " +
      "raise_statement assert_statement delete_statement pass_statement break_statement continue_statement " +
      "print_statement exec_statement global_statement nonlocal_statement match_statement case_clause " +
      "elif_clause else_clause except_clause finally_clause class_definition",
    function: "function_definition",
    bindingLoop: "for_statement",
    binder:
      "assignment augmented_assignment named_expression pattern_list tuple_pattern list_pattern for_in_clause " +
      "as_pattern_target parameters lambda_parameters default_parameter typed_parameter typed_default_parameter " +
      "list_splat_pattern dictionary_splat_pattern",
    // `key` in `sorted(rows, key=len)` is no variable.
    labelled: "keyword_argument",
    parentheses: "parenthesized_expression",
    operation: "binary_operator boolean_operator comparison_operator not_operator unary_operator attribute subscript",
    call: "call",
    computation:
      "lambda conditional_expression list_comprehension dictionary_comprehension set_comprehension generator_expression",
  },
  traits: {
    comment: "comment",
    filler: "line_continuation",
    function: "function_definition",
    closure: "lambda generator_expression function_definition class_definition",
    block: "block",
    statement:
      "expression_statement return_statement if_statement for_statement while_statement try_statement " +
      "with_statement raise_statement assert_statement delete_statement pass_statement break_statement " +
      "continue_statement",
    if: "if_statement",
    finally: "finally_clause",
    name: "identifier",
    string: "string",
    value:
      "identifier integer float string concatenated_string true false none attribute subscript call list tuple " +
      "set dictionary binary_operator unary_operator boolean_operator not_operator comparison_operator " +
      "conditional_expression parenthesized_expression list_comprehension dictionary_comprehension " +
      "set_comprehension",
    data: "list dictionary pair tuple",
    parentheses: "parenthesized_expression",
    call: "call",
    member: "attribute",
    index: "subscript",
    binary: "binary_operator comparison_operator boolean_operator augmented_assignment",
    loose: "conditional_expression lambda named_expression",
    separator: "argument_list keyword_argument subscript assignment augmented_assignment string",
    movable:
      "block expression_statement assignment augmented_assignment if_statement elif_clause else_clause " +
      "for_statement while_statement try_statement except_clause finally_clause with_statement with_clause " +
      "with_item as_pattern as_pattern_target return_statement raise_statement assert_statement pass_statement " +
      "break_statement continue_statement delete_statement argument_list keyword_argument list_splat " +
      "dictionary_splat pair slice ellipsis expression_list pattern_list tuple_pattern list_pattern " +
      "list_splat_pattern for_in_clause if_clause generator_expression lambda lambda_parameters string_start " +
      "string_content string_end escape_sequence escape_interpolation interpolation format_specifier " +
      "format_expression type_conversion",
    unfollowed: "match_statement print_statement exec_statement type_alias_statement",
  },
};
