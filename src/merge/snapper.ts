// Cuts an alignment down to stretches that could be lifted out: whole sibling statements with their bodies, on both sides.
import type { Corpus } from "../model/corpus.js";
import { isDefinition, StatementKind } from "../model/kinds.js";
import { COST, LIMIT, PASTE } from "./costs.js";
import type { Ledger } from "./ledger.js";
import { areTwinsOrSwapped } from "./paste.js";
import type { Match, Path, Region } from "./region.js";

/** Where a stretch might begin, at one pair of depths. */
interface Opening {
  /** The index in the path. */
  readonly at: number;
  /** The path's running gain just before it. */
  readonly before: number;
  /** The last sibling reached so far on each side. */
  lastA: number;
  lastB: number;
}

export class Snapper {
  /** `paired[statement] === stamp` while the statement is on the current path. */
  private readonly paired: Int32Array;
  private stamp = 0;
  private asPaste = false;
  /** For each pair: the running gain before its own, and after it. */
  private readonly before: number[] = [];
  private readonly through: number[] = [];

  constructor(
    private readonly corpus: Corpus,
    private readonly ledger: Ledger,
  ) {
    this.paired = new Int32Array(corpus.size);
  }

  /** The best stretch of the path that gains `least`, then the best of what is left on either side, and so on. */
  snap(path: Path, least: number, asPaste = false): Match[] {
    this.asPaste = asPaste;
    if (asPaste) this.priceTwins(path);
    else this.price(path);
    const matches: Match[] = [];
    const pending = [0, path.a.length];
    while (pending.length > 0) {
      const to = pending.pop() as number;
      const from = pending.pop() as number;
      const best = this.bestStretch(path, from, to, least);
      if (!best) continue;
      const { a, b, gain } = best.match;
      matches.push({ a: this.withMovedEdges(a, b), b: this.withMovedEdges(b, a), gain });
      pending.push(from, best.from, best.to, to);
    }
    return matches;
  }

  private price({ a, b }: Path): void {
    const { depth, weight, given, shape, hasCall, kind } = this.corpus;
    this.ledger.reset();
    this.stamp++;
    for (let at = 0; at < a.length; at++) this.paired[a.items[at]] = this.paired[b.items[at]] = this.stamp;
    let total = 0;
    for (let at = 0; at < a.length; at++) {
      const one = a.items[at];
      const other = b.items[at];
      if (at > 0) {
        const lastOne = a.items[at - 1];
        const lastOther = b.items[at - 1];
        total += this.unpaired(lastOne + 1, one, other) + this.unpaired(lastOther + 1, other, one);
        if (depth[one] - depth[lastOne] !== depth[other] - depth[lastOther]) total -= COST.regrouping;
      }
      // Each further function of a copy must be worth replacing by itself.
      if (kind[one] === StatementKind.Function) total -= COST.call;
      this.before[at] = total;
      // The same call with other values is surely part of the copy. Anything else must earn its place at an edge.
      const isSure = given[one] || (shape[one] === shape[other] && hasCall[one]);
      total += this.ledger.statements(one, other) - (isSure ? 0 : LIMIT.edgeShare * weight[one]);
      this.through[at] = total;
    }
  }

  private priceTwins({ a, b }: Path): void {
    this.stamp++;
    for (let at = 0; at < a.length; at++) this.paired[a.items[at]] = this.paired[b.items[at]] = this.stamp;
    let total = 0;
    for (let at = 0; at < a.length; at++) {
      const one = a.items[at];
      const other = b.items[at];
      if (at > 0) total -= PASTE.gapPrice * (one - a.items[at - 1] + other - b.items[at - 1] - 2);
      this.before[at] = total;
      total += areTwinsOrSwapped(this.corpus, one, other)
        ? 1
        : this.corpus.kind[one] === StatementKind.Function
          ? 0.1
          : -PASTE.gapPrice;
      this.through[at] = total;
    }
  }

  /** What the statements of `[start, end)` add: each a gap, unless it has only moved, near `opposite`. */
  private unpaired(start: number, end: number, opposite: number): number {
    const { weight, size } = this.corpus;
    const from = Math.max(opposite - LIMIT.furthestMove, 0);
    const to = Math.min(opposite + LIMIT.furthestMove, size);
    let total = 0;
    for (let statement = start; statement < end; statement++) {
      // Each side counts a moved statement, so each takes less than half.
      total += this.hasMoved(statement, from, to) ? weight[statement] / 3 : -this.ledger.gap(statement);
    }
    return total;
  }

  private hasMoved(statement: number, from: number, to: number): boolean {
    const { namedShape, isFixed } = this.corpus;
    for (let other = from; other < to && !isFixed[statement]; other++) {
      if (namedShape[other] === namedShape[statement] && other !== statement && this.paired[other] !== this.stamp)
        return true;
    }
    return false;
  }

  /** Kadane's search for the heaviest stretch, with one opening for each level of nesting. */
  private bestStretch(
    { a, b }: Path,
    from: number,
    to: number,
    least: number,
  ): { match: Match; from: number; to: number } | undefined {
    const { after } = this.corpus;
    const openings: Opening[] = [];
    let best: { match: Match; from: number; to: number } | undefined;
    let bestGain = least;
    for (let at = from; at < to; at++) {
      const one = a.items[at];
      const other = b.items[at];
      let kept = 0;
      for (const opening of openings)
        if (this.reaches(opening, one, other, a.items[opening.at], b.items[opening.at])) openings[kept++] = opening;
      openings.length = kept;
      const top = openings[kept - 1];
      const isSibling = kept > 0 && top.lastA === one && top.lastB === other;
      if (isSibling && this.before[at] <= top.before) openings.pop();
      // An opening at a branch ends with its ladder, so it cannot stand in for later ones.
      const isCovered =
        isSibling && openings.length === kept && this.corpus.kind[a.items[top.at]] !== StatementKind.Branch;
      if (!isCovered && (!isSibling || openings.length < kept || this.corpus.kind[one] !== StatementKind.Branch)) {
        openings.push({ at, before: this.before[at], lastA: one, lastB: other });
      }
      for (const opening of openings) {
        const aEnd = after[opening.lastA];
        const bEnd = after[opening.lastB];
        const isWhole = at + 1 === to || (a.items[at + 1] >= aEnd && b.items[at + 1] >= bEnd);
        if (aEnd > b.items[opening.at] && a.items[opening.at] < bEnd) continue;
        if (!isWhole && a.items[at + 1] < aEnd && b.items[at + 1] < bEnd) continue;
        const gain = this.through[at] - opening.before - this.tailCost(one + 1, aEnd) - this.tailCost(other + 1, bEnd);
        if (gain <= bestGain) continue;
        bestGain = gain;
        const match = {
          a: { start: a.items[opening.at], end: aEnd },
          b: { start: b.items[opening.at], end: bEnd },
          gain,
        };
        best = { match, from: opening.at, to: at + 1 };
      }
    }
    return best;
  }

  private tailCost(start: number, end: number): number {
    if (this.asPaste) return (end - start) * PASTE.gapPrice;
    return (end - start) * COST.gap + COST.unsharedShare * this.corpus.weightBetween(start, end);
  }

  /** Moves an opening on to the siblings that hold `one` and `other`, if a stretch from it can get there. */
  private reaches(opening: Opening, one: number, other: number, aStart: number, bStart: number): boolean {
    if (aStart < bStart ? one >= bStart : other >= aStart) return false;
    opening.lastA = this.siblingHolding(aStart, opening.lastA, one);
    opening.lastB = this.siblingHolding(bStart, opening.lastB, other);
    return opening.lastA >= 0 && opening.lastB >= 0;
  }

  private siblingHolding(first: number, last: number, statement: number): number {
    const { corpus } = this;
    const { kind, after } = corpus;
    let sibling = last;
    while (sibling >= 0 && after[sibling] <= statement) {
      sibling = corpus.nextSibling(sibling);
      if (sibling < 0) break;
      // An `else` cannot be lifted out with what follows its `if`, nor a definition with the statements around it.
      if (kind[first] === StatementKind.Branch && kind[sibling] !== StatementKind.Branch) return -1;
      if (isDefinition(kind[first]) !== isDefinition(kind[sibling]) && corpus.parent[first] < 0) return -1;
    }
    return sibling;
  }

  /** Takes in a neighbour on each side whose twin is inside the other region: the copies begin or end in another order. */
  private withMovedEdges(region: Region, other: Region): Region {
    const { corpus } = this;
    const moved = (statement: number, from: number, to: number): boolean =>
      statement >= 0 &&
      statement < corpus.size &&
      (statement < other.start - 1 || statement > other.end) &&
      corpus.kind[statement] === StatementKind.Simple &&
      corpus.areSiblings(statement, region.start) &&
      this.hasMoved(statement, Math.max(from, other.start), Math.min(to, other.end));
    let { start, end } = region;
    while (start > region.start - LIMIT.longestGap && moved(start - 1, other.start, other.start + LIMIT.furthestMove))
      start--;
    while (end < region.end + LIMIT.longestGap && moved(end, other.end - LIMIT.furthestMove, other.end)) end++;
    return { start, end };
  }
}
