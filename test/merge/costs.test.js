// Each entry of COST, in a sum that can be redone by hand. The figures are written out, so that a change shows here.
import { expect, test } from "vitest";
import { placesIn, reportOf } from "../support/core.js";
import { blocksIn, each, indented, job, steps, sumAt } from "./support.js";

const COPY = "tax = round(gross * 3, 2)\nnet = max(gross - tax, 0)\nshow(net, abs(tax))\nlog(len(book) + net)\n";
const beside = (copy) => `def pay(gross, book, ledger, on):\n${indented(`${COPY}wait()\n${copy}`)}`;
const termOf = async (files, line = 2) => (await sumAt(files, line)).terms[0];

test("a copy saves what it shares less a call, and the total is that less the helper", async () => {
  expect(await sumAt(beside(COPY), 2)).toMatchObject({
    terms: [{ gain: 9 + 10 + 8 + 9, cost: 5, saving: 31 }],
    helper: 8,
    total: 23,
  });
});

test.each([
  ["another value: 2, and the 1 that is no longer shared", 3, COPY.replace("* 3", "* 4")],
  ["another name for an outside variable: 0.5", 0.5, COPY.replace("book", "ledger")],
  ["another name for its own variable: nothing", 0, COPY.replaceAll("tax", "duty")],
  ["another operator: 2, and its own 2", 4, COPY.replace("gross - tax", "gross + tax")],
  ["another call: 3, and its own 3 with a quarter more", 6.75, COPY.replace("abs", "int")],
  ["a statement more: 1, and a quarter of its 3", 1.75, COPY.replace("show", "beep()\nshow")],
  [
    "a statement at another depth: 4, and the header as a statement more",
    5.75,
    COPY.replace("show", "if on:\n    show"),
  ],
])("the cost of %s", async (_, cost, copy) => {
  expect((await termOf(beside(COPY))).gain - (await termOf(beside(copy))).gain).toBe(cost);
});

test("a value is paid for once, however often it is used", async () => {
  const gainWith = async (n) =>
    (await termOf(each(`3 ${n}`, (it, at) => `${COPY.replace(/[320]/g, it)}w${at}()\n`))).gain;
  expect((await gainWith(3)) - (await gainWith(4))).toBe(3);
});

test("each result after the first adds 3 to the helper", async () => {
  const helperWith = async (used) => (await sumAt(`${COPY}wait(${used})\n${COPY}`, 1)).helper;
  expect([await helperWith("net"), await helperWith("net, tax")]).toEqual([8, 11]);
});

test("a short pair pays for its helper twice, unless it is the same to the letter", async () => {
  const helperWith = async (copy) => (await sumAt(`${COPY}wait()\n${copy}`, 1)).helper;
  expect([await helperWith(COPY), await helperWith(COPY.replace("3", "4"))]).toEqual([8, 16]);
});

test("a round of a run costs 4", async () => {
  expect(await termOf(COPY.repeat(3))).toMatchObject({ cost: 4 });
});

test("a function with other steps stays as a line of its own, which costs 6", async () => {
  const costWith = async (step) =>
    (await termOf(job("a", steps("p q r s t u")) + job("b", steps(`p q r ${step}s t u`)))).cost;
  expect([await costWith(""), await costWith("v ")]).toEqual([5, 11]);
});

test("a copy of one line costs 6 more than a call", async () => {
  const line = "show(round(gross * rate, 2), max(net - tax, 0), len(book))\n";
  expect(await termOf(`${line}wait()\n${line}`, 1)).toMatchObject({ cost: 11 });
});

test("a copy in another file costs 18 more, so it takes more to be a block", async () => {
  expect(await termOf({ "a.py": COPY, "b.py": COPY })).toMatchObject({ cost: 23 });
  const shorter = COPY.replace(/log.*\n/, "");
  expect(await blocksIn(`${shorter}wait()\n${shorter}`)).toHaveLength(1);
  expect(placesIn(await reportOf({ "a.py": shorter, "b.py": shorter }))).toEqual([]);
});

test("and so does a copy in a language with no grammar", async () => {
  const text = COPY.replace(/$/, "send(sum(book) / len(book), min(net, tax))\n");
  expect(await termOf({ "a.rb": `${text}wait()\n${text}` })).toMatchObject({ cost: 23 });
});
