// What a variable is to a copy, as far as its tokens tell.

import { isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, FOR, LOOPS } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";

/** How far after a copy a variable is looked for. A use further on than this is not worth a scan for each copy. */
const LOOK_AHEAD_TOKENS = 1500;

/** Its own, set for the code after it, or brought in from outside. */
export type Role = "local" | "result" | "input";

/** Whether the copy sets one of the variables among `tokens`, before the token `until`. Its signature does not count. */
export function isSetIn(corpus: Corpus, copy: PricedCopy, tokens: Region, until: number = copy.tokens.end): boolean {
  const { tokenKind, tokenText } = corpus;
  const from =
    corpus.kind[copy.start] === StatementKind.Function ? corpus.firstToken[copy.start + 1] : copy.tokens.start;
  for (let token = tokens.start; token < tokens.end; token++) {
    if (!isRenameable(tokenKind[token])) continue;
    for (let other = from; other < until; other++) {
      if (tokenKind[other] !== TokenKind.Target || tokenText[other] !== tokenText[token]) continue;
      // A comprehension's variable is its own.
      if (tokens.start >= other || other >= tokens.end || !tokenText.subarray(tokens.start, other).includes(FOR))
        return true;
    }
  }
  return false;
}

/** Whether it may do so before it gets to `tokens`: earlier in the text, or anywhere in a loop around them. */
export function isSetBefore(corpus: Corpus, copy: PricedCopy, tokens: Region): boolean {
  let until = tokens.end;
  for (let at = corpus.statementOf(tokens.start); at >= copy.start; at = corpus.parent[at]) {
    if (LOOPS.has(corpus.lead[at])) until = corpus.firstToken[corpus.after[at]];
  }
  return isSetIn(corpus, copy, tokens, Math.min(until, copy.tokens.end));
}

export function roleOf(corpus: Corpus, copy: PricedCopy, token: number): Role {
  const { tokenKind, tokenText, firstToken } = corpus;
  if (!isRenameable(tokenKind[token])) return "input";
  const name = tokenText[token];
  let first = copy.tokens.start;
  while (tokenText[first] !== name || !isRenameable(tokenKind[first])) first++;
  const statement = corpus.statementOf(first);
  // A comprehension names its variable before it sets it.
  const setLater = tokenText
    .subarray(first, firstToken[statement + 1])
    .some((text, at) => text === FOR && tokenText[first + at + 1] === name);
  if (setLater || (tokenKind[first] >= TokenKind.Target && corpus.kind[statement] !== StatementKind.Simple))
    return "local";
  const isSet =
    tokenKind[first] === TokenKind.Target && (tokenText[first + 1] === ASSIGN || first > firstToken[statement]);
  if (!isSet || tokenText.subarray(first + 1, firstToken[statement + 1]).includes(name)) return "input";
  return isUsedOutside(corpus, copy, name) ? "result" : "local";
}

function isUsedOutside(corpus: Corpus, copy: PricedCopy, name: number): boolean {
  const { tokenKind, tokenText, firstToken, parent, kind } = corpus;
  const reads = (from: number, to: number): boolean => {
    let token = from;
    while (token < to && (tokenText[token] !== name || !isRenameable(tokenKind[token]))) token++;
    return token < to && (tokenKind[token] === TokenKind.Variable || tokenText[token + 1] !== ASSIGN);
  };
  const end = firstToken[copy.end];
  if (reads(end, Math.min(firstToken[corpus.scopeEnd(copy.start)], end + LOOK_AHEAD_TOKENS))) return true;
  // In a loop, what comes before the copy also comes after it.
  let loop = -1;
  for (let at = copy.start; at >= 0 && kind[at] !== StatementKind.Function; at = parent[at]) {
    if (at < copy.start && LOOPS.has(corpus.lead[at])) loop = at;
  }
  const start = firstToken[copy.start];
  return loop >= 0 && reads(Math.max(firstToken[loop], start - LOOK_AHEAD_TOKENS), start);
}
