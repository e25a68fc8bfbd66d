// What keeps copies from being written once as they stand, as far as their tokens tell. Each is a sentence.

import { StatementKind } from "../../../data/kinds.js";
import { BREAK, CONTINUE, GOTO, LOOPS, RETURN, SWITCH } from "../../../data/symbols.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Sort } from "./differences.js";
import { listed, type Situation } from "./situation.js";

/** Each is given two of the values that differ. */
const SENTENCES: Partial<Record<Sort, (values: string) => string>> = {
  callee: (values) => `The copies call different functions, ${values}.`,
  method: (values) => `The copies call different methods, ${values}.`,
  field: (values) => `The copies use different fields, ${values}, and a field's name cannot be an argument.`,
  type: (values) => `The copies use different types, ${values}, and a type cannot be an argument.`,
  operator: (values) => `The copies use different operators, as in ${values}, and an operator cannot be an argument.`,
  dependent: (values) =>
    `The copies differ in ${values}. That uses a variable which they set, so it cannot be passed in.`,
  statement: (values) => `The copies differ in whole statements, such as ${values}.`,
  extra: (values) => `Not every copy has ${values}.`,
};

/** Two values that differ, from a little before where they part if that would otherwise be cut off. */
function contrasted(row: readonly string[]): string {
  const [one, other = one] = [...new Set(row)].filter(Boolean);
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const from = same > SAME_START && one !== other ? one.lastIndexOf(" ", same - LEAD_IN) + 1 : 0;
  return listed([one, other].map((value) => (from > 0 ? `…${value.slice(from)}` : value)));
}

const SAME_START = 24;
const LEAD_IN = 6;

export const areReordered = (copies: readonly PricedCopy[]): boolean =>
  copies.some(({ counterparts }) => counterparts.some((statement, at) => at > 0 && statement < counterparts[at - 1]));

/** The first difference that no argument can stand for, unless it is of a sort in `allowed`. */
export function differenceInTheWay(
  { copies, differences, rows, language }: Situation,
  ...allowed: Sort[]
): string | undefined {
  const at = differences.findIndex(
    ({ sort }) => SENTENCES[sort] && !allowed.includes(sort) && !(sort === "callee" && language === "python"),
  );
  if (at < 0) return areReordered(copies) ? "The copies have their statements in different orders." : undefined;
  const { sort, other } = differences[at];
  // A statement that one copy lacks may only have been replaced by another.
  const lacking = sort === "extra" ? rows[at].indexOf("") : -1;
  const instead = rows.find(
    (row, index) =>
      differences[index].sort === "extra" && row[lacking] && row.some((value, copy) => !value && rows[at][copy]),
  );
  if (instead) return SENTENCES.statement?.(contrasted([rows[at].find(Boolean) as string, instead[lacking]]));
  const row = other === undefined ? rows[at] : [rows[at][0], rows[at][other]];
  return SENTENCES[sort]?.(contrasted(sort === "extra" ? row.filter(Boolean).slice(0, 1) : row));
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

const reportingBack = (keyword: string): string =>
  `The copies use \`${keyword}\`, which a function cannot do for its caller. To write them once, have the function report back, and let the caller \`${keyword}\`.`;

/** What would not survive a move into a new function. */
export function tieToItsPlace(situation: Situation): string | undefined {
  const { corpus, copies, language } = situation;
  const [first] = copies;
  if (first.unit === "expression") return undefined;
  if (copies.some(({ start }) => corpus.kind[start] === StatementKind.Branch))
    return "Some copies are branches of a longer statement, so only their bodies, or that whole statement, could move into a function.";
  if (copies.some(({ start, end }) => corpus.kind[end] === StatementKind.Branch && corpus.areSiblings(start, end)))
    return "A copy ends before the last branch of its statement does, and a function cannot hold half a statement.";
  const jump = jumpOutOf(situation, first, true);
  if (jump >= 0) {
    const keyword = situation.quote(0, { start: corpus.firstToken[jump], end: corpus.firstToken[jump] + 1 });
    return reportingBack(keyword);
  }
  if (copies.some((copy) => returnsSometimes(situation, copy))) return reportingBack("return");
  const text = situation.textOf(0);
  if (language === "python" && /^\s*(?:\w+ = )?yield\b/m.test(text))
    return "The copies use `yield`, so a helper would have to be a generator, called with `yield from`.";
  const hasStatic = (language === "c" || language === "cpp") && /[{;]\s*static\s+(?!const)/.test(text);
  return hasStatic ? "Each copy has `static` variables of its own, which one function would mix up." : undefined;
}
