import type { Semantics } from "../semantics.js";
import { Declarations } from "./declarations.js";
import { cFacts } from "./facts.js";
import { cLimits } from "./limits.js";
import { cPrinter } from "./printer.js";
import { Program } from "./program.js";
import { cScopes } from "./scopes.js";

export const semanticsOf =
  (isCpp: boolean): Semantics =>
  (tree, directives) => {
    const declarations = new Declarations(tree);
    return {
      scopes: cScopes(declarations),
      read(names) {
        const program = new Program(tree, directives, declarations, names, isCpp);
        return { facts: cFacts(program), limits: cLimits(program), printer: cPrinter(program) };
      },
    };
  };
