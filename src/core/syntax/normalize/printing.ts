// One form for printing. In C, `puts(s)` and `fprintf(stdout, …)` read as `printf`. In Python, each way to put values
// in a text reads as `print(text, value, value)`: a formatted string, `+` with `str()`, `.format()` and `%`. So does Java's `+`.
import { hashText, mix } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { CLOSE_PAREN, COMMA, DOT, OPEN_PAREN } from "../../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import * as R from "../ranges.js";

const [PRINT, PRINTF, PUTS, STR, FORMAT, PLUS, PERCENT, SYSTEM, OUT] = "print printf puts str format + % System out"
  .split(" ")
  .map((word) => hashText(word));
/** A call, the stream that makes it another call, and that call. */
const ON_STANDARD_STREAM = new Map(
  ["fprintf stdout printf", "fscanf stdin scanf"].map((row): [number, number[]] => {
    const [call, ...rest] = row.split(" ").map((word) => hashText(word));
    return [call, rest];
  }),
);

export function respellPrint(draft: Draft, lexemes: Lexemes): void {
  const { kind, text } = lexemes;
  if (text[draft.first] === SYSTEM && text[draft.first + 2] === OUT && draft.last - draft.first > 6) {
    // `System.out.println` is one name.
    lexemes.start[draft.first + 4] = lexemes.start[draft.first];
    draft.first += 4;
    respellArguments(draft, lexemes);
    return;
  }
  const { first, last } = draft;
  if (kind[first] !== TokenKind.Callee || draft.kind !== StatementKind.Simple || text[last - 1] !== CLOSE_PAREN) return;
  const standard = ON_STANDARD_STREAM.get(text[first]);
  if (standard && text[first + 2] === standard[0] && text[first + 3] === COMMA) {
    text[first] = standard[1];
    lexemes.rewrite(draft, [first, first + 1, ...R.indexes(first + 4, last)]);
  } else if (text[first] === PUTS && last - first === 4 && kind[first + 2] === TokenKind.String) {
    text[first] = PRINTF;
    text[first + 2] = hashText("\\n", 0, 2, text[first + 2]);
  } else if (text[first] === PRINT && lexemes.grammar?.bodies === "indentation") respellArguments(draft, lexemes);
}

function respellArguments(draft: Draft, lexemes: Lexemes): void {
  const { first, last } = draft;
  if (!R.isBracketed(lexemes, first + 1, last)) return;
  const pieces = R.piecesOf(lexemes, first + 2, last - 1, COMMA);
  const parts = pieces.flatMap((piece) => partsOf(lexemes, piece));
  if (parts.length === pieces.length) return;
  const items = parts.flatMap(([from, to]) => {
    const at = lexemes.start[from];
    return [lexemes.make(TokenKind.Punctuation, COMMA, { start: at, end: at }), ...R.indexes(from, to)];
  });
  lexemes.rewrite(draft, [first, first + 1, ...items.slice(1), last - 1]);
}

/** The texts and values that one argument prints. */
function partsOf(lexemes: Lexemes, [from, to]: R.Range): R.Range[] {
  const { kind, text } = lexemes;
  if (to - from < 2) return [[from, to]];
  const sign = text[from + 1];
  let parts: R.Range[] | undefined;
  if (kind[from] === TokenKind.String) {
    if (lexemes.hints[from + 1] & Hint.interpolated) return interpolatedParts(lexemes, from, to);
    const isCall = sign === DOT && text[from + 2] === FORMAT && R.isBracketed(lexemes, from + 3, to);
    const isTuple = sign === PERCENT && text[from + 2] === OPEN_PAREN && R.isBracketed(lexemes, from + 2, to);
    if (isCall || isTuple) parts = [[from, from + 1], ...R.piecesOf(lexemes, from + (isCall ? 4 : 3), to - 1, COMMA)];
    else if (sign === PERCENT && isOperand(lexemes, [from + 2, to])) {
      parts = [
        [from, from + 1],
        [from + 2, to],
      ];
    }
  }
  parts ??= joinedParts(lexemes, from, to);
  if (!parts || parts.some(([first, last]) => first === last)) return [[from, to]];
  // `"a" + b` and `"a", b` have one form but print other things, so their texts differ.
  for (const [first, last] of parts) {
    if (last - first === 1 && kind[first] === TokenKind.String) text[first] = mix(text[first], PLUS);
  }
  return parts;
}

const isOperand = (lexemes: Lexemes, range: R.Range): boolean =>
  R.findOutside(lexemes, ...range, (kind) => kind === TokenKind.Operator || kind === TokenKind.Keyword) === R.NOWHERE;

function interpolatedParts(lexemes: Lexemes, from: number, to: number): R.Range[] {
  if (lexemes.end[to - 1] > lexemes.end[from]) return [[from, to]];
  const starts = R.indexes(from, to).filter((at) => at === from || lexemes.hints[at] & Hint.interpolated);
  return starts.map((start, at) => [start, starts[at + 1] ?? to]);
}

function joinedParts(lexemes: Lexemes, from: number, to: number): R.Range[] | undefined {
  const { kind, text } = lexemes;
  const parts = R.piecesOf(lexemes, from, to, PLUS);
  const hasText = parts.some(([first, last]) => last - first === 1 && kind[first] === TokenKind.String);
  if (!hasText || !parts.every((part) => isOperand(lexemes, part))) return undefined;
  return parts.map(([first, last]) =>
    text[first] === STR && R.isBracketed(lexemes, first + 1, last) ? [first + 2, last - 1] : [first, last],
  );
}
