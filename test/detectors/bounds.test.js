// The bounds of the search in tuning.ts. They seldom move a block, so each is checked on what is proposed.
import { expect, test } from "vitest";
import { detect } from "../../src/core/detectors/index.js";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { job, times } from "../merge/support.js";
import { searchOf } from "../support/core.js";

const proposalsFor = async (...texts) =>
  detect(await searchOf(Object.fromEntries(texts.map((text, at) => [`${at}.py`, text]))), DEFAULT_SETTINGS);
const astSpansFor = async (...texts) => (await proposalsFor(...texts)).spans.get("ast").size;

test("DETECT.mostPlaces: a lone statement in more than twelve places is no clue", async () => {
  const spansWith = (places) => astSpansFor(...Array(places).fill("show(cut(rows), 3)\n"));
  expect([await spansWith(12), await spansWith(13)]).toEqual([11 + 10, 0]);
});

test("DETECT.weakLinks: a small statement is tied to its nearest neighbour alone", async () => {
  expect(await astSpansFor(job("a", "rows.a = cut(3)\nyield\nrows.b = cut(3)\ndel base\nrows.c = cut(3)\n"))).toBe(2);
});

test("DETECT.longestRound: a round of a series has up to four statements", async () => {
  const round = ["lift()\n", "rate += 1\n", "del base\n", "rows.add(2)\n", "yield\n"];
  const seriesWith = async (length) =>
    (await proposalsFor(job("a", round.slice(0, length).join("").repeat(3)))).statementSeries.length;
  expect([await seriesWith(4), await seriesWith(5)]).toEqual([1, 0]);
});

test("DETECT.operandTokens: a short sum is not searched for a series", async () => {
  const seriesWith = async (terms) =>
    (await proposalsFor(job("a", `base = ${times(terms - 1, (at) => `rows[${at}] + `)}rows[9]\n`))).operandSeries
      .length;
  expect([await seriesWith(4), await seriesWith(6)]).toEqual([0, 1]);
});
