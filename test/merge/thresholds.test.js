// Copies just beside a threshold of tuning.ts. Each case comes out otherwise if its threshold is halved.
import { expect, test } from "vitest";
import { placesIn, reportOf } from "../support/core.js";
import { blocksIn, job, sumAt } from "./support.js";

const BETWEEN = ["wait()\n", "del base\n", ""];
/** A copy is given as its lines, with "; " between them. */
const linesOf = (copy) => `${copy.replaceAll("; ", "\n")}\n`;
const blocksAmong = (...copies) =>
  blocksIn(job("a", copies.map((copy, at) => linesOf(copy) + (at + 1 < copies.length ? BETWEEN[at] : "")).join("")));

test("COPY.likeness: a stretch with a heavy line more is no copy", async () => {
  const [head, tail] = ["cut(base); save(cut(rows), len(rows) - 6)", 'show("4", base * 3); rate += 2'];
  expect(await blocksAmong(`${head}; ${tail}`, `${head}; save(top(rows), len(rows) - 4); ${tail}`)).toEqual([]);
  expect(await blocksAmong(`${head}; ${tail}`, `${head}; lift(); ${tail}`)).toEqual(["2-5 7-11"]);
});

test("COPY.workLikeness: shared loops and conditions do not make up for other work", async () => {
  const around = (work) => `if rate > base:;     fit(6); rows.pop(); ${work}for row in sorted(rows):;     fit(row)`;
  expect(await blocksAmong(around(""), around('show("9", base + 6); '))).toEqual([]);
  expect(await blocksAmong(around(""), around(""))).toEqual(["2-6 8-12"]);
});

test("COPY.edgeShare: a first line that mostly differs is left out", async () => {
  const rest = (step) => `rate = fit(rate * 6); mix(rows, 5); cut(base); rate += ${step}; rows.pop()`;
  const copies = [`save(mix(rows), len(rows) * 7); ${rest(6)}`, `save(top(rows), len(rows) + 7); ${rest(8)}`];
  expect(await blocksAmong(...copies)).toEqual(["3-7 10-14"]);
});

test("COPY.leastSaving: a further copy that saves next to nothing is left as it is", async () => {
  const loop = (name) => `for row in sorted(rows):;     ${name}(row); drop(); rows.pop()`;
  expect(await blocksAmong(loop("mix"), loop("mix"), loop("cut"))).toEqual(["2-5 7-10"]);
});

test("PASTE.tokens: five very short lines in two files are chance", async () => {
  const body = linesOf("rows.pop(); rate += 7; if rate > base:;     mix(1)");
  expect(placesIn(await reportOf({ "a.py": job("a", body), "b.py": job("b", body) }))).toEqual([]);
});

test("LINES.parametersPerLine: two saved lines are worth two parameters", async () => {
  const copy = (n, sign) => `rate = fit(rate * ${n}); drop(); base = top(rows) ${sign} rate; drop(); drop()`;
  expect(await blocksAmong(copy(5, "+"), copy(8, "*"))).toEqual(["2-6 8-12"]);
});

test("GROUP.furtherCopy: a third copy must gain half of what the second does", async () => {
  const work = (sign) =>
    `base = rate; top(rows, 1); rows[5] = fit(base + rate, 7); rows[1] = cut(base / rate, 8); base = cut(rows) ${sign} rate`;
  const loose =
    "save(fit(rows), len(rows) / 9); base = rate; mix(rows, 1); rows[4] = fit(base / rate, 7); " +
    "rows[1] = cut(base + rate, 8); base = cut(rows) + rate";
  expect(await blocksAmong(work("+"), loose, work("*"))).toEqual(["2-6 15-19"]);
});

test("SELECT.explained: a copy of about half a block is a block of its own", async () => {
  const [check, rest] = ["if rate > base:;     top(7); ", "top(rows, 8); rate += 6; rows.pop(); mix(rows, 9)"];
  const whole = `lift(); ${check}${rest}`;
  expect(await blocksAmong(whole, `lift(); ${rest}`, whole)).toEqual(["2-8 16-22", "5-8 11-14"]);
});

test("SELECT.bundled: a close pair stands whole, though a part of it has a third copy", async () => {
  const copy = (last) => `save(cut(rows), len(rows) / 2); rate += 7; rate = ${last}`;
  const close = copy("top(rate * 8)");
  expect(await blocksAmong(close, copy("cut(rate * 6)"), close)).toEqual(["2-4 10-12"]);
});

test("COPY.gainShare: a third round whose differences eat most of what it shares is no copy", async () => {
  const round = (first, second, n, text) =>
    `scan(rate, 60); rows = (base.${first} * rate.${second}) * (rate[${n}] * emit(best, "${text}")); `;
  const close = `${round("next", "size", 12, "done")}n.size.right = best.cost + LIMIT; `;
  const loose = `${round("cost", "left", 2, "none")}if cut(best) != "Total":;     n.size.right = best.cost / LIMIT`;
  expect(await blocksAmong(close + close + loose)).toEqual(["2-4 5-7"]);
});

test("COPY.lookAhead: a variable that is read far after the copy is no result of it", async () => {
  const copy = linesOf("tax = round(rate * 3, 2); net = max(rate - tax, 0); show(net, abs(tax)); log(len(rows) + net)");
  const helperWith = async (terms) =>
    (await sumAt(job("a", `${copy}wait(${"base + ".repeat(terms)}net + tax)\n${copy}`), 2)).helper;
  expect([await helperWith(80), await helperWith(110)]).toEqual([11, 8]);
});

const blocksBetween = async (one, other) =>
  placesIn(await reportOf({ "a.py": job("a", linesOf(one)), "b.py": job("b", linesOf(other)) }));

test("PASTE.forms: lines of just two forms are a paste only if their literals agree", async () => {
  const copy = (n, last = "rows[5] = base") => `rows[${n}] = base; rows.add(2); rows[3] = base; rows.add(4); ${last}`;
  const blocksWith = (n, last) => blocksBetween(copy(1, last), `wait(); del base; yield; ${copy(n, last)}`);
  expect(await blocksWith(9)).toEqual([]);
  expect(await blocksWith(1)).toEqual(["a.py:2-6 b.py:5-9"]);
  expect(await blocksWith(9, "rate += cut(5)")).toEqual(["a.py:2-6 b.py:5-9"]);
});

test("PASTE.gapPrice: a paste does not reach across two added lines for a signature", async () => {
  const paste = "rows.mix(); top(rows); rows.load(); rate.load(); top(); base.cut(); fit()";
  const copies = [`${paste}; mix(scan(rows), mix(base) / 255)`, `if rate[rows] < top(n * 0):;     return; ${paste}`];
  expect(await blocksBetween(...copies)).toEqual(["a.py:2-8 b.py:4-10"]);
});

test("GROUP.coverage: two of a block's three lines are no further copy", async () => {
  const part = (n, m) => `base[${n}] = emit(rows + n, ${m}); n[255] = mix(best / rows, ${m === 255 ? 3 : 1})`;
  const head = "item = emit(base) * best.right";
  expect(await blocksAmong(`${head}; ${part(2, 255)}; ${part(3, 0.5)}; ${head}; ${part(7, 255)}`)).toEqual(["2-4 7-9"]);
});

test("GROUP.expressionReferences: copies are found after three strangers of their form", async () => {
  const sum = (n) =>
    `(cut(rows[${n}1], ${n}2) * fit(base[${n}3], ${n}4) + top(rate[${n}5], ${n}6) / mix(rows[${n}7], ${n}8) - low(base[${n}9], ${n}0))`;
  const uses = ["rate = %", "show(rate, base, %)", "rows[0] -= 2 + %", "yield [%]", "raise Stop(%)", "return rate, %"];
  const blocksWith = (...ns) =>
    blocksIn(ns.map((n, at) => job(`f${at}`, `${uses[at].replace("%", sum(n))}\n`)).join(""));
  expect(await blocksWith(1, 2, 3, 9, 9, 9)).toEqual(["8-8 10-10 12-12"]);
});

test("GROUP.inPlace: a place where little of the block has its very shape is not tried", async () => {
  const first = (a, b) => `best = (n.right + item.size) * (rows[${a}] * fit(rate, "${b}"))`;
  const [last, other] = ["base.left.next = item.cost / LIMIT", '(best[0.5] % scan(n, "done"))'];
  const bodies = [
    `${first(255, "done")}; base[7] = load(n + best, 7); base += 7; ${last}; n = (base.left / rows.next) * ${other.replace("%", "*")}`,
    `${first(0.5, "a")}; base[0.5] = load(n + best, 60); if base.left == 12:;     base += 7; ${last}`,
    'if best[rows] < scan(rate + 1):;     continue; n = (n.next + item.size) * (rows[255] * emit(rate, "done")); ' +
      `base[7] = load(item + best, 7); base += 1; n = (best.left / rows.next) * ${other.replace("%", "-")}`,
    "item = load(item - 255)",
  ];
  expect(await blocksIn(bodies.map((body, at) => job(`f${at}`, linesOf(body))).join(""))).toEqual(["1-6 7-12"]);
});

test("PASTE.bonus: a paste with a light last line comes before its heavier part", async () => {
  const check = "if base[n] < top(base - 3):;     rows[2] = load(base + best, ";
  const ladder = `${check}0.5); else:;     n[2] = load(best * item, 7);     rows += 0`;
  const lines = [
    `${ladder}; rate = 12`,
    "if item > n:;     base[3] = fit(n * rate, 7);     if item.cost == 3:;         item = scan(rate - 60)",
    `${check}3);     n[0] = load(best * item, 2)`,
    "if item > n:;     item = scan(rate - 255)",
    `${ladder}; mix(fit(base), scan(rows) - 7); rate = 12`,
    ladder,
  ];
  expect(await blocksAmong(lines.join("; "))).toEqual(["2-7 12-14 17-23 24-28"]);
});

test("a condition is no counterpart of a plain line, however many tokens they share", async () => {
  const bodies = [
    "rows.emit(); item[12] = emit(base / rate, 7); rows[1] = rows; n.load()",
    "rows.emit(); if n[n] < emit(item * 2):;     best = 3; rows[1] = rows; item[0.5] = emit(base / rate, 3); n.load()",
    "item = 3",
  ];
  expect(await blocksIn(bodies.map((body, at) => job(`f${at}`, linesOf(body))).join(""))).toEqual(["1-5 6-12"]);
});
