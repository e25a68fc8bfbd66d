// In a constructor, `count = 0` reads as `this.count = 0`, which is how its neighbours and its overloads must spell it.
import { hashText } from "../../data/hash.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { ASSIGN, DOT, OPEN_PAREN } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import { indexes } from "../ranges.js";

const THIS = hashText("this");

export function qualifyFields(drafts: readonly Draft[], lexemes: Lexemes): void {
  let method: Draft | undefined;
  const locals = new Set<number>();
  for (const draft of drafts) {
    const { kind, text, hints } = lexemes;
    const { first, last } = draft;
    if (draft.kind === StatementKind.Function && text[first + 1] === OPEN_PAREN) {
      method = draft;
      locals.clear();
    } else if (!method || draft.parent !== method) continue;
    if (draft === method || hints[first] & Hint.declaration) {
      for (let at = first; at < last; at++) if (kind[at] === TokenKind.Target) locals.add(text[at]);
    } else if (kind[first] === TokenKind.Target && text[first + 1] === ASSIGN && !locals.has(text[first])) {
      const name = lexemes.rangeOf(first, first + 1);
      const owner = [lexemes.make(TokenKind.Keyword, THIS, name), lexemes.make(TokenKind.Punctuation, DOT, name)];
      lexemes.rewrite(draft, [
        ...owner,
        lexemes.make(TokenKind.Member, text[first], name),
        ...indexes(first + 1, last),
      ]);
    }
  }
}
