import { StatementKind, TokenKind } from "../../data/kinds.js";
import { CLOSE_PAREN, COMMA, OPEN_PAREN } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { find, NOWHERE } from "../ranges.js";

/** How many declarations may stand between the parameters and the body. */
const MAX_DECLARATIONS = 16;

/**
 * `int f(a, b) int a; int b; {` reads as declarations until its brace is met. Given the statements before a brace that
 * has no header, this turns them back into a function's header, if that is what they are.
 */
export function reopenOldStyleFunction(drafts: Draft[], lexemes: Lexemes): Draft | undefined {
  const { kind, text } = lexemes;
  for (let index = drafts.length - 1; index >= Math.max(0, drafts.length - MAX_DECLARATIONS); index--) {
    const draft = drafts[index];
    if (draft.parent || draft.kind !== StatementKind.Simple) return undefined;
    const open = find(lexemes, draft.first + 1, draft.last, OPEN_PAREN);
    if (open === NOWHERE) continue;
    let close = open + 2;
    while (close < draft.last && text[close] === COMMA) close += 2;
    if (close >= draft.last || text[close] !== CLOSE_PAREN) continue;
    kind[open - 1] = TokenKind.Callee;
    for (let at = open + 1; at < close; at += 2) kind[at] = TokenKind.Target;
    draft.kind = StatementKind.Function;
    draft.last = close + 1;
    drafts.length = index + 1;
    return draft;
  }
  return undefined;
}
