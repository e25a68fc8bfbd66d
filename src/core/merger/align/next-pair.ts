// One step of an alignment: the next two statements that correspond, over what one side added, dropped or changed.

import { isDefinition, StatementKind } from "../../../data/kinds.js";
import { ALIGN } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { sharedInAnyOrder, sharedInOrder } from "../../corpus/token-pairs.js";

export interface Pair {
  readonly a: number;
  readonly b: number;
  /** The weight that they share, were all their values the same. */
  readonly shared: number;
}

/** How many statements to skip on each side, nearest first. */
const SKIPS: Int8Array = Int8Array.from(
  Array.from({ length: (ALIGN.longestGap + 1) ** 2 }, (_, at) => [
    at % (ALIGN.longestGap + 1),
    Math.floor(at / (ALIGN.longestGap + 1)),
  ])
    .sort(([a, b], [c, d]) => a + b - c - d || Math.abs(a - b) - Math.abs(c - d))
    .flat(),
);
/** Alike statements are only sought this close, since each try costs a diff: (0, 0), (1, 0) and (0, 1). */
const NEAR_SKIPS = 3;

/** The next pair after `a` and `b`, short of the stops. `direction` is 1 or -1. */
export function nextPair(
  corpus: Corpus,
  a: number,
  b: number,
  direction: number,
  aStop: number,
  bStop: number,
): Pair | undefined {
  const { shape, text, weight } = corpus;
  const aRoom = (aStop - a) * direction - 1;
  const bRoom = (bStop - b) * direction - 1;
  if (aRoom <= 0 || bRoom <= 0) return undefined;
  const firstA = a + direction;
  const firstB = b + direction;
  if (shape[firstA] === shape[firstB]) {
    // Of two lines of that shape in a row on one side only, the one that is the same to the letter is the counterpart.
    const isAstray =
      text[firstA] !== text[firstB] &&
      aRoom > 1 &&
      bRoom > 1 &&
      shape[firstA + direction] !== shape[firstB + direction];
    const nextA = isAstray && text[firstA + direction] === text[firstB] ? firstA + direction : firstA;
    const nextB =
      isAstray && nextA === firstA && text[firstB + direction] === text[firstA] ? firstB + direction : firstB;
    return { a: nextA, b: nextB, shared: weight[nextA] };
  }

  // A changed line just before one that is the same to the letter is no reason to fall out of step.
  const isFollowed = aRoom > 1 && bRoom > 1 && text[firstA + direction] === text[firstB + direction];
  const changed = isFollowed ? sharedIfAlike(corpus, firstA, firstB) : -1;
  if (changed >= 0) return { a: firstA, b: firstB, shared: changed };

  // The nearest statements of one shape, unless alike ones come before them.
  let same = 2;
  for (; same < SKIPS.length; same += 2) {
    const nextA = firstA + SKIPS[same] * direction;
    const nextB = firstB + SKIPS[same + 1] * direction;
    if (SKIPS[same] < aRoom && SKIPS[same + 1] < bRoom && shape[nextA] === shape[nextB]) break;
  }
  const found = same < SKIPS.length;
  for (let near = 0; near < NEAR_SKIPS * 2; near += 2) {
    const aSkip = SKIPS[near];
    const bSkip = SKIPS[near + 1];
    if (aSkip >= aRoom || bSkip >= bRoom || (found && (aSkip >= SKIPS[same] || bSkip >= SKIPS[same + 1]))) continue;
    const shared = sharedIfAlike(corpus, firstA + aSkip * direction, firstB + bSkip * direction);
    if (shared >= 0) return { a: firstA + aSkip * direction, b: firstB + bSkip * direction, shared };
  }
  if (!found) return undefined;
  const nextA = firstA + SKIPS[same] * direction;
  return { a: nextA, b: firstB + SKIPS[same + 1] * direction, shared: weight[nextA] };
}

/** The weight that two statements share, or -1 if they are not alike. */
export function sharedIfAlike(corpus: Corpus, a: number, b: number): number {
  const { shape, weight, kind, isFixed, lead } = corpus;
  if (shape[a] === shape[b]) return weight[a];
  const lighter = Math.min(weight[a], weight[b]);
  if (isDefinition(kind[a]) || isDefinition(kind[b])) return kind[a] === kind[b] ? lighter : -1;
  const isSimple = kind[a] === StatementKind.Simple;
  if (isSimple !== (kind[b] === StatementKind.Simple)) return -1;
  // Headers of one sort correspond whatever their conditions say: their bodies decide.
  const sameSort = !isSimple && (lead[a] === lead[b] || (isFixed[a] | isFixed[b]) === 1);
  const needed = sameSort ? 0 : ALIGN.alikeShare * Math.max(weight[a], weight[b]);
  if (lighter < needed || (needed > 0 && sharedInAnyOrder(corpus, a, b) < needed)) return -1;
  const shared = Math.min(sharedInOrder(corpus, a, b), lighter);
  return shared >= needed ? shared : -1;
}
