// How drymeter and jscpd are run, and what they report.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../src/index.js";
import { inClone } from "./files.js";
import type { Command, Outcome } from "./measure.js";

/** Without a `cache` folder, none is used. The user's own cache is never touched. */
export function drymeter(cwd: string, args: readonly string[], cache?: string): Command {
  return {
    argv: [
      process.execPath,
      inClone("dist/drymeter.js"),
      ...args,
      "--format",
      "json",
      ...(cache ? [] : ["--no-cache"]),
    ],
    cwd,
    env: cache ? { DRYMETER_CACHE_DIR: cache } : {},
  };
}

export function reportOf(outcome: Outcome): Report {
  return JSON.parse(outcome.output());
}

/** The best of 36 settings on the student programs that drymeter was developed on. */
const TUNED = "--mode weak --min-lines 2 --min-tokens 30 --ignore-identifiers --ignore-literals";

export const JSCPD_SETTINGS = {
  default: "",
  tuned: TUNED,
  "all kinds": `${TUNED} --max-gap-lines 2 --similarity=0.7`,
} as const;
export type JscpdSettings = keyof typeof JSCPD_SETTINGS;

/** By default it drops files over 1 MB. This is drymeter's own limit. */
const JSCPD_SIZE_LIMIT = "16mb";

/** Writes a JSON report into the folder `reports`. */
export function jscpd(cwd: string, settings: JscpdSettings, reports: string): Command {
  const flags = `${JSCPD_SETTINGS[settings]} --max-size ${JSCPD_SIZE_LIMIT} --no-gitignore --no-colors --silent`;
  const output = ["--reporters", "json", "--output", reports];
  return { argv: [jscpdProgram(), ".", ...flags.trim().split(" "), ...output], cwd };
}

/** How many files jscpd says that it scanned. It does not count those too short to hold a clone. */
export function jscpdFileCount(output: string): string {
  return /in (\d+) \(\d+ formats?\) files/.exec(output)?.[1] ?? "-";
}

/** The native program itself, so that jscpd is not charged for the Node script that starts it. */
function jscpdProgram(): string {
  const modules = inClone("bench/node_modules");
  const build = readdirSync(modules).find((name) => name.startsWith("jscpd-"));
  if (!build) throw new Error("jscpd has no build for this platform");
  return join(modules, build, "bin", "jscpd");
}

export interface JscpdPlace {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export interface JscpdReport {
  readonly duplicates: readonly { firstFile: JscpdPlace; secondFile: JscpdPlace }[];
}

export function jscpdReport(reports: string): JscpdReport {
  return JSON.parse(readFileSync(join(reports, "jscpd-report.json"), "utf8"));
}
