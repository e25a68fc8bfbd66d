// Remedies for copies that follow each other.

import { isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { FILLS, isSetIn, roleOf } from "./roles.js";
import { type Choice, differsOnlyIn, quoteEach, type Situation } from "./situation.js";
import { COMPARISONS, CONNECTIVES } from "./widening.js";

/** Longer rounds that differ in several ways, or in variables, read better as calls. */
const SHORT_ROUND_TOKENS = 20;

/** This many rounds are a list of things, however long each is. */
const MANY_ROUNDS = 4;

const wholeNumbersIn = (text: string): number[] => (text.match(/(?<![\d.])-?\d+(?![\d.]\d)/g) ?? []).map(Number);

/** The values as a range, if they are the same but for one number that counts in equal steps. */
function rangeOf(row: readonly string[]): { first: number; last: number; step: number } | undefined {
  if (new Set(row.map((value) => value.replace(/-?\d+/g, "0"))).size > 1) return undefined;
  const lists = row.map(wholeNumbersIn);
  const at = lists[0].findIndex((number, index) => number !== lists[1][index]);
  const numbers = lists.map((list) => list[at]);
  const step = numbers[1] - numbers[0];
  const counts = step !== 0 && numbers.every((value, index) => value === numbers[0] + index * step);
  return counts ? { first: numbers[0], last: numbers[numbers.length - 1], step } : undefined;
}

export function loopRemedy(situation: Situation): Choice | undefined {
  const { corpus, isRun, holes, copies, variations, language } = situation;
  const [first] = copies;
  if (!isRun || differenceInTheWay(situation) || corpus.kind[first.start] === StatementKind.Branch) return undefined;
  if (first.unit === "expression") {
    const isJoined =
      CONNECTIVES.has(corpus.tokenText[first.tokens.end]) &&
      corpus.tokenText.subarray(first.tokens.start, first.tokens.end).some((text) => COMPARISONS.has(text));
    return { remedy: { kind: "loop", of: isJoined ? "tests" : "operands" } };
  }
  const ranges = holes.map(({ values }) => rangeOf(values));
  // `day1` and `day2` are places in a list. `by2` and `by3` are names.
  const isPlace = (at: number): boolean => ranges[at]?.step === 1 && ranges[at].first <= 1;
  const isNumbered = holes.some(({ sort }, at) => sort !== "literal" && isPlace(at));
  const isShort = lengthOf(first) === 1 || lengthOf(first.tokens) <= SHORT_ROUND_TOKENS;
  const isFilled = ({ start }: Region): boolean =>
    FILLS.has(corpus.tokenText[start - 1]) && isRenameable(corpus.tokenKind[start]);
  const filled = variations.find(({ tokens }) => isFilled(tokens[0]));
  const own =
    filled ?? variations.find(({ tokens, extent }) => extent === "token" && isSetIn(corpus, first, tokens[0]));
  const numbered = holes.find(
    ({ sort, tokens }, at) => sort !== "literal" && isPlace(at) && tokens.every((one) => lengthOf(one) === 1),
  );
  if (numbered && !filled && (copies.length >= MANY_ROUNDS || (isShort && !own && copies.length > 2)))
    return { remedy: { kind: "table", of: "round variables", names: numbered.values } };
  // A loop cannot set another variable in each round. Where each gets a fresh value, a function can hand that back.
  if (
    own &&
    isShort &&
    (holes.length > 0 || lengthOf(first) === 1) &&
    (isNumbered || (!filled && copies.length >= MANY_ROUNDS && differsOnlyIn(situation, "literal", "value")))
  )
    return { remedy: { kind: "table", of: "round variables", names: quoteEach(situation, own) } };
  if (own || jumpOutOf(situation, first, false) >= 0 || !(isShort || differsOnlyIn(situation, "literal")))
    return undefined;
  if (holes.length === 0) return { remedy: { kind: "loop", of: "times" }, linesAdded: 1 };
  const [range] = ranges;
  if (
    range &&
    holes.every(({ sort }, at) => sort === "literal" || !ranges[at]) &&
    ranges.every((one) => one?.step === range.step)
  )
    return { remedy: { kind: "loop", of: "numbers", ...range }, linesAdded: 1 };
  const linesAdded = 1 + (language?.means.loopsOverLiterals ? 0 : holes.length);
  if (holes.length === 1) return { remedy: { kind: "loop", of: "values" }, linesAdded };
  return copies.length >= MANY_ROUNDS || (isShort && differsOnlyIn(situation, "literal"))
    ? { remedy: { kind: "table", of: "rounds" }, linesAdded }
    : undefined;
}

/** Many neighbouring copies that each have a variable of their own want a list of those, whatever else differs. */
export function parallelRemedy(situation: Situation): Choice | undefined {
  const { corpus, copies, variations } = situation;
  const { tokenKind, tokenText } = corpus;
  const areNeighbours = copies.every(
    ({ start, unit }, at) => unit !== "expression" && (at === 0 || start === copies[at - 1].end),
  );
  const doOtherThings = situation.holes.some(({ sort }) => ["statement", "type", "callee", "method"].includes(sort));
  if (copies.length < MANY_ROUNDS || !areNeighbours || doOtherThings) return undefined;
  const own = variations.find(
    ({ tokens, extent, inSignature }) =>
      extent === "token" &&
      !inSignature &&
      new Set(tokens.map(({ start }) => tokenText[start])).size === copies.length &&
      tokens.every(
        ({ start }, at) =>
          tokenKind[start] === TokenKind.Variable &&
          !FILLS.has(tokenText[start - 1]) &&
          roleOf(corpus, copies[at], start) === "input",
      ),
  );
  return own && { remedy: { kind: "table", of: "round variables", names: quoteEach(situation, own) } };
}
