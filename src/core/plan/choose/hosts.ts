// The functions and classes around the copies.
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { OPEN_PAREN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Situation } from "./situation.js";

export function nameToken({ firstToken, tokenKind }: Corpus, header: number): number {
  const at = tokenKind.subarray(firstToken[header], firstToken[header + 1]).lastIndexOf(TokenKind.Defined);
  return at < 0 ? -1 : firstToken[header] + at;
}

export function nameOf(situation: Situation, index: number, header: number): string {
  const token = nameToken(situation.corpus, header);
  return token < 0 ? "" : situation.quote(index, { start: token, end: token + 1 });
}

function hostOf({ kind, parent }: Corpus, statement: number): number {
  let host = statement;
  while (host >= 0 && kind[host] !== StatementKind.Function) host = parent[host];
  return host;
}

/** The class, or the outer function, around a copy's function. */
export function ownerOf(corpus: Corpus, { start }: PricedCopy): number {
  const host = hostOf(corpus, start);
  return host < 0 ? -1 : corpus.parent[host];
}

export const isCallable = ({ language }: Situation, name: string): boolean =>
  name !== "" && !language?.means.uncallable.test(name);

export function isMacroBody({ corpus, copies: [{ start, tokens }], language, quote }: Situation): boolean {
  const first = { start: tokens.start, end: tokens.start + 1 };
  const isHeader = corpus.kind[start] === StatementKind.Function && corpus.tokenText[first.end] === OPEN_PAREN;
  return isHeader && Boolean(language?.means.headerMacro?.test(quote(0, first)));
}

export const fileCountOf = ({ corpus, copies }: Situation): number =>
  new Set(copies.map(({ start }) => corpus.file[start])).size;
