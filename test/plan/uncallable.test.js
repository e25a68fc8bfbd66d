import { expect, test } from "vitest";
import { job, steps } from "../merge/support.js";
import { reportOf } from "../support/core.js";

const adviceOnCopyOf = async (name) => {
  const text = job(name, steps("p q r s t")) + job("other", `begin()\n${steps("p q r s t")}end()\n`);
  return (await reportOf({ "a.py": text })).blocks.map(({ advice }) => advice);
};

test("a copy of a function's body is told to call it", async () => {
  expect(await adviceOnCopyOf("tidy")).toEqual(["call"]);
});

test.each(["main", "__init__", "test_rows"])("but nobody is told to call %s", async (name) => {
  expect(await adviceOnCopyOf(name)).toEqual(["function"]);
});
