import { DEFAULT_GATES, type Gates } from "../data/gates.js";
import { settingsFrom } from "../data/options.js";
import type { Settings } from "../data/settings.js";
import { type Selection, selectionFrom } from "../input/selection.js";
import type { SharedFlags } from "./flags.js";
import { loadConfig } from "./settings-file.js";

export const SCAN_FORMATS = ["text", "json", "html", "sarif", "diff"] as const;
export type ScanFormat = (typeof SCAN_FORMATS)[number];

/** The shared flags over the settings file over the defaults. Pass it to `pathFilter` for --include and --exclude. */
export interface Request<Format extends string> extends Selection, Gates {
  readonly settings: Settings;
  readonly format: Format;
  readonly output: string | undefined;
  readonly jobs: number | undefined;
  readonly cache: boolean;
}

export interface ScanRequest extends Request<ScanFormat> {
  /** As typed; empty if none were. */
  readonly paths: readonly string[];
  readonly all: boolean;
  /** Absent if it is left to the format. */
  readonly rewrites?: boolean;
  readonly explain: string | undefined;
  readonly staged: boolean;
  readonly since: string | undefined;
}

export function requestFrom<Format extends string>(flags: SharedFlags<Format>): Request<Format> {
  const cwd = process.cwd();
  const config = loadConfig(cwd, flags.config);
  const merged = { ...DEFAULT_GATES, ...config.options, ...flags };
  const { format, output, jobs, cache = true, failUnder, failUnderProject, gateRoles, minSaving } = merged;
  const gates = { failUnder, failUnderProject, gateRoles, minSaving };
  const selection = selectionFrom(config, { options: flags, folder: cwd });
  return { ...selection, ...gates, settings: settingsFrom(merged), format, output, jobs, cache };
}
