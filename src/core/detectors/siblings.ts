// The part of the ast detector that finds what is small, and only tells by standing together: the branches of one
// ladder, and short functions of one class or file that have most of their statements' forms in common.

import { StatementKind } from "../../data/kinds.js";
import { GROUP, LIST } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";
import { Idiom } from "../corpus/idioms.js";
import { type Ladder, ladderAt } from "../corpus/ladders.js";
import { hasTree } from "./ast.js";
import type { Series } from "./series.js";
import type { Search } from "./spans.js";

export function detectLadders({ corpus, focus }: Search): Ladder[] {
  const ladders: Ladder[] = [];
  for (let header = 0; header < corpus.size; header++) {
    if (corpus.kind[header] === StatementKind.Simple) continue;
    const ladder = ladderAt(corpus, header);
    if (ladder && (!focus || focus(header, corpus.after[ladder[ladder.length - 1]]))) ladders.push(ladder);
  }
  return ladders;
}

export function detectSiblingFunctions({ corpus, focus }: Search): Series[] {
  const { kind, after, idiom, fileStart } = corpus;
  const found: number[][] = [];
  const searchBody = (start: number, end: number): void => {
    if (focus && !focus(start, end)) return;
    const sets: number[][] = [];
    for (let at = start; at < end; at = after[at]) {
      if (kind[at] === StatementKind.Class) searchBody(at + 1, after[at]);
      const length = after[at] - at - 1;
      // Longer functions weigh enough for the other searches.
      if (kind[at] !== StatementKind.Function || idiom[at] === Idiom.OneLiner || length < 2) continue;
      if (length > LIST.longestRound) continue;
      const isHome = (set: number[]): boolean => set.slice(-2).some((other) => shareMostForms(corpus, other, at));
      const home = sets.slice(-LIST.longestRound).findLast(isHome);
      if (home) home.push(at);
      else sets.push([at]);
    }
    for (const set of sets) if (set.length >= GROUP.runRounds) found.push(set);
  };
  for (let file = 0; file < corpus.files.length; file++)
    if (hasTree(corpus, file)) searchBody(fileStart[file], fileStart[file + 1]);
  return found.map((set) => set.map((start) => ({ start, end: after[start] })));
}

/** Whether half of the longer body's statements have their forms in the other, which is about as long. */
function shareMostForms({ after, shape }: Corpus, one: number, other: number): boolean {
  const [length, otherLength] = [after[one] - one - 1, after[other] - other - 1];
  if (Math.abs(length - otherLength) > 1) return false;
  let shared = 0;
  for (let at = one + 1, from = other + 1; at < after[one]; at++) {
    let match = from;
    while (match < after[other] && shape[match] !== shape[at]) match++;
    if (match === after[other]) continue;
    shared++;
    from = match + 1;
  }
  return 2 * shared >= Math.max(length, otherLength);
}
