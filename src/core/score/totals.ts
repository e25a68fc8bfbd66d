import type { Totals } from "../../data/report.js";
import { SCORE } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";

/** The share of the logic that would remain if each repeat were written once, from 0 to 100. */
export function dryScore(tokens: number, redundantTokens: number): number | null {
  return tokens === 0 ? null : Math.round(1000 * (1 - redundantTokens / tokens)) / 10;
}

export function fileTotals(corpus: Corpus, file: number, shares: Float32Array, linesToSave: number): Totals {
  const { firstToken, given, fileStart } = corpus;
  let tokens = 0;
  let redundant = 0;
  for (let statement = fileStart[file]; statement < fileStart[file + 1]; statement++) {
    if (given[statement]) continue;
    let repeated = 0;
    for (let token = firstToken[statement]; token < firstToken[statement + 1]; token++) repeated += shares[token];
    tokens += Math.min(firstToken[statement + 1] - firstToken[statement], Math.ceil(repeated) + SCORE.statementTokens);
    redundant += repeated;
  }
  // Whole tokens, so that anyone can redo the score from the report.
  const redundantTokens = Math.round(redundant);
  return { score: dryScore(tokens, redundantTokens), tokens, redundantTokens, linesToSave: Math.round(linesToSave) };
}

/** A folder's score sums tokens, not scores. */
export function sumTotals(files: readonly Totals[], linesToSave: number): Totals {
  const tokens = files.reduce((sum, file) => sum + file.tokens, 0);
  const redundantTokens = files.reduce((sum, file) => sum + file.redundantTokens, 0);
  return { score: dryScore(tokens, redundantTokens), tokens, redundantTokens, linesToSave };
}
