import type { Similar } from "../../grade/similar/index.js";
import type { SimilarReport } from "../../grade/similar/types.js";
import type { GradeReport } from "../../grade/types.js";
import type { Columns } from "../grade-csv.js";
import type { Addition } from "../html/page.js";
import type { TerminalOptions } from "../terminal.js";
import { closestColumns } from "./csv.js";
import { similarText } from "./text.js";
import { verdict } from "./wording.js";

/** What each format gains from `--similar`. */
export interface SimilarParts {
  readonly report: SimilarReport;
  text(terminal: TerminalOptions): Iterable<string>;
  columns(): Columns;
  page(): Promise<Addition>;
  /** For standard error. */
  readonly verdict: string;
  readonly notes: readonly string[];
}

export function similarParts(graded: GradeReport, { comparison, notes }: Similar, listsAll: boolean): SimilarParts {
  const { report } = comparison;
  return {
    report,
    text: (terminal) => similarText(graded, report, terminal, listsAll),
    columns: () => closestColumns(graded, report),
    page: async () => (await import("./page/index.js")).similarPage(graded, comparison),
    verdict: verdict(report.similarity),
    notes,
  };
}
