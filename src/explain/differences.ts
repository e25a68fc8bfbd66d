// Chooses, among the places that vary, the things that a helper would have to be told.
import type { Member } from "../merge/region.js";
import type { Corpus } from "../model/corpus.js";
import { hashRange, mix } from "../model/hash.js";
import { isRenameable, StatementKind, TokenKind } from "../model/kinds.js";
import { ASSIGN, DOT, FOR, LOOPS } from "../model/symbols.js";
import type { Variation } from "./variations.js";

/** How far after a copy a variable is looked for. A use further on than this is not worth a scan for each copy. */
const LOOK_AHEAD_TOKENS = 1500;
/** Copies treat their variables alike, so a few are enough to ask. */
const COPIES_ASKED = 3;

/** Each thing that varies, once, without the names that are the copies' own business. */
export function distinctDifferences(
  corpus: Corpus,
  members: readonly Member[],
  variations: readonly Variation[],
): Variation[] {
  const seen = new Set<number>();
  return variations.filter((variation) => {
    const key = variation.tokens.reduce(
      (hash, { start, end }) => mix(hash, hashRange(corpus.tokenText, start, end)),
      Number(corpus.tokenText[variation.tokens[0].start - 1] === DOT),
    );
    if (seen.has(key)) return false;
    seen.add(key);
    if (variation.extent !== "token") return true;
    return !variation.tokens
      .slice(0, COPIES_ASKED)
      .every(({ start }, index) => isLocal(corpus, members[index], start, variation.inSignature));
  });
}

/** Whether the name at `token` is one that the copy introduces, and that nothing after it needs. */
function isLocal(corpus: Corpus, member: Member, token: number, inSignature: boolean): boolean {
  const { tokenKind, tokenText, firstToken } = corpus;
  if (!isRenameable(tokenKind[token])) return false;
  if (inSignature) return true;
  const name = tokenText[token];
  let first = member.tokens?.start ?? firstToken[member.start];
  while (tokenText[first] !== name || !isRenameable(tokenKind[first])) first++;
  const statement = corpus.statementOf(first);
  // A comprehension names its variable before it sets it.
  const setLater = tokenText
    .subarray(first, firstToken[statement + 1])
    .some((text, at) => text === FOR && tokenText[first + at + 1] === name);
  if (setLater || (tokenKind[first] >= TokenKind.Target && corpus.kind[statement] !== StatementKind.Simple))
    return true;
  const isFresh =
    tokenKind[first] === TokenKind.Target && (tokenText[first + 1] === ASSIGN || first > firstToken[statement]);
  return isFresh && !isUsedOutside(corpus, member, name);
}

function isUsedOutside(corpus: Corpus, member: Member, name: number): boolean {
  const { tokenKind, tokenText, firstToken, parent, kind } = corpus;
  const reads = (from: number, to: number): boolean => {
    let token = from;
    while (token < to && (tokenText[token] !== name || !isRenameable(tokenKind[token]))) token++;
    return token < to && (tokenKind[token] === TokenKind.Variable || tokenText[token + 1] !== ASSIGN);
  };
  let scope = member.start;
  let loop = -1;
  for (; scope >= 0 && kind[scope] !== StatementKind.Function; scope = parent[scope]) {
    if (scope < member.start && LOOPS.has(corpus.lead[scope])) loop = scope;
  }
  const scopeEnd = scope < 0 ? corpus.fileStart[corpus.file[member.start] + 1] : corpus.after[scope];
  const end = firstToken[member.end];
  if (reads(end, Math.min(firstToken[scopeEnd], end + LOOK_AHEAD_TOKENS))) return true;
  // In a loop, what comes before the copy also comes after it.
  const start = firstToken[member.start];
  return loop >= 0 && reads(Math.max(firstToken[loop], start - LOOK_AHEAD_TOKENS), start);
}
