// What keeps copies from being written once as they stand, as far as their tokens tell.
import { hashText } from "../../../data/hash.js";
import { StatementKind } from "../../../data/kinds.js";
import { type Obstacle, type ObstacleKind, obstacle } from "../../../data/obstacle.js";
import type { Sort } from "../../../data/plan.js";
import { BREAK, CONTINUE, GOTO, LOOPS, RETURN, SWITCH } from "../../../data/symbols.js";
import { tokensOf } from "../../../languages/lexer.js";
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

/** The first difference that no argument can stand for, unless it is of a sort in `allowed`. */
export function differenceInTheWay({ copies, holes, language }: Situation, ...allowed: Sort[]): Obstacle | undefined {
  const passable = language?.means.passesFunctions === "freely" ? [...allowed, "callee"] : allowed;
  const hole = holes.find(({ sort }) => IN_THE_WAY.some((one) => one === sort) && !passable.includes(sort));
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

/** Whether the `break` or `continue` at `statement` belongs to a loop around the copy. */
function leaves({ corpus: { parent, lead } }: Situation, copy: PricedCopy, statement: number): boolean {
  let outer = parent[statement];
  while (outer >= copy.start && !LOOPS.has(lead[outer]) && !(lead[outer] === SWITCH && lead[statement] === BREAK))
    outer = parent[outer];
  return outer < copy.start;
}

/** The first statement that jumps out of the copy, but for `return`; or -1. A jump that ends the copy may be `spared`. */
export function jumpOutOf(situation: Situation, copy: PricedCopy, spared: boolean): number {
  const { lead, depth } = situation.corpus;
  const end = copy.end - Number(spared && depth[copy.end - 1] === depth[copy.start]);
  for (let at = copy.start; at < end; at++) {
    if (lead[at] === GOTO || ((lead[at] === BREAK || lead[at] === CONTINUE) && leaves(situation, copy, at))) return at;
  }
  return -1;
}

/** Whether the copy may return, and may also run on into more of its function. */
function returnsSometimes({ corpus }: Situation, { start, end }: PricedCopy): boolean {
  const { lead, kind, depth } = corpus;
  if (kind[start] >= StatementKind.Function || !lead.subarray(start, end).includes(RETURN)) return false;
  const endsInReturn = lead[end - 1] === RETURN && depth[end - 1] === depth[start];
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
