import { c } from "./c.js";
import type { Grammar } from "./grammar.js";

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
  traits: c.traits,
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
