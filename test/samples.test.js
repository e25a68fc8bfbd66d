import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze } from "../dist/index.js";
import { ROOT } from "./support/run.js";

/** What each "after" did to its "before", in the order of the code. */
const ADVICE = {
  "change.c": ["loop"],
  "dice.py": ["function"],
  "library.cpp": ["function"],
  "noughts.cpp": ["call"],
  "parking.c": ["hoist"],
  "postage.c": ["table"],
  "savings.py": ["loop"],
  "sorting.cpp": ["template"],
};

const reportOn = (path) => analyze(path, { cwd: join(ROOT, "samples") });
const adviceFor = async (name) => (await reportOn(`before/${name}`)).blocks.map(({ advice }) => advice);

test("each sample has both versions", () => {
  const names = [...Object.keys(ADVICE), "marks.py"].sort();
  for (const version of ["before", "after"]) expect(readdirSync(join(ROOT, "samples", version)).sort()).toEqual(names);
});

test.each(Object.entries(ADVICE))("%s earns the advice %j", async (name, advice) => {
  expect(await adviceFor(name)).toEqual(advice);
});

// Known wrong answers: the copy of `average` is told to become a new function, and the ladder of letters is missed.
test.fails.each(["call", "table"])("marks.py earns the advice %s", async (advice) => {
  expect(await adviceFor("marks.py")).toContain(advice);
});

// A known wrong answer: `first_total` is what the function would return, and is offered as a parameter.
test.fails("dice.py is not told to pass in its result", async () => {
  const { blocks } = await reportOn("before/dice.py");
  expect(blocks[0].hint).not.toMatch(/parameters? for .*first_total/);
});

test("the samples share nothing with each other", async () => {
  for (const { occurrences } of (await reportOn("before")).blocks) {
    expect(new Set(occurrences.map(({ path }) => path)).size).toBe(1);
  }
});

test("following the advice leaves no block", async () => {
  expect(await reportOn("after")).toMatchObject({ score: 100, blocks: [], skipped: [] });
});
