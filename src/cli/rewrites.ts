// Adds rewrites to what a command reports. Their code is loaded only if there is a block to show one for.
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Analysis } from "../data/analysis.js";
import type { Block } from "../data/report.js";
import type { Grading, Submission } from "../grade/types.js";
import { warn } from "./output.js";
import type { ScanRequest } from "./request.js";

/** People are shown rewrites unless they decline; programs, which pay for them in time, only if they ask. */
export async function withWantedRewrites(
  analysis: Analysis,
  { format, rewrites }: Pick<ScanRequest, "format" | "rewrites">,
  blocks: readonly Block[] = analysis.report.blocks,
): Promise<Analysis> {
  const isWanted = format === "diff" || (rewrites ?? (format === "text" || format === "html"));
  if (!isWanted || blocks.length === 0) return analysis;
  return (await import("../core/plan/prove/index.js")).withRewrites(analysis, blocks);
}

export async function withClassRewrites(grading: Grading): Promise<Grading> {
  const analyses = new Map<Submission, Analysis>();
  for (const submission of grading.report.submissions) {
    const analysis = grading.analysis(submission);
    if (analysis) analyses.set(submission, await withWantedRewrites(analysis, { format: "html", rewrites: true }));
  }
  return { ...grading, analysis: (submission: Submission): Analysis | undefined => analyses.get(submission) };
}

/** The file's text, if `git apply` could reach it from the working folder and it is in UTF-8. */
function storedText(path: string): string | undefined {
  try {
    const isPlain = !path.startsWith("../") && realpathSync(path) === join(realpathSync("."), path);
    return isPlain ? new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

/** One patch of all the rewrites that fit together. */
export async function patchOf(analysis: Analysis): Promise<string[]> {
  const { fileDiff, isSameText } = await import("../report/diff.js");
  const paths = new Set(analysis.report.blocks.map(({ occurrences }) => occurrences[0].path));
  return [...paths].sort().flatMap((path) => {
    const edits = analysis.rewrites?.patch(path) ?? [];
    if (edits.length === 0) return [];
    const stored = storedText(path);
    if (stored !== undefined && isSameText(stored, analysis.source(path).text)) return [fileDiff(path, stored, edits)];
    warn(`no patch for ${path}: it is not a UTF-8 file under the working folder that holds the code as analysed`);
    return [];
  });
}
