// `ok = a < b` and then `if ok` reads as `if a < b`, when nothing else reads `ok`.

import { hashSet } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, IF } from "../../../data/symbols.js";
import type { Draft } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";
import { find, findOutside, indexes, NOWHERE } from "../../../languages/ranges.js";

/** `error = open(f); if (error)` is no condition that was given a name, and its copies mostly go on to use it. */
const TESTS = hashSet("< > <= >= == != && || ! and or not");
/** How far on the variable is looked for, in statements. This keeps time linear. */
const LOOK_AHEAD = 200;

export function inlineConditions(drafts: Draft[], lexemes: Lexemes): Draft[] {
  return drafts.filter((draft, index) => {
    const test = drafts[index + 1];
    if (test?.kind !== StatementKind.Header || test.last - test.first !== 2) return true;
    const { kind, text } = lexemes;
    if (text[test.first] !== IF || draft.kind !== StatementKind.Simple || test.parent !== draft.parent) return true;
    const name = kind[draft.first] === TokenKind.Type ? draft.first + 1 : draft.first;
    if (text[name] !== text[test.first + 1] || text[name + 1] !== ASSIGN) return true;
    const isTest = (_: number, symbol: number): boolean => TESTS.has(symbol) || lexemes.words.tests.has(symbol);
    if (findOutside(lexemes, name + 2, draft.last, isTest) === NOWHERE) return true;
    if (isReadLater(drafts, index + 2, text[name], lexemes)) return true;
    // The keyword stands for both statements, so that a quote of the whole is the text as it was written.
    const keyword = lexemes.make(TokenKind.Keyword, IF, { start: draft.start, end: lexemes.end[test.last - 1] });
    test.start = draft.start;
    lexemes.rewrite(test, [keyword, ...indexes(name + 2, draft.last)]);
    return false;
  });
}

/** Whether the next statement of this function that names the variable needs its value. */
function isReadLater(drafts: readonly Draft[], from: number, name: number, lexemes: Lexemes): boolean {
  const to = Math.min(drafts.length, from + LOOK_AHEAD);
  for (let index = from; index < to && drafts[index].kind !== StatementKind.Function; index++) {
    const { first, last } = drafts[index];
    const at = find(lexemes, first, last, name);
    if (at !== NOWHERE) return lexemes.text[at + 1] !== ASSIGN || find(lexemes, at + 1, last, name) !== NOWHERE;
  }
  return false;
}
