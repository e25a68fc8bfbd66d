import { c as cGrammar } from "../../../grammars/c.js";
import { cpp as cppGrammar } from "../../../grammars/cpp.js";
import type { Language } from "../language.js";
import { cFiles, cppFiles } from "./files.js";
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
    passesFunctions: "by pointer",
    declaresResults: true,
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
    hasTemplates: true,
    catchesOneType: true,
    delegation: { code: (name) => `: ${name}(…)`, place: "header" },
  },
  semantics: async () => (await import("./semantics.js")).semanticsOf(true),
};
