// Each way to put values in a text that is printed reads as `print(text, value, value)`.
import { mix } from "../data/hash.js";
import { TokenKind } from "../data/kinds.js";
import { COMMA, PLUS } from "../data/symbols.js";
import type { Draft } from "./draft.js";
import type { Lexemes } from "./lexemes.js";
import * as R from "./ranges.js";

/** The texts and values that one argument prints, if they are several. */
type PartsOf = (lexemes: Lexemes, argument: R.Range) => R.Range[] | undefined;

export function respellArguments(draft: Draft, lexemes: Lexemes, partsOf: PartsOf): void {
  const { first, last } = draft;
  if (!R.isBracketed(lexemes, first + 1, last)) return;
  const pieces = R.piecesOf(lexemes, first + 2, last - 1, COMMA);
  const parts = pieces.flatMap((piece) => partsOf(lexemes, piece) ?? [piece]);
  if (parts.length === pieces.length) return;
  const items = parts.flatMap(([from, to]) => {
    const at = lexemes.start[from];
    return [lexemes.make(TokenKind.Punctuation, COMMA, { start: at, end: at }), ...R.indexes(from, to)];
  });
  lexemes.rewrite(draft, [first, first + 1, ...items.slice(1), last - 1]);
}

export const isOperand = (lexemes: Lexemes, range: R.Range): boolean =>
  R.findOutside(lexemes, ...range, (kind) => kind === TokenKind.Operator || kind === TokenKind.Keyword) === R.NOWHERE;

/** Those of `"a" + b`. */
export function joinedParts(lexemes: Lexemes, range: R.Range): R.Range[] | undefined {
  const parts = R.piecesOf(lexemes, ...range, PLUS);
  const isJoined = parts.length > 1 && parts.some((part) => isText(lexemes, part));
  return isJoined && parts.every((part) => isOperand(lexemes, part)) ? parts : undefined;
}

const isText = ({ kind }: Lexemes, [first, last]: R.Range): boolean =>
  last - first === 1 && kind[first] === TokenKind.String;

/** `"a" + b` and `"a", b` have one form but print other things, so the texts among `parts` are made to differ. */
export function withoutSpaces(lexemes: Lexemes, parts: R.Range[] | undefined): R.Range[] | undefined {
  if (!parts || parts.some(([first, last]) => first === last)) return undefined;
  for (const part of parts) if (isText(lexemes, part)) lexemes.text[part[0]] = mix(lexemes.text[part[0]], PLUS);
  return parts;
}
