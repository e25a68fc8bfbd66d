import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import type { Contents } from "../contents.js";
import { ownTokens } from "../starter/given.js";
import type { Starter } from "../starter/starter.js";
import type { Fairness } from "../types.js";
import { testsAmong } from "./tests.js";
import { type Likeness, twinsAmong } from "./twins.js";
import { usesAmong } from "./uses.js";

/** One student's files, sorted by what they are to the score. */
export interface Program extends Likeness {
  /** Those that are scored, with the starter's statements marked. */
  readonly files: readonly DigestedFile[];
  readonly tests: readonly DigestedFile[];
  readonly notes: readonly string[];
}

export const NO_PROGRAM: Program = { files: [], tests: [], twins: [], alike: [], notes: [] };

export function programOf(
  all: readonly DigestedFile[],
  { commands }: Contents,
  starter: Starter | undefined,
  { countTests, countTwins = false }: Fairness,
): Program {
  const uses = usesAmong(all, commands);
  const bothHandedOut = starter?.hasBoth ?? ((): boolean => false);
  const likeness = twinsAmong(all, { uses, bothHandedOut, countTwins });
  const copies = new Set(likeness.twins.map(({ path }) => path));
  // Copies go first, or one of them could use up the starter's statements.
  const latest = all.filter(({ source }) => !copies.has(source.path));
  const { files, notes } = starter?.mark(latest) ?? { files: latest, notes: [] };
  const tests = new Set(countTests ? [] : testsAmong(files, copies.size > 0 ? usesAmong(latest, commands) : uses));
  const program = files.filter((file) => !tests.has(file));
  if (sumOf(program, ownTokens) > 0 || sumOf(tests, ownTokens) === 0)
    return { ...likeness, files: program, tests: [...tests], notes };
  return {
    ...likeness,
    files,
    tests: [],
    notes: [...notes, "The tests are scored, since they are all of its own code."],
  };
}
