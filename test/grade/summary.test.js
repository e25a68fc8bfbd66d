import { expect, test } from "vitest";
import { summarise } from "../../src/grade/summary.js";

const summaryOf = (scores) =>
  summarise(
    scores.map((score) => ({ score, status: score === null ? "empty" : "ok" })),
    "plain",
    [],
  );

test("quartiles interpolate, and leave out rows without a score", () => {
  expect(summaryOf([100, null, 9.9, 10, 50.1])).toMatchObject({
    submissions: 5,
    ok: 4,
    empty: 1,
    scores: { min: 9.9, lowerQuartile: 10, median: 30.1, upperQuartile: 62.6, max: 100, mean: 42.5 },
  });
});

test("a bin holds its lower edge, and the last holds 100", () => {
  expect(summaryOf([0, 9.9, 10, 90, 100]).histogram.map(({ count }) => count)).toEqual([2, 1, 0, 0, 0, 0, 0, 0, 0, 2]);
});

test("a class with no scores has no spread", () => {
  expect(summaryOf([null]).scores).toBeNull();
});
