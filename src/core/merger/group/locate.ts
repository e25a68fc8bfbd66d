// Finds the edges of a further copy, from one statement of it.

import { ALIGN, COPY, GROUP } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { pathWithin } from "../align/path.js";
import { pricesByGain } from "../price/path-prices.js";
import { bestStretch } from "../price/stretches.js";
import type { StatementSet } from "./statement-set.js";

/** The region, if there is one, in which `statement` stands for the reference's `anchor`. It avoids what is `taken`. */
export function locateCopy(
  corpus: Corpus,
  reference: Region,
  anchor: number,
  statement: number,
  taken: StatementSet,
): Region | undefined {
  const length = lengthOf(reference);
  const start = statement - (anchor - reference.start);
  const fits = start >= corpus.segment[statement] && start + length <= corpus.segmentEnd[statement];
  if (fits && hasSameShape(corpus, reference, start)) return { start, end: start + length };
  const whole = corpus.weightBetween(reference.start, reference.end);
  if (weightInPlace(corpus, reference, start, statement) < GROUP.inPlace * whole) return undefined;
  const reach = 2 * length + ALIGN.longestGap;
  const bounds = {
    start: freeUntil(taken, statement, -1, Math.max(corpus.segment[statement], statement - reach)),
    end: freeUntil(taken, statement, 1, Math.min(corpus.segmentEnd[statement], statement + reach) - 1) + 1,
  };
  const path = pathWithin(corpus, anchor, statement, { a: reference, b: bounds, shunsLists: false });
  if (path.a.reduce((sum, at) => sum + corpus.weight[at], 0) < GROUP.inPlace * whole) return undefined;
  return bestStretch(corpus, pricesByGain(corpus, path), (COPY.gainShare * whole) / 2, 0, path.a.length)?.b;
}

/** The weight of the reference's statements whose shape stands about where a copy from `start` would have it. */
function weightInPlace(corpus: Corpus, reference: Region, start: number, statement: number): number {
  const { shape, weight, segment, segmentEnd } = corpus;
  let found = 0;
  const offset = start - reference.start;
  for (let at = reference.start; at < reference.end; at++) {
    const last = Math.min(at + offset + ALIGN.furthestMove, segmentEnd[statement] - 1);
    let other = Math.max(at + offset - ALIGN.furthestMove, segment[statement]);
    while (other <= last && shape[other] !== shape[at]) other++;
    if (other <= last) found += weight[at];
  }
  return found;
}

/** The furthest statement towards `limit` that can be reached without passing through a copy. */
function freeUntil(taken: StatementSet, statement: number, direction: number, limit: number): number {
  let at = statement;
  while (at !== limit && !taken.has(at + direction)) at += direction;
  return at;
}

function hasSameShape(corpus: Corpus, reference: Region, start: number): boolean {
  const { shape } = corpus;
  const offset = start - reference.start;
  for (let at = reference.start; at < reference.end; at++) if (shape[at] !== shape[at + offset]) return false;
  return hasSameOutline(corpus, reference, start);
}

export function hasSameOutline({ after, depth }: Corpus, reference: Region, start: number): boolean {
  const offset = start - reference.start;
  for (let at = reference.start; at < reference.end; at++) {
    if (after[at] + offset !== after[at + offset]) return false;
    if (depth[at] - depth[reference.start] !== depth[at + offset] - depth[start]) return false;
  }
  return true;
}
