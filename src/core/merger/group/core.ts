import { COPY, COST } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf } from "../../corpus/place.js";
import { alignRegions } from "../align/counterparts.js";
import { pricesByGain } from "../price/path-prices.js";
import { allStretches } from "../price/stretches.js";
import type { Match } from "../types.js";

/**
 * The unedited parts of a match, if it has edited parts too. Two stretches may have drifted too far apart to be
 * written once, and still hold lines that were pasted as they are.
 */
export function coresOf(corpus: Corpus, match: Match): Match[] {
  const { namedShape, isFixed } = corpus;
  const { counterparts } = alignRegions(corpus, match.a, match.b);
  const isUnedited = (at: number): boolean => {
    const statement = match.a.start + at;
    return counterparts[at] >= 0 && namedShape[statement] === namedShape[counterparts[at]];
  };
  const cores: Match[] = [];
  for (let first = 0, end = 1; first < counterparts.length; first = end++) {
    if (!isUnedited(first) || isFixed[match.a.start + first]) continue;
    while (end < counterparts.length && isUnedited(end) && counterparts[end] === counterparts[end - 1] + 1) end++;
    const b = counterparts.slice(first, end);
    const path = { a: b.map((_, at) => match.a.start + first + at), b, promise: 0 };
    if (b.length > 1) cores.push(...allStretches(corpus, pricesByGain(corpus, path), COST.call + COPY.leastSaving));
  }
  return cores.filter(({ a }) => lengthOf(a) < lengthOf(match.a));
}
