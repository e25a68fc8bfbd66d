import { naturally } from "../data/collections.js";
import { judgedScore } from "./stubs.js";
import type { Submission } from "./types.js";

type Comparison = (a: Submission, b: Submission) => number;

function mostFirst(amountOf: (submission: Submission) => number): Comparison {
  return (a: Submission, b: Submission): number => amountOf(b) - amountOf(a);
}

/** Each number puts first the submissions that most need a look; a missing score, or a stub's, counts as the lowest. */
const COMPARISONS = {
  name: (a, b) => naturally(a.name, b.name),
  id: (a, b) => naturally(a.id, b.id),
  score: (a, b) => (judgedScore(a) ?? -1) - (judgedScore(b) ?? -1),
  size: mostFirst(({ lines }) => lines),
  blocks: mostFirst(({ blocks }) => blocks.length),
  savings: mostFirst(({ linesToSave }) => linesToSave),
  warnings: mostFirst(({ warnings }) => warnings.length),
} satisfies Record<string, Comparison>;

export type SortKey = keyof typeof COMPARISONS;
export const SORT_KEYS = Object.keys(COMPARISONS) as SortKey[];

export function sorted(submissions: readonly Submission[], key: SortKey, reverse: boolean = false): Submission[] {
  const direction = reverse ? -1 : 1;
  return submissions.toSorted(
    (a, b) => direction * COMPARISONS[key](a, b) || COMPARISONS.name(a, b) || COMPARISONS.id(a, b),
  );
}
