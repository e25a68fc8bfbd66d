import { LANGUAGES } from "../../languages/index.js";
import type { Words } from "../../languages/syntax.js";

/** The words that any language has in a list. */
export const wordsOfAny = (list: keyof Words): ReadonlySet<number> =>
  new Set(Object.values(LANGUAGES).flatMap(({ words }) => [...words[list]]));
