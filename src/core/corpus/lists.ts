// A list is a long stretch that goes through the same few forms again and again, as a table-driven test does.
// Any two lists of those forms line up, so that they do says nothing, and aligning them all would take quadratic time.
import { LIST } from "../../data/tuning.js";

/** 1 for each statement that lies in a list. */
export function findLists(shape: Int32Array, segment: Int32Array): Uint8Array {
  const isListed = new Uint8Array(shape.length);
  const echoes = new Uint8Array(shape.length);
  let inWindow = 0;
  let marked = 0;
  for (let at = 0; at < shape.length; at++) {
    const from = Math.max(at - LIST.longestRound, segment[at]);
    for (let earlier = at - 1; earlier >= from && !echoes[at]; earlier--)
      echoes[at] = Number(shape[earlier] === shape[at]);
    inWindow += echoes[at] - (at >= LIST.length ? echoes[at - LIST.length] : 0);
    if (inWindow < LIST.echoShare * LIST.length) continue;
    isListed.fill(1, Math.max(marked, at + 1 - LIST.length, segment[at]), at + 1);
    marked = at + 1;
  }
  return isListed;
}
