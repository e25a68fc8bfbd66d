import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { sarifReport } from "../../src/report/sarif.ts";
import { analysisHolding, analysisOf, joined, largeAnalysis, PROJECT } from "./fixture.js";

const runOf = (analysis, added) => JSON.parse(joined(sarifReport(analysis, added))).runs[0];
const regionOf = (location) => location.physicalLocation.region;

test("a project", async () => {
  await expect(joined(sarifReport(PROJECT))).toMatchFileSnapshot("snapshots/sarif.txt");
});

test("a clean project has an empty list of results, which closes old alerts", () => {
  expect(runOf(analysisOf({ "a.py": { text: "go()\n" } })).results).toEqual([]);
});

test("a change has a result at each new copy, with the others as related locations", () => {
  const { results } = runOf(PROJECT, new Map([[PROJECT.report.blocks[1], [2, 7]]]));
  expect(results.map(({ locations }) => regionOf(locations[0]).startLine)).toEqual([22, 27]);
  expect(results[0].relatedLocations.map((location) => regionOf(location).startLine)).toEqual([
    20, 21, 23, 24, 25, 26, 27,
  ]);
  expect(results[0].partialFingerprints).not.toEqual(results[1].partialFingerprints);
});

test("a fingerprint stays when lines move or an earlier file gains a copy", () => {
  const files = { "a.py": { text: "go()\n" }, "b.py": { text: "go()\n".repeat(9) } };
  const fingerprint = (copies, index) => {
    const analysis = analysisOf(files, [{ copies }]);
    return runOf(analysis, new Map([[analysis.report.blocks[0], [index]]])).results[0].partialFingerprints;
  };
  expect(
    fingerprint(
      [
        ["a.py", 1, 1],
        ["b.py", 5, 5],
        ["b.py", 9, 9],
      ],
      2,
    ),
  ).toEqual(
    fingerprint(
      [
        ["b.py", 1, 1],
        ["b.py", 2, 2],
      ],
      1,
    ),
  );
});

test("a path becomes a URI reference, and text makes no link or placeholder", () => {
  const [{ locations, message }] = runOf(analysisHolding("c:/é #?%[x](1){0}")).results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("c%3A/%C3%A9%20%23%3F%25%5Bx%5D(1)%7B0%7D.py");
  expect(message.text).toContain("`c:/é #?%\\[x\\](1){{0}}` in place");
});

test("a block of 2,000 copies keeps to 100 locations, and says how many there are", () => {
  const [{ relatedLocations, message }] = runOf(largeAnalysis(2_000, 1, 2_000)).results;
  expect(relatedLocations).toHaveLength(99);
  expect(message.text).toContain("[src/module00010.py:1](10) and 1,989 more places");
});

test("a huge report keeps to GitHub's limits, and says that it was cut", () => {
  const text = joined(sarifReport(largeAnalysis(1_000, 5_100, 25)));
  const { results, invocations } = JSON.parse(text).runs[0];
  expect(results).toHaveLength(5_000);
  expect(results[0].relatedLocations).toHaveLength(20);
  expect(gzipSync(text).length).toBeLessThan(10_000_000);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe(
    "Only the first 5,000 of 5,100 results are listed.",
  );
});
