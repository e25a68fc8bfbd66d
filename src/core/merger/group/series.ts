// Turns the series that a loop could write into groups.

import { commonest } from "../../../data/collections.js";
import { hashRange } from "../../../data/hash.js";
import { isLiteral, isValue, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, FOR, OPEN_BRACKET } from "../../../data/symbols.js";
import { COPY, COST, GROUP, SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { Series } from "../../detectors/series.js";
import { priceCopy, priceExpression } from "../price/copy.js";
import { countedRounds, operandsCount } from "../price/counting.js";
import type { Group, PricedCopy } from "../types.js";

const groupOf = (copies: PricedCopy[]): Group => ({ reference: copies[0], copies, helperCost: COST.helper });

export function countingGroups(corpus: Corpus, found: readonly Series[]): Group[] {
  return found.flatMap((series) => {
    const counted = countedRounds(corpus, series);
    if (!counted || counted.rounds.some(({ start }) => corpus.given[start])) return [];
    const { rounds, model } = counted;
    const copies = rounds.map((round): PricedCopy => ({ ...priceCopy(corpus, model, round), proof: "counting" }));
    return [{ reference: copies[rounds.indexOf(model)], copies, helperCost: COST.helper }];
  });
}

/** Short functions, each too light to pay for a helper with just one other, are judged together. One may have drifted. */
export function siblingGroups(corpus: Corpus, found: readonly Series[]): Group[] {
  return found.flatMap((functions) => {
    const model = commonest(functions, ({ start, end }) => hashRange(corpus.shape, start + 1, end));
    const all = functions.map((copy): PricedCopy => ({ ...priceCopy(corpus, model, copy), proof: "siblings" }));
    const reference = all[functions.indexOf(model)];
    const names = new Set(all.flatMap((copy) => namesIn(corpus, copy, TokenKind.Defined)));
    // One that calls a sibling is written in terms of it already.
    const standsAlone = (copy: PricedCopy): boolean =>
      !namesIn(corpus, copy, TokenKind.Callee).some((name) => names.has(name));
    const priced = all.filter((copy) => copy === reference || (!copy.counterparts.includes(-1) && standsAlone(copy)));
    const isClose = (copy: PricedCopy): boolean =>
      copy.isAlike && !copy.isMirror && copy.edits <= 2 && copy.gain > COST.call + COPY.leastSaving;
    const drifted = priced.find((copy) => !isClose(copy) && copy.hasLikeForm && copy.gain > COST.call);
    const copies = priced.filter((copy) => copy === reference || copy === drifted || isClose(copy));
    return copies.length >= GROUP.runRounds ? [{ reference, copies, helperCost: COST.helper }] : [];
  });
}

function namesIn({ tokenKind, tokenText }: Corpus, { tokens }: PricedCopy, kind: number): number[] {
  return [...tokenText.subarray(tokens.start, tokens.end)].filter((_, at) => tokenKind[tokens.start + at] === kind);
}

export function operandGroups(corpus: Corpus, found: readonly Series[]): Group[] {
  return found
    .filter(({ length }) => length >= SERIES.leastRemoved)
    .filter(([first]) => !corpus.given[corpus.statementOf(first.start)] && computes(corpus, first))
    .map((series) => {
      const proof = operandsCount(corpus, series) ? "counting" : "gain";
      return groupOf(series.map((operand) => ({ ...priceExpression(corpus, series[0], operand), proof })));
    });
}

/** Whether an operand works something out from a variable, as an entry of a data table does not. */
function computes({ tokenKind, tokenText }: Corpus, { start, end }: Region): boolean {
  let operations = 0;
  let readsName = false;
  for (let token = start; token < end; token++) {
    const kind = tokenKind[token];
    const isOperator = kind === TokenKind.Operator && tokenText[token] !== ASSIGN;
    if (isOperator || kind === TokenKind.Callee || [OPEN_BRACKET, FOR].includes(tokenText[token])) operations++;
    readsName ||= isValue(kind) && !isLiteral(kind);
  }
  return readsName && operations >= SERIES.operations;
}
