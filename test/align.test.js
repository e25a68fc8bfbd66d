import { expect, test } from "vitest";
import { alignInOrder } from "../src/data/align.js";

function pairsOf(one, other, worth) {
  const pairs = [];
  alignInOrder(
    one.length,
    other.length,
    (row, column) => worth(one[row], other[column]),
    (...pair) => pairs.push(pair),
  );
  return pairs;
}

const WORTH = { a: 1, b: 1.5, c: 4 };
const worth = (one, other) => (one === other ? WORTH[one] : 0);

/** By trying every way. */
const most = (one, other) =>
  one && other
    ? Math.max(
        most(one.slice(1), other),
        most(one, other.slice(1)),
        worth(one[0], other[0]) + most(one.slice(1), other.slice(1)),
      )
    : 0;

const textsOf = (length) =>
  length === 0 ? [""] : ["", ...textsOf(length - 1).flatMap((text) => [..."abc"].map((letter) => text + letter))];

test("any two short texts are paired in order, for the most worth", () => {
  for (const [one, other] of textsOf(4).flatMap((one) => textsOf(3).map((other) => [one, other]))) {
    const pairs = pairsOf(one, other, worth);
    const gains = pairs.map(([row, column]) => worth(one[row], other[column]));
    expect(gains).not.toContain(0);
    expect(gains.reduce((sum, gain) => sum + gain, 0)).toBe(most(one, other));
    expect(pairs.slice(1).every(([row, column], at) => row > pairs[at][0] && column > pairs[at][1])).toBe(true);
  }
});

test("of equal choices, the later is made", () => expect(pairsOf("aba", "a", worth)).toEqual([[2, 0]]));
