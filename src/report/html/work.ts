import type { Analysis } from "../../data/analysis.js";
import type { Block, FileReport, Occurrence, Slip, Totals } from "../../data/report.js";
import type { Cell, TextRange } from "../../data/source.js";
import { type PrintedBlock, printedBlock } from "../printed.js";
import { worstFirst } from "../ranking.js";
import { type Caveat, caveatsOf } from "../wording.js";
import type { Lesson } from "./lesson.js";

/** All that a page shows of one project or submission, as plain data that the page can carry for its script. */
export interface Work extends WorkHeading, Pick<Totals, "score" | "linesToSave"> {
  /** Worst first. */
  readonly files: readonly WorkFile[];
  /** In the order shown. A block's number is its index plus one. */
  readonly blocks: readonly WorkBlock[];
  readonly caveats: readonly Caveat[];
  readonly slips?: readonly Slip[];
  /** Only a student's work has one. */
  readonly lesson?: Lesson;
}

export interface WorkHeading {
  readonly title: string;
  /** A student's id, where it is not their name. */
  readonly subtitle?: string;
  readonly assignment?: string;
  /** Why there is no score. */
  readonly reason?: string;
  readonly notes: readonly string[];
}

export interface WorkFile extends Pick<FileReport, "path" | "language" | "score" | "lines" | "linesToSave"> {
  readonly text?: string;
  readonly cells?: readonly Cell[];
  /** The redundant percentage of each line; empty where nothing repeats. */
  readonly plot: readonly number[];
  /** Indices of the blocks with a copy in this file. */
  readonly blocks: number[];
}

export interface WorkBlock
  extends Pick<PrintedBlock, "kind" | "remedy" | "hint" | "rewrite" | "obstacle" | "excused" | "partOf">,
    Partial<Standing> {
  /** Index of the file under which the block is shown. */
  readonly home: number;
  readonly copies: readonly WorkCopy[];
}

/** What a block is to a student: its part of the redundant tokens, and whether the last hand-in was without it. */
export interface Standing {
  readonly redundantTokens: number;
  readonly isNew?: boolean;
}

export interface WorkCopy extends TextRange, Omit<Occurrence, "path"> {
  readonly file: number;
}

/** A larger project's page leaves out the source of files in which nothing repeats. */
const MOST_FILES_WITH_ALL_SOURCE = 200;

/** With `standingOf`, the blocks that cost most come first; then those that are part of another's lesson, and the excused. */
export function workOf(analysis: Analysis, heading: WorkHeading, standingOf?: (block: Block) => Standing): Work {
  const { report } = analysis;
  const ranked = worstFirst(report);
  const indices = new Map(ranked.map(({ file }, index: number): [string, number] => [file.path, index]));
  const blocks = ranked.flatMap((entry, home: number): WorkBlock[] =>
    entry.blocks.map((block: Block): WorkBlock => {
      const copies = analysis.copies(block).map(({ start, end }, at: number): WorkCopy => {
        const { path, ...place } = block.occurrences[at];
        return { file: indices.get(path) ?? home, ...place, start, end };
      });
      const { kind, remedy, hint, rewrite, obstacle, excused, partOf } = printedBlock(
        block,
        analysis.rewrites?.of(block),
      );
      // A page shows the code, and has no use for the edits.
      return {
        ...standingOf?.(block),
        kind,
        remedy,
        excused,
        partOf,
        hint,
        home,
        copies,
        obstacle,
        rewrite: rewrite && { ...rewrite, edits: [] },
      };
    }),
  );
  const worthOf = ({ redundantTokens = 0, excused, partOf }: WorkBlock): number =>
    excused !== undefined ? -2 : partOf ? -1 : redundantTokens;
  if (standingOf) blocks.sort((one, other) => worthOf(other) - worthOf(one));
  const held = ranked.map((): number[] => []);
  for (const [index, { copies }] of blocks.entries()) {
    for (const { file } of copies) if (held[file].at(-1) !== index) held[file].push(index);
  }
  const files = ranked.map(({ file: { path, language, score, lines, linesToSave } }, index: number): WorkFile => {
    const repeats = held[index].length > 0;
    const source = repeats || ranked.length <= MOST_FILES_WITH_ALL_SOURCE ? analysis.source(path) : undefined;
    const plot = repeats ? Array.from(analysis.plot(path), (share: number): number => Math.ceil(share * 100)) : [];
    return {
      path,
      language,
      score,
      lines,
      linesToSave,
      text: source?.text,
      cells: source?.cells,
      plot,
      blocks: held[index],
    };
  });
  return {
    ...heading,
    score: report.score,
    linesToSave: report.linesToSave,
    files,
    blocks,
    caveats: caveatsOf(report),
    slips: report.slips,
  };
}
