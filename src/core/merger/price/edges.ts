// Adjusts where a stretch begins and ends.

import { isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN } from "../../../data/symbols.js";
import { ALIGN } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { Idiom } from "../../corpus/idioms.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { Path } from "../types.js";
import { hasMoved } from "./path-prices.js";

/** Leaves out what only looks alike at either end: a one-line function, or an `int n = 0` that serves other code. */
export function withoutStrayEdges(corpus: Corpus, one: Region, other: Region): [Region, Region] {
  const { text, idiom, kind, parent, after } = corpus;
  /** The one-line function that `statement` is part of, if the region is made of functions; otherwise -1. */
  const oneLinerAt = (statement: number): number => {
    if (idiom[statement] !== Idiom.OneLiner || kind[one.start] !== StatementKind.Function) return -1;
    const header = kind[statement] === StatementKind.Function ? statement : parent[statement];
    return corpus.depth[header] === corpus.depth[one.start] ? header : -1;
  };
  /** How many statements to leave out from `a` and `b` on. */
  const strayAt = (a: number, b: number): number => {
    const first = oneLinerAt(a);
    const second = oneLinerAt(b);
    if (first >= 0 && second >= 0 && after[first] - first === after[second] - second)
      return text[first] === text[second] && text[first + 1] === text[second + 1] ? 0 : after[first] - first;
    return Number(text[a] !== text[b] && isStray(corpus, a, one) && isStray(corpus, b, other));
  };
  const spare = Math.min(lengthOf(one), lengthOf(other)) - 1;
  const strayFrom = (a: number, b: number, direction: number, most: number): number => {
    let count = 0;
    for (let more = 1; more > 0 && count < most; count += more) {
      more = strayAt(a + count * direction, b + count * direction);
      if (count + more > most) break;
    }
    return count;
  };
  const head = strayFrom(one.start, other.start, 1, spare);
  const tail = strayFrom(one.end - 1, other.end - 1, -1, spare - head);
  const trimmed = ({ start, end }: Region): Region => ({ start: start + head, end: end - tail });
  return [trimmed(one), trimmed(other)];
}

/** Whether the statement gives a plain value to a variable that the rest of the region never mentions. */
function isStray(corpus: Corpus, statement: number, region: Region): boolean {
  const { kind, depth, hasCall, firstToken, tokenKind, tokenText } = corpus;
  if (kind[statement] !== StatementKind.Simple || hasCall[statement] || depth[statement] > depth[region.start])
    return false;
  let target = -1;
  for (let token = firstToken[statement]; token < firstToken[statement + 1]; token++) {
    if (target < 0 && tokenKind[token] === TokenKind.Target) target = token;
    else if (isRenameable(tokenKind[token])) return false;
  }
  if (target < 0 || tokenText[target + 1] !== ASSIGN) return false;
  for (let token = firstToken[region.start]; token < firstToken[region.end]; token++) {
    if (token !== target && tokenText[token] === tokenText[target]) return false;
  }
  return true;
}

/** Takes in a neighbour on each side whose twin is inside the other region: the copies begin or end in another order. */
export function withMovedEdges(corpus: Corpus, path: Path, region: Region, other: Region): Region {
  const { longestGap, furthestMove } = ALIGN;
  const isMovedEdge = (statement: number, from: number, to: number): boolean => {
    if (statement < 0 || statement >= corpus.size || (statement >= other.start - 1 && statement <= other.end))
      return false;
    const isBeside = corpus.kind[statement] === StatementKind.Simple && corpus.areSiblings(statement, region.start);
    return isBeside && hasMoved(corpus, path, statement, from, to);
  };
  const headEnd = Math.min(other.start + furthestMove, other.end);
  const tailStart = Math.max(other.end - furthestMove, other.start);
  let { start, end } = region;
  while (start > region.start - longestGap && isMovedEdge(start - 1, other.start, headEnd)) start--;
  while (end < region.end + longestGap && isMovedEdge(end, tailStart, other.end)) end++;
  return start === region.start && end === region.end ? region : { start, end };
}
