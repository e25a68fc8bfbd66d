// `x = x + n` reads as `x += n`, and the statements `x++` and `++x` as `x += 1`. A loop's step reads as `i++`.
import { hashSet, hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, COLON, COMMA, FOR, ONE, OPEN_PAREN, PLUS, SEMICOLON } from "../../../data/symbols.js";
import type { Draft } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";
import * as R from "../../../languages/ranges.js";

/** For each operator: its assignment, and the operators that may stand in its operand without brackets. */
const UPDATES = new Map(
  Object.entries({ "+": "+ - * / % // **", "-": "* / % // **", "*": "* **", "/": "**", "%": "**", "//": "**" }).map(
    ([operator, tighter]) => [hashText(operator), { assign: hashText(`${operator}=`), tighter: hashSet(tighter) }],
  ),
);
const ASSIGN_OF_STEP = new Map(["+", "-"].map((sign) => [hashText(sign + sign), hashText(`${sign}=`)]));
export const STEP_OF_ASSIGN: ReadonlyMap<number, number> = new Map(
  [...ASSIGN_OF_STEP].map(([step, assign]) => [assign, step]),
);

export function respellUpdate(draft: Draft, lexemes: Lexemes): void {
  if (draft.kind === StatementKind.Simple) {
    const update = updateIn(lexemes, draft.first, draft.last);
    if (update) lexemes.rewrite(draft, update);
  } else if (lexemes.text[draft.first] === FOR) respellStep(draft, lexemes);
}

function respellStep(draft: Draft, lexemes: Lexemes): void {
  const { first, last } = draft;
  const from = lexemes.text.subarray(first, last).lastIndexOf(SEMICOLON) + first + 1;
  if (from === first || from === last || ASSIGN_OF_STEP.has(lexemes.text[last - 1])) return;
  const update = updateIn(lexemes, from, last) ?? R.indexes(from, last);
  const step = update.length === 3 ? STEP_OF_ASSIGN.get(lexemes.text[update[1]]) : undefined;
  const byOne = step !== undefined && lexemes.text[update[2]] === ONE;
  const tail = byOne ? [update[0], lexemes.make(TokenKind.Operator, step, lexemes.rangeOf(from, last))] : update;
  lexemes.rewrite(draft, [...R.indexes(first, from), ...tail]);
}

/** The lexemes of an update in its one spelling, if it has another. */
function updateIn(lexemes: Lexemes, from: number, to: number): number[] | undefined {
  const { text } = lexemes;
  const isPrefix = ASSIGN_OF_STEP.has(text[from]);
  const place = isPrefix ? from + 1 : from;
  const end = R.endOfPlace(lexemes, place, to);
  if (end === place) return undefined;
  const sign = isPrefix ? from : end;
  const assign = end === (isPrefix ? to : to - 1) ? ASSIGN_OF_STEP.get(text[sign]) : undefined;
  if (assign === undefined) return !isPrefix && text[end] === ASSIGN ? compound(lexemes, from, end, to) : undefined;
  const whole = lexemes.rangeOf(from, to);
  const operator = lexemes.make(TokenKind.Operator, assign, lexemes.rangeOf(sign, sign + 1));
  return [...R.indexes(place, end), operator, lexemes.make(TokenKind.Number, ONE, whole)];
}

function compound(lexemes: Lexemes, from: number, equals: number, to: number): number[] | undefined {
  const { kind, text } = lexemes;
  const length = equals - from;
  let sign = equals + 1 + length;
  let operand: R.Range = [sign + 1, to];
  if (sign + 1 >= to || !R.areEqual(lexemes, from, equals + 1, length)) {
    // `x = 1 + x`. Only with a number, since joining strings has an order.
    sign = equals + 2;
    operand = [equals + 1, sign];
    const isTurned = sign + 1 + length === to && kind[equals + 1] === TokenKind.Number && text[sign] === PLUS;
    if (!isTurned || !R.areEqual(lexemes, from, sign + 1, length)) return undefined;
  }
  const update = UPDATES.get(text[sign]);
  if (!update) return undefined;
  const bindsLoosely: R.Test = (kind, text) =>
    kind === TokenKind.Operator
      ? !update.tighter.has(text)
      : kind === TokenKind.Keyword || text === COMMA || text === COLON;
  if (R.findOutside(lexemes, ...operand, bindsLoosely) !== R.NOWHERE) return undefined;
  const inset = Number(text[operand[0]] === OPEN_PAREN && R.isBracketed(lexemes, ...operand));
  const operator = lexemes.make(TokenKind.Operator, update.assign, lexemes.rangeOf(equals, sign + 1));
  return [...R.indexes(from, equals), operator, ...R.indexes(operand[0] + inset, operand[1] - inset)];
}
