import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { languageNamed } from "../../languages/index.js";

const SCOPE = hashText("::");

/** The classes that a file defines, or whose methods it defines, as `Dog` in `Dog::feed`. */
export function classesOf({ source, digest }: DigestedFile): Set<string> {
  const { tokenKind, tokenText, tokenStart, tokenEnd, firstToken, statementKind } = digest;
  const names = new Set<string>();
  statementKind.forEach((kind: number, statement: number): void => {
    const first = firstToken[statement];
    const defined = first + tokenKind.subarray(first, firstToken[statement + 1]).indexOf(TokenKind.Defined);
    const name = kind === StatementKind.Class ? defined : tokenText[defined - 1] === SCOPE ? defined - 2 : -1;
    if (defined >= first && name >= first) names.add(source.text.slice(tokenStart[name], tokenEnd[name]));
  });
  return names;
}

/** The words of its code. The digest will not do, since a declaration is no logic. */
export function namesIn({ source: { text, language } }: DigestedFile): Set<string> {
  const { comment, string } = languageNamed(language)?.lexical ?? {};
  const code = comment && string ? text.replace(new RegExp(`${comment.source}|${string.source}`, "g"), " ") : text;
  return new Set(code.match(/[\p{L}_][\p{L}\p{N}_]*/gu));
}
