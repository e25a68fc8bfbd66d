// Remedies for copies that are the branches of one ladder, or lie in them.

import { allSame } from "../../../data/collections.js";
import { hashRange, hashSet, hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import type { Sort } from "../../../data/plan.js";
import { CASE, ELSE, IF, JUMPS, RETURN } from "../../../data/symbols.js";
import { tokensOf } from "../../../languages/lexer.js";
import type { Corpus } from "../../corpus/corpus.js";
import { bodyOf, isComplete, ladderWith } from "../../corpus/ladders.js";
import { lengthOf, type Place } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Difference } from "./differences.js";
import { classesIn, differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { isSetIn, roleOf } from "./roles.js";
import { type Choice, differsOnlyIn, quoteEach, type Situation } from "./situation.js";
import type { Variation } from "./variations.js";

const EQUALS = hashText("==");
const HANDLERS = hashSet("catch except");
/** A table of fewer rows is no shorter than its branches. */
const LEAST_ROWS = 3;
/** A table whose rows hold code needs more of them to be the clearer form. */
const LEAST_ACTIONS = 6;
const CHOOSABLE: readonly Sort[] = ["literal", "value", "operator", "dependent", "statement"];
/** With more things to choose, a call in each branch reads better. */
const MOST_CHOICES = 2;
/** Copies of more statements than this deserve a function's name. */
const SHORT_COPY = 3;
/** A body of fewer tokens is no longer than a call. */
const LEAST_BODY_TOKENS = 20;

const isPlainElse = ({ lead, firstToken }: Corpus, rung: number): boolean =>
  lead[rung] === ELSE && firstToken[rung + 1] - firstToken[rung] === 1;

/** The tokens of the first copy's file from the end of a header to the end of its body, as they are written. */
function bodyTokens({ corpus, language }: Situation, header: number): { kind: string; text: string }[] {
  const file = corpus.file[header];
  const { source, digest } = corpus.files[file];
  const [base, first] = [corpus.tokenBase(file), corpus.fileStart[file]];
  const from = Math.max(
    ...digest.tokenEnd.subarray(corpus.firstToken[header] - base, corpus.firstToken[header + 1] - base),
  );
  const next = corpus.nextSibling(header);
  const to =
    corpus.kind[next] === StatementKind.Branch
      ? digest.statementStart[next - first]
      : Math.max(...digest.statementEnd.subarray(header - first, corpus.after[header] - first));
  return Array.from(tokensOf(source.text, language?.lexical, from, to), ({ kind, start, end }) => ({
    kind,
    text: source.text.slice(start, end),
  }));
}

/** The digest leaves out statements that only state a fact, and bodies may differ in those alone. */
function haveSameLiterals(situation: Situation, headers: readonly number[]): boolean {
  const literalsOf = (header: number): string =>
    bodyTokens(situation, header)
      .flatMap(({ kind, text }) => (kind === "string" || kind === "number" ? text.replaceAll("'", '"') : []))
      .join();
  return allSame(headers.map(literalsOf));
}

/** Whether a `case` has no way out. The digest drops the `break` that ends one. */
function runsOn(situation: Situation, header: number): boolean {
  const texts = bodyTokens(situation, header).map(({ text }) => text);
  return (
    Boolean(situation.language?.means.casesRunOn) &&
    texts[0] === ":" &&
    !texts.some((text) => situation.language?.words.exits.has(hashText(text)))
  );
}

export function branchRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies } = situation;
  const { kind, after, parent, lead } = corpus;
  const isRung = ({ start, end }: PricedCopy): boolean => kind[start] !== StatementKind.Simple && after[start] === end;
  const isOneLadder = (headers: number[]): boolean => {
    const ladder = headers[0] < 0 ? undefined : ladderWith(corpus, headers[0]);
    return headers.every((header, at) => header !== headers[at - 1] && ladder?.includes(header));
  };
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
  const isInHeader = ({ tokens }: Difference, rungs: readonly number[]): boolean =>
    tokens.every(({ end }, at) => end <= corpus.firstToken[rungs[at] + 1]);
  // A hole is listed once, where it first comes.
  const comesAgain = ({ tokens: [own] }: Difference, header: number): boolean =>
    situation.variations.some(
      ({ tokens: [{ start }] }) =>
        start >= corpus.firstToken[header + 1] &&
        corpus.tokenText.subarray(own.start, own.end).includes(corpus.tokenText[start]),
    );
  const isCaught = ({ tokens }: Difference, rungs: readonly number[]): boolean =>
    HANDLERS.has(lead[rungs[0]]) &&
    tokens.every(
      (own, at) =>
        lengthOf(own) === 1 &&
        corpus.tokenText
          .subarray(corpus.firstToken[rungs[at]], corpus.firstToken[rungs[at] + 1])
          .includes(corpus.tokenText[own.start]),
    );
  const hasOneBody = (rungs: readonly number[]): boolean =>
    situation.holes.every(
      (hole) =>
        isCaught(hole, rungs) ||
        (hole.sort !== "extra" &&
          isInHeader(hole, rungs) &&
          (HANDLERS.has(lead[rungs[0]]) || !comesAgain(hole, rungs[0]))),
    ) && haveSameLiterals(situation, rungs);
  if (!isLadder && !areExits(headers)) {
    const areIfs = situation.isRun && copies.every((copy) => isRung(copy) && lead[copy.start] === IF);
    if (areIfs && classesIn(situation)?.are === "tested") return byClass(situation);
    const isRow = (copy: PricedCopy): boolean => isRung(copy) && lengthOf(copy) === 2;
    const neighbours = copies.filter(({ start }, at) => start === copies[at - 1]?.end).length;
    const isLiteral = ({ sort }: Difference): boolean => sort === "literal";
    if (
      !situation.isRun &&
      copies.every(isRow) &&
      neighbours >= LEAST_ROWS * (copies.length - neighbours) &&
      situation.holes.filter(isLiteral).length > 1 &&
      !differenceInTheWay(situation)
    )
      return { remedy: { kind: "table", of: "scattered" } };
    // A body that counts or adds up has to run once for each.
    const onlyReports = !corpus.tokenKind
      .subarray(corpus.firstToken[starts[0] + 1], copies[0].tokens.end)
      .includes(TokenKind.Target);
    return areIfs && onlyReports && !differsOnlyIn(situation, "literal") && hasOneBody(starts)
      ? { remedy: { kind: "merge", of: "ifs" } }
      : undefined;
  }
  const areWhole = copies.every(
    ({ start, end }, at) =>
      start <= headers[at] + 1 && end >= after[headers[at]] - Number(JUMPS.has(lead[after[headers[at]] - 1])),
  );
  const fallsThrough = (header: number): boolean =>
    lead[header] === CASE && !jumps(header) && runsOn(situation, header);
  if (areWhole && hasOneBody(headers) && headers.slice(0, -1).every(fallsThrough))
    return { remedy: { kind: "loop", of: "cases" } };
  const areNeighbours = headers.every(
    (header, at) => at === 0 || header - after[headers[at - 1]] <= Number(lead[header] === IF),
  );
  if (areWhole && hasOneBody(headers) && !headers.some((header) => isPlainElse(corpus, header)))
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
function nearlyAlike(situation: Situation): Choice | undefined {
  const { corpus, copies, variations } = situation;
  if (classesIn(situation)) return byClass(situation);
  const isChanged = (token: number): boolean =>
    corpus.tokenKind[token] === TokenKind.Target ||
    (corpus.tokenKind[token] === TokenKind.Variable && token === corpus.firstToken[corpus.statementOf(token)]);
  const own = variations.find(
    ({ tokens, extent }) =>
      extent === "token" &&
      new Set(tokens.map(({ start }) => corpus.tokenText[start])).size === tokens.length &&
      tokens.every(({ start }, at) => start >= corpus.firstToken[copies[at].start + 1] && isChanged(start)) &&
      roleOf(corpus, copies[0], tokens[0].start) !== "local" &&
      corpus.tokenKind[tokens[0].start - 1] !== TokenKind.Type,
  );
  if (own && copies.length >= LEAST_ROWS)
    return { remedy: { kind: "table", of: "branch variables", names: quoteEach(situation, own) } };
  const bodies = copies.map(({ start, end }) => hashRange(corpus.text, start + 1, end));
  if (bodies.some((body, at) => body === bodies[at - 1])) return { remedy: { kind: "merge", of: "neighbours" } };
  return (
    bodiesOnce(situation) ??
    selecting(
      situation,
      copies.map(({ start }) => start),
    )
  );
}

/** Branches that each make an object of their class still have to. Those that only test for one can be one branch. */
function byClass(situation: Situation): Choice | undefined {
  const classes = classesIn(situation);
  if (classes?.are === "made") return { remedy: { kind: "select", of: "classes", classes } };
  const areAlike = !differenceInTheWay(situation, "type", "method", "field");
  return classes?.are === "tested" && areAlike ? { remedy: { kind: "merge", of: "classes", classes } } : undefined;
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
  const of = HANDLERS.has(lead) ? "handlers" : lead === CASE ? "cases" : "conditions";
  return { remedy: { kind: "merge", of, areNeighbours } };
}

function hoisting(situation: Situation, headers: readonly number[]): Choice | undefined {
  const { corpus, copies, holes, variations } = situation;
  const rungs = ladderWith(corpus, headers[0]) ?? [];
  const areAll =
    rungs.length === headers.length &&
    isComplete(corpus, rungs) &&
    (corpus.lead[rungs[0]] !== IF || isPlainElse(corpus, rungs[rungs.length - 1]));
  const areLast = copies.every(({ end }, at) => end >= bodyOf(corpus, headers[at]).end);
  const areFirst = copies.every(({ start }, at) => start === headers[at] + 1);
  if (areAll && variations.length === 0 && areLast && areFirst) return { remedy: { kind: "merge", of: "all" } };
  if (areAll && variations.length === 0 && (areLast || areFirst))
    return { remedy: { kind: "hoist", of: areLast ? "end" : "beginning" } };
  const areBodies = areAll && areFirst && areLast && holes.length <= MOST_CHOICES;
  if (!areLast || holes.length === 0 || !(areBodies || copies[0].end - copies[0].start <= SHORT_COPY)) return undefined;
  if (
    areAll &&
    holes.length <= MOST_CHOICES &&
    differsOnlyIn(situation, "literal", "value") &&
    !holes.some(({ tokens }) => isSetIn(corpus, copies[0], tokens[0]))
  )
    return { remedy: { kind: "select", of: "values", choices: holes }, linesAdded: copies.length * holes.length };
  return differenceInTheWay(situation) && selecting(situation, headers);
}

/** For branches that differ in more than values, so that no patch can follow. */
function selecting({ corpus, holes, copies }: Situation, headers: readonly number[]): Choice | undefined {
  const choices = holes.filter(({ tokens }) =>
    tokens.some(({ start }, at) => start >= corpus.firstToken[headers[at] + 1]),
  );
  // Where a branch is nothing but what differs, there is no rest to write once.
  const isAllChoice = corpus.after[headers[0]] - headers[0] === 2 && choices.some(({ sort }) => sort === "statement");
  if (isAllChoice) return copies.length >= LEAST_ACTIONS ? { remedy: { kind: "table", of: "actions" } } : undefined;
  // A branch can choose a value or a test, but not which method is called or which variable is set.
  const canChoose = choices.length <= MOST_CHOICES && choices.every(({ sort }) => CHOOSABLE.includes(sort));
  return canChoose ? { remedy: { kind: "select", of: "statements", choices } } : undefined;
}
