import type { Analysis, Copy } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import { lineAt, lineStarts, placeOf } from "../data/lines.js";
import type { Block, Occurrence } from "../data/report.js";
import type { Source } from "../data/source.js";
import { additionTo } from "./additions.js";

/** A block that a change adds to. */
export interface NewBlock {
  readonly block: Block;
  /** The block's own, with each new one cut down to the lines that the change wrote. */
  readonly occurrences: Occurrence[];
  readonly copies: readonly Copy[];
  /** The indices of the new occurrences. */
  readonly indices: readonly number[];
  /** What the change could save, leaving the old copies as they are. */
  readonly lines: number;
}

/** The blocks of `analysis` that the written statements in `fates` add to, the most lines first. */
export function newBlocksOf(
  analysis: Analysis,
  files: readonly DigestedFile[],
  fates: ReadonlyMap<string, Uint8Array>,
): NewBlock[] {
  const byPath = new Map(files.map((file) => [file.source.path, file]));
  const fileAt = (path: string): DigestedFile => byPath.get(path) as DigestedFile;
  const starts = new Map([...fates.keys()].map((path) => [path, lineStarts(fileAt(path).source.text)]));
  const found = analysis.report.blocks.flatMap((block): NewBlock[] => {
    const copies = analysis.copies(block);
    const addition = additionTo(
      block.occurrences.map(({ path }, index) => ({ ...copies[index], file: fileAt(path), fates: fates.get(path) })),
    );
    if (!addition) return [];
    const { parts, lines } = addition;
    const occurrences = block.occurrences.map((occurrence, index) => {
      const [part, { path }] = [parts.get(index), occurrence];
      return part
        ? { ...occurrence, ...linesOf(fileAt(path).source, starts.get(path) as Int32Array, part) }
        : occurrence;
    });
    const cut = copies.map((copy, index) => parts.get(index) ?? copy);
    return [{ block, occurrences, copies: cut, indices: [...parts.keys()], lines }];
  });
  return found.sort((one, other) => other.lines - one.lines);
}

function linesOf(source: Source, starts: Int32Array, { start, end }: Copy): Pick<Occurrence, "startLine" | "endLine"> {
  const lineOf = (offset: number): number => placeOf(source, lineAt(starts, offset)).line;
  return { startLine: lineOf(start), endLine: lineOf(end - 1) };
}
