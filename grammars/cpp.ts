import { c } from "./c.js";
import type { Grammar } from "./grammar.js";
import { withTraits } from "./traits.js";

/** C's record and more, so that the same code gives the same tokens in both languages. */
export const cpp: Grammar = {
  file: "tree-sitter-cpp.wasm",
  gaps: [
    ...c.gaps,
    // `new int*[n]`, `new const char('a')`.
    /\bnew\s+(?:const\b|[\w:<>, ]+\*[\s*]*\[)/,
    // `f(string s = {})`.
    /=\s*\{[^{}]*\}\s*[,)]/,
    // `template class vector<long>;`, `typename T::type* = nullptr`.
    /\btemplate\s+(?:class|struct)\b|\btypename\b|\*\s*=\s*(?:nullptr|0)\s*[,)>]/,
    // `const Path& path(isRoot ? a : b)`.
    /&\s*\w+\(.*\?/,
    // Pointers to members, and `decltype(x)()`.
    /::\*|->\*|\bdecltype\b/,
  ],
  traits: withTraits(c.traits, {
    closure: "lambda_expression",
    statement: "for_range_loop try_statement throw_statement",
    declaration: "class_specifier alias_declaration static_assert_declaration namespace_alias_definition",
    name: "namespace_identifier",
    string: "raw_string_literal",
    value: "raw_string_literal qualified_identifier",
    parentheses: "condition_clause",
    separator: "subscript_argument_list new_declarator",
    movable:
      "for_range_loop try_statement catch_clause throw_statement condition_clause new_expression " +
      "delete_expression new_declarator subscript_argument_list reference_declarator template_type " +
      "template_function template_argument_list namespace_identifier this auto placeholder_type_specifier " +
      "raw_string_content raw_string_delimiter",
    unfollowed: "co_return_statement co_yield_statement co_await_expression using_declaration",
  }),
  roles: {
    ...c.roles,
    ignored:
      `${c.roles.ignored} using_declaration alias_declaration namespace_alias_definition static_assert_declaration ` +
      "template_parameter_list access_specifier virtual_specifier",
    string: `${c.roles.string} raw_string_literal`,
    stringText: `${c.roles.stringText} raw_string_content`,
    name: `${c.roles.name} namespace_identifier`,
    statement: `${c.roles.statement} try_statement throw_statement co_return_statement co_yield_statement`,
    bindingLoop: "for_range_loop",
    binder:
      `${c.roles.binder} reference_declarator abstract_reference_declarator optional_parameter_declaration ` +
      "structured_binding_declarator",
    typeArguments: "template_argument_list",
  },
};
