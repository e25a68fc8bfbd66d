// Finds equal keys in one pass over a hash table. Each place is tied to the few before it, never to all, so n copies
// give O(n) spans, and the merger follows the chain to make them one block.
import { DETECT } from "../../data/tuning.js";
import type { Search, Spans } from "./spans.js";

/** The key of a place that takes no part. */
export const NO_KEY = 0;

/** For each place, the nearest earlier place with the same key, or -1. */
export function chainEqualKeys(keys: Int32Array): Int32Array {
  const previous = new Int32Array(keys.length).fill(-1);
  let count = 0;
  for (let place = 0; place < keys.length; place++) if (keys[place] !== NO_KEY) count++;
  // Pairs of a key and its latest place, side by side so that one fetch from memory brings both.
  const table = new Int32Array(2 ** (34 - Math.clz32(count)));
  const mask = table.length - 2;
  for (let place = 0; place < keys.length; place++) {
    const key = keys[place];
    if (key === NO_KEY) continue;
    let slot = (key << 1) & mask;
    while (table[slot] !== NO_KEY && table[slot] !== key) slot = (slot + 2) & mask;
    if (table[slot] === key) previous[place] = table[slot + 1];
    table[slot] = key;
    table[slot + 1] = place;
  }
  return previous;
}

/** Cuts the chains that have more than `longest` places. */
function cutLongChains(previous: Int32Array, longest: number): void {
  const seen = new Uint8Array(previous.length);
  for (let last = previous.length - 1; last >= 0; last--) {
    if (seen[last] || previous[last] < 0) continue;
    let places = 0;
    for (let place = last; place >= 0; place = previous[place]) {
      seen[place] = 1;
      places++;
    }
    if (places <= longest) continue;
    for (let place = last, next = 0; place >= 0; place = next) {
      next = previous[place];
      previous[place] = -1;
    }
  }
}

/** Keeps only the links that lie within `DETECT.mostPlaces` links of a place that `isWanted`. */
export function cutFarLinks(previous: Int32Array, isWanted: (place: number) => boolean): void {
  const reach = new Uint8Array(previous.length);
  for (let place = 0; place < previous.length; place++) {
    if (isWanted(place)) reach[place] = DETECT.mostPlaces;
    else if (previous[place] >= 0) reach[place] = Math.max(reach[previous[place]] - 1, 0);
  }
  for (let place = previous.length - 1; place >= 0; place--) {
    const earlier = previous[place];
    if (reach[place] === 0) previous[place] = -1;
    else if (earlier >= 0) reach[earlier] = Math.max(reach[earlier], reach[place] - 1);
  }
}

/** Chains the statements with equal keys, as far as the search wants them. A key stands for `lengthAt` statements. */
export function chainStatements(
  { focus }: Search,
  keys: Int32Array,
  lengthAt: (statement: number) => number,
  longest = Infinity,
): Int32Array {
  const previous = chainEqualKeys(keys);
  if (longest < Infinity) cutLongChains(previous, longest);
  if (focus) cutFarLinks(previous, (at) => keys[at] !== NO_KEY && focus(at, at + lengthAt(at)));
  return previous;
}

/** Ties each statement to up to `links` earlier ones of its chain. Weak evidence is common, and gets just the nearest. */
export function addChainSpans(spans: Spans, previous: Int32Array, links: number = 1, lengths?: Int32Array): void {
  for (let statement = 0; statement < previous.length; statement++) {
    let earlier = previous[statement];
    for (let link = 0; link < links && earlier >= 0; link++, earlier = previous[earlier]) {
      spans.add(earlier, statement, lengths ? lengths[statement] : 1);
    }
  }
}
