import { java as javaGrammar } from "../../../grammars/java.js";
import type { Language } from "../language.js";
import { setOf } from "../tree.js";
import { javaFiles } from "./files.js";
import { COMPUTES } from "./library.js";
import { javaSyntax } from "./syntax.js";

export const java: Language = {
  ...javaGrammar,
  ...javaSyntax,
  ...javaFiles,
  name: "Java",
  family: "java",
  means: {
    list: "array",
    map: "array",
    or: "||",
    routine: "method",
    record: "array or object",
    passesFunctions: { as: "a lambda" },
    library: { fill: "Arrays.fill" },
    computes: COMPUTES,
    inherits: { root: "Object", upwards: (parent, method) => (method === parent ? "super(…)" : `super.${method}(…)`) },
    builtIn: setOf("void boolean char byte short int long float double String Integer Long Double Boolean Character"),
    testsClass: { keyword: "instanceof", as: "a `Class`, for `isInstance`" },
    declaresResults: true,
    casesRunOn: true,
    delegation: { code: () => "this(…)", place: "body" },
    uncallable: /^(?:main$|test)/,
  },
  semantics: async () => (await import("./semantics.js")).semantics,
};
