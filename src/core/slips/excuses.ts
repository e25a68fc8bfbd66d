// The good reasons for a name to stay that the tokens show.

import { hashSet } from "../../data/hash.js";
import { isDefinition, isLiteral, StatementKind, TokenKind } from "../../data/kinds.js";
import { FOR, selects } from "../../data/symbols.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Suspect, TokenPair } from "./renames.js";
import { RENAME } from "./thresholds.js";

type Excuse = (corpus: Corpus, suspect: Suspect, statement: number) => boolean;

const COMPARISONS = hashSet("== != < <= > >=");
const ASSIGNMENTS = hashSet("= += -= *= /= %= &= |= ^= <<= >>=");
const JOINTS = hashSet("&& || and or & | , ; ?");

const ownerOf = ({ tokenText }: Corpus, token: number): number | undefined =>
  selects(tokenText[token - 1]) ? tokenText[token - 2] : undefined;

const isVariable = ({ tokenKind }: Corpus, token: number): boolean =>
  tokenKind[token] !== TokenKind.Callee && tokenKind[token] !== TokenKind.Member;

/** One spelling may be a variable here and a field there, or a field of two things. */
const isOtherThing: Excuse = (corpus, { stayed: [, token], changed }) => {
  const { tokenKind } = corpus;
  const isCalled = (at: number): boolean => tokenKind[at] === TokenKind.Callee;
  const isSameSort = ([, other]: TokenPair): boolean =>
    isCalled(other) === isCalled(token) && ownerOf(corpus, other) === ownerOf(corpus, token);
  return tokenKind[token] === TokenKind.Defined || !changed.some(isSameSort);
};

/**
 * Like lines align at any offset, so a copy may seem to begin with the end of its original. A slip lies among the
 * renames: between two, or in one statement or ladder with one.
 */
const liesBeforeOrAfter: Excuse = (corpus, { stayed, pairs, renamed, copy }, statement) => {
  const { tokenText, parent, kind, after, firstToken } = corpus;
  const changes = pairs.filter(
    ([one, other]) =>
      tokenText[one] !== tokenText[other] && (renamed.has(tokenText[one]) || tokenText[one] === tokenText[stayed[0]]),
  );
  let start = statement;
  while (parent[start] >= copy.start && !isDefinition(kind[parent[start]])) start = parent[start];
  const end = after[start];
  const level = parent[start];
  while (start > copy.start && (kind[start] === StatementKind.Branch || parent[start] !== level)) start--;
  const isBefore = changes[0][1] >= firstToken[end];
  const isAfter = changes[changes.length - 1][1] < firstToken[start];
  const isLater = stayed[0] < stayed[1];
  // Variables are counted on to the copy's far end, where a paste is most often left unfinished.
  return isBefore || (isAfter && !(isLater && isVariable(corpus, stayed[1])));
};

/** Its statement differs from the original's in a way that no rename explains, and not just in where its result goes. */
const doesOtherWork: Excuse = (corpus, { stayed: [original, token], pairs, renamed }, statement) => {
  const { tokenText, tokenKind, firstToken } = corpus;
  const [start, end] = [firstToken[statement], firstToken[statement + 1]];
  const elsewhere = pairs.filter(([, other]) => other < start || other >= end);
  const sign = start + tokenText.subarray(start, end).findIndex((text) => ASSIGNMENTS.has(text));
  let [hasOtherLiteral, hasOtherField] = [false, false];
  for (let at = start; at < end; at++) {
    const from = at + original - token;
    if (tokenText[from] === tokenText[at] || tokenText[from] === tokenText[original]) continue;
    const uses = elsewhere.filter(([one]) => tokenText[one] === tokenText[from]);
    if (tokenKind[at] === TokenKind.Operator || uses.some(([, other]) => tokenText[other] === tokenText[at])) continue;
    if (uses.length > 0 || isLiteral(tokenKind[at]) !== isLiteral(tokenKind[from])) return true;
    if (isLiteral(tokenKind[at])) hasOtherLiteral = true;
    else if (!isVariable(corpus, at) && at > sign) hasOtherField = true;
  }
  // In a list of calls or fields, the values choose the name, as a width of 2 bytes chooses `read16`.
  const isAlone = renamed.size === 0 || tokenKind[token] === TokenKind.Callee;
  return isAlone && (hasOtherField || (hasOtherLiteral && !isVariable(corpus, token)));
};

/** The original compares two parts of one thing, and the copy two things, as in `a[i] == b[j]`. */
const comparesBoth: Excuse = ({ tokenText, firstToken }, { stayed: [, token], changed }, statement) =>
  changed.some(([, other]) => {
    if (other < firstToken[statement] || other >= firstToken[statement + 1]) return false;
    const between = tokenText.subarray(Math.min(token, other), Math.max(token, other));
    return between.some((text) => COMPARISONS.has(text)) && !between.some((text) => JOINTS.has(text));
  });

/** One of the two is made from the other, as in `next = node->link`, so the copy has a use for both. */
const feedsNewName: Excuse = (corpus, { stayed: [, token], changed: [[, first]], copy }, statement) => {
  const { tokenText, tokenKind, firstToken, kind, parent } = corpus;
  const [old, fresh] = [tokenText[token], tokenText[first]];
  // The new name has no value yet.
  if (token < first && tokenKind[first] === TokenKind.Target && tokenKind[token] !== TokenKind.Target) return true;
  const textsOf = (at: number): Int32Array => tokenText.subarray(firstToken[at], firstToken[at + 1]);
  const feeds = (at: number, from: number, to: number): boolean => {
    const texts = textsOf(at);
    const sign = texts.findIndex((text) => ASSIGNMENTS.has(text));
    // Without an assignment, as in `rows.add(cells)`.
    if (sign < 0) return at !== statement && texts[0] === to && texts.includes(from);
    return texts.includes(from, sign) && texts.lastIndexOf(to, sign) >= 0;
  };
  if (feeds(statement, fresh, old)) return true;
  let start = statement;
  while (parent[start] >= 0 && !isDefinition(kind[start])) start = parent[start];
  start = isDefinition(kind[start]) ? start + 1 : corpus.segment[start];
  for (let at = Math.max(start, copy.start - RENAME.lookBack); at < copy.end; at++) {
    const isSwap = at !== statement && corpus.lead[at + 1] === old;
    if (feeds(at, old, fresh) && !isSwap) return true;
  }
  return false;
};

/** The index of a loop around it is still in use there. */
const countsOuterLoop: Excuse = (
  { tokenText, tokenKind, firstToken, parent, lead },
  { stayed: [, token] },
  statement,
) => {
  for (let header = parent[statement]; header >= 0; header = parent[header]) {
    for (let at = firstToken[header]; lead[header] === FOR && at < firstToken[header + 1]; at++) {
      if (tokenText[at] === tokenText[token] && tokenKind[at] === TokenKind.Target) return true;
    }
  }
  return false;
};

/** Two methods of a library may be one thing, as `size` and `length` are, unless other names changed with them. */
const mayBeSynonym: Excuse = (corpus, { stayed: [, token], renamed }) => {
  const { tokenText, tokenKind } = corpus;
  if (tokenKind[token] !== TokenKind.Callee || ownerOf(corpus, token) === undefined || renamed.size > 0) return false;
  for (let at = tokenText.indexOf(tokenText[token]); at >= 0; at = tokenText.indexOf(tokenText[token], at + 1)) {
    if (tokenKind[at] === TokenKind.Defined) return false;
  }
  return true;
};

/** The cheapest first. */
const EXCUSES = [
  isOtherThing,
  comparesBoth,
  countsOuterLoop,
  liesBeforeOrAfter,
  doesOtherWork,
  feedsNewName,
  mayBeSynonym,
];

export function isExcused(corpus: Corpus, suspect: Suspect): boolean {
  const statement = corpus.statementOf(suspect.stayed[1]);
  return corpus.given[statement] === 1 || EXCUSES.some((excuse) => excuse(corpus, suspect, statement));
}
