// C++'s streams: `"\n"` reads as `endl`, and a line that is printed a piece at a time as one statement.
import { hashSet } from "../../data/hash.js";
import { StatementKind, shapeOf, TokenKind } from "../../data/kinds.js";
import { hashesOf, hashString, LINE_BREAK } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { findOutside, indexes, NOWHERE } from "../ranges.js";

const OUTPUTS = hashSet("cout cerr clog");
const [CIN, ENDL, PUT] = hashesOf("cin endl <<");
const SYNTAX = hashSet("<< >> endl");
/** One literal, whose last character is a line break. */
const ENDS_LINE = /^"(?:[^"\\]|\\.)+\\n"$/;
/** A line has a few pieces. More are a table, or a run that wants a loop. */
const MAX_PIECES = 8;

const prints = ({ kind, first, last }: Draft, { text }: Lexemes): boolean =>
  text[first + 1] === PUT && last - first > 2 && kind === StatementKind.Simple && OUTPUTS.has(text[first]);

export function respellLineEnds(draft: Draft, lexemes: Lexemes): void {
  if (!prints(draft, lexemes)) return;
  const { source, kind, text } = lexemes;
  const at = draft.last - 1;
  if (kind[at] !== TokenKind.String || text[at - 1] !== PUT) return;
  const range = lexemes.rangeOf(at, at + 1);
  if (text[at] === LINE_BREAK) text[at] = ENDL;
  else if (ENDS_LINE.test(source.slice(range.start, range.end))) {
    text[at] = hashString(source, range.start + 1, range.end - 3);
    const ending = { start: range.end - 3, end: range.end - 1 };
    const added = [lexemes.make(TokenKind.Operator, PUT, ending), lexemes.make(TokenKind.Variable, ENDL, ending)];
    lexemes.rewrite(draft, [...indexes(draft.first, draft.last), ...added]);
  }
}

export function joinStreamPieces(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const result: Draft[] = [];
  for (let index = 0; index < drafts.length; index++) {
    const draft = drafts[index];
    result.push(draft);
    if (!prints(draft, lexemes)) continue;
    let end = index + 1;
    while (end < drafts.length && end - index <= MAX_PIECES && continuesLine(drafts[end - 1], drafts[end], lexemes))
      end++;
    if (end === index + 1) continue;
    const pieces = drafts.slice(index, end);
    index = end - 1;
    if (pieces.length > MAX_PIECES) {
      result.push(...pieces.slice(1));
      continue;
    }
    draft.end = drafts[index].end;
    lexemes.rewrite(draft, [draft.first, ...pieces.flatMap(({ first, last }) => indexes(first + 1, last))]);
  }
  return result;
}

/** Whether `next` prints one more thing on the line that `draft` left open. */
function continuesLine(draft: Draft, next: Draft, lexemes: Lexemes): boolean {
  const { kind, text } = lexemes;
  if (next.parent !== draft.parent || text[next.first] !== text[draft.first] || !prints(next, lexemes)) return false;
  if (text[draft.last - 1] === ENDL) return false;
  if (findOutside(lexemes, next.first + 2, next.last, (_, symbol) => symbol === PUT) !== NOWHERE) return false;
  const length = next.last - next.first;
  const differs = (at: number): boolean =>
    shapeOf(kind[next.first + at], text[next.first + at]) !== shapeOf(kind[draft.first + at], text[draft.first + at]);
  // `cout << a[0]; cout << a[1];` are rounds of a loop.
  return length === 3 || length !== draft.last - draft.first || indexes(0, length).some(differs);
}

/** In `cout << a << endl`, the arrows are no more than the commas of a call. */
export function markStreamSyntax({ first, last }: Draft, { kind, text }: Lexemes): void {
  if (text[first] !== CIN && !OUTPUTS.has(text[first])) return;
  kind[first] = TokenKind.Callee;
  for (let at = first + 1; at < last; at++) if (SYNTAX.has(text[at])) kind[at] = TokenKind.Punctuation;
}
