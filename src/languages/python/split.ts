// Several steps written as one statement become a statement each: `[f(), g()]`, `a, b = f(), g()`, and steps that are
// run from an annotation or a parameter's default.

import { hashText } from "../../data/hash.js";
import { isLiteral, StatementKind, TokenKind } from "../../data/kinds.js";
import { ASSIGN, COLON, COMMA, OPEN_PAREN } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import * as R from "../ranges.js";
import { stepOf, stepsOf } from "../steps.js";

const WALRUS = hashText(":=");
const DISCARD = hashText("_");
export function split(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  if (draft.kind === StatementKind.Function) return defaultSteps(draft, lexemes);
  return draft.kind === StatementKind.Simple ? (unpacked(draft, lexemes) ?? listedSteps(draft, lexemes)) : undefined;
}

/** Whether the lexemes talk to the user, or set a variable from within an expression. */
export function acts(lexemes: Lexemes, from: number, to: number): boolean {
  const { talks } = lexemes.words;
  return !R.only(lexemes, from, to, (kind, text) => text !== WALRUS && !(kind === TokenKind.Callee && talks.has(text)));
}

/** As a statement of its own, `x := 1` is `x = 1`. */
function assigning(step: Draft, { text }: Lexemes): Draft {
  if (step.first + 1 < step.last && text[step.first + 1] === WALRUS) text[step.first + 1] = ASSIGN;
  return step;
}

function listedSteps(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  const { kind, text } = lexemes;
  const { first, last } = draft;
  if (last - first < 3 || kind[first] === TokenKind.Keyword) return undefined;
  if (text[first + 1] === ASSIGN && text[first] !== DISCARD) return undefined;
  const assigns = (from: number): boolean => R.findOutside(lexemes, from, last, R.isAssign) !== R.NOWHERE;
  // `_ = step` throws the value away, and the lexer keeps an annotation only where it is code.
  const isWrapped = text[first + 1] === COLON || (text[first] === DISCARD && text[first + 1] === ASSIGN);
  if (isWrapped && R.isName(kind[first]) && !assigns(first + 2)) draft.first += 2;
  const from = draft.first;
  const inset = Number(R.isBracketed(lexemes, from, last));
  const steps = assigns(from) ? undefined : stepsOf(draft, lexemes, from + inset, last - inset);
  for (const step of steps ?? [draft]) assigning(step, lexemes);
  return steps;
}

/** `a, b = f(), g()`, unless it swaps or only sets starting values. */
function unpacked(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  const { first, last } = draft;
  if (lexemes.text[first + 1] !== COMMA) return undefined;
  const equals = R.findOutside(lexemes, first, last, R.isAssign);
  if (equals === R.NOWHERE || R.findOutside(lexemes, equals + 1, last, R.isAssign) !== R.NOWHERE) return undefined;
  const targets = R.piecesOf(lexemes, first, equals, COMMA);
  const values = R.piecesOf(lexemes, equals + 1, last, COMMA);
  const isOwnStep = ([from, to]: R.Range, at: number): boolean =>
    to - from === 1 &&
    values[at][1] > values[at][0] &&
    R.find(lexemes, values[at][1], last, lexemes.text[from]) === R.NOWHERE;
  if (targets.length !== values.length || !targets.every(isOwnStep)) return undefined;
  if (R.only(lexemes, equals + 1, last, (kind) => isLiteral(kind) || kind === TokenKind.Punctuation)) return undefined;
  return targets.map(([target], at) => {
    const step = { ...draft };
    lexemes.rewrite(step, [target, equals, ...R.indexes(...values[at])]);
    return step;
  });
}

/** Defaults and annotations run when the function is defined. Those of a function that acts in them are its first steps. */
function defaultSteps(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  const { first, last } = draft;
  if (!acts(lexemes, first + 2, last)) return undefined;
  const open = R.find(lexemes, first, last, OPEN_PAREN);
  const close = open === R.NOWHERE ? open : R.closerOf(lexemes, open, last);
  if (close === R.NOWHERE) return undefined;
  const steps = R.piecesOf(lexemes, open + 1, close, COMMA)
    .filter(([from, to]) => to - from > 3)
    .map(([from, to]) => assigning({ ...stepOf(draft, lexemes, [from + 2, to]), parent: draft }, lexemes));
  draft.last = open;
  return [draft, ...steps];
}
