import { sumOf } from "../data/collections.js";
import { isStub, judgedScore } from "./stubs.js";
import type { Bin, LayoutName, ScoreSpread, Status, Submission, Summary } from "./types.js";

const BINS = 10;
const BIN_WIDTH = 100 / BINS;

export function summarise(submissions: readonly Submission[], layout: LayoutName, unassigned: string[]): Summary {
  const count = (wanted: Status): number => submissions.filter(({ status }) => status === wanted).length;
  const scores = submissions.flatMap((one) => judgedScore(one) ?? []).sort((a, b) => a - b);
  return {
    layout,
    submissions: submissions.length,
    ok: count("ok"),
    empty: count("empty"),
    error: count("error"),
    stubs: submissions.filter(isStub).length,
    scores: scores.length > 0 ? spreadOf(scores) : null,
    histogram: histogramOf(scores),
    unassigned,
  };
}

/** Quartiles are interpolated as a spreadsheet's QUARTILE does it, so a teacher can check them. */
function spreadOf(ascending: readonly number[]): ScoreSpread {
  // Whole tenths, so that a half rounds up however the decimals are stored.
  const tenths = ascending.map((score) => Math.round(score * 10));
  const quantile = (share: number): number => {
    const at = share * (tenths.length - 1);
    const below = tenths[Math.floor(at)];
    return Math.round(below + (tenths[Math.ceil(at)] - below) * (at % 1)) / 10;
  };
  return {
    min: quantile(0),
    lowerQuartile: quantile(0.25),
    median: quantile(0.5),
    upperQuartile: quantile(0.75),
    max: quantile(1),
    mean: Math.round(sumOf(tenths, Number) / tenths.length) / 10,
  };
}

function histogramOf(scores: readonly number[]): Bin[] {
  const bins = Array.from(
    { length: BINS },
    (_, at): Bin => ({ from: at * BIN_WIDTH, to: (at + 1) * BIN_WIDTH, count: 0 }),
  );
  for (const score of scores) bins[Math.min(BINS - 1, Math.floor(score / BIN_WIDTH))].count++;
  return bins;
}
