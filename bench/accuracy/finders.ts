// The tools under test, each reduced to the places of the clones that it reports.
import type { Occurrence } from "../../src/data/report.js";
import { scratchFolder } from "../shared/files.js";
import { measure } from "../shared/measure.js";
import { drymeter, type JscpdSettings, jscpd, jscpdReport, reportOf } from "../shared/tools.js";
import type { Project } from "./project.js";

/** A block of drymeter's, or a pair of jscpd's. */
export type Clone = readonly Occurrence[];
type Finder = (project: Project) => Promise<Clone[]>;

let cache: string | undefined;

function drymeterWith(...flags: string[]): Finder {
  return async ({ folder, paths }: Project): Promise<Clone[]> => {
    // The cache spares all but the first run the parse. Files named one by one are read even if they look generated.
    cache ??= scratchFolder();
    const outcome = await measure(drymeter(folder, [...flags, ...paths], cache));
    return reportOf(outcome).blocks.map(({ occurrences }) => occurrences);
  };
}

function jscpdWith(settings: JscpdSettings): Finder {
  return async ({ folder }: Project): Promise<Clone[]> => {
    const reports = scratchFolder();
    await measure(jscpd(folder, settings, reports));
    return jscpdReport(reports).duplicates.map(({ firstFile, secondFile }) =>
      [firstFile, secondFile].map(({ name, start, end }) => ({ path: name, startLine: start, endLine: end })),
    );
  };
}

export const FINDERS = {
  lines: drymeterWith("--detectors", "lines"),
  compression: drymeterWith("--detectors", "compression"),
  ast: drymeterWith("--detectors", "ast"),
  drymeter: drymeterWith(),
  jscpd: jscpdWith("default"),
  "jscpd-all": jscpdWith("all kinds"),
} satisfies Record<string, Finder>;
export type Tool = keyof typeof FINDERS;
export const TOOLS = Object.keys(FINDERS) as Tool[];
