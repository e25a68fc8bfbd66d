// Turns the series that a loop could write into groups.

import { isLiteral, isValue, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, OPEN_BRACKET } from "../../../data/symbols.js";
import { COST, SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { Series } from "../../detectors/series.js";
import { priceCopy, priceExpression } from "../price/copy.js";
import { isDrivenByOneThing } from "../price/counting.js";
import type { Group, PricedCopy } from "../types.js";

const groupOf = (copies: PricedCopy[]): Group => ({ reference: copies[0], copies, helperCost: COST.helper });

export function countingGroups(corpus: Corpus, found: readonly Series[]): Group[] {
  const isOwn = (series: Series): boolean => series.every(({ start }) => !corpus.given[start]);
  return found
    .filter((series) => isOwn(series) && isDrivenByOneThing(corpus, series))
    .map((series) => groupOf(series.map((round) => ({ ...priceCopy(corpus, series[0], round), proof: "counting" }))));
}

export function operandGroups(corpus: Corpus, found: readonly Series[]): Group[] {
  return found
    .filter(({ length }) => length >= SERIES.leastRemoved)
    .filter(([first]) => !corpus.given[corpus.statementOf(first.start)] && computes(corpus, first))
    .map((series) => groupOf(series.map((operand) => priceExpression(corpus, series[0], operand))));
}

/** Whether an operand works something out from a variable, as an entry of a data table does not. */
function computes({ tokenKind, tokenText }: Corpus, { start, end }: Region): boolean {
  let operations = 0;
  let readsName = false;
  for (let token = start; token < end; token++) {
    const kind = tokenKind[token];
    const isOperator = kind === TokenKind.Operator && tokenText[token] !== ASSIGN;
    if (isOperator || kind === TokenKind.Callee || tokenText[token] === OPEN_BRACKET) operations++;
    readsName ||= isValue(kind) && !isLiteral(kind);
  }
  return readsName && operations >= SERIES.operations;
}
