import type { Analysis } from "./model/analysis.js";
import type { DigestedFile } from "./model/digest.js";
import type { Skipped } from "./model/report.js";
import type { Settings } from "./model/settings.js";

export interface CompareOptions {
  readonly skipped?: readonly Skipped[];
  readonly passedOver?: Readonly<Record<string, number>>;
  /** Paths. If given, only blocks with a copy in one of these files are sought, and only their scores are whole. */
  readonly focus?: ReadonlySet<string>;
}

/** Finds the blocks among `files` and scores them. Pure, and the order of `files` does not matter. */
export declare function compare(files: readonly DigestedFile[], settings: Settings, options?: CompareOptions): Analysis;
