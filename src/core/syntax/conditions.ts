import { hashSet, hashText } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import type { Lexemes } from "../../languages/lexemes.js";
import { findOutside, NOWHERE } from "../../languages/ranges.js";

const NOT = hashSet("not !");
const AND = hashSet("and &&");
/** These bind less tightly than `and`, so what stands before them does not settle the whole. */
const LOOSER_THAN_AND = hashSet("or || ? if ,");
const COMPARISONS = new Map<number, (one: number, other: number) => boolean>([
  [hashText("=="), (one, other) => one === other],
  [hashText("!="), (one, other) => one !== other],
  [hashText("<"), (one, other) => one < other],
  [hashText(">"), (one, other) => one > other],
]);

/** Whether a condition always holds or never does; undefined if that depends on anything. */
export function truthOf(lexemes: Lexemes, from: number, to: number): boolean | undefined {
  const { kind, text } = lexemes;
  const isNegated = NOT.has(text[from]) && to - from === 2;
  const at = isNegated ? from + 1 : from;
  if (at >= to || kind[at] !== TokenKind.Number) return undefined;
  const value = numberAt(lexemes, at);
  if (Number.isNaN(value)) return undefined;
  if (at + 1 === to) return (value !== 0) !== isNegated;
  if (value === 0 && AND.has(text[at + 1]))
    return findOutside(lexemes, at, to, (_, word) => LOOSER_THAN_AND.has(word)) === NOWHERE ? false : undefined;
  const other = at + 3 === to && kind[at + 2] === TokenKind.Number ? numberAt(lexemes, at + 2) : Number.NaN;
  return Number.isNaN(other) ? undefined : COMPARISONS.get(text[at + 1])?.(value, other);
}

/** Only plain whole numbers, which mean the same in every language. */
function numberAt({ source, start, end, language }: Lexemes, at: number): number {
  const word = source.slice(start[at], end[at]);
  return /^(?:0|[1-9]\d{0,8})$/.test(word) ? Number(word) : (language?.truthValues[word] ?? Number.NaN);
}
