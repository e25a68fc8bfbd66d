// Questions about a stretch of lexemes, from `from` up to but not including `to`.
import { TokenKind } from "../data/kinds.js";
import { ASSIGN, closesBracket, OPEN_BRACKET, opensBracket, selects } from "../data/symbols.js";
import type { Lexemes } from "./lexemes.js";

export const NOWHERE = -1;

export type Test = (kind: number, text: number) => boolean;

export function only({ kind, text }: Lexemes, from: number, to: number, test: Test): boolean {
  for (let at = from; at < to; at++) if (!test(kind[at], text[at])) return false;
  return true;
}

export function find({ text }: Lexemes, from: number, to: number, wanted: number): number {
  for (let at = from; at < to; at++) if (text[at] === wanted) return at;
  return NOWHERE;
}

/** The first lexeme outside all brackets that passes `test`. */
export function findOutside({ kind, text }: Lexemes, from: number, to: number, test: Test): number {
  let depth = 0;
  for (let at = from; at < to; at++) {
    if (opensBracket(text[at])) depth++;
    else if (closesBracket(text[at])) depth--;
    else if (depth === 0 && test(kind[at], text[at])) return at;
  }
  return NOWHERE;
}

export const isAssign: Test = (_, text) => text === ASSIGN;

/** The bracket that closes the one at `from`. */
export function closerOf({ text }: Lexemes, from: number, to: number): number {
  let depth = 0;
  for (let at = from; at < to; at++) {
    if (opensBracket(text[at])) depth++;
    else if (closesBracket(text[at]) && --depth === 0) return at;
  }
  return NOWHERE;
}

/** Whether one pair of brackets holds it all. */
export const isBracketed = (lexemes: Lexemes, from: number, to: number): boolean =>
  opensBracket(lexemes.text[from]) && closerOf(lexemes, from, to) === to - 1;

export type Range = readonly [from: number, to: number];

/** The stretches between each `separator` that is outside all brackets. */
export function piecesOf(lexemes: Lexemes, from: number, to: number, separator: number): Range[] {
  const pieces: Range[] = [];
  for (let first = from; first <= to; ) {
    const found = findOutside(lexemes, first, to, (_, text) => text === separator);
    const last = found === NOWHERE ? to : found;
    pieces.push([first, last]);
    first = last + 1;
  }
  return pieces;
}

export function indexes(from: number, to: number): number[] {
  const all: number[] = [];
  for (let at = from; at < to; at++) all.push(at);
  return all;
}

export const isName = (kind: number): boolean => kind === TokenKind.Variable || kind === TokenKind.Target;

/** The end of the variable, field or element that starts at `from`, such as `rows[i].total`; `from` if there is none. */
export function endOfPlace(lexemes: Lexemes, from: number, to: number): number {
  const { kind, text } = lexemes;
  if (from >= to || !isName(kind[from])) return from;
  let at = from + 1;
  while (at < to) {
    if (selects(text[at]) && at + 1 < to && kind[at + 1] === TokenKind.Member) at += 2;
    else if (text[at] === OPEN_BRACKET && closerOf(lexemes, at, to) !== NOWHERE) at = closerOf(lexemes, at, to) + 1;
    else break;
  }
  return at;
}

export function areEqual({ text }: Lexemes, one: number, other: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (text[one + at] !== text[other + at]) return false;
  return true;
}
