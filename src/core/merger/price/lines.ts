// How many lines writing a group once would remove. A group that removes none is no block, whatever it weighs.

import { isDefinition, StatementKind } from "../../../data/kinds.js";
import { LINES, SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { handsBack, Idiom } from "../../corpus/idioms.js";
import { isRung } from "../../corpus/ladders.js";
import { lengthOf } from "../../corpus/place.js";
import { areRounds, roundsOf } from "../rounds.js";
import type { Group, PricedCopy } from "../types.js";
import { cutsLadder, exitsOf } from "./extraction.js";

/** `saved` are the copies that would go, beside the reference, which becomes the helper. */
export function linesSavedBy(corpus: Corpus, group: Group, saved: readonly PricedCopy[]): number {
  const { reference, copies } = group;
  if (reference.proof === "place") return linesSavedInPlace(corpus, reference, saved);
  const rounds = roundsOf(corpus, copies);
  const going = new Set(saved);
  let lines = 0;
  copies.forEach((copy, index) => {
    if (copy !== reference && !going.has(copy)) return;
    const isFirstRound = index === 0 || (copy.unit === "statements" && !areRounds(corpus, copies[index - 1], copy));
    const left = rounds[index] ? Number(isFirstRound) : linesLeftBy(corpus, group, copy);
    // A copy that is no longer than what would stand in its place is best left as it is.
    lines += copy === reference ? -left : Math.max(sharedLines(corpus, reference, copy) - left, 0);
  });
  return Math.floor(lines);
}

/** No call stays behind. A value that is named takes a line, yet that it is worked out once is worth one. */
function linesSavedInPlace(corpus: Corpus, reference: PricedCopy, saved: readonly PricedCopy[]): number {
  if (reference.unit === "expression") return Math.min(saved.length, 1);
  const work = corpus.isFixed.subarray(reference.start, reference.end).filter((isFixed) => !isFixed).length;
  return saved.reduce((lines, { parameters }) => lines + Math.max(work - Math.min(parameters, 1), 1), 0);
}

/** A statement of this many tokens counts as one line, or as those that it would fill. */
export const linesFilledBy = (tokens: number): number => Math.max(tokens / LINES.lineTokens, 1);

/** How many of a copy's lines would move into the helper. */
function sharedLines(corpus: Corpus, reference: PricedCopy, copy: PricedCopy): number {
  if (copy.unit === "expression") return lengthOf(copy.tokens) / LINES.lineTokens;
  const { shape, isFixed, given, idiom, literalShape, firstToken } = corpus;
  // Jumps out of the copy stay with the caller, and so does a test for them.
  // So does a last `return`, unless the whole function goes.
  // A loop or a table stands where its rounds stood, so their jumps go into it.
  const staysInPlace = copy.proof === "counting";
  const hasExits = !staysInPlace && exitsOf(corpus, copy) > 0;
  const staying = staysInPlace || isDefinition(corpus.kind[copy.start]) ? -1 : copy.end - 1;
  let lines = hasExits ? -1 : 0;
  let changed = 0;
  copy.counterparts.forEach((statement, at) => {
    const model = reference.start + at;
    if (statement < 0 || isFixed[statement] || (given[statement] && given[model])) return;
    const tokens = Math.min(
      firstToken[statement + 1] - firstToken[statement],
      firstToken[model + 1] - firstToken[model],
    );
    const stays = (hasExits || statement === staying) && handsBack(corpus, statement);
    if (stays || (idiom[statement] === Idiom.Assertion && literalShape[statement] !== literalShape[model])) return;
    lines += linesFilledBy(tokens);
    if (shape[statement] !== shape[model]) changed++;
  });
  // Each other call or operator takes a line of its own to pass, however often it is used.
  // Siblings keep a line each, which has room for one.
  return lines - Math.max(Math.min(changed, Math.max(copy.edits, 1)) - Number(copy.proof === "siblings"), 0);
}

/** What stays where a copy was. */
function linesLeftBy(corpus: Corpus, { reference, copies }: Group, copy: PricedCopy): number {
  if (copy.unit === "expression") return 1;
  const { kind, after } = corpus;
  const isSame = copy === reference ? copies.every(({ parameters }) => parameters === 0) : copy.parameters === 0;
  // A function that is there twice can simply go.
  if (isSame && isDefinition(kind[copy.start])) return 0;
  // A function stays, to call the helper. So does each rung of a ladder that is only partly copied, with its header.
  const isCut = cutsLadder(corpus, copy);
  let left = 0;
  let rungs = 0;
  for (let at = copy.start; at < copy.end; at = after[at]) {
    if (kind[at] === StatementKind.Function) left++;
    else if (isCut && isRung(corpus, at)) rungs += corpus.isFixed[at] ? 1 : 2;
  }
  // However many rungs there are, a helper can try them all and say whether one was taken.
  return Math.max(left + Math.min(rungs, SERIES.leastRemoved), 1);
}
