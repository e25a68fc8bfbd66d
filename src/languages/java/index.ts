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
};
