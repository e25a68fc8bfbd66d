import type { Semantics } from "../semantics.js";
import { javaFacts } from "./facts.js";
import { javaLimits } from "./limits.js";
import { javaPrinter } from "./printer.js";
import { javaScopes } from "./scopes.js";

export const semantics: Semantics = (tree) => ({
  scopes: javaScopes(tree),
  read: (names) => ({ facts: javaFacts(tree, names), limits: javaLimits(tree, names), printer: javaPrinter(tree) }),
});
