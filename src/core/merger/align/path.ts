// Grows a pair of statements into a path, both ways, until it stops paying: BLAST's seed and extend with a drop-off.

import { ALIGN } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { Path } from "../types.js";
import { nextPair, sharedIfAlike } from "./next-pair.js";

const NO_PATH: Path = { a: [], b: [], promise: 0 };

/** Where each side of a path may run. */
export interface Bounds {
  readonly a: Region;
  readonly b: Region;
  /** Whether it should end where it only pairs up other entries of two lists. */
  readonly shunsLists: boolean;
}

/** The path through a statement and a later one. Copies in one file cannot overlap, so each stops short of the other. */
export function pathThrough(corpus: Corpus, a: number, b: number): Path {
  const { segment, segmentEnd } = corpus;
  const isApart = segment[a] !== segment[b];
  return pathWithin(corpus, a, b, {
    a: { start: segment[a], end: isApart ? segmentEnd[a] : b },
    b: { start: isApart ? segment[b] : a + 1, end: segmentEnd[b] },
    shunsLists: true,
  });
}

export function pathWithin(corpus: Corpus, a: number, b: number, bounds: Bounds): Path {
  const own = sharedIfAlike(corpus, a, b);
  if (own < 0) return NO_PATH;
  const as = [a];
  const bs = [b];
  const before = extend(corpus, as, bs, -1, bounds);
  const after = extend(corpus, as.reverse(), bs.reverse(), 1, bounds);
  return { a: as, b: bs, promise: before + own + after };
}

/** Adds pairs after the last of `as` and `bs`, and gives the promise that they add. */
function extend(corpus: Corpus, as: number[], bs: number[], direction: number, bounds: Bounds): number {
  const { weight, namedShape } = corpus;
  const aStop = direction > 0 ? bounds.a.end : bounds.a.start - 1;
  const bStop = direction > 0 ? bounds.b.end : bounds.b.start - 1;
  let kept = as.length;
  let promise = 0;
  let best = 0;
  for (let a = as[kept - 1], b = bs[kept - 1]; promise > best - ALIGN.giveUp; ) {
    const next = nextPair(corpus, a, b, direction, aStop, bStop);
    if (!next) break;
    promise -= ALIGN.skip * (Math.abs(next.a - a) + Math.abs(next.b - b) - 2);
    ({ a, b } = next);
    const unshared = Math.max(weight[a], weight[b]) - next.shared;
    const least = namedShape[a] === namedShape[b] ? ALIGN.slack : -Infinity;
    if (bounds.shunsLists && corpus.areUnrelatedEntries(a, b)) promise -= 2 * ALIGN.slack;
    else promise += Math.max(next.shared - unshared / 2, least);
    as.push(a);
    bs.push(b);
    if (promise > best) best = promise;
    // A header that differs somewhat may still complete the copy.
    if (promise > best - ALIGN.slack) kept = as.length;
  }
  while (as.length > kept) {
    as.pop();
    bs.pop();
  }
  return best;
}
