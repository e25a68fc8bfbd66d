// Prices a copy against the reference of its group: is it a copy at all, and what would replacing it gain?

import { StatementKind } from "../../../data/kinds.js";
import { COPY, COST } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { alignRegions } from "../align/counterparts.js";
import type { PricedCopy } from "../types.js";
import { Differences, gapCost } from "./gain.js";
import { isSameFunction, TwinCount } from "./paste.js";

export function priceCopy(corpus: Corpus, reference: Region, copy: Region): PricedCopy {
  const { parent, weight, kind } = corpus;
  const { counterparts, extras } = alignRegions(corpus, reference, copy);
  const differences = new Differences(corpus);
  const twins = new TwinCount(corpus);
  let gain = 0;
  let gaps = extras.length;
  let covered = 0;
  let shared = 0;
  let sharedWork = 0;
  let wasRegrouped = false;
  for (let statement = reference.start; statement < reference.end; statement++) {
    const counterpart = counterparts[statement - reference.start];
    if (counterpart < 0) {
      gain -= gapCost(corpus, statement);
      gaps++;
      continue;
    }
    const pair = differences.priceStatements(statement, counterpart);
    gain += pair.gain;
    twins.add(statement, counterpart);
    const header = parent[statement] - reference.start;
    const isRegrouped = parent[counterpart] !== (header < 0 ? parent[copy.start] : counterparts[header]);
    if (isRegrouped && !wasRegrouped) gain -= COST.regrouping;
    wasRegrouped = isRegrouped;
    covered += weight[statement];
    shared += pair.shared;
    if (kind[statement] === StatementKind.Simple) sharedWork += pair.shared;
  }
  for (const statement of extras) gain -= gapCost(corpus, statement);
  const heavier = Math.max(ownWeight(corpus, reference, false), ownWeight(corpus, copy, false));
  const heavierWork = Math.max(ownWeight(corpus, reference, true), ownWeight(corpus, copy, true));
  const { numbers, strings, renames, others } = differences;
  const isList = twins.isList(lengthOf(copy), numbers + strings + others + renames);
  const isPaste =
    twins.isPaste(Math.max(lengthOf(reference), lengthOf(copy)), numbers + strings) ||
    isSameFunction(corpus, reference, copy);
  const hasLikeForm =
    gain >= COPY.beyondChance || (shared >= COPY.likeness * heavier && sharedWork >= COPY.workLikeness * heavierWork);
  return {
    unit: "statements",
    start: copy.start,
    end: copy.end,
    tokens: corpus.tokensIn(copy),
    counterparts,
    gain,
    coverage: covered / corpus.weightBetween(reference.start, reference.end),
    hasLikeForm,
    isAlike: !isList && (isPaste || (hasLikeForm && gain >= COPY.gainShare * heavier)),
    proof: isPaste ? "paste" : "gain",
    parameters: numbers + strings + others + Number(gaps > 0),
    isMirror: differences.hasExchange && strings === 0,
    edits: others + Number(gaps > 0),
  };
}

/** The same for an expression: `tokens` has the form of `reference`, token for token. */
export function priceExpression(corpus: Corpus, reference: Region, tokens: Region): PricedCopy {
  const start = corpus.statementOf(tokens.start);
  const differences = new Differences(corpus);
  const { gain } = differences.priceTokens(reference.start, reference.end, tokens.start, tokens.end);
  return {
    unit: "expression",
    start,
    end: start + 1,
    tokens,
    counterparts: [start],
    gain,
    coverage: 1,
    hasLikeForm: true,
    isAlike: true,
    proof: "gain",
    parameters: differences.numbers + differences.strings + differences.others,
    isMirror: differences.hasExchange,
    edits: differences.others,
  };
}

/** The weight of what the student wrote; with `workOnly`, of the simple statements among it. */
function ownWeight({ weight, kind, given }: Corpus, { start, end }: Region, workOnly: boolean): number {
  let total = 0;
  for (let at = start; at < end; at++) {
    if (!given[at] && (!workOnly || kind[at] === StatementKind.Simple)) total += weight[at];
  }
  return total;
}
