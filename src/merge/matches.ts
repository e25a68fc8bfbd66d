// Grows the detectors' spans into matches.
import type { Spans } from "../detectors/spans.js";
import type { Corpus } from "../model/corpus.js";
import { COST, LIMIT, PASTE } from "./costs.js";
import { areRounds, distanceCost } from "./judge.js";
import { PasteTally } from "./paste.js";
import type { Match, Region } from "./region.js";
import type { Workbench } from "./workbench.js";

/** The file or cell around each statement. */
export function segmentBounds(corpus: Corpus): (statement: number) => Region {
  const { segment, size } = corpus;
  const bounds = new Map<number, Region>();
  for (let start = 0, end = 1; start < size; start = end++) {
    while (end < size && segment[end] === start) end++;
    bounds.set(start, { start, end });
  }
  return (statement: number): Region => bounds.get(segment[statement]) as Region;
}

/** Whether the region is several rounds of something shorter, which then speaks for it. */
function isPeriodic({ shape }: Corpus, { start, end }: Region): boolean {
  const length = end - start;
  for (let period = 1; period * 2 <= length; period++) {
    if (length % period !== 0) continue;
    let at = start + period;
    while (at < end && shape[at] === shape[at - period]) at++;
    if (at === end) return true;
  }
  return false;
}

export function growMatches(bench: Workbench, spanLists: readonly Spans[]): Match[] {
  const { corpus, walker, snapper, partners } = bench;
  const { path } = walker;
  const boundsOf = segmentBounds(corpus);
  const tally = new PasteTally(corpus);
  const matches: Match[] = [];

  const grow = (a: number, b: number): void => {
    if (partners.count[a] >= LIMIT.partners || partners.count[b] >= LIMIT.partners || partners.has(a, b)) return;
    let aBounds = boundsOf(a);
    let bBounds = boundsOf(b);
    if (aBounds === bBounds) {
      // Copies cannot overlap, so neither is longer than the distance between them.
      const reach = b - a + LIMIT.longestGap;
      aBounds = { start: aBounds.start, end: Math.min(a + reach, b) };
      bBounds = { start: a + 1, end: bBounds.end };
    }
    const least = distanceCost(corpus, a, b);
    const mayPay = walker.around(a, b, aBounds, bBounds) > least + COST.call;
    const mayBePaste = tally.mayHold(path);
    if (!mayPay && !mayBePaste) return;
    for (let at = 0; at < path.a.length; at++) partners.link(path.a.items[at], path.b.items[at]);
    const paying = mayPay ? snapper.snap(path, least + 1) : [];
    for (const { a, b } of mayBePaste ? snapper.snap(path, PASTE.statements / 2, true) : []) {
      if (areRounds(corpus, a, b) && isPeriodic(corpus, a)) continue;
      const { isPaste, gain } = bench.appraiser.appraise(a, b);
      if (isPaste) matches.push({ a, b, gain: gain + PASTE.bonus * (a.end - a.start) });
    }
    for (const match of paying) {
      const isWorthIt = areRounds(corpus, match.a, match.b)
        ? !isPeriodic(corpus, match.a)
        : match.gain > least + COST.call;
      if (isWorthIt) matches.push(match);
    }
  };

  for (const { first, second, length, size } of spanLists) {
    for (let span = 0; span < size; span++) {
      const a = first.items[span];
      const b = second.items[span];
      // A span that overlaps its source is a run, and each of its rounds needs tying to the next.
      const period = b - a;
      for (let offset = 0; offset < length.items[span]; offset += period) grow(a + offset, b + offset);
    }
  }
  return matches;
}
