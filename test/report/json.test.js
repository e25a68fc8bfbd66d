import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonReport } from "../../src/report/json.ts";
import { printed } from "../../src/report/printed.ts";
import { analysisHolding, HOSTILE, joined, largeAnalysis, PROJECT } from "./fixture.js";

test("a project", async () => {
  await expect(joined(jsonReport(printed(PROJECT.report)))).toMatchFileSnapshot("snapshots/json.txt");
});

test("any data is written as JSON.stringify writes it", () => {
  const data = fc.dictionary(
    fc.string(),
    fc.option(fc.jsonValue({ stringUnit: "grapheme-ascii" }), { nil: undefined }),
  );
  const property = fc.property(data, fc.nat(5), (value, levels) => {
    expect(joined(jsonReport(value, levels))).toBe(`${JSON.stringify(value, null, 2)}\n`);
  });
  fc.assert(property, { seed: 3 });
});

test("control characters and bidi overrides are escaped, and read back unchanged", () => {
  const report = printed(analysisHolding(HOSTILE).report);
  const text = joined(jsonReport(report));
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e\u2066]/u);
  expect(JSON.parse(text)).toEqual(report);
});

test("a large report comes in small chunks", () => {
  const report = printed(largeAnalysis(1_000, 5_000, 2).report);
  const chunks = [...jsonReport(report)];
  expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(70_000);
  expect(JSON.parse(joined(chunks))).toEqual(report);
});
