// What the branches of one ladder share needs no helper and leaves no call: their conditions are joined, or the
// shared lines move out of the ladder. So far less of it is worth reporting than of copies that lie apart.

import { hashRange } from "../../../data/hash.js";
import { StatementKind } from "../../../data/kinds.js";
import { COST, GROUP } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { bodyOf, isComplete, type Ladder } from "../../corpus/ladders.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { priceCopy } from "../price/copy.js";
import type { Group, PricedCopy } from "../types.js";

export function branchGroups(corpus: Corpus, ladders: readonly Ladder[]): Group[] {
  return ladders.flatMap((ladder) => {
    // A case with no body falls through to the next one's.
    const rungs = ladder.filter((rung) => corpus.after[rung] > rung + 1);
    const bodies = rungs.map((rung) => bodyOf(corpus, rung));
    if (rungs.length < 2) return [];
    const whole = isComplete(corpus, ladder) ? inAllBranches(corpus, bodies) : [];
    return whole.some(({ reference }) => lengthOf(reference) === lengthOf(bodies[0]))
      ? whole
      : [...whole, ...underSeveralConditions(corpus, rungs, bodies)];
  });
}

function inPlace(corpus: Corpus, places: readonly Region[], helperCost: number = COST.helper): Group {
  const copies = places.map((place): PricedCopy => ({ ...priceCopy(corpus, places[0], place), proof: "place" }));
  return { reference: copies[0], copies, helperCost };
}

function inAllBranches(corpus: Corpus, bodies: readonly Region[]): Group[] {
  const { text, namedShape } = corpus;
  const length = lengthOf(bodies[0]);
  const isWhole = (count: number): boolean => count > 0 && bodies.every((body) => lengthOf(body) === count);
  const head = sharedEdge(corpus, bodies, text, "start");
  // The test decides nothing, which is worth saying however little the branches do.
  if (isWhole(head)) return [inPlace(corpus, bodies, 0)];
  if (bodies.length >= GROUP.runRounds && length > 1 && isWhole(sharedEdge(corpus, bodies, namedShape, "start"))) {
    const choice = inPlace(corpus, bodies);
    if (choice.copies.every(({ parameters, edits }) => (parameters === 1 && edits === 0) || parameters === 0))
      return [choice];
  }
  const room = bodies.reduce((least, body) => Math.min(least, lengthOf(body)), length) - head;
  const tail = sharedEdge(corpus, bodies, text, "end", room);
  const heads = bodies.map(({ start }) => ({ start, end: start + head }));
  const tails = bodies.map(({ end }) => ({ start: end - tail, end }));
  return [heads, tails].filter(([first]) => lengthOf(first) > 0).map((places) => inPlace(corpus, places));
}

/** How many statements, each with all its body and branches, the bodies agree on from one edge. */
function sharedEdge(
  { depth, kind }: Corpus,
  bodies: readonly Region[],
  hashes: Int32Array,
  edge: keyof Region,
  most: number = Infinity,
): number {
  const at = (body: Region, offset: number): number => (edge === "start" ? body.start + offset : body.end - 1 - offset);
  const level = (body: Region, statement: number): number => depth[statement] - depth[body.start];
  const [first] = bodies;
  let whole = 0;
  for (let count = 0; count < most; count++) {
    const model = at(first, count);
    const agrees = (body: Region): boolean =>
      count < lengthOf(body) &&
      hashes[at(body, count)] === hashes[model] &&
      level(body, at(body, count)) === level(first, model);
    if (!bodies.every(agrees)) break;
    const isCut = (body: Region): boolean => {
      const next = at(body, count) + Number(edge === "start");
      return next < body.end && (level(body, next) > 0 || kind[next] === StatementKind.Branch);
    };
    if (!bodies.some(isCut)) whole = count + 1;
  }
  return whole;
}

/** Neighbours with one body; among enough of them, one may be odd. A last `else` has no condition to join. */
function underSeveralConditions(corpus: Corpus, rungs: readonly number[], bodies: readonly Region[]): Group[] {
  const { text, after } = corpus;
  const count = rungs.length - Number(isComplete(corpus, rungs));
  const keys = rungs.slice(0, count).map((rung) => hashRange(text, rung + 1, after[rung]));
  const runFrom = (first: number, key: number): number[] => {
    const run: number[] = [];
    for (let at = first; keys[at] === key; at++) run.push(at);
    return run;
  };
  const groups: Group[] = [];
  for (let first = 0; first < count; ) {
    const near = runFrom(first, keys[first]);
    const all = [...near, ...runFrom(first + near.length + 1, keys[first])];
    const same = all.length >= GROUP.runRounds ? all : near;
    first = same[same.length - 1] + 1;
    if (same.length < 2 || lengthOf(bodies[same[0]]) === 0) continue;
    // The conditions stay, so only the bodies are priced.
    const { gain } = priceCopy(corpus, bodies[same[0]], bodies[same[1]]);
    const places = same.map((at) => ({ start: rungs[at], end: after[rungs[at]] }));
    const copies = inPlace(corpus, places).copies.map((copy) => ({ ...copy, gain }));
    groups.push({ reference: copies[0], copies, helperCost: COST.helper });
  }
  return groups;
}
