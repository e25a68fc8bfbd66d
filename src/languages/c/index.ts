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
};

export const cpp: Language = {
  ...cppGrammar,
  ...cppSyntax,
  ...cppFiles,
  name: "C++",
  family: c.family,
};
