import { hashSet } from "../../data/hash.js";
import type { Language } from "../../languages/language.js";

const NONE: ReadonlySet<number> = new Set();

/** A grammar's lists of words, as hashes. */
export type Words = Readonly<Record<keyof Language["words"], ReadonlySet<number>>>;

export const NO_WORDS: Words = new Proxy({} as Words, { get: () => NONE });

const known = new Map<Language, Words>();

export function wordsOf(grammar: Language): Words {
  if (!known.has(grammar)) {
    const sets = Object.entries(grammar.words).map(([name, list]) => [name, list ? hashSet(list) : NONE]);
    known.set(grammar, Object.fromEntries(sets));
  }
  return known.get(grammar) as Words;
}
