// Cuts a priced path down to stretches that could be lifted out: whole sibling statements with their bodies, on both sides.

import { isDefinition, StatementKind } from "../../../data/kinds.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { Match } from "../types.js";
import { withMovedEdges, withoutStrayEdges } from "./edges.js";
import type { PathPrices } from "./path-prices.js";

/** Each opening costs time at every step. Code that nests deeper than this is matched from its outer levels only. */
const MOST_OPENINGS = 64;

/** A match, and the pairs of its path that it takes. */
interface Stretch extends Match {
  readonly pairs: Region;
}

// The openings: where a stretch might begin, one for each level of nesting, and the last sibling reached on each side.
const openAt = new Int32Array(MOST_OPENINGS);
const lastA = new Int32Array(MOST_OPENINGS);
const lastB = new Int32Array(MOST_OPENINGS);

/** The best stretch that is worth more than `least`, then the best of what is left on either side, and so on. */
export function allStretches(corpus: Corpus, prices: PathPrices, least: number): Match[] {
  const matches: Match[] = [];
  const pending: Region[] = [{ start: 0, end: prices.path.a.length }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const stretch = bestStretch(corpus, prices, least, part.start, part.end);
    if (!stretch) continue;
    const { a, b, rank, pairs } = stretch;
    matches.push({ a, b, rank });
    if (part.start < pairs.start) pending.push({ start: part.start, end: pairs.start });
    if (pairs.end < part.end) pending.push({ start: pairs.end, end: part.end });
  }
  return matches;
}

/** Kadane's search for the heaviest stretch of the pairs `[from, to)`, with one opening for each level of nesting. */
export function bestStretch(
  corpus: Corpus,
  prices: PathPrices,
  least: number,
  from: number,
  to: number,
): Stretch | undefined {
  const { path, before, through, tailPrice, tailShare } = prices;
  const { a, b } = path;
  const { after } = corpus;
  const tailCost = (start: number, end: number): number =>
    (end - start) * tailPrice + tailShare * corpus.weightBetween(start, end);
  let best = least;
  let start = -1;
  let end = -1;
  let bestEndA = -1;
  let bestEndB = -1;
  for (let at = from, openings = 0; at < to; at++) {
    openings = advance(corpus, prices, at, openings);
    for (let opening = 0; opening < openings; opening++) {
      const first = openAt[opening];
      const aEnd = after[lastA[opening]];
      const bEnd = after[lastB[opening]];
      const overlaps = aEnd > b[first] && a[first] < bEnd;
      if (overlaps || (at + 1 < to && a[at + 1] < aEnd && b[at + 1] < bEnd)) continue;
      const worth = through[at] - before[first] - (tailCost(a[at] + 1, aEnd) + tailCost(b[at] + 1, bEnd));
      if (worth <= best) continue;
      best = worth;
      bestEndA = aEnd;
      bestEndB = bEnd;
      start = first;
      end = at + 1;
    }
  }
  if (start < 0) return undefined;
  const [one, other] = withoutStrayEdges(
    corpus,
    { start: a[start], end: bestEndA },
    { start: b[start], end: bestEndB },
  );
  return {
    a: withMovedEdges(corpus, path, one, other),
    b: withMovedEdges(corpus, path, other, one),
    rank: best,
    pairs: { start, end },
  };
}

/** Keeps the openings from which a stretch can get to the pair `at`, and opens one there if that could do better. */
function advance(corpus: Corpus, { path: { a, b }, before }: PathPrices, at: number, openings: number): number {
  const { kind } = corpus;
  const one = a[at];
  const other = b[at];
  let kept = 0;
  for (let opening = 0; opening < openings; opening++) {
    const first = openAt[opening];
    if (a[first] < b[first] ? one >= b[first] : other >= a[first]) continue;
    lastA[kept] = siblingHolding(corpus, a[first], lastA[opening], one);
    lastB[kept] = siblingHolding(corpus, b[first], lastB[opening], other);
    if (lastA[kept] >= 0 && lastB[kept] >= 0) openAt[kept++] = first;
  }
  if (kept > 0 && lastA[kept - 1] === one && lastB[kept - 1] === other) {
    const top = openAt[kept - 1];
    if (before[at] <= before[top]) kept--;
    // An opening at a branch ends with its ladder, so only such a one cannot stand in for what follows the ladder.
    else if (kind[a[top]] !== StatementKind.Branch || kind[one] === StatementKind.Branch) return kept;
  }
  if (kept === MOST_OPENINGS) return kept;
  openAt[kept] = at;
  lastA[kept] = one;
  lastB[kept] = other;
  return kept + 1;
}

function siblingHolding(corpus: Corpus, first: number, last: number, statement: number): number {
  const { kind, after } = corpus;
  let sibling = last;
  while (after[sibling] <= statement) {
    sibling = corpus.nextSibling(sibling);
    if (sibling < 0) break;
    // An `else` cannot be lifted out with what follows its `if`, nor a definition with the statements around it.
    if (kind[first] === StatementKind.Branch && kind[sibling] !== StatementKind.Branch) return -1;
    if (isDefinition(kind[first]) !== isDefinition(kind[sibling]) && corpus.parent[first] < 0) return -1;
  }
  return sibling;
}
