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
  traits: { comment: "comment", filler: "line_continuation" },
};
