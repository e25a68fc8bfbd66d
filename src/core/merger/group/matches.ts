// Grows the detectors' spans into matches of two copies.

import { StatementKind } from "../../../data/kinds.js";
import { ALIGN, COPY, COST, PASTE } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { Spans } from "../../detectors/spans.js";
import type { Partners } from "../align/partners.js";
import { pathThrough } from "../align/path.js";
import { priceCopy } from "../price/copy.js";
import { isSameFunction, mayHoldPaste } from "../price/paste.js";
import { type PathPrices, pricesByGain, pricesByTwins } from "../price/path-prices.js";
import { distanceCost } from "../price/saving.js";
import { allStretches } from "../price/stretches.js";
import { areBackToBack, areRounds } from "../rounds.js";
import type { Match, Path } from "../types.js";

/** Progress is told after this many steps, which take some milliseconds. */
export const PROGRESS_STEP = 256;

/** Also links, in `partners`, the statements of each path that shows any promise. */
export function matchesFrom(
  corpus: Corpus,
  spanLists: readonly Spans[],
  partners: Partners,
  onProgress: (share: number) => void,
): Match[] {
  const matches: Match[] = [];
  const grow = (a: number, b: number): void => {
    if (partners.count[a] >= ALIGN.partners || partners.count[b] >= ALIGN.partners || partners.has(a, b)) return;
    const distance = distanceCost(corpus, a, b);
    const path = pathThrough(corpus, a, b);
    const mayPay = path.promise > distance + COST.call;
    const mayBePaste = mayHoldPaste(corpus, path);
    const functions = sameFunctionsOn(corpus, path);
    if (!mayPay && !mayBePaste && functions.length === 0) return;
    for (const match of functions) matches.push(match);
    for (let at = 0; at < path.a.length; at++) partners.link(path.a[at], path.b[at]);
    if (mayBePaste) for (const match of pastesOn(corpus, path)) matches.push(match);
    if (mayPay && mayFoundGroup(corpus, path, distance))
      for (const match of payingOn(corpus, path, distance)) matches.push(match);
  };
  const total = spanLists.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  for (const { first, second, length, size } of spanLists) {
    for (let span = 0; span < size; span++) {
      if (++done % PROGRESS_STEP === 0) onProgress(done / total);
      const a = first.items[span];
      const b = second.items[span];
      // A span that overlaps its source is a run, and each of its rounds needs tying to the next.
      for (let offset = 0; offset < length.items[span]; offset += b - a) grow(a + offset, b + offset);
    }
  }
  return matches;
}

/** A light path may still lead to a further copy of something, but only a run could begin with it. */
function mayFoundGroup({ after }: Corpus, { a, b, promise }: Path, distance: number): boolean {
  if (promise - distance > COST.call + COPY.leastSaving + (a.length === 1 ? COST.oneLine : 0)) return true;
  return a.some((statement) => after[statement] >= b[0]);
}

function sameFunctionsOn(corpus: Corpus, path: Path): Match[] {
  const { kind, after } = corpus;
  const matches: Match[] = [];
  for (let at = 0; at < path.a.length; at++) {
    if (kind[path.a[at]] !== StatementKind.Function) continue;
    const [a, b] = [path.a[at], path.b[at]].map((start) => ({ start, end: after[start] }));
    if (isSameFunction(corpus, a, b)) matches.push({ a, b, rank: PASTE.bonus * lengthOf(a) });
  }
  return matches;
}

function pastesOn(corpus: Corpus, path: Path): Match[] {
  return stretchesOf(corpus, pricesByTwins(corpus, path), PASTE.statements / 2).flatMap(({ a, b }) => {
    const { proof, gain } = priceCopy(corpus, a, b);
    return proof === "paste" ? [{ a, b, rank: gain + PASTE.bonus * lengthOf(a) }] : [];
  });
}

function payingOn(corpus: Corpus, path: Path, distance: number): Match[] {
  return stretchesOf(corpus, pricesByGain(corpus, path), distance + 1).filter(
    ({ a, b, rank }) => areRounds(corpus, a, b) || rank > distance + COST.call,
  );
}

/** The stretches that are worth more than `least`, but for those that are rounds of a shorter run. */
function stretchesOf(corpus: Corpus, prices: PathPrices, least: number): Match[] {
  return allStretches(corpus, prices, least).filter(
    ({ a, b }) => !(areBackToBack(corpus, a, b) && isPeriodic(corpus, a)),
  );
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
