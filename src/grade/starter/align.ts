import { countAtMost } from "../../data/lines.js";
import { NONE, type Unit } from "./units.js";

/** For a place in the starter's unit, the place of the same statement in the student's. */
export type Pairing = Map<number, number>;

/** A unit, and 1 for each statement of its file that is paired already. */
export interface Side {
  readonly unit: Unit;
  readonly used: Uint8Array;
}

/** Up to this many tokens (`return 0;`, `else`, `i += 1;`), anyone might write a statement, so its place must agree. */
const COMMON_TOKENS = 4;
/** A statement that recurs is tried against this many of its equals on either side, which keeps the work linear. */
const REACH = 16;

interface Link {
  readonly theirs: number;
  readonly ours: number;
  readonly worth: number;
  readonly before: Link | undefined;
}

/** Pairs the free statements of a starter's unit with their equals in a student's. */
export function align(starter: Side, student: Side): Pairing {
  const inOrder = heaviestChain(starter, student);
  const pairing: Pairing = new Map();
  const taken = new Set<number>();
  const fits = (theirs: number, ours: number): boolean => {
    const parent = starter.unit.parents[theirs];
    return (
      starter.unit.tokens[theirs] > COMMON_TOKENS ||
      (parent === NONE ? NONE : pairing.get(parent)) === student.unit.parents[ours] ||
      pairing.get(theirs - 1) === ours - 1 ||
      inOrder.get(theirs + 1) === ours + 1
    );
  };
  const pair = (theirs: number, ours: number | undefined): void => {
    if (ours === undefined) return;
    pairing.set(theirs, ours);
    taken.add(ours);
  };
  for (const [theirs, ours] of inOrder) if (fits(theirs, ours)) pair(theirs, ours);
  // What is left was moved, or lost its place in the chain to a namesake that did not fit.
  for (const [theirs, equals] of candidates(starter, student)) {
    if (!pairing.has(theirs))
      pair(
        theirs,
        equals.find((ours) => !taken.has(ours) && fits(theirs, ours)),
      );
  }
  return pairing;
}

/** Each free place of the starter's unit, with the free places in the student's that hold the same statement. */
function* candidates(starter: Side, student: Side): Iterable<[number, number[]]> {
  const { hashes, places } = starter.unit;
  for (let theirs = 0; theirs < hashes.length; theirs++) {
    const equals = student.unit.places.get(hashes[theirs]);
    if (!equals || !isFree(starter, theirs)) continue;
    const rank = countAtMost(places.get(hashes[theirs]) ?? [], theirs);
    yield [theirs, equals.slice(Math.max(0, rank - REACH), rank + REACH).filter((ours) => isFree(student, ours))];
  }
}

function isFree({ unit, used }: Side, place: number): boolean {
  return used[unit.statements[place]] === 0;
}

/**
 * The common subsequence with the most tokens, by Hunt and Szymanski's method over a Fenwick tree.
 * Of those that tie, it is the one that spans least of the student's code: one copy, and not parts of two.
 */
function heaviestChain(starter: Side, student: Side): Pairing {
  const length = student.unit.hashes.length;
  const bestBefore = new Array<Link | undefined>(length + 1);
  // A token outweighs any span. A link's worth counts the chain's start, so the end is subtracted when chains are compared.
  const tokenWorth = length + 1;
  let best: Link | undefined;
  for (const [theirs, equals] of candidates(starter, student)) {
    for (const ours of equals.reverse()) {
      let before: Link | undefined;
      for (let at = ours; at > 0; at -= at & -at) before = worthier(before, bestBefore[at]);
      const link = { theirs, ours, before, worth: (before?.worth ?? ours) + starter.unit.tokens[theirs] * tokenWorth };
      for (let at = ours + 1; at <= length; at += at & -at) bestBefore[at] = worthier(bestBefore[at], link);
      if (!best || link.worth - ours >= best.worth - best.ours) best = link;
    }
  }
  const chain: [number, number][] = [];
  for (let link = best; link; link = link.before) chain.push([link.theirs, link.ours]);
  return new Map(chain.reverse());
}

function worthier(one: Link | undefined, other: Link | undefined): Link | undefined {
  return !one || (other && other.worth > one.worth) ? other : one;
}
