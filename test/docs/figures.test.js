// The sums that the manual works out by hand.
import { expect, test } from "vitest";
import { Differences } from "../../src/core/merger/price/gain.js";
import { COST, TOKEN_WEIGHT } from "../../src/data/tuning.js";
import { sumAt, traceOf } from "../merge/support.js";
import { reportOf, searchOf } from "../support/core.js";
import { filesIn, tableIn, textOf } from "./pages.js";

const score = textOf("docs/score.md");
const merger = textOf("docs/merger.md");
const numbersIn = (cell) => (cell.replaceAll("−", "-").match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test("the score's example counts the tokens that drymeter counts", async () => {
  const files = { "report.py": filesIn(score)["report.py"] };
  const { tokens, redundantTokens, score: share } = await reportOf(files);
  const rows = tableIn(score, "Lines");
  const total = rows.pop();
  for (const [lines, counts] of rows) {
    const traces = await Promise.all(numbersIn(lines).map((line) => traceOf(files, line)));
    expect(traces.map((trace) => trace.tokens)).toEqual(numbersIn(counts));
  }
  expect([1, 2].map((column) => sum(rows.flatMap((row) => numbersIn(row[column]))))).toEqual([tokens, redundantTokens]);
  expect(total).toEqual(["Total", String(tokens), String(redundantTokens)]);
  expect(score).toContain(`100 × (1 − ${redundantTokens} / ${tokens}) = ${share}`);
});

test("the merger's example prices each pair as the merger does", async () => {
  const files = { "dice.py": textOf("samples/before/dice.py") };
  const { corpus } = await searchOf(files);
  const differences = new Differences(corpus);
  const rows = tableIn(merger, "Pair");
  const total = rows.pop();
  // The first statement sets the seed, and the two copies follow it.
  const gains = rows.map((_, at) => differences.priceStatements(1 + at, 1 + rows.length + at).gain);
  expect(rows.map((row) => numbersIn(row.at(-1))[0])).toEqual(gains);
  expect(numbersIn(total.at(-1))).toEqual([(await sumAt(files, 6)).terms[0].gain]);
  const { tokens, redundantTokens, score: share } = await reportOf(files);
  expect(merger).toContain(`100 × (1 − ${redundantTokens} / ${tokens}) = ${share}`);
});

test("the merger's page quotes today's weights and costs", () => {
  const prose = merger.replaceAll("\n", " ");
  const [gain] = numbersIn(tableIn(merger, "Pair").at(-1).at(-1));
  const { Callee, Operator, Variable } = TOKEN_WEIGHT;
  expect(prose).toContain(`a call ${Callee}, an operator ${Operator}, a variable ${Variable}`);
  expect(prose).toContain(`worth ${Callee}, and pays ${COST.value} for`);
  expect(prose).toContain(`${gain} − ${COST.call} − ${COST.helper} = ${gain - COST.call - COST.helper}`);
});
