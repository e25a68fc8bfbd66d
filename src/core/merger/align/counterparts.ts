// Pairs up the statements of two regions whose edges are settled.

import { ALIGN } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { nextPair } from "./next-pair.js";
import { areSwapped } from "./twins.js";

export interface Alignment {
  /** For each statement of the reference, its counterpart in the copy, or -1. */
  readonly counterparts: number[];
  /** The statements of the copy that have none. */
  readonly extras: number[];
}

export function alignRegions(corpus: Corpus, reference: Region, copy: Region): Alignment {
  const alignment = pairInOrder(corpus, reference, copy);
  if (alignment.extras.length > 0) pairMoved(corpus, reference, copy, alignment);
  uncross(corpus, reference, alignment.counterparts);
  return alignment;
}

function pairInOrder(corpus: Corpus, reference: Region, copy: Region): Alignment {
  const counterparts: number[] = new Array(lengthOf(reference)).fill(-1);
  const extras: number[] = [];
  let unpaired = copy.start;
  let a = reference.start - 1;
  let b = copy.start - 1;
  while (a + 1 < reference.end && b + 1 < copy.end) {
    const next = nextPair(corpus, a, b, 1, reference.end, copy.end);
    if (next) {
      ({ a, b } = next);
      counterparts[a - reference.start] = b;
      for (; unpaired < b; unpaired++) extras.push(unpaired);
      unpaired++;
    } else {
      // Nothing matches nearby: move on along the side that has more left.
      const surplus = reference.end - a - (copy.end - b);
      if (surplus >= 0) a++;
      if (surplus <= 0) b++;
    }
  }
  for (; unpaired < copy.end; unpaired++) extras.push(unpaired);
  return { counterparts, extras };
}

function pairMoved(
  { shape, isFixed }: Corpus,
  reference: Region,
  copy: Region,
  { counterparts, extras }: Alignment,
): void {
  let expected = copy.start;
  let nearest = 0;
  for (let at = 0; at < counterparts.length; at++) {
    const statement = reference.start + at;
    if (counterparts[at] >= 0) expected = counterparts[at] + 1;
    if (counterparts[at] >= 0 || isFixed[statement]) continue;
    while (nearest < extras.length && extras[nearest] < expected - ALIGN.furthestMove) nearest++;
    for (let extra = nearest; extra < extras.length && extras[extra] < expected + ALIGN.furthestMove; extra++) {
      if (shape[extras[extra]] !== shape[statement]) continue;
      [counterparts[at]] = extras.splice(extra, 1);
      break;
    }
  }
}

/** Swapped neighbours of one shape pair up in order, but each with the wrong one. */
function uncross(corpus: Corpus, { start }: Region, counterparts: number[]): void {
  for (let at = 0; at + 1 < counterparts.length; at++) {
    const other = counterparts[at];
    if (other < 0 || counterparts[at + 1] !== other + 1 || !areSwapped(corpus, start + at, other, 1)) continue;
    counterparts[at] = other + 1;
    counterparts[++at] = other;
  }
}
