// Finds equal keys in one pass over a hash table. Each place is tied to the few before it, never to all, so n copies
// give O(n) spans, and the merger follows the chain to make them one block.
import type { Search, Spans } from "./spans.js";

/** The key of a place that takes no part. */
export const NO_KEY = 0;

/** For each place, the nearest earlier place with the same key, or -1. */
export function chainEqualKeys(keys: Int32Array): Int32Array {
  const previous = new Int32Array(keys.length).fill(-1);
  const bits = 33 - Math.clz32(keys.length);
  // Holds a place plus one, so that 0 is an empty slot.
  const latest = new Int32Array(2 ** bits);
  const mask = latest.length - 1;
  for (let place = 0; place < keys.length; place++) {
    const key = keys[place];
    if (key === NO_KEY) continue;
    let slot = key & mask;
    while (latest[slot] !== 0 && keys[latest[slot] - 1] !== key) slot = (slot + 1) & mask;
    previous[place] = latest[slot] - 1;
    latest[slot] = place + 1;
  }
  return previous;
}

/** Cuts the chains that have more than `longest` places, and those with no place that `isWanted`. */
export function cutChains(previous: Int32Array, longest: number, isWanted?: (place: number) => boolean): void {
  const seen = new Uint8Array(previous.length);
  for (let last = previous.length - 1; last >= 0; last--) {
    if (seen[last] || previous[last] < 0) continue;
    let places = 0;
    let wanted = isWanted === undefined;
    for (let place = last; place >= 0; place = previous[place]) {
      seen[place] = 1;
      places++;
      wanted ||= isWanted?.(place) === true;
    }
    if (wanted && places <= longest) continue;
    for (let place = last, next = 0; place >= 0; place = next) {
      next = previous[place];
      previous[place] = -1;
    }
  }
}

/** Chains the statements with equal keys, as far as the search wants them. */
export function chainStatements({ corpus, focus }: Search, keys: Int32Array, longest = Infinity): Int32Array {
  const previous = chainEqualKeys(keys);
  if (focus || longest < Infinity)
    cutChains(previous, longest, focus && ((at): boolean => focus[corpus.file[at]] === 1));
  return previous;
}

/** Ties each statement to up to `links` earlier ones of its chain. */
export function addChainSpans(spans: Spans, previous: Int32Array, links: number, lengths?: Int32Array): void {
  for (let statement = 0; statement < previous.length; statement++) {
    let earlier = previous[statement];
    for (let link = 0; link < links && earlier >= 0; link++, earlier = previous[earlier]) {
      spans.add(earlier, statement, lengths ? lengths[statement] : 1);
    }
  }
}
