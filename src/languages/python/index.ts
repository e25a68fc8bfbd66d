import { python as pythonGrammar } from "../../../grammars/python.js";
import type { Language } from "../language.js";
import { pythonFiles } from "./files.js";
import { COMPUTES } from "./library.js";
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
    routine: "function",
    record: "list or object",
    passesFunctions: { as: "a `lambda`", isLight: true },
    passesNames: true,
    severalResults: "as a tuple",
    library: { swap: "a, b = b, a", maximum: "max", minimum: "min", sum: "sum" },
    computes: COMPUTES,
    inherits: { root: "object", upwards: (_, method) => `super().${method}(…)` },
    yields: { keyword: "yield", relay: "yield from" },
    uncallable: /^(?:main$|__|test)/,
  },
  semantics: async () => (await import("./semantics.js")).semantics,
};
