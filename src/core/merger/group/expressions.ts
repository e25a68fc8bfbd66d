import { TokenKind } from "../../../data/kinds.js";
import { COST, GROUP, LINES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { ExpressionSpan } from "../../detectors/expressions.js";
import { priceExpression } from "../price/copy.js";
import { savingOf } from "../price/saving.js";
import type { Group, PricedCopy } from "../types.js";

/** Splits each form's expressions into groups that agree on most of their values too. */
export function expressionGroups(corpus: Corpus, spans: readonly ExpressionSpan[]): Group[] {
  const groups: Group[] = [];
  for (const { starts, length } of spans) {
    let left = starts
      .filter((start) => !corpus.isFixed[corpus.statementOf(start)])
      .map((start) => ({ start, end: start + length }));
    if (length <= LINES.lineTokens) {
      groups.push(...namedValue(corpus, left));
      continue;
    }
    for (let round = 0; round < GROUP.expressionReferences && left.length > 1; round++) {
      const [first, ...others] = left;
      const reference = priceExpression(corpus, first, first);
      const copies = [reference];
      left = others.filter((tokens) => {
        const copy = priceExpression(corpus, first, tokens);
        const isApart = copy.start > copies[copies.length - 1].start;
        const isOwn = !corpus.given[copy.start] || !corpus.given[reference.start];
        const agrees = copy.gain >= GROUP.furtherCopy * reference.gain && savingOf(corpus, reference, copy, false) > 0;
        if (isApart && isOwn && agrees) copies.push(copy);
        return isApart && !agrees;
      });
      if (copies.length > 1) groups.push({ reference, copies, helperCost: COST.helper });
    }
  }
  return groups;
}

/** A formula that is worked out again and again, while nothing that it reads is set. */
function namedValue(corpus: Corpus, places: readonly Region[]): Group[] {
  const { tokenKind, tokenText, given } = corpus;
  if (places.length < GROUP.runRounds) return [];
  const [first] = places;
  const names = new Set(tokenText.subarray(first.start, first.end));
  for (let token = first.end; token < places[places.length - 1].start; token++)
    if (tokenKind[token] === TokenKind.Target && names.has(tokenText[token])) return [];
  const copies = places
    .map((tokens): PricedCopy => ({ ...priceExpression(corpus, first, tokens), proof: "place" }))
    .filter(({ start }, at, all) => !given[start] && start !== all[at - 1]?.start);
  return copies.length >= GROUP.runRounds ? [{ reference: copies[0], copies, helperCost: COST.helper }] : [];
}
