import type { Digest } from "./digest.js";
import type { Obstacle } from "./obstacle.js";
import type { Block, LineEdit, Report, Rewrite } from "./report.js";
import type { Source, TextRange } from "./source.js";

/** A report, and what a reporter needs to show its code. */
export interface Analysis {
  readonly report: Report;
  source(path: string): Source;
  digest?(path: string): Digest;
  /** Of every class, function and member in the scan. */
  definedNames(): readonly string[];
  /** One for each of the block's occurrences, in their order. */
  copies(block: Block): readonly Copy[];
  /** The same without what varies, which takes longer to find. */
  extents(block: Block): readonly Omit<Copy, "varying">[];
  redundancyOf(block: Block): Redundancy;
  /** For each line of the source's text: 0 outside any block, otherwise the redundant share of the line, up to 1. */
  plot(path: string): Float32Array;
  /** Absent unless a report is to show them. */
  readonly rewrites?: Rewrites;
}

/** A block's part in the redundant tokens. */
export interface Redundancy {
  /** What it adds to the blocks before it. These sum to the whole. */
  readonly added: number;
  /** What would go if it alone did not count. */
  readonly alone: number;
}

/** What came of proving a block's plan. */
export interface Outcome {
  readonly rewrite?: Rewrite;
  readonly obstacle?: Obstacle;
}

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
