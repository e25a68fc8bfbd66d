import type { Plan } from "./plan.js";
import type { Detector, Settings } from "./settings.js";
import type { LanguageName, Role } from "./source.js";

export const SCHEMA_VERSION = 1;

export interface Report extends Totals {
  schemaVersion: typeof SCHEMA_VERSION;
  tool: { name: string; version: string };
  settings: Settings;
  /** Sorted by path. */
  files: FileReport[];
  /** Largest saving first. */
  blocks: Block[];
  /** Sorted by path and line. Absent if they were not sought. */
  slips?: Slip[];
  skipped: Skipped[];
  /** How many files a folder scan did not take, by ending (such as ".md") or by reason. */
  passedOver: Record<string, number>;
}

export interface Totals {
  /** From 0 to 100, to one decimal; null where there is no logic. */
  score: number | null;
  tokens: number;
  redundantTokens: number;
  /** Logical lines that writing each repeat once would remove. Padding cannot dilute it. */
  linesToSave: number;
}

export interface FileReport extends Totals {
  path: string;
  language: LanguageName;
  /** Absent from the reports of version 0.1. */
  role?: Role;
  /** Physical lines. */
  lines: number;
  /** Deflated size over plain size of the normalized tokens; null without logic or the `compression` detector. */
  compressionRatio: number | null;
  /** Whether some of it could not be parsed. It is analysed either way. */
  syntaxErrors: boolean;
  /** Where that first happened; within `cell`, in a notebook. */
  unparsedAt?: { cell?: number; line: number };
  /** Logical lines that `drymeter: off` and `drymeter: ignore-file` took out. */
  hiddenLines: number;
}

export type BlockKind = "exact" | "renamed" | "near" | "run";

export interface Block {
  /** From content, so it stays when lines move. Unique within a report. */
  id: string;
  kind: BlockKind;
  detectors: Detector[];
  /** At least two, in order of path and line. */
  occurrences: Occurrence[];
  /** A row for each thing that varies, a column for each occurrence; "" where a copy lacks the thing. */
  differences: string[][];
  plan: Plan;
  /** In grading: why the teacher allows it. It is then no redundancy, and in no total. */
  excused?: string;
  /** The id of a larger block whose remedy takes in this one too. */
  partOf?: string;
  linesToSave: number;
}

/** A block written once. Its copies are all in one file. */
export interface Rewrite {
  /** The new function, loop or branches; empty if the function is there already. */
  code: string;
  /** What takes the place of each copy that becomes a call. */
  calls: { cell?: number; line: number; code: string }[];
  /** Whether drymeter had to make up any name. */
  addsNames: boolean;
  /** Whether it takes in only the statements that the copies share, and leaves the rest where they are. */
  isPartial: boolean;
  /** The change to the file, in order; none for a notebook. */
  edits: LineEdit[];
}

/** `deletedLines` whole lines from the 1-based `startLine` on give way to `text`, whose lines end in `\n`. */
export interface LineEdit {
  startLine: number;
  deletedLines: number;
  text: string;
}

export interface Occurrence {
  path: string;
  /** In a notebook: the 1-based cell, within which the lines are counted. */
  cell?: number;
  /** 1-based and inclusive. */
  startLine: number;
  endLine: number;
}

/** A name, and the line that it stands on. */
export interface SlipLine {
  path: string;
  /** In a notebook: the 1-based cell, within which the line is counted. */
  cell?: number;
  /** Both 1-based; the column is in UTF-16 code units. */
  line: number;
  column: number;
  code: string;
}

/** A name that a paste seems to have left unchanged. */
export interface Slip extends SlipLine {
  found: string;
  expected: string;
  /** How many times the copy has `expected` where the original has `found`, and how many times it has `found`. */
  changed: number;
  unchanged: number;
  /** The same place in the other copy. */
  original: SlipLine;
}

export interface Skipped {
  path: string;
  reason: string;
}
