// Puts a price on each step of a path, so that its best stretch can be found.

import { StatementKind } from "../../../data/kinds.js";
import { countAtMost } from "../../../data/lines.js";
import { ALIGN, COPY, COST, PASTE } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { areTwinsOrSwapped } from "../align/twins.js";
import type { Path } from "../types.js";
import { Differences, gapCost } from "./gain.js";

export interface PathPrices {
  readonly path: Path;
  /** For each pair: the running total before its own price, and after it. */
  readonly before: readonly number[];
  readonly through: readonly number[];
  /** What a statement at the end of a stretch costs if it has no counterpart: a flat price, and a share of its weight. */
  readonly tailPrice: number;
  readonly tailShare: number;
}

/** Prices each pair by what writing it once would gain. */
export function pricesByGain(corpus: Corpus, path: Path): PathPrices {
  const { depth, weight, given, shape, hasCall, kind } = corpus;
  const { a, b } = path;
  const differences = new Differences(corpus);
  const before: number[] = [];
  const through: number[] = [];
  let total = 0;
  for (let at = 0; at < a.length; at++) {
    const one = a[at];
    const other = b[at];
    if (at > 0) {
      const lastOne = a[at - 1];
      const lastOther = b[at - 1];
      if (one - lastOne + other - lastOther > 2)
        total += skipped(corpus, path, lastOne + 1, one, other) + skipped(corpus, path, lastOther + 1, other, one);
      if (depth[one] - depth[lastOne] !== depth[other] - depth[lastOther]) total -= COST.regrouping;
    }
    // Each further function of a copy must be worth replacing by itself.
    if (kind[one] === StatementKind.Function) total -= COST.call;
    before.push(total);
    // The same call with other values is surely part of the copy. Anything else must earn its place at an edge.
    const isSure = given[one] || (shape[one] === shape[other] && hasCall[one]);
    total += differences.priceStatements(one, other).gain - (isSure ? 0 : COPY.edgeShare * weight[one]);
    through.push(total);
  }
  return { path, before, through, tailPrice: COST.gap, tailShare: COST.unsharedShare };
}

/** Prices each pair of twins at 1, whatever it weighs. */
export function pricesByTwins(corpus: Corpus, path: Path): PathPrices {
  const { a, b } = path;
  const before: number[] = [];
  const through: number[] = [];
  let total = 0;
  for (let at = 0; at < a.length; at++) {
    if (at > 0) total -= PASTE.gapPrice * (a[at] - a[at - 1] + b[at] - b[at - 1] - 2);
    before.push(total);
    if (areTwinsOrSwapped(corpus, a[at], b[at])) total++;
    // Signatures that differ still belong to the functions that are copies.
    else total += corpus.kind[a[at]] === StatementKind.Function ? PASTE.gapPrice : -PASTE.gapPrice;
    through.push(total);
  }
  return { path, before, through, tailPrice: PASTE.gapPrice, tailShare: 0 };
}

/** Whether `statement` has a twin with the same literals in `[from, to)` that is not on the path. */
export function hasMoved(
  { namedShape, literalShape, isFixed }: Corpus,
  path: Path,
  statement: number,
  from: number,
  to: number,
): boolean {
  for (let other = from; other < to && !isFixed[statement]; other++) {
    const isTwin =
      namedShape[other] === namedShape[statement] &&
      literalShape[other] === literalShape[statement] &&
      other !== statement;
    if (isTwin && !holds(path.a, other) && !holds(path.b, other)) return true;
  }
  return false;
}

const holds = (side: readonly number[], statement: number): boolean =>
  side[Math.max(countAtMost(side, statement) - 1, 0)] === statement;

/** What the statements of `[start, end)` add: each a gap, unless it has only moved, near `opposite`. */
function skipped(corpus: Corpus, path: Path, start: number, end: number, opposite: number): number {
  const from = Math.max(opposite - ALIGN.furthestMove, 0);
  const to = Math.min(opposite + ALIGN.furthestMove, corpus.size);
  let total = 0;
  for (let statement = start; statement < end; statement++) {
    const isMoved = hasMoved(corpus, path, statement, from, to);
    if (!isMoved) total -= gapCost(corpus, statement);
  }
  return total;
}
