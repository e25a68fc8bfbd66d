import type { Block, LineEdit, Report } from "./report.js";
import type { Source, TextRange } from "./source.js";

/** A report, and what a reporter needs to show its code. */
export interface Analysis {
  readonly report: Report;
  source(path: string): Source;
  /** One for each of the block's occurrences, in their order. */
  copies(block: Block): readonly Copy[];
  /** For each line of the source's text: 0 outside any block, otherwise the redundant share of the line, up to 1. */
  plot(path: string): Float32Array;
  /** What the block's hint proposes, if a rewrite could carry it out. */
  remedy(block: Block): Remedy | undefined;
  /** Absent unless a report is to show them. */
  readonly rewrites?: Rewrites;
}

export interface Remedy {
  /** "part": a function for only what the copies share, as the hint names something that they do not. */
  readonly form: "function" | "part" | "expression" | "call" | "loop" | "join" | "hoist" | "ladder";
  /** For "call": the function's name. */
  readonly callee?: string;
  /** The copies that it applies to. */
  readonly ranges: readonly TextRange[];
}

export type Outcome = Pick<Block, "rewrite" | "obstacle">;

export interface Rewrites {
  of(block: Block): Outcome;
  /** The edits of all the file's rewrites that fit together. */
  patch(path: string): readonly LineEdit[];
}

export interface Copy extends TextRange {
  /** The parts that are not the same in every copy, in order and apart from each other. */
  readonly varying: readonly TextRange[];
  /** The copy's statements in its file's digest; `endStatement` is exclusive. */
  readonly firstStatement: number;
  readonly endStatement: number;
}
