// Several steps written as one statement become a statement each: `f(), g();` in C, and in Python `[f(), g()]`,
// `a, b = f(), g()`, and steps that are run from an annotation or a parameter's default.
import { hashSet, hashText } from "../../../data/hash.js";
import { isLiteral, StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, COLON, COMMA, OPEN_PAREN } from "../../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import * as R from "../ranges.js";

const WALRUS = hashText(":=");
const DISCARD = hashText("_");
/** With one of these outside brackets, a comma is no end of a step. */
const TAKES_COMMAS = hashSet("? < for lambda");

const isComma: R.Test = (_, text) => text === COMMA;

export function splitStatements(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const result: Draft[] = [];
  const isPython = lexemes.grammar?.bodies === "indentation";
  for (const draft of drafts) {
    let steps: Draft[] | undefined;
    if (draft.kind === StatementKind.Simple) {
      if (isPython) steps = unpacked(draft, lexemes) ?? pythonSteps(draft, lexemes);
      // In a macro's body, which has no tree, commas may as well part arguments.
      else if ((lexemes.hints[draft.first] & (Hint.statement | Hint.declaration)) === Hint.statement)
        steps = stepsOf(draft, lexemes, draft.first, draft.last);
    } else if (isPython && draft.kind === StatementKind.Function) steps = defaultSteps(draft, lexemes);
    if (steps) for (const step of steps) result.push(step);
    else result.push(draft);
  }
  return result;
}

/** Whether the lexemes talk to the user, or set a variable from within an expression. */
export function acts(lexemes: Lexemes, from: number, to: number): boolean {
  const { talks } = lexemes.words;
  return !R.only(lexemes, from, to, (kind, text) => text !== WALRUS && !(kind === TokenKind.Callee && talks.has(text)));
}

function part(whole: Draft, lexemes: Lexemes, [first, last]: R.Range): Draft {
  if (lexemes.text[first + 1] === WALRUS) lexemes.text[first + 1] = ASSIGN;
  const { start, end } = lexemes.rangeOf(first, last);
  return { ...whole, kind: StatementKind.Simple, first, last, start, end };
}

function stepsOf(draft: Draft, lexemes: Lexemes, from: number, to: number): Draft[] | undefined {
  const lead = lexemes.kind[from];
  if (lead === TokenKind.Keyword || lead === TokenKind.Type) return undefined;
  if (R.findOutside(lexemes, from, to, isComma) === R.NOWHERE) return undefined;
  if (R.findOutside(lexemes, from, to, (_, text) => TAKES_COMMAS.has(text)) !== R.NOWHERE) return undefined;
  const pieces = R.piecesOf(lexemes, from, to, COMMA).filter(([first, last]) => last > first);
  // A bare name among them makes it a declaration that the parser did not know for one.
  if (pieces.length === 0 || pieces.some(([first, last]) => last - first === 1)) return undefined;
  const steps = pieces.map((piece) => part(draft, lexemes, piece));
  if (from === draft.first) {
    steps[0].start = draft.start;
    steps[steps.length - 1].end = draft.end;
  }
  return steps;
}

function pythonSteps(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  const { kind, text } = lexemes;
  const { first, last } = draft;
  if (last - first < 3 || kind[first] === TokenKind.Keyword) return undefined;
  if (text[first + 1] === ASSIGN && text[first] !== DISCARD) return undefined;
  const assigns = (from: number): boolean => R.findOutside(lexemes, from, last, R.isAssign) !== R.NOWHERE;
  // `_ = step` throws the value away, and the lexer keeps an annotation only where it is code.
  const isWrapped = text[first + 1] === COLON || (text[first] === DISCARD && text[first + 1] === ASSIGN);
  if (isWrapped && R.isName(kind[first]) && !assigns(first + 2)) draft.first += 2;
  const from = draft.first;
  if (R.isBracketed(lexemes, from, last)) return stepsOf(draft, lexemes, from + 1, last - 1);
  const steps = assigns(from) ? undefined : stepsOf(draft, lexemes, from, last);
  if (!steps && from + 1 < last && text[from + 1] === WALRUS) text[from + 1] = ASSIGN;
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
    .map(([from, to]) => ({ ...part(draft, lexemes, [from + 2, to]), parent: draft }));
  draft.last = open;
  return [draft, ...steps];
}
