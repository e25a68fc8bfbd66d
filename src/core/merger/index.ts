// The merger: spans → matches of two copies → groups of n → the repeats worth reporting. See docs/merger.md.
import type { Corpus } from "../corpus/corpus.js";
import type { Proposals } from "../detectors/index.js";
import { Partners } from "./align/partners.js";
import { branchGroups } from "./group/branches.js";
import { expressionGroups } from "./group/expressions.js";
import { matchesFrom, PROGRESS_STEP } from "./group/matches.js";
import { countingGroups, operandGroups, siblingGroups } from "./group/series.js";
import { statementGroups } from "./group/statements.js";
import { refusalOf } from "./price/verdict.js";
import { stillPaying } from "./select/paying.js";
import { toldOnce } from "./select/told-once.js";
import type { Group, Judge, Repeat } from "./types.js";

export interface MergeOptions {
  isWanted(group: Group): boolean;
  /** Is shown every group that is judged, for `--explain`. */
  onGroup?(group: Group): void;
  /** Is told the part of the work that is done, from 0 to 1. */
  onMerging?(share: number): void;
}

export function mergeSpans(corpus: Corpus, proposals: Proposals, options: MergeOptions): Repeat[] {
  const { isWanted, onGroup, onMerging } = options;
  let judged = 0;
  const judge: Judge = (group) => {
    onGroup?.(group);
    // Most matches are judged once, and growing them took about as long.
    if (++judged % PROGRESS_STEP === 0) onMerging?.(Math.min((1 + judged / matches.length) / 2, 1));
    return refusalOf(corpus, group);
  };
  const partners = new Partners(corpus.size);
  const matches = matchesFrom(corpus, [...proposals.spans.values()], partners, (share) => onMerging?.(share / 2));
  const counting = countingGroups(corpus, proposals.statementSeries);
  const others = [
    ...siblingGroups(corpus, proposals.siblingFunctions),
    ...branchGroups(corpus, proposals.ladders),
    ...operandGroups(corpus, proposals.operandSeries),
    ...expressionGroups(corpus, proposals.expressions),
  ];
  const found = statementGroups(corpus, matches, partners, judge);
  // Of two groups with the same copies the first is kept, and a series that counts is surer than its weight says.
  const [sure, rest] = [counting, others].map((list) => list.filter((group) => !judge(group)));
  const groups = [...sure, ...found, ...rest];
  return toldOnce(corpus, stillPaying(corpus, groups.filter(isWanted)));
}
