// Adds rewrites to what a command reports. Their code is loaded only if there is a block to show one for.
import { isUtf8 } from "node:buffer";
import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Analysis } from "../data/analysis.js";
import type { Block } from "../data/report.js";
import type { Source } from "../data/source.js";
import type { Grading, Submission } from "../grade/types.js";
import { causeOf } from "../input/files.js";
import { STDIN_PATH } from "../input/source.js";
import { fileDiff, isSameText } from "../report/diff.js";
import { warn } from "./output.js";
import type { ScanRequest } from "./request.js";

const CTRL_Z = "\x1a";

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

/** The file's text as it is on disk, or why a patch for the `analysed` text would not apply to it. */
function storedText({ path, text: analysed, cells }: Source): string | { cause: string } {
  if (cells) return { cause: "it is a notebook, whose cells are not lines of the file" };
  if (path === STDIN_PATH) return { cause: "it is no file" };
  if (path.startsWith("../") || isAbsolute(path)) return { cause: "it is outside the working folder" };
  let bytes: Buffer;
  try {
    if (realpathSync(path) !== join(realpathSync("."), path)) return { cause: "it is reached through a symbolic link" };
    bytes = readFileSync(path);
  } catch (error) {
    return { cause: (error as NodeJS.ErrnoException).code === "ENOTDIR" ? "it is in a zip" : causeOf(error) };
  }
  const stored = bytes.toString();
  if (isUtf8(bytes) && isSameText(stored, analysed)) return stored;
  if (!isUtf8(bytes) || bytes.includes(0)) return { cause: "it is not plain UTF-8 text" };
  if (/\r(?!\n)/.test(stored)) return { cause: "it has lines that end in CR alone" };
  if (stored.includes(CTRL_Z)) return { cause: "it ends in a Ctrl-Z" };
  return { cause: "the file on disk differs from the code that was analysed" };
}

/** One patch of all the rewrites that fit together. */
export function patchOf(analysis: Analysis): string[] {
  const paths = new Set(analysis.report.blocks.map(({ occurrences }) => occurrences[0].path));
  return [...paths].sort().flatMap((path) => {
    const edits = analysis.rewrites?.patch(path) ?? [];
    if (edits.length === 0) return [];
    const stored = storedText(analysis.source(path));
    if (typeof stored === "string") return [fileDiff(path, stored, edits)];
    warn(`no patch for ${path}: ${stored.cause}`);
    return [];
  });
}
