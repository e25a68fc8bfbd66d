import type { Role } from "./source.js";

/** What only the command's gates read. A caller of `analyze` makes its own gate from the scores. */
export interface Gates {
  /** The least score of each file. */
  readonly failUnder?: number;
  /** The least score of the files of `gateRoles`, taken together. */
  readonly failUnderProject?: number;
  /** The files that `--staged`, `--since` and `failUnderProject` judge. */
  readonly gateRoles: readonly Role[];
  /** A change fails if what it adds to one block could be this many lines shorter. */
  readonly minSaving: number;
}

export const DEFAULT_GATES: Gates = {
  // Tests spell each case out on purpose, and nobody edits vendored or generated code.
  gateRoles: ["source"],
  // Smaller repeats are mostly idioms, such as a call and its error check, that no reviewer would stop a commit for.
  minSaving: 4,
};
