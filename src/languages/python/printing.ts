// A formatted string, `+` with `str()`, `.format()` and `%` all read as the arguments of `print`.
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { CLOSE_PAREN, COMMA, DOT, hashesOf, OPEN_PAREN } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import { isOperand, joinedParts, respellArguments, withoutSpaces } from "../printing.js";
import * as R from "../ranges.js";

const [PRINT, STR, FORMAT, PERCENT] = hashesOf("print str format %");

export function respellPrint(draft: Draft, lexemes: Lexemes): void {
  const { kind, text } = lexemes;
  const isCall = kind[draft.first] === TokenKind.Callee && text[draft.last - 1] === CLOSE_PAREN;
  if (isCall && text[draft.first] === PRINT && draft.kind === StatementKind.Simple)
    respellArguments(draft, lexemes, partsOf);
}

function partsOf(lexemes: Lexemes, [from, to]: R.Range): R.Range[] | undefined {
  const { kind, text, hints } = lexemes;
  if (to - from < 2) return undefined;
  if (kind[from] === TokenKind.String && hints[from + 1] & Hint.interpolated)
    return interpolatedParts(lexemes, from, to);
  const values = kind[from] === TokenKind.String ? formattedValues(lexemes, from + 1, to) : undefined;
  const withoutStr = ([first, last]: R.Range): R.Range =>
    text[first] === STR && R.isBracketed(lexemes, first + 1, last) ? [first + 2, last - 1] : [first, last];
  return withoutSpaces(
    lexemes,
    values ? [[from, from + 1], ...values] : joinedParts(lexemes, [from, to])?.map(withoutStr),
  );
}

/** Those of `.format(a, b)`, `% (a, b)` or `% a`. */
function formattedValues(lexemes: Lexemes, sign: number, to: number): R.Range[] | undefined {
  const { text } = lexemes;
  const isCall = text[sign] === DOT && text[sign + 1] === FORMAT && R.isBracketed(lexemes, sign + 2, to);
  const isTuple = text[sign] === PERCENT && text[sign + 1] === OPEN_PAREN && R.isBracketed(lexemes, sign + 1, to);
  if (isCall || isTuple) return R.piecesOf(lexemes, sign + (isCall ? 3 : 2), to - 1, COMMA);
  return text[sign] === PERCENT && isOperand(lexemes, [sign + 1, to]) ? [[sign + 1, to]] : undefined;
}

function interpolatedParts(lexemes: Lexemes, from: number, to: number): R.Range[] | undefined {
  if (lexemes.end[to - 1] > lexemes.end[from]) return undefined;
  const starts = R.indexes(from, to).filter((at) => at === from || lexemes.hints[at] & Hint.interpolated);
  return starts.map((start, at) => [start, starts[at + 1] ?? to]);
}
