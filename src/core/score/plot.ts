import { lineAt } from "../../data/lines.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Locator } from "../corpus/locator.js";
import type { Place } from "../corpus/place.js";

/** For each line of a file, the redundant share of the most redundant copy that holds it. */
export function plotOf(
  corpus: Corpus,
  locator: Locator,
  file: number,
  copies: readonly Place[],
  shares: Float32Array,
): Float32Array {
  const plot = new Float32Array(corpus.files[file].digest.lines);
  for (const copy of copies) {
    const { start, end } = copy.tokens;
    const share = shares.subarray(start, end).reduce((sum, value) => sum + value, 0) / (end - start);
    const range = locator.copyRange(copy);
    const starts = locator.lineStarts(file);
    const last = lineAt(starts, range.end - 1);
    for (let line = lineAt(starts, range.start); line <= last; line++) plot[line - 1] = Math.max(plot[line - 1], share);
  }
  return plot;
}
