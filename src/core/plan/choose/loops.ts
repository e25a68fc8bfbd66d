// Remedies for copies that follow each other.

import { hashSet } from "../../../data/hash.js";
import { isRenameable, StatementKind } from "../../../data/kinds.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { isSetIn } from "./roles.js";
import { type Choice, differsOnlyIn, quoteEach, type Situation } from "./situation.js";

/** Longer rounds that differ in several ways, or in variables, read better as calls. */
const SHORT_ROUND_TOKENS = 20;

/** These come before a variable that input is read into. */
const FILLS = hashSet("& >>");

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
  if (first.unit === "expression") return { remedy: { kind: "loop", of: "operands" } };
  const ranges = holes.map(({ values }) => rangeOf(values));
  const isNumbered = holes.some(({ sort }, at) => sort !== "literal" && ranges[at]);
  const isShort = lengthOf(first) === 1 || lengthOf(first.tokens) <= SHORT_ROUND_TOKENS;
  const isFilled = ({ start }: Region): boolean =>
    FILLS.has(corpus.tokenText[start - 1]) && isRenameable(corpus.tokenKind[start]);
  const filled = variations.find(({ tokens }) => isFilled(tokens[0]));
  const own =
    filled ?? variations.find(({ tokens, extent }) => extent === "token" && isSetIn(corpus, first, tokens[0]));
  // A loop cannot set another variable in each round. Where each gets a fresh value, a function can hand that back.
  if (own && isShort && holes.length > 0 && (isNumbered || (!filled && differsOnlyIn(situation, "literal", "value"))))
    return { remedy: { kind: "table", of: "round variables", names: quoteEach(situation, own) } };
  if (own || jumpOutOf(situation, first, false) >= 0 || !(isShort || differsOnlyIn(situation, "literal")))
    return undefined;
  if (holes.length === 0) return { remedy: { kind: "loop", of: "times" }, linesAdded: 1 };
  const [range] = ranges;
  if (range && !isNumbered && ranges.every((one) => one?.step === range.step))
    return { remedy: { kind: "loop", of: "numbers", ...range }, linesAdded: 1 };
  const linesAdded = 1 + (language?.means.loopsOverLiterals ? 0 : holes.length);
  if (holes.length === 1) return { remedy: { kind: "loop", of: "values" }, linesAdded };
  return isShort ? { remedy: { kind: "table", of: "rounds" }, linesAdded } : undefined;
}
