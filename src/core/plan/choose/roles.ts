// What a variable is to a copy, as far as its tokens tell.

import { hashSet } from "../../../data/hash.js";
import { isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, FOR, LOOPS, OPEN_BRACKET, selects } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Place, Region } from "../../corpus/place.js";
import { hostOf } from "./hosts.js";
import type { Situation } from "./situation.js";

/** How far after a copy a variable is looked for. A use further on than this is not worth a scan for each copy. */
const LOOK_AHEAD_TOKENS = 1500;

/** These come before a variable that input is read into. */
export const FILLS = hashSet("& >>");

/** Its own, set for the code after it, or brought in from outside. */
export type Role = "local" | "result" | "input";

/** Whether the copy sets one of the variables among `tokens`, before the token `until`. Its signature does not count. */
export function isSetIn(corpus: Corpus, copy: Place, tokens: Region, until: number = copy.tokens.end): boolean {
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
export function isSetBefore(corpus: Corpus, copy: Place, tokens: Region): boolean {
  const end = corpus.firstToken[corpus.statementOf(tokens.start) + 1];
  // A comprehension sets its variable before it works out what it begins with.
  let until = corpus.tokenText.subarray(tokens.end, end).includes(FOR) ? end : tokens.end;
  for (let at = corpus.statementOf(tokens.start); at >= copy.start; at = corpus.parent[at]) {
    if (LOOPS.has(corpus.lead[at])) until = corpus.firstToken[corpus.after[at]];
  }
  return isSetIn(corpus, copy, tokens, Math.min(until, copy.tokens.end));
}

export function roleOf(corpus: Corpus, copy: Place, token: number): Role {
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
  if (
    setLater ||
    tokenText[first - 1] === FOR ||
    (tokenKind[first] >= TokenKind.Target && corpus.kind[statement] !== StatementKind.Simple)
  )
    return "local";
  const isSet =
    tokenKind[first] === TokenKind.Target && (tokenText[first + 1] === ASSIGN || first > firstToken[statement]);
  if (!isSet || tokenText.subarray(first + 1, firstToken[statement + 1]).includes(name)) return "input";
  // What the copy sets and never reads is for other code, though that may lie in another function.
  const isRead = tokenText.subarray(first + 1, copy.tokens.end).includes(name);
  return !isRead || isUsedOutside(corpus, copy, name) ? "result" : "local";
}

function isUsedOutside(corpus: Corpus, copy: Place, name: number): boolean {
  const { tokenKind, tokenText, firstToken, parent, kind } = corpus;
  const reads = (from: number, to: number): boolean => {
    let token = from;
    while (token < to && (tokenText[token] !== name || !isRenameable(tokenKind[token]))) token++;
    const isFresh =
      FILLS.has(tokenText[token - 1]) ||
      (tokenKind[token] === TokenKind.Target && tokenKind[token - 1] === TokenKind.Type);
    return token < to && !isFresh && (tokenKind[token] === TokenKind.Variable || tokenText[token + 1] !== ASSIGN);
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

/** A token of each variable of its function that the copy reads from before, and of each that it sets for later code. */
export function variablesOf({ corpus, language }: Situation, copy: Place): { inputs: number[]; results: number[] } {
  const { tokenKind, tokenText, firstToken } = corpus;
  const { start, end } = copy.tokens;
  const isSetAt = (token: number): boolean => tokenKind[token] === TokenKind.Target || FILLS.has(tokenText[token - 1]);
  const host = hostOf(corpus, copy.start);
  // In a typed class, what is set without a declaration may be a field.
  const mayBeField = language?.means.declaresResults && corpus.parent[host] >= 0;
  const declared = new Set<number>();
  const from = firstToken[host < 0 ? corpus.fileStart[corpus.file[copy.start]] : host];
  for (let token = Math.max(from, start - LOOK_AHEAD_TOKENS); token < start; token++)
    if (isSetAt(token)) declared.add(tokenText[token]);
  const firsts = new Map<number, number>();
  const set = new Set<number>();
  for (let token = start; token < end; token++) {
    if (!isRenameable(tokenKind[token])) continue;
    if (!firsts.has(tokenText[token])) firsts.set(tokenText[token], token);
    if (isSetAt(token) && tokenText[token + 1] !== OPEN_BRACKET && !selects(tokenText[token + 1]))
      set.add(tokenText[token]);
  }
  const tokens = [...firsts.values()];
  return {
    inputs: tokens.filter((token) => declared.has(tokenText[token]) && !isSetAt(token)),
    results: tokens.filter(
      (token) =>
        set.has(tokenText[token]) &&
        corpus.lead[corpus.statementOf(token)] !== FOR &&
        roleOf(corpus, copy, token) !== "local" &&
        isUsedOutside(corpus, copy, tokenText[token]) &&
        (declared.has(tokenText[token]) ||
          tokenKind[firstToken[corpus.statementOf(token)]] === TokenKind.Type ||
          tokenKind[token - 1] === TokenKind.Type ||
          !mayBeField),
    ),
  };
}
