// Each repeat is told once.
import { expect, test } from "vitest";
import { reportOf } from "../support/core.js";
import { blocksIn, each, job, steps } from "./support.js";

const INNER = "tax = round(gross * rate, 2)\nnet = max(gross - tax, 0)\nshow(net, abs(tax))\n";

test("a run within two copies is part of their block, and still counts in the score", async () => {
  const run = each("1 2 3 4 5", (n) => `draw(size * ${n}, shade(angle))\n`);
  const text = each("a b", (name) => job(name, steps("p q r s t") + run));
  expect(await blocksIn(text)).toEqual(["1-11 12-22"]);
  expect((await reportOf({ "a.py": text })).score).toBeLessThan(45);
});

test("an inner block earns its place by a copy elsewhere, and shows no copy twice", async () => {
  const outer = each("a b", (name) => job(name, steps("p q r s") + INNER + steps("t u v")));
  expect(await blocksIn(outer)).toEqual(["1-11 12-22"]);
  expect(await blocksIn(outer + job("c", `begin()\n${INNER}end()\n`))).toEqual(["1-11 12-22", "6-8 25-27"]);
});

const jobs = (...bodies) => bodies.map((names, at) => job("abcd"[at], steps(names))).join("");

test("a drifted copy joins its family, and makes no second block", async () => {
  expect(await blocksIn(jobs("r s t", "q r s t u v", "p q r s t"))).toEqual(["2-4 6-9 14-17"]);
});

test("lines that larger blocks show, but for one at an edge, are no further block", async () => {
  const text = jobs("q r s t", "s t u v w x y", "r s t u", "q r s t");
  expect(await blocksIn(text)).toEqual(["1-5 19-23", "7-9 16-18"]);
});

test("two stretches that only hold the same small copies are no block", async () => {
  const holder = (name, between) =>
    job(
      name,
      each(between, (word) => `${INNER}${word}\n`),
    );
  const text = holder("a", "up() x+=1 yield") + holder("b", "down() y-=x del(rows)");
  expect(await blocksIn(text)).toEqual(["2-4 6-8 10-12 15-17 19-21 23-25"]);
});

test("a line that only wraps a repeated expression leaves the block to it", async () => {
  const far = "sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2) / max(scale(a), scale(b))";
  const text = `def f(a, b):\n    near = ${far}\n    wait(near)\n    far = ${far}\n    rest()\n    show(far, ${far})\n`;
  expect(await blocksIn(text)).toEqual(["2-2 4-4 6-6"]);
  expect((await reportOf({ "a.py": text })).blocks[0].hint).toMatch(/^Give `sqrt/);
});

test("ten rounds are one run, and not two copies of five", async () => {
  expect((await blocksIn(job("a", INNER.repeat(10)))).map((places) => places.split(" ").length)).toEqual([10]);
});
