import { StatementKind } from "../model/kinds.js";
import type { Draft } from "./draft.js";
import type { Lexemes } from "./lexemes.js";

/** Without a grammar, each line is a statement. */
export function readLineStatements({ source, size, start, end }: Lexemes): Draft[] {
  const drafts: Draft[] = [];
  for (let first = 0; first < size; ) {
    const lineEnd = source.indexOf("\n", start[first]);
    let last = first + 1;
    while (last < size && (lineEnd < 0 || start[last] < lineEnd)) last++;
    drafts.push({ first, last, kind: StatementKind.Simple, parent: undefined, end: end[last - 1] });
    first = last;
  }
  return drafts;
}
