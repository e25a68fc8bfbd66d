import { python as pythonGrammar } from "../../../grammars/python.js";
import type { Language } from "../language.js";
import { pythonFiles } from "./files.js";
import { pythonSyntax } from "./syntax.js";

export const python: Language = {
  ...pythonGrammar,
  ...pythonSyntax,
  ...pythonFiles,
  name: "Python",
  family: "python",
  means: {
    list: "list",
    map: "dictionary",
    loopsOverLiterals: true,
    or: "or",
    passesFunctions: "freely",
    yields: { keyword: "yield", relay: "yield from" },
    uncallable: /^(?:main$|__|test)/,
  },
  semantics: async () => (await import("./semantics.js")).semantics,
};
