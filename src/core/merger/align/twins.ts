// Twins are statements that are the same but for their variables, constants and literals.
import type { Corpus } from "../../corpus/corpus.js";
import { Idiom } from "../../corpus/idioms.js";

function areTwins({ namedShape, given, idiom, text, literalShape }: Corpus, one: number, other: number): boolean {
  if (namedShape[one] !== namedShape[other] || (given[one] && given[other])) return false;
  // All getters have one form, so theirs shows nothing. And an assertion of other values states another fact.
  if (idiom[one] === Idiom.OneLiner) return text[one] === text[other];
  return idiom[one] !== Idiom.Assertion || literalShape[one] === literalShape[other];
}

/** Whether the pair is twins, or would be if one of its neighbours had not changed places with it. */
export function areTwinsOrSwapped(corpus: Corpus, one: number, other: number): boolean {
  return areTwins(corpus, one, other) || areSwapped(corpus, one, other, 1) || areSwapped(corpus, one, other, -1);
}

export function areSwapped({ namedShape }: Corpus, one: number, other: number, step: number): boolean {
  return (
    namedShape[one] !== namedShape[other] &&
    namedShape[one] === namedShape[other + step] &&
    namedShape[one + step] === namedShape[other]
  );
}
