// What makes a stretch of statements awkward to lift out into a helper, however alike its copies are.

import { isDefinition, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { BREAK, CONTINUE, GOTO, LOOPS, RETURN, SWITCH } from "../../../data/symbols.js";
import { COPY, COST } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";

/** The cost of the calls for each function of the copy after its first. */
export function furtherFunctionsCost({ kind, after }: Corpus, copy: Region): number {
  let further = 0;
  for (let next = after[copy.start]; next < copy.end && isDefinition(kind[copy.start]); next = after[next]) further++;
  return further * COST.call;
}

/** Whether the copy has some rungs of an `if` or `switch`, but not all. */
export function cutsLadder(corpus: Corpus, { start, end }: Region): boolean {
  const { kind } = corpus;
  const isFollowed = end < corpus.size && kind[end] === StatementKind.Branch && corpus.areSiblings(start, end);
  return kind[start] === StatementKind.Branch || isFollowed;
}

/** How many jumps leave the copy. */
export function exitsOf({ kind, depth, after, lead }: Corpus, { start, end }: Region): number {
  if (isDefinition(kind[start])) return 0;
  // A copy that ends by returning can return the helper's result, wherever that came from.
  const endsFunction = lead[end - 1] === RETURN && depth[end - 1] === depth[start];
  let exits = 0;
  let enclosedUntil = 0;
  for (let at = start; at < end; at++) {
    const word = lead[at];
    if (kind[at] !== StatementKind.Simple) {
      if (LOOPS.has(word) || word === SWITCH || kind[at] === StatementKind.Function)
        enclosedUntil = Math.max(enclosedUntil, after[at]);
    } else if (word === GOTO || (word === RETURN && !endsFunction)) exits++;
    else if ((word === BREAK || word === CONTINUE) && at >= enclosedUntil && depth[at] > depth[start]) exits++;
  }
  return exits;
}

/** The cost of handing back more than one of the variables that the copy sets. */
export function resultCost(corpus: Corpus, { start, end }: Region): number {
  const { tokenKind, tokenText, firstToken, kind } = corpus;
  if (isDefinition(kind[start])) return 0;
  const targets = new Set<number>();
  for (let token = firstToken[start]; token < firstToken[end]; token++) {
    if (tokenKind[token] === TokenKind.Target) targets.add(tokenText[token]);
  }
  if (targets.size < 2) return 0;
  const last = Math.min(firstToken[corpus.scopeEnd(start)], firstToken[end] + COPY.lookAhead);
  let results = 0;
  for (let token = firstToken[end]; token < last; token++) {
    const kind = tokenKind[token];
    if (isRenameable(kind) && targets.delete(tokenText[token]) && kind === TokenKind.Variable) results++;
  }
  return Math.max(results - 1, 0) * COST.result;
}
