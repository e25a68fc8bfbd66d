import { resolve } from "node:path";
import { checkOptions, GATE_RULES, type GateOptions, type Options, RULES, settingsFrom } from "./data/options.js";
import { collect } from "./input/collect.js";
import { selectionFrom } from "./input/selection.js";
import { type PrintedReport, printed } from "./report/printed.js";
import { analyzeIntake } from "./scan/analyze.js";

export { UsageError } from "./data/errors.js";
export type { FileReport, Occurrence, Skipped } from "./data/report.js";
export type { PrintedBlock as Block, PrintedReport as Report } from "./report/printed.js";

export interface AnalyzeOptions extends Options {
  /** The folder that paths and patterns are relative to, in the arguments and in the report. Default: the process's. */
  readonly cwd?: string;
}

// A caller makes its own gate from the scores.
const NAMES = (Object.keys(RULES) as (keyof GateOptions)[]).filter((name) => !(name in GATE_RULES));

/**
 * Measures the files, folders and zips at `paths` as one project, and gives what `drymeter --format json` prints.
 * Reads no settings file, prints nothing, and uses no cache unless asked. A file that cannot be read is listed under
 * `skipped`. Rejects with a `UsageError` if a path does not exist or an option is wrong.
 */
export async function analyze(paths: string | readonly string[], options: AnalyzeOptions = {}): Promise<PrintedReport> {
  const { cwd = ".", ...others } = options;
  const checked = checkOptions(others, new Map(NAMES.map((name) => [name, name])), "analyze");
  const folder = resolve(cwd);
  const { intake } = await collect([paths].flat(), selectionFrom({ options: checked, folder }), folder);
  const analysis = await analyzeIntake(intake, { ...checked, settings: settingsFrom(checked) });
  return printed(analysis.report);
}
