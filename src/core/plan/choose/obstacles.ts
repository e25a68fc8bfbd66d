// What keeps copies from being written once as they stand, as far as their tokens tell.

import { hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { type Obstacle, type ObstacleKind, obstacle } from "../../../data/obstacle.js";
import type { Classes, Sort } from "../../../data/plan.js";
import { BREAK, ELSE, GOTO, JUMPS, LOOPS, OPEN_PAREN, RETURN, SWITCH } from "../../../data/symbols.js";
import { tokensOf } from "../../../languages/lexer.js";
import { wordsIn } from "../../../languages/tree.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Situation } from "./situation.js";

/** No argument can stand for a hole of these sorts. */
const IN_THE_WAY: readonly (Sort & ObstacleKind)[] = [
  "callee",
  "method",
  "field",
  "type",
  "operator",
  "dependent",
  "statement",
  "extra",
];

export const areReordered = (copies: readonly PricedCopy[]): boolean =>
  copies.some(({ counterparts }) => counterparts.some((statement, at) => at > 0 && statement < counterparts[at - 1]));

/** The differences that no plain argument can stand for, but for those of a sort in `allowed`. */
export function blockingHoles({ holes, language }: Situation, ...allowed: Sort[]): Situation["holes"] {
  const passable = language?.means.passesNames ? [...allowed, "callee"] : allowed;
  return holes.filter(({ sort }) => IN_THE_WAY.some((one) => one === sort) && !passable.includes(sort));
}

export function differenceInTheWay(situation: Situation, ...allowed: Sort[]): Obstacle | undefined {
  const { copies, holes } = situation;
  const [hole] = blockingHoles(situation, ...allowed);
  if (!hole) return areReordered(copies) ? obstacle("reordered") : undefined;
  const { sort, values, other } = hole;
  if (sort !== "extra")
    return obstacle(sort as ObstacleKind, ...(other === undefined ? values : [values[0], values[other]]));
  // A statement that one copy lacks may only have been replaced by another.
  const lacking = values.indexOf("");
  const own = values.find(Boolean) ?? "";
  const instead = holes.find(
    (one) => one.sort === "extra" && one.values[lacking] && one.values.some((value, copy) => !value && values[copy]),
  );
  return instead ? obstacle("statement", own, instead.values[lacking]) : obstacle("extra", own);
}

/** The loop or `switch` that a jump belongs to; -1 for a `goto`. */
export function targetOf({ parent, lead }: Corpus, jump: number): number {
  let outer = lead[jump] === GOTO ? -1 : parent[jump];
  while (outer >= 0 && !LOOPS.has(lead[outer]) && !(lead[outer] === SWITCH && lead[jump] === BREAK))
    outer = parent[outer];
  return outer;
}

/** The first statement that jumps out of the copy, but for `return`; or -1. A jump that ends the copy may be `spared`. */
export function jumpOutOf(situation: Situation, copy: PricedCopy, spared: boolean): number {
  const { lead, depth } = situation.corpus;
  const end = copy.end - Number(spared && depth[copy.end - 1] === depth[copy.start]);
  for (let at = copy.start; at < end; at++) {
    if (JUMPS.has(lead[at]) && targetOf(situation.corpus, at) < copy.start) return at;
  }
  return -1;
}

/** Whether the statements end in a `return`, or in a ladder with an `else` whose branches all do. */
export function alwaysReturns(corpus: Corpus, start: number, end: number): boolean {
  const { lead, kind, after, firstToken } = corpus;
  const siblings: number[] = [];
  for (let at = start; at < end; at = after[at]) siblings.push(at);
  const last = siblings.at(-1) ?? -1;
  if (lead[last] !== ELSE || firstToken[last + 1] - firstToken[last] > 1) return lead[last] === RETURN;
  const rungs = siblings.slice(siblings.findLastIndex((at) => kind[at] !== StatementKind.Branch));
  return rungs.every((rung) => alwaysReturns(corpus, rung + 1, after[rung]));
}

/** Whether the copy may return, and may also run on into more of its function. */
function returnsSometimes({ corpus }: Situation, { start, end }: PricedCopy): boolean {
  const { lead, kind } = corpus;
  if (kind[start] >= StatementKind.Function || !lead.subarray(start, end).includes(RETURN)) return false;
  const endsInReturn = alwaysReturns(corpus, start, end);
  const endsFunction = end === corpus.scopeEnd(start) && kind[corpus.parent[start]] === StatementKind.Function;
  return !endsInReturn && !endsFunction;
}

/** Whether the first copy declares a variable that outlives its call. The digest has no declarations. */
function keepsState({ language, textOf }: Situation, keyword: string): boolean {
  const text = textOf(0);
  const words = text.includes(keyword)
    ? Array.from(tokensOf(text, language?.lexical), ({ start, end }) => text.slice(start, end))
    : [];
  return words.some(
    (word, at) => word === keyword && ["{", "}", ";"].includes(words[at - 1]) && !words[at + 1]?.startsWith("const"),
  );
}

/** What would not survive a move into a new function. */
export function tieToItsPlace(situation: Situation): Obstacle | undefined {
  const { corpus, copies, language } = situation;
  const [first] = copies;
  if (first.unit === "expression") return undefined;
  if (copies.some(({ start }) => corpus.kind[start] === StatementKind.Branch)) return obstacle("branches");
  if (copies.some(({ start, end }) => corpus.kind[end] === StatementKind.Branch && corpus.areSiblings(start, end)))
    return obstacle("half-statement");
  const jump = corpus.firstToken[jumpOutOf(situation, first, true)];
  if (jump !== undefined) return obstacle("jump", situation.quote(0, { start: jump, end: jump + 1 }));
  if (copies.some((copy) => returnsSometimes(situation, copy))) return obstacle("jump", "return");
  const { yields, keeps } = language?.means ?? {};
  if (yields && corpus.tokenText.subarray(first.tokens.start, first.tokens.end).includes(hashText(yields.keyword)))
    return obstacle("generator", yields.keyword);
  return keeps && keepsState(situation, keeps) ? obstacle("static", keeps) : undefined;
}

/** The class that each copy has of its own, where a parent of them all could take their place. */
export function classesIn({ corpus, copies: [{ tokens }], holes, language }: Situation): Classes | undefined {
  const { builtIn, testsClass } = language?.means ?? {};
  const isClass = (value: string): boolean => wordsIn(value).every((word) => builtIn?.has(word) === false);
  // A declaration that differs in more than its type is one hole.
  const typesOf = ({ sort, tokens: own, values }: Situation["holes"][number]): readonly string[] =>
    sort === "type"
      ? values
      : sort === "statement" && own.every(({ start }) => corpus.tokenKind[start] === TokenKind.Type)
        ? values.map((value) => wordsIn(value)[0])
        : [];
  const hole = holes.find((one) => new Set(typesOf(one)).size > 1 && typesOf(one).every(isClass));
  if (!hole) return undefined;
  const name = corpus.tokenText[hole.tokens[0].start];
  const has = (one: number, next: number): boolean =>
    corpus.tokenText.subarray(tokens.start, tokens.end).some((text, at, all) => text === one && all[at + 1] === next);
  const isTested = testsClass && has(hashText(testsClass.keyword), name);
  const are = isTested ? "tested" : has(name, OPEN_PAREN) ? "made" : "used";
  // `Stream range(part);` reads as the declaration of a function, in which a variable is a type.
  const isVariable = corpus.tokenText
    .subarray(tokens.start, tokens.end)
    .some((text, at) => text === name && corpus.tokenKind[tokens.start + at] !== TokenKind.Type);
  return are === "used" && isVariable ? undefined : { names: typesOf(hole), are };
}
