import type { Semantics } from "../semantics.js";
import { pythonFacts } from "./facts.js";
import { pythonLimits } from "./limits.js";
import { Module } from "./module.js";
import { pythonPrinter } from "./printer.js";
import { PYTHON_SCOPES } from "./scopes.js";

export const semantics: Semantics = (tree) => ({
  scopes: PYTHON_SCOPES,
  read(names) {
    const module = new Module(tree, names);
    return { facts: pythonFacts(module), limits: pythonLimits(module), printer: pythonPrinter(tree) };
  },
});
