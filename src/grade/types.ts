import type { Analysis } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import type { Block, Occurrence, Report, Totals } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import type { LanguageName } from "../data/source.js";
import type { Marking } from "./gradebook/marks.js";

/** What `grade --format json` prints. */
export interface GradeReport extends Pick<Report, "schemaVersion" | "tool"> {
  settings: GradeSettings;
  summary: Summary;
  /** In the order that the teacher asked for; by name unless told. */
  submissions: Submission[];
}

export interface GradeSettings extends Settings {
  /** The language that every file was read as, if one was forced. */
  readonly language: LanguageName | null;
  /** The patterns that chose among each submission's files. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** The code that was handed out: its files' paths within it, and a hash of their text. */
  readonly starter: { readonly files: readonly string[]; readonly sha256: string } | null;
  /** The regular expression that told students apart, in place of a known layout. */
  readonly pattern: string | null;
  /** The rules of fairness that the teacher changed. */
  readonly fairness?: Fairness;
  readonly excuses?: readonly Excuse[];
  /** How scores became marks. */
  readonly marking?: Marking;
}

/** A block is excused if each of its copies lies in one of these functions or files. */
export interface Excuse {
  readonly functions?: readonly string[];
  /** Patterns, as in .gitignore. */
  readonly files?: readonly string[];
  /** Ids or names; by default, everyone. */
  readonly students?: readonly string[];
  readonly why: string;
}

/** A repeat that several students have. */
export interface CommonRepeat {
  students: string[];
  remedy: string;
  /** What it costs each of them, on average. */
  points: number;
  example: { student: string; block: string; occurrences: Occurrence[]; language: LanguageName; code: string };
  /** For the settings file. */
  excuse: string;
}

/** A student's earlier hand-in, and how many blocks have gone, stayed and come since. Excused ones are not counted. */
export interface Before extends Pick<Submission, "mark"> {
  score: number;
  fixed: number;
  kept: number;
  added: number;
  /** As they were then. */
  fixedBlocks: Pick<Block, "id" | "occurrences" | "linesToSave">[];
  /** The ids of today's. */
  addedBlocks: string[];
}

/** What to do about code that most of the class has: say so, take it for starter code, or nothing. */
export const SHARED_MODES = ["notice", "starter", "ignore"] as const;

/** Each field is named as its flag is, and absent means the default. */
export interface Fairness {
  /** The path within each submission that alone is graded. */
  readonly only?: string;
  readonly countTests?: boolean;
  readonly countTwins?: boolean;
  readonly countVendored?: boolean;
  /** Whether code in the starter's comments is starter code. Default true. */
  readonly starterComments?: boolean;
  readonly shared?: (typeof SHARED_MODES)[number];
  /** A submission with fewer tokens of its own has too little code to judge. */
  readonly stubTokens?: number;
}

export type LayoutName =
  "moodle" | "canvas" | "blackboard" | "brightspace" | "gradescope" | "autolab" | "plain" | "pattern";

export interface Summary extends Record<Status, number> {
  layout: LayoutName;
  /** How many there are in all; `ok`, `empty` and `error` add up to it. */
  submissions: number;
  /** How many of the `ok` have too little code to judge. `scores` and `histogram` leave them out. */
  stubs: number;
  /** Null if no submission has a score. */
  scores: ScoreSpread | null;
  /** Ten bins of ten points, lowest first. */
  histogram: Bin[];
  /** Paths in the download that belong to no student. */
  unassigned: string[];
  /** What the teacher should know of the class as a whole, such as code that nearly everyone has. */
  notices?: string[];
  /** The commonest first. */
  common?: CommonRepeat[];
}

export interface ScoreSpread {
  min: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  max: number;
  mean: number;
}

/** Counts the scores from `from` up to, but not including, `to`. The last bin also holds 100. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

/** Only `ok` has a score. `empty`: there is no logic of the student's own. `error`: the work could not be read. */
export type Status = "ok" | "empty" | "error";

/** One student's files. Its paths are relative to the submission, so they name no other student. */
export interface Submission extends Totals, Pick<Report, "files" | "blocks" | "slips" | "skipped" | "passedOver"> {
  /** Unique within the class. */
  id: string;
  /** The id again where the download gives no name. Two students may share a name. */
  name: string;
  /** Who handed it in, where the download lists them: several for a team. */
  members?: readonly Member[];
  status: Status;
  /** Why there is no score; null for `ok`. */
  reason: string | null;
  /** Where bands or a maximum are given. Null without a score that can be judged. */
  mark?: number | string | null;
  before?: Before;
  /** Physical lines in `files`. */
  lines: number;
  /** Tokens that were handed out as starter code. They are not among `tokens`. */
  starterTokens: number;
  /** The logical lines that are the student's own, and those that were handed out. */
  statements?: number;
  starterStatements?: number;
  /** What the teacher should look at before giving a mark. They name no other student. */
  warnings: Warning[];
  /** What the rules of fairness did that needs no second look. */
  notes?: string[];
  /** The student's tests, scored by themselves. They are no part of the totals, `files` or `blocks`. */
  tests?: Totals & Pick<Report, "files" | "blocks">;
}

export interface Member {
  name: string;
  /** The student number that the school gave. */
  number?: string;
  email?: string;
}

export type WarningKind =
  | "attempts"
  | "twin-files"
  | "left-out"
  | "unreadable"
  | "settings-file"
  | "directive"
  | "syntax-errors"
  | "unused-code"
  | "runs-text"
  | "doubtful-tests"
  | "separate-programs"
  | "holds-class"
  | "too-little-code";

export interface Warning {
  kind: WarningKind;
  message: string;
}

/** A report, and what a reporter needs to show each student's code. */
export interface Grading {
  readonly report: GradeReport;
  /** What the pages call the assignment. */
  readonly assignment?: string;
  /** Undefined unless the submission's status is `ok`. */
  analysis(submission: Submission): Analysis | undefined;
  /** The files that were graded, tests included, by the submission's id; and those that were handed out. */
  readonly code?: {
    readonly submissions: ReadonlyMap<string, readonly DigestedFile[]>;
    readonly starter: readonly DigestedFile[];
  };
}
