// Plans for copies that follow each other.

import { hashSet } from "../../../data/hash.js";
import { isRenameable, StatementKind } from "../../../data/kinds.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { differenceInTheWay, jumpOutOf } from "./obstacles.js";
import { isSetIn } from "./roles.js";
import { differsOnlyIn, listed, type Plan, type Situation } from "./situation.js";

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

export function loopPlan(situation: Situation): Plan | undefined {
  const { corpus, isRun, rows, copies, variations, differences } = situation;
  const [first] = copies;
  if (!isRun || differenceInTheWay(situation) || corpus.kind[first.start] === StatementKind.Branch) return undefined;
  if (first.unit === "expression")
    return {
      advice: "loop",
      words: "These parts of one expression follow a pattern. A loop can work them out in turn.",
      linesAdded: 1,
    };
  const ranges = rows.map(rangeOf);
  const isNumbered = differences.some(({ sort }, at) => sort !== "literal" && ranges[at]);
  const isShort = lengthOf(first) === 1 || lengthOf(first.tokens) <= SHORT_ROUND_TOKENS;
  const isFilled = ({ start }: Region): boolean =>
    FILLS.has(corpus.tokenText[start - 1]) && isRenameable(corpus.tokenKind[start]);
  const filled = variations.find(({ tokens }) => isFilled(tokens[0]));
  const own =
    filled ?? variations.find(({ tokens, extent }) => extent === "token" && isSetIn(corpus, first, tokens[0]));
  // A loop cannot set another variable in each round. Where each gets a fresh value, a function can hand that back.
  if (
    own &&
    isShort &&
    (isNumbered || (!filled && differsOnlyIn(situation, "literal", "value"))) &&
    differences.length > 0
  ) {
    const names = listed(own.tokens.map((tokens, at) => situation.quote(at, tokens)));
    const list = situation.language === "python" ? "list" : "array";
    const words = `Each copy has a variable of its own: ${names}. Keep those in one ${list}, and write the code once, in a loop.`;
    return { advice: "loop", words, linesAdded: 2 };
  }
  if (own || jumpOutOf(situation, first, false) >= 0 || !(isShort || differsOnlyIn(situation, "literal")))
    return undefined;
  const plan = (words: string, linesAdded = 1): Plan => ({
    advice: "loop",
    words,
    linesAdded,
    remedy: { form: "loop" },
  });
  if (rows.length === 0) return plan(`Write it once, in a loop that runs ${copies.length} times.`);
  const [range] = ranges;
  if (range && !isNumbered && ranges.every((one) => one?.step === range.step)) {
    const steps = Math.abs(range.step) === 1 ? "" : ` in steps of ${Math.abs(range.step)}`;
    return plan(`Write it once, in a loop that counts from ${range.first} to ${range.last}${steps}.`);
  }
  const arrays = situation.language === "python" ? 0 : rows.length;
  if (rows.length === 1) return plan(`Write it once, in a loop over ${listed(rows[0])}.`, 1 + arrays);
  if (!isShort) return undefined;
  return {
    ...plan("Put what differs in a table, one row for each round, and loop over it.", 1 + arrays),
    advice: "table",
  };
}
