import type { Block, FileReport, Report } from "../data/report.js";

export interface RankedFile {
  readonly file: FileReport;
  /** The blocks to show under this file: those with no copy in a worse one. */
  readonly blocks: Block[];
}

/** Ranks after every score. */
const NO_SCORE = 101;

/** The files, worst first, with each block under one of them. */
export function worstFirst(report: Report): RankedFile[] {
  const ranked = report.files
    .toSorted(
      (a: FileReport, b: FileReport): number =>
        (a.score ?? NO_SCORE) - (b.score ?? NO_SCORE) || b.redundantTokens - a.redundantTokens,
    )
    .map((file: FileReport): RankedFile => ({ file, blocks: [] }));
  const ranks = new Map(ranked.map(({ file }, rank): [string, number] => [file.path, rank]));
  for (const block of report.blocks) {
    let worst = ranked.length - 1;
    for (const { path } of block.occurrences) worst = Math.min(worst, ranks.get(path) ?? worst);
    ranked[worst].blocks.push(block);
  }
  return ranked;
}

/** A plot of a file's lines, squeezed or stretched to `width` values. One repeated line keeps its value above 0. */
export function resample(plot: ArrayLike<number>, width: number): number[] {
  return Array.from({ length: width }, (_, column: number): number => {
    const first = Math.floor((column * plot.length) / width);
    const end = Math.max(first + 1, Math.floor(((column + 1) * plot.length) / width));
    let sum = 0;
    for (let line = first; line < end; line++) sum += plot[line] ?? 0;
    return sum / (end - first);
  });
}
