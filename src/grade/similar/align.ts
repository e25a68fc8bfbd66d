// Pairs the statements of two submissions: their parts first, the most alike first, and then statements in order.
import { alignInOrder } from "../../data/align.js";
import { addTo, sumOf } from "../../data/collections.js";
import type { Part } from "./parts.js";
import type { Statement } from "./statements.js";
import type { Both } from "./types.js";

/** Two parts match only if this share of the smaller one does. Any two have a loop and a `return` in common. */
const LEAST_SHARE = 0.3;
/** A match of this many tokens is worth naming, and is made even with a part that has one, as when a function was split. */
export const TELLING_TOKENS = 20;
/** A statement proposes this many parts at most. One that is in more says little about any. */
const MOST_PROPOSALS = 64;
/** And a part is aligned with this many. */
const MOST_CANDIDATES = 4;

export interface Alignment extends Both<Part> {
  /** In the order of both parts. The two statements of a step differ at most in names and values. */
  readonly steps: readonly Both<Statement>[];
  /** On either side. */
  readonly tokens: number;
}

export const tokensIn = ({ statements }: Pick<Part, "statements">): number => sumOf(statements, ({ size }) => size);

/** No statement is in two steps. Those with the most tokens come first. */
export function align(parts: Both<readonly Part[]>): Alignment[] {
  const taken = new Set<Statement | Part>();
  const free = ({ statements }: Part): Statement[] => statements.filter((statement) => !taken.has(statement));
  const alignments: Alignment[] = [];
  for (const { a, b } of candidates(parts)) {
    const steps = commonSteps(free(a), free(b));
    const tokens = sumOf(steps, (step) => step.a.size);
    if (taken.has(a) || taken.has(b) ? tokens < TELLING_TOKENS : tokens === 0) continue;
    if (tokens < LEAST_SHARE * Math.min(tokensIn(a), tokensIn(b))) continue;
    for (const step of [{ a, b }, ...steps]) taken.add(step.a).add(step.b);
    alignments.push({ a, b, steps, tokens });
  }
  return alignments.sort((one, other) => other.tokens - one.tokens);
}

/** The pairs of parts that share statements, in any order: the greatest share first, and of equals the most exact. */
function candidates(parts: Both<readonly Part[]>): Both<Part>[] {
  const holders = new Map<number, { part: Part; tokens: number }[]>();
  const sizes = new Map([...parts.a, ...parts.b].map((part) => [part, weightOf(part)]));
  for (const part of parts.b) for (const [hash, tokens] of bagOf(part)) addTo(holders, hash, { part, tokens });
  const proposed = parts.a.flatMap((a) => {
    const shared = new Map<Part, number>();
    for (const [hash, own] of bagOf(a)) {
      for (const { part, tokens } of holders.get(hash)?.slice(0, MOST_PROPOSALS) ?? [])
        shared.set(part, (shared.get(part) ?? 0) + Math.min(own, tokens));
    }
    const scored = [...shared].map(([b, tokens]) => ({
      a,
      b,
      share: tokens / ((sizes.get(a) ?? 0) + (sizes.get(b) ?? 0)),
    }));
    return scored.sort(greatestFirst).slice(0, MOST_CANDIDATES);
  });
  return proposed.sort(greatestFirst);
}

const greatestFirst = (one: { share: number }, other: { share: number }): number => other.share - one.share;

const bags = new WeakMap<Part, ReadonlyMap<number, number>>();

/** The tokens of each outline, and a little for each exact text. */
function bagOf(part: Part): ReadonlyMap<number, number> {
  const known = bags.get(part);
  if (known) return known;
  const bag = new Map<number, number>();
  for (const { outline, text, size } of part.statements) {
    bag.set(outline, (bag.get(outline) ?? 0) + size);
    bag.set(text, (bag.get(text) ?? 0) + 1);
  }
  bags.set(part, bag);
  return bag;
}

const weightOf = (part: Part): number => tokensIn(part) + part.statements.length;

/** A step's worth: its tokens, and more the less the two differ. */
function worth(a: Statement, b: Statement): number {
  if (a.outline !== b.outline || a.size !== b.size) return 0;
  return a.size * (2 + Number(a.shape === b.shape) + Number(a.text === b.text));
}

function commonSteps(a: readonly Statement[], b: readonly Statement[]): Both<Statement>[] {
  const steps: Both<Statement>[] = [];
  const worthAt = (row: number, column: number): number => worth(a[row], b[column]);
  alignInOrder(a.length, b.length, worthAt, (row, column) => steps.push({ a: a[row], b: b[column] }));
  return steps;
}
