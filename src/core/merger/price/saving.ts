// The sum that decides whether code would be shorter and better written once.
// A copy's saving is its gain less what stays in its place; a group's profit is its savings less the helper.

import { isDefinition, TokenKind } from "../../../data/kinds.js";
import { COPY, COST } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { roundsOf } from "../rounds.js";
import type { Group, PricedCopy } from "../types.js";
import { furtherFunctionsCost } from "./extraction.js";

/** What it costs, beyond the call, that two copies are where they are. */
export function distanceCost(corpus: Corpus, one: number, other: number): number {
  const file = corpus.file[one];
  const unknown = corpus.files[file].source.language === "text" ? COST.chance : 0;
  return unknown + (file === corpus.file[other] ? 0 : COST.chance);
}

/** What replacing one copy saves; 0 if that is not worth doing. */
export function savingOf(corpus: Corpus, reference: Region, copy: PricedCopy, isRound: boolean): number {
  const cost = distanceCost(corpus, reference.start, copy.start) + costInPlace(corpus, reference, copy, isRound);
  const saving = copy.gain - cost;
  return Math.max(saving > (isRound ? 0 : COPY.leastSaving) ? saving : 0, copy.proof === "gain" ? 0 : COST.helper);
}

/** The cost of what would stand in a copy's place: an entry in a list, or a call. */
export function costInPlace(corpus: Corpus, reference: Region, copy: PricedCopy, isRound: boolean): number {
  if (isRound && !namesOtherResult(corpus, reference, copy)) return COST.round;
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
