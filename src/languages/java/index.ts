import { java as javaGrammar } from "../../../grammars/java.js";
import type { Language } from "../language.js";
import { javaFiles } from "./files.js";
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
    declaresResults: true,
    delegation: { code: () => "this(…)", place: "body" },
    uncallable: /^(?:main$|test)/,
  },
  semantics: async () => (await import("./semantics.js")).semantics,
};
