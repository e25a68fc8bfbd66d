// A comparison reads with its subject first: `5 < x` as `x > 5`, and `best < marks[i]` as `marks[i] > best`.
// It goes by the operands and not by the operator, so that finding a minimum never reads as finding a maximum.
import { hashSet } from "../../../data/hash.js";
import { isLiteral, TokenKind } from "../../../data/kinds.js";
import { CLOSE_BRACKET, closesBracket, hashesOf, opensBracket } from "../../../data/symbols.js";
import type { Draft } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";
import { isName } from "../../../languages/ranges.js";

const MIRRORS = new Map(
  ["< >", "> <", "<= >=", ">= <=", "== ==", "!= !="].map((pair) => hashesOf(pair) as [number, number]),
);
/** These bind less tightly than a comparison, and so end its operands. */
const LOOSER = hashSet("&& || and or not if elif else while for return assert ? : , ; =");
/** A longer operand may be a repeat of its own, whose place must not move. */
const MAX_OPERAND_LEXEMES = 9;

export function orientComparisons({ first, last }: Draft, lexemes: Lexemes): void {
  const { kind, text } = lexemes;
  for (let at = first + 1; at + 1 < last; at++) {
    if (kind[at] !== TokenKind.Operator) continue;
    const mirror = MIRRORS.get(text[at]);
    if (mirror === undefined || (isLiteral(kind[at + 1]) && at + 2 === last)) continue;
    const left = at - 1;
    if (left > first && !opensBracket(text[left - 1]) && !LOOSER.has(text[left - 1])) continue;
    const end = endOfOperand(lexemes, at + 1, last);
    const isSubject = isLiteral(kind[left])
      ? end > at + 2 || !isLiteral(kind[at + 1])
      : isName(kind[left]) && text[end - 1] === CLOSE_BRACKET && isName(kind[at + 1]);
    if (end === at + 1 || !isSubject) continue;
    const whole = lexemes.rangeOf(left, end);
    text[at] = mirror;
    // Quoted by itself, the `<` that now reads `>` would mislead.
    lexemes.start[at] = whole.start;
    lexemes.end[at] = whole.end;
    lexemes.reverse(left, end);
    lexemes.reverse(left, end - 2);
    at = end - 1;
  }
}

/** Where the operand at `from` ends; or `from`, if it is too long or is itself compared, as in `0 <= x < 9`. */
function endOfOperand({ kind, text }: Lexemes, from: number, to: number): number {
  let depth = 0;
  for (let at = from; at <= from + MAX_OPERAND_LEXEMES; at++) {
    if (at === to) return at;
    if (opensBracket(text[at])) depth++;
    else if (closesBracket(text[at]) && --depth < 0) return at;
    else if (depth === 0 && LOOSER.has(text[at])) return at;
    else if (depth === 0 && (MIRRORS.has(text[at]) || kind[at] === TokenKind.Keyword)) break;
  }
  return from;
}
