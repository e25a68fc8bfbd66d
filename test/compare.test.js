import { expect, test } from "vitest";
import { differences } from "../scripts/compare/differences.mjs";

const block = { id: "1", hint: "Write it once.", occurrences: [{ path: "a.py", startLine: 1, endLine: 4 }] };
const REPORT = { tool: { version: "1" }, status: 0, score: 70, files: [{ path: "a.py", score: 70 }], blocks: [block] };

test.each([
  ["the version", { tool: { version: "2" } }, undefined, false],
  ["a hint", { blocks: [{ ...block, hint: "Call it." }] }, "hint changed: 1", false],
  ["a rewrite", { blocks: [{ ...block, rewrite: { code: "f()" } }] }, "rewrite changed: 1", false],
  ["the patch", { patch: "@@" }, "other fields changed: 1", false],
  ["a block", { blocks: [] }, "blocks lost: 1", true],
  ["a score", { files: [{ path: "a.py", score: 71 }] }, "scores moved: 1", true],
  ["the verdict", { status: 1 }, "other fields changed: 1", true],
])("two builds are compared where %s differs", (_, change, heading, marksDiffer) => {
  const found = differences(REPORT, { ...REPORT, ...change }, 10);
  expect([found.lines[1], found.marksDiffer]).toEqual([heading, marksDiffer]);
});
