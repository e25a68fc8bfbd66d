import type { Grammar } from "../../grammars/grammar.js";
import type { FileRules } from "./files.js";
import type { Means } from "./means.js";
import type { Semantics } from "./semantics.js";
import type { SyntaxRules } from "./syntax.js";

/** All that drymeter knows about one language. */
export interface Language extends Grammar, SyntaxRules, FileRules {
  /** As messages write it. */
  readonly name: string;
  /** Code is only compared within a family. */
  readonly family: string;
  readonly means: Means;
  /** Loaded only when a rewrite is to be shown. */
  semantics(): Promise<Semantics>;
}
