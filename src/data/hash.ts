// 32-bit hashes. They only ever stand for equality: no decision depends on their order or value.

export const EMPTY_HASH = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;

/** FNV-1a over `text[start, end)`, continuing from `seed`. */
export function hashText(text: string, start = 0, end: number = text.length, seed: number = EMPTY_HASH): number {
  let hash = seed;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash;
}

/** Adds `value` to a running hash. Order matters. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(((hash << 5) | (hash >>> 27)) ^ value, GOLDEN_RATIO);
  return product ^ (product >>> 15);
}

export function hashRange(values: Int32Array, start: number, end: number): number {
  let hash = EMPTY_HASH;
  for (let at = start; at < end; at++) hash = mix(hash, values[at]);
  return hash;
}

/** The hashes of the words in a space-separated list. */
export function hashSet(words: string): ReadonlySet<number> {
  return new Set(words.split(" ").map((word) => hashText(word)));
}
