// Remedies for copies that are the branches of one ladder, or lie in them.

import { hashRange, hashSet, hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { CASE, ELSE, IF, JUMPS, RETURN } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Place } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import { differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { type Choice, differsOnlyIn, quoteEach, type Situation } from "./situation.js";
import type { Variation } from "./variations.js";

const EQUALS = hashText("==");
const HANDLERS = hashSet("catch except");
/** A table of fewer rows is no shorter than its branches. */
const LEAST_ROWS = 3;
/** With more things to choose, a call in each branch reads better. */
const MOST_CHOICES = 2;
/** Copies of more statements than this deserve a function's name. */
const SHORT_COPY = 3;
/** A body of fewer tokens is no longer than a call. */
const LEAST_BODY_TOKENS = 20;

/** The `if` or first `case` of the ladder that `header` is a rung of. */
function ladderOf({ kind, parent, depth }: Corpus, header: number): number {
  let rung = header;
  while (kind[rung] === StatementKind.Branch && rung - 1 > parent[rung]) {
    rung--;
    while (depth[rung] > depth[header]) rung = parent[rung];
  }
  return rung;
}

function rungsOf(corpus: Corpus, first: number): number[] {
  const rungs = [first];
  for (
    let next = corpus.nextSibling(first);
    next >= 0 && corpus.kind[next] === StatementKind.Branch;
    next = corpus.nextSibling(next)
  )
    rungs.push(next);
  return rungs;
}

const isPlainElse = ({ lead, firstToken }: Corpus, rung: number): boolean =>
  lead[rung] === ELSE && firstToken[rung + 1] - firstToken[rung] === 1;

export function branchRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies } = situation;
  const { kind, after, parent, lead } = corpus;
  const isRung = ({ start, end }: PricedCopy): boolean => kind[start] !== StatementKind.Simple && after[start] === end;
  const isOneLadder = (headers: number[]): boolean =>
    headers.every(
      (header, at) => header >= 0 && header !== headers[at - 1] && corpus.areSiblings(header, headers[0]),
    ) && ladderOf(corpus, headers[0]) === ladderOf(corpus, headers[headers.length - 1]);
  const jumps = (header: number): boolean => {
    const last = after[header] - 1;
    return parent[last] === header && (JUMPS.has(lead[last]) || lead[last] === RETURN);
  };
  // `if`s in a row that each end in a jump are a ladder too.
  const areExits = (headers: number[]): boolean =>
    headers.every(
      (header, at) =>
        header >= 0 &&
        lead[header] === IF &&
        jumps(header) &&
        (at === 0 || corpus.nextSibling(headers[at - 1]) === header),
    );
  const starts = copies.map(({ start }) => start);
  const headers =
    copies.every(isRung) && (isOneLadder(starts) || areExits(starts)) ? starts : starts.map((start) => parent[start]);
  const isLadder = isOneLadder(headers);
  if (!isLadder && !areExits(headers)) return undefined;
  const areWhole = copies.every(
    ({ start, end }, at) =>
      start <= headers[at] + 1 && end >= after[headers[at]] - Number(JUMPS.has(lead[after[headers[at]] - 1])),
  );
  const inHeaders = situation.variations.every(({ statements }) =>
    statements.every(({ start }, at) => start === corpus.firstToken[headers[at]]),
  );
  const areNeighbours = headers.every((header, at) => at === 0 || corpus.nextSibling(headers[at - 1]) === header);
  if (areWhole && inHeaders && !headers.some((header) => isPlainElse(corpus, header)))
    return joining(situation, headers, areNeighbours);
  const areRungs = headers === starts;
  if (areRungs && usesTestedValue(situation)) return { remedy: { kind: "merge", of: "tested value" } };
  if (!isLadder) return areRungs && situation.holes.length > 1 ? bodiesOnce(situation) : undefined;
  const isData = situation.holes.length > 0 && differsOnlyIn(situation, "literal");
  if (areWhole && isData && copies.length >= LEAST_ROWS)
    return { remedy: { kind: "table", of: "branches" }, linesAdded: situation.holes.length };
  return areRungs ? nearlyAlike(situation) : hoisting(situation, headers);
}

/** Whether the one literal that differs is compared with in each condition, and comes again in the body. */
function usesTestedValue({ corpus, copies, holes, variations }: Situation): boolean {
  const inBody = ({ tokens }: Variation): boolean => tokens[0].start >= corpus.firstToken[copies[0].start + 1];
  const isTested = ({ tokens }: Variation): boolean => corpus.tokenText[tokens[0].start - 1] === EQUALS;
  const [first] = variations;
  return (
    holes.length === 1 && holes[0].sort === "literal" && !inBody(first) && isTested(first) && variations.some(inBody)
  );
}

/** For whole branches, conditions and all. A function cannot hold an `else if`, so only their bodies can move. */
function nearlyAlike(situation: Situation): Choice {
  const { corpus, copies, variations } = situation;
  const own = variations.find(
    ({ tokens, extent }) =>
      extent === "token" && tokens.every(({ start }) => corpus.tokenKind[start] === TokenKind.Target),
  );
  if (own && copies.length >= LEAST_ROWS)
    return { remedy: { kind: "table", of: "branch variables", names: quoteEach(situation, own) } };
  const bodies = copies.map(({ start, end }) => hashRange(corpus.text, start + 1, end));
  if (bodies.some((body, at) => body === bodies[at - 1])) return { remedy: { kind: "merge", of: "neighbours" } };
  return (
    bodiesOnce(situation) ?? { remedy: { kind: "select", of: "statements", obstacle: differenceInTheWay(situation) } }
  );
}

/** A function for the bodies of whole branches, whatever their conditions. */
function bodiesOnce(situation: Situation): Choice | undefined {
  const { corpus, copies } = situation;
  const { firstToken } = corpus;
  const places = copies.map(
    ({ start, end }): Place => ({
      unit: "statements",
      start: start + 1,
      end,
      tokens: { start: firstToken[start + 1], end: firstToken[end] },
    }),
  );
  const holes = situation.holes.filter(({ tokens }) =>
    tokens.some(({ start }, at) => start >= places[at].tokens.start),
  );
  if (
    places.some(({ tokens }) => lengthOf(tokens) < LEAST_BODY_TOKENS) ||
    differenceInTheWay({ ...situation, holes }) ||
    jumpOutOf(situation, copies[0], false) >= 0
  )
    return undefined;
  return { remedy: { kind: "function", of: "branches" }, linesAdded: 2 * copies.length, places };
}

function joining({ corpus }: Situation, headers: readonly number[], areNeighbours: boolean): Choice {
  const lead = corpus.lead[headers[headers.length - 1]];
  if (HANDLERS.has(lead) || lead === CASE)
    return { remedy: { kind: "merge", of: lead === CASE ? "cases" : "handlers" } };
  return { remedy: { kind: "merge", of: "conditions", areNeighbours } };
}

function hoisting(situation: Situation, headers: readonly number[]): Choice | undefined {
  const { corpus, copies, holes, variations } = situation;
  const rungs = rungsOf(corpus, ladderOf(corpus, headers[0]));
  const areAll =
    corpus.lead[rungs[0]] === IF && rungs.length === headers.length && isPlainElse(corpus, rungs[rungs.length - 1]);
  const areLast = copies.every(({ end }, at) => end === corpus.after[headers[at]]);
  const areFirst = copies.every(({ start }, at) => start === headers[at] + 1);
  if (areAll && variations.length === 0 && (areLast || areFirst))
    return { remedy: { kind: "hoist", of: areLast ? "end" : "beginning" } };
  if (!areLast || holes.length === 0 || copies[0].end - copies[0].start > SHORT_COPY) return undefined;
  if (areAll && holes.length <= MOST_CHOICES && differsOnlyIn(situation, "literal", "value"))
    return { remedy: { kind: "select", of: "values" }, linesAdded: copies.length * holes.length };
  const obstacle = differenceInTheWay(situation);
  return obstacle && { remedy: { kind: "select", of: "statements", obstacle } };
}
