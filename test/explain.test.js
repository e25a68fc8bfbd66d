import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findBlocks } from "../src/core/find-blocks.js";
import { traceLine } from "../src/core/trace.js";
import { DEFAULT_SETTINGS } from "../src/data/settings.js";
import { job, notebookOf, steps, sumAt } from "./merge/support.js";
import { digested } from "./support/core.js";
import { drymeter, folderWith, ROOT } from "./support/run.js";

const WORK = job("work", steps("p q r s t"));
const PAIR = "mean = sum(marks) / len(marks)\nshow(round(mean, 1), max(marks))\n";
const FILES = {
  "src/a.py": `import os\n${WORK}${PAIR}pause()\n${PAIR}`,
  "src/b.py": WORK,
  "other/c.py": WORK,
  "book.ipynb": notebookOf("import os\n", WORK, WORK),
  "broken.ipynb": "{",
};

const run = (...args) => drymeter(["--explain", ...args], { cwd: folderWith(FILES) });

/** The answer, on one line, since where it wraps does not matter. */
function explain(...args) {
  const { status, stdout, stderr } = run(...args);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.replaceAll(/\s+/g, " ");
}

test("a line in a block gets its copies, the detectors' proposals and the sum; and exit 0", () => {
  const answer = explain("src/a.py:4", "src");
  expect(answer).toContain("src/a.py:4 base += sum(rows[1:])");
  expect(answer).toContain("is in 1 repeated block");
  expect(answer).toMatch(/lines src\/b.py:3 .* compression nothing .* ast src\/b.py:3 /);
  expect(answer).toMatch(/The block has 2 copies: .*src\/a.py:2-7.* total [\d.]+ Reported/);
});

test("a refused line gets the reason", () => {
  const answer = explain("src/a.py:8-9", "src");
  expect(answer).toContain("is in no repeated block");
  expect(answer).toMatch(/src\/a.py:11-12 .* Left alone: the calls would take as many lines/);
});

test("a line with no logic is said to have none", () => {
  const answer = explain("src/a.py:1", "src");
  expect(answer).toContain("This line is not logic");
  expect(answer).not.toContain("detector");
});

test.each(["book.ipynb:3:2", "book.ipynb:cell 3:2"])("%s is a line of a notebook's cell", (place) => {
  expect(explain(place, "book.ipynb")).toMatch(/^book.ipynb:cell 3:2 rows.sort.*2 copies: book.ipynb:cell 2:1-6/);
});

test("a file outside the paths is read too, and compared with them", () => {
  expect(explain("other/c.py:3", "src")).toContain("The block has 3 copies");
});

test.each([
  ["src/a.py", /takes FILE:LINE/],
  ["src/a.py:0", /src\/a.py has no line 0/],
  ["src/a.py:99", /src\/a.py has no line 99/],
  ["src/a.py:2:1", /has no line 1 in a code cell 2/],
  ["book.ipynb:2", /is a notebook: name a cell/],
  ["book.ipynb:9:1", /has no line 1 in a code cell 9/],
  ["book.ipynb:2:9", /has no line 9 in a code cell 2/],
  ["gone.py:1", /gone.py/],
  ["broken.ipynb:1:1", /cannot explain broken.ipynb: ./],
])("%s is a usage error", (place, message) => {
  const { status, stdout, stderr } = run(place);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a block that --min-lines hides is said to be too small", async () => {
  expect((await sumAt(WORK + WORK, 3)).verdict).toBe("block");
  expect((await sumAt(WORK + WORK, 3, { minLines: 9 })).verdict).toBe("small");
});

test.each(readdirSync(join(ROOT, "samples/before")))("on each line of %s it agrees with the report", async (path) => {
  const text = readFileSync(join(ROOT, "samples/before", path), "utf8");
  const files = await digested({ [path]: text });
  const { blocks } = findBlocks(files, DEFAULT_SETTINGS).report;
  let flagged = 0;
  for (const [at, written] of text.split("\n").entries()) {
    // In `} else {` the brace may end a copy that the statement is no part of.
    if (/^\s*} else/.test(written)) continue;
    const line = at + 1;
    const trace = traceLine(files, DEFAULT_SETTINGS, path, line);
    const holdsLine = (places) => places.some(({ startLine, endLine }) => startLine <= line && line <= endLine);
    const reported = blocks.map(({ occurrences }) => occurrences).filter(holdsLine);
    expect(trace.blocks.map(({ occurrences }) => occurrences)).toEqual(trace.tokens > 0 ? reported : []);
    for (const { sum } of trace.blocks) expect(sum.total).toBeGreaterThanOrEqual(0);
    flagged += trace.blocks.length;
  }
  expect(flagged).toBeGreaterThan(0);
});
