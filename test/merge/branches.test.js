import { expect, test } from "vitest";
import { reportOf } from "../support/core.js";
import { blocksIn, each, job, sumAt } from "./support.js";

const ladder = (...bodies) =>
  job(
    "a",
    bodies
      .map((body, at) => {
        const header = at === 0 ? "if rate:" : at + 1 < bodies.length ? `elif test${at}(rows):` : "else:";
        return `${header}\n    ${body.replaceAll("; ", "\n    ")}\n`;
      })
      .join(""),
  );
const SHARED = "base += rate; show(base, len(rows))";

test("what all branches end with is a block, and what only some do is not", async () => {
  expect(await blocksIn(ladder(`up(); ${SHARED}`, `del rows; ${SHARED}`))).toEqual(["4-5 8-9"]);
  expect(await blocksIn(ladder(`up(); ${SHARED}`, `del rows; ${SHARED}`, "yield"))).toEqual([]);
});

test("a test that decides nothing is a block, however light its branches are", async () => {
  expect(await blocksIn(ladder("up()", "up()"))).toEqual(["3-3 5-5"]);
  expect(await blocksIn(ladder("up()", "down()"))).toEqual([]);
});

test("a shared header is not moved out without its body", async () => {
  const loop = "for row in sorted(rows, key=len):;     show(row, base + 1);     ";
  expect(await blocksIn(ladder(`${loop}up()`, `${loop}del rows[0]; yield`))).not.toContain("3-4 7-8");
});

test("a short formula is worth a name only while what it reads stays as it is", async () => {
  const uses = (between) =>
    job("a", `show(F)\n${between}yield F\nreturn F\n`).replaceAll("F", "base * base - 4 * rate * rows");
  expect(await blocksIn(uses(""))).toEqual(["2-2 3-3 4-4"]);
  expect(await blocksIn(uses("base += 1\n"))).toEqual([]);
});

test("branches in braces share no line", async () => {
  const rungs = each("0 1 2 3 4", (n) => `if (key == ${n}) {\n  puts("${"abcde"[n]}${"zyxwv"[n]}");\n} else `);
  expect(await blocksIn(`void f(int key) {\n${rungs}abort();\n}\n`, "a.c")).toEqual(["2-3 4-5 6-7 8-9 10-11"]);
});

test("an enum constant does not begin with the comma before it", async () => {
  const body =
    '{\nint next(int c) {\nif (c == 0) throw new Stop(at());\nout.add(low(c));\nlog("read" + c);\nreturn c + size();\n}\n},\n';
  const text = `enum State {\nA { int next(int c) { return 0; } },\nB ${body}C ${body}}\n`;
  expect(await blocksIn(text, "State.java")).toEqual(["3-10 11-18"]);
});

test("a heading is no round of the lines that count after it", async () => {
  const rounds = (count) =>
    `print("Scores")\n${each("1 2 3 4 5".slice(0, 2 * count - 1), (n) => `print("Round ${n}")\n`)}`;
  expect(await blocksIn(rounds(4))).toEqual([]);
  expect(await blocksIn(rounds(5))).toEqual(["2-2 3-3 4-4 5-5 6-6"]);
});

test("a block that barely pays is charged about half", async () => {
  const text = ladder(`up(); ${SHARED}`, `del rows; ${SHARED}`);
  const { total } = await sumAt(text, 4);
  const sharedTokens = 3 + 9;
  expect(total).toBeLessThan(8);
  expect((await reportOf({ "a.py": text })).redundantTokens).toBe(Math.round((sharedTokens * (1 + total / 8)) / 2));
});
