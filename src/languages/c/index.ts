import { c as cGrammar } from "../../../grammars/c.js";
import { cpp as cppGrammar } from "../../../grammars/cpp.js";
import type { Language } from "../language.js";
import { setOf } from "../tree.js";
import { cFiles, cppFiles } from "./files.js";
import { COMPUTES } from "./library.js";
import { cppSyntax, cSyntax } from "./syntax.js";

export const c: Language = {
  ...cGrammar,
  ...cSyntax,
  ...cFiles,
  name: "C",
  family: "c",
  means: {
    list: "array",
    map: "array",
    or: "||",
    routine: "function",
    record: "array or struct",
    passesFunctions: { as: "a pointer to a function" },
    severalResults: "through pointers",
    library: {},
    computes: COMPUTES,
    readOnly: "const",
    declaresResults: true,
    casesRunOn: true,
    keeps: "static",
    uncallable: /^(?:main$|__|operator\b|~|test|[A-Z_]+$)/,
    headerMacro: /^[A-Z_]{4,}$/,
  },
  semantics: async () => (await import("./semantics.js")).semanticsOf(false),
};

export const cpp: Language = {
  ...cppGrammar,
  ...cppSyntax,
  ...cppFiles,
  name: "C++",
  family: c.family,
  means: {
    ...c.means,
    passesFunctions: { as: "a lambda" },
    severalResults: "through references",
    library: {
      swap: "std::swap",
      maximum: "std::max_element",
      minimum: "std::min_element",
      sum: "std::accumulate",
      fill: "std::fill",
    },
    inherits: { upwards: (parent, method) => (method === parent ? `: ${parent}(…)` : `${parent}::${method}(…)`) },
    builtIn: setOf("void bool char short int long float double unsigned size_t auto string std vector"),
    hasTemplates: true,
    catchesOneType: true,
    delegation: { code: (name) => `: ${name}(…)`, place: "header" },
  },
  semantics: async () => (await import("./semantics.js")).semanticsOf(true),
};
