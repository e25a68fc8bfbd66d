// Copies that follow each other are rounds, and enough rounds are a run: a loop that is written out.

import { isDefinition, StatementKind } from "../../data/kinds.js";
import { DETECT, GROUP } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";
import { isHandler } from "../corpus/ladders.js";
import { lengthOf, type Region } from "../corpus/place.js";
import type { PricedCopy } from "./types.js";

export function areBackToBack(corpus: Corpus, first: Region, second: Region): boolean {
  return first.end === second.start && corpus.areInOneBody(first.start, second.start);
}

/** Whether the copies follow each other as the rounds of a loop do. Functions in a row do not. */
export function areRounds(corpus: Corpus, first: Region, second: Region): boolean {
  return areBackToBack(corpus, first, second) && !isDefinition(corpus.kind[first.start]);
}

/** Whether the copies are one run and nothing else: all back to back. */
export function isOneRun(corpus: Corpus, copies: readonly PricedCopy[]): boolean {
  const follows = (copy: PricedCopy, index: number): boolean =>
    index === 0 ||
    (copy.unit === "expression" ? copy.start === copies[0].start : areRounds(corpus, copies[index - 1], copy));
  return copies.length >= GROUP.runRounds && copies.every(follows);
}

/** For each copy, whether it is one of enough rounds in a row to make a run. */
export function roundsOf(corpus: Corpus, copies: readonly PricedCopy[]): boolean[] {
  const inRun = copies.map(() => false);
  if (copies[0].unit === "expression") return inRun.fill(copies[0].start === copies.at(-1)?.start);
  if (copies[0].proof === "counting") return inRun.fill(true);
  for (let first = 0, next = 1; first < copies.length; first = next++) {
    while (next < copies.length && areRounds(corpus, copies[next - 1], copies[next])) next++;
    if (next - first >= GROUP.runRounds && !areRules(corpus, copies.slice(first, next))) inRun.fill(true, first, next);
  }
  return inRun;
}

/** Whether these are branches that each state a rule, which no table would say better: handlers, or just three short ones with a value for each line. */
function areRules(corpus: Corpus, rungs: readonly PricedCopy[]): boolean {
  const last = rungs[rungs.length - 1];
  if (corpus.kind[last.start] !== StatementKind.Branch || corpus.after[last.start] !== last.end) return false;
  const isRule = (rung: PricedCopy): boolean => lengthOf(rung) <= Math.min(rung.parameters, DETECT.longestRound);
  return isHandler(corpus, last.start) || (rungs.length === GROUP.runRounds && rungs.some(isRule));
}
