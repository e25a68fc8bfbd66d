// Karp and Rabin's rolling hash over k logical lines.
// Guarantee: any k consecutive statements that also stand earlier, token for token, lie in a span whose source is
// their nearest earlier copy.
import { mix } from "../../data/hash.js";
import { chainStatements } from "./chains.js";
import { type Search, Spans } from "./spans.js";

/** Odd, so that multiplying by it loses nothing modulo 2^32. */
const BASE = 0x2c1b3c6d;

export function detectLines(search: Search, window: number): Spans {
  const previous = chainStatements(search, windowKeys(search, window), () => window);
  const spans = new Spans();
  for (let start = 0; start < previous.length; start++) {
    if (previous[start] < 0) continue;
    // Adjacent hits with adjacent sources are one longer span.
    let hits = 1;
    while (previous[start + hits] === previous[start] + hits) hits++;
    spans.add(previous[start], start, hits + window - 1);
    start += hits - 1;
  }
  return spans;
}

/** The key of the window that starts at each statement. */
function windowKeys({ corpus, family }: Search, window: number): Int32Array {
  const { size, text, segment, file } = corpus;
  const keys = new Int32Array(size);
  let leavingFactor = 1;
  for (let power = 0; power < Math.min(window, size); power++) leavingFactor = Math.imul(leavingFactor, BASE);
  let hash = 0;
  for (let last = 0; last < size; last++) {
    const first = last - window + 1;
    hash = (Math.imul(hash, BASE) + text[last] - (first > 0 ? Math.imul(text[first - 1], leavingFactor) : 0)) | 0;
    if (first >= 0 && segment[first] === segment[last]) keys[first] = mix(hash, family[file[first]]);
  }
  return keys;
}
