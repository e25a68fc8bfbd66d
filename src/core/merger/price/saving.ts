// The sum that decides whether code would be shorter and better written once.
// A copy's saving is its gain less what stays in its place; a group's profit is its savings less the helper.

import { hashRange } from "../../../data/hash.js";
import { isDefinition, TokenKind } from "../../../data/kinds.js";
import { COPY, COST, PASTE, SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { roundsOf } from "../rounds.js";
import { type Group, isCertain, type PricedCopy } from "../types.js";
import { furtherFunctionsCost } from "./extraction.js";

/** What it costs, beyond the call, that two copies are where they are. */
export function distanceCost(corpus: Corpus, one: number, other: number): number {
  const file = corpus.file[one];
  const unknown = corpus.files[file].source.language === "text" ? COST.chance : 0;
  return unknown + (file === corpus.file[other] ? 0 : COST.chance);
}

/** The rule of three: a few lines that stand just twice read well as they are, so unless they are the same they pay twice. */
export function helperCostOf(corpus: Corpus, copies: readonly PricedCopy[]): number {
  if (!isShortPair(corpus, copies)) return COST.helper;
  const [one, other] = copies.map(({ start, end }) => hashRange(corpus.text, start, end));
  return one === other ? COST.helper : 2 * COST.helper;
}

function isShortPair({ isFixed }: Corpus, copies: readonly PricedCopy[]): boolean {
  const isShort = ({ start, end }: Region): boolean =>
    isFixed.subarray(start, end).reduce((work, fixed) => work + 1 - fixed, 0) < PASTE.statements;
  return (
    copies.length === 2 && copies.every((copy) => copy.unit === "statements" && isShort(copy)) && !isCertain(copies[1])
  );
}

/** What replacing one copy saves; 0 if that is not worth doing. */
export function savingOf(corpus: Corpus, reference: Region, copy: PricedCopy, isRound: boolean): number {
  const cost = distanceCost(corpus, reference.start, copy.start) + costInPlace(corpus, reference, copy, isRound);
  const saving = copy.gain - cost;
  const least = isRound || copy.proof !== "gain" ? 0 : COPY.leastSaving;
  return Math.max(saving > least ? saving : 0, isCertain(copy) ? COST.helper : 0);
}

/** The cost of what would stand in a copy's place: an entry in a list, or a call. */
export function costInPlace(corpus: Corpus, reference: Region, copy: PricedCopy, isRound: boolean): number {
  if (copy.proof === "place") return 0;
  if (copy.proof === "siblings") return COST.call;
  if (isRound && !namesOtherResult(corpus, reference, copy) && !isLineOfText(corpus, copy)) return COST.round;
  const wrapper = copy.edits > 0 && isDefinition(corpus.kind[copy.start]) ? COST.oneLine : 0;
  return COST.call + furtherFunctionsCost(corpus, copy) + wrapper + (lengthOf(copy) === 1 ? COST.oneLine : 0);
}

/** Whether two single lines each give a value to a name of its own, which no loop can do: `a = f()`, `b = f()`. */
function namesOtherResult({ tokenKind, tokenText, firstToken }: Corpus, reference: Region, copy: PricedCopy): boolean {
  if (lengthOf(copy) > 1 || copy.unit === "expression") return false;
  const [one, other] = [reference.start, copy.start].map((statement) => {
    const at = tokenKind.subarray(firstToken[statement], firstToken[statement + 1]).indexOf(TokenKind.Target);
    return at < 0 ? 0 : tokenText[firstToken[statement] + at];
  });
  return one !== other;
}

/** Whether the copy is one line that only hands text to something, as `menu.append("2. Quit").append("\n")` does. */
function isLineOfText({ tokenKind }: Corpus, copy: PricedCopy): boolean {
  if (lengthOf(copy) > 1 || copy.unit === "expression" || copy.parameters !== 1) return false;
  const isText = (kind: number): boolean =>
    kind === TokenKind.String || kind === TokenKind.Callee || kind === TokenKind.Punctuation;
  return tokenKind.subarray(copy.tokens.start + 1, copy.tokens.end).every(isText);
}

/**
 * The part of its redundancy that a group is charged: half where it barely pays, and all once its profit would pay for
 * another helper. So an edit that tips a verdict never moves the score by a whole block.
 */
export function chargeOf(corpus: Corpus, group: Group): number {
  const { reference, copies, helperCost } = group;
  const hasSpare = (copy: PricedCopy): boolean =>
    copy.proof === "counting" ? copies.length > SERIES.leastListed : lengthOf(copy) > PASTE.statements;
  if (helperCost === 0 || copies.some((copy) => copy !== reference && isCertain(copy) && hasSpare(copy))) return 1;
  // What counts by its size, and has no line or round to spare, is weighed as well.
  const weighed = copies.map(
    (copy): PricedCopy => (copy !== reference && isCertain(copy) ? { ...copy, proof: "gain" } : copy),
  );
  // One edit would double what a short pair pays.
  const cost =
    reference.proof !== "place" && isShortPair(corpus, copies) ? Math.max(2 * COST.helper, helperCost) : helperCost;
  const margin = profitOf(corpus, { reference, copies: weighed, helperCost: cost }) / COST.helper;
  return (1 + Math.min(Math.max(margin, 0), 1)) / 2;
}

/** What writing the group once saves, less the helper. `remainder` gives the part of a copy that is still to be saved. */
export function profitOf(
  corpus: Corpus,
  group: Group,
  remainder?: (copy: PricedCopy) => PricedCopy | undefined,
): number {
  const { reference, copies } = group;
  const rounds = roundsOf(corpus, copies);
  let total = 0;
  const order = Array.from(copies.keys());
  // Of two copies that are one already only the first counts, so that must be the better one.
  if (remainder && copies.length > 2) order.sort((one, other) => copies[other].gain - copies[one].gain);
  for (const index of order) {
    if (copies[index] === reference) continue;
    const copy = remainder ? remainder(copies[index]) : copies[index];
    if (copy) total += savingOf(corpus, reference, copy, rounds[index]);
  }
  return total - group.helperCost;
}
