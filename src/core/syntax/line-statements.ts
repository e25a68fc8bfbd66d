import { StatementKind, TokenKind } from "../../data/kinds.js";
import type { Draft } from "../../languages/draft.js";
import type { Lexemes } from "../../languages/lexemes.js";

/** Without a grammar, each line with more than punctuation is a statement. */
export function readLineStatements({ source, size, kind, start, end }: Lexemes): Draft[] {
  const drafts: Draft[] = [];
  for (let first = 0; first < size; ) {
    const lineEnd = source.indexOf("\n", start[first]);
    let last = first + 1;
    while (last < size && (lineEnd < 0 || start[last] < lineEnd)) last++;
    if (kind.subarray(first, last).some((one) => one !== TokenKind.Punctuation)) {
      const range = { start: start[first], end: end[last - 1] };
      drafts.push({ first, last, kind: StatementKind.Simple, parent: undefined, ...range, isLabelled: false });
    }
    first = last;
  }
  return drafts;
}
