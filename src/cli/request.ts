import { DEFAULT_GATES, type Gates } from "../data/gates.js";
import { settingsFrom } from "../data/options.js";
import type { Settings } from "../data/settings.js";
import { type Selection, selectionFrom, type WatchedPattern, watchedPatterns } from "../input/selection.js";
import type { SharedFlags } from "./flags.js";
import { warn } from "./output.js";
import { type Config, loadConfig } from "./settings-file.js";

export const SCAN_FORMATS = ["text", "json", "html", "sarif", "diff", "markdown", "github", "gitlab"] as const;
export type ScanFormat = (typeof SCAN_FORMATS)[number];

/** The shared flags over the settings file over the defaults. Pass it to `pathFilter` for --include and --exclude. */
export interface Request<Format extends string> extends Selection, Gates {
  readonly settings: Settings;
  readonly format: Format;
  readonly output: string | undefined;
  readonly jobs: number | undefined;
  readonly cache: boolean;
  readonly slips: boolean;
  /** Those of the settings file, which are only watched when all of its folder is scanned. */
  readonly filePatterns: readonly WatchedPattern[];
}

export interface ScanRequest extends Request<ScanFormat> {
  /** As typed; empty if none were. */
  readonly paths: readonly string[];
  readonly all: boolean;
  /** Absent if it is left to the format. */
  readonly rewrites?: boolean;
  readonly explain: string | undefined;
  readonly staged: boolean;
  readonly changed: boolean;
  readonly since: string | undefined;
}

export function requestFrom<Format extends string>(
  flags: SharedFlags<Format>,
  config: Config = loadConfig(process.cwd(), flags.config),
): Request<Format> {
  const cwd = process.cwd();
  const merged = { ...DEFAULT_GATES, ...config.options, ...flags };
  const {
    format,
    output,
    jobs,
    cache = true,
    slips = true,
    failUnder,
    failUnderProject,
    gateRoles,
    minSaving,
  } = merged;
  const gates = { failUnder, failUnderProject, gateRoles, minSaving };
  const selection = selectionFrom(config, { options: flags, folder: cwd });
  const unmatched = new Set(watchedPatterns({ options: flags, folder: cwd }, "--"));
  const filePatterns = watchedPatterns(config, "the settings file's ");
  return {
    ...selection,
    unmatched,
    filePatterns,
    ...gates,
    settings: settingsFrom(merged),
    format,
    output,
    jobs,
    cache,
    slips,
  };
}

export function warnOfUnmatched({ unmatched = new Set() }: Pick<Selection, "unmatched">): void {
  for (const { name } of unmatched) warn(`${name} had no effect: it matches nothing in the folders that were searched`);
}
