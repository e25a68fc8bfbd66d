// The steps of a statement that holds several, as `f(), g();` does.
import { hashSet } from "../data/hash.js";
import { StatementKind, TokenKind } from "../data/kinds.js";
import { COMMA } from "../data/symbols.js";
import type { Draft } from "./draft.js";
import type { Lexemes } from "./lexemes.js";
import * as R from "./ranges.js";

/** With one of these outside brackets, a comma is no end of a step. */
const TAKES_COMMAS = hashSet("? < for lambda");

const isComma: R.Test = (_, text) => text === COMMA;

export function stepOf(whole: Draft, lexemes: Lexemes, [first, last]: R.Range): Draft {
  return { ...whole, kind: StatementKind.Simple, first, last, ...lexemes.rangeOf(first, last) };
}

/** Those that commas part in its lexemes from `from` up to `to`. */
export function stepsOf(draft: Draft, lexemes: Lexemes, from: number, to: number): Draft[] | undefined {
  const lead = lexemes.kind[from];
  if (lead === TokenKind.Keyword || lead === TokenKind.Type) return undefined;
  if (R.findOutside(lexemes, from, to, isComma) === R.NOWHERE) return undefined;
  if (R.findOutside(lexemes, from, to, (_, text) => TAKES_COMMAS.has(text)) !== R.NOWHERE) return undefined;
  const pieces = R.piecesOf(lexemes, from, to, COMMA).filter(([first, last]) => last > first);
  // A bare name among them makes it a declaration that the parser did not know for one.
  if (pieces.length === 0 || pieces.some(([first, last]) => last - first === 1)) return undefined;
  const steps = pieces.map((piece) => stepOf(draft, lexemes, piece));
  if (from === draft.first) {
    steps[0].start = draft.start;
    steps[steps.length - 1].end = draft.end;
  }
  return steps;
}
