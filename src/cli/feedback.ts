import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../data/errors.js";
import { openNamed } from "../grade/download.js";
import { feedbackNames } from "../grade/feedback-names.js";
import { feedbackZip } from "../grade/gradebook/feedback-zip.js";
import type { Grading, Submission } from "../grade/types.js";
import { causeOf } from "../input/files.js";
import { warn, writeOutput } from "./output.js";
import { startProgress } from "./progress.js";

function isZip(target: string): boolean {
  return /\.zip$/i.test(target) && !statSync(target, { throwIfNoEntry: false })?.isDirectory();
}

/** Before the analysis, so that a bad folder or zip costs no wait. */
export function prepareFeedback(target: string): void {
  try {
    const exists = statSync(target, { throwIfNoEntry: false }) !== undefined;
    const folder = isZip(target) ? dirname(target) : target;
    mkdirSync(folder, { recursive: true });
    accessSync(exists ? target : folder, constants.W_OK);
    if (exists && isZip(target) && !holdsOnlyPages(target)) throw new Error("that zip holds more than feedback pages");
  } catch (error) {
    throw new UsageError(`--feedback ${target}: ${causeOf(error)}`);
  }
}

/** A slip of the hand must not replace the download. */
function holdsOnlyPages(zip: string): boolean {
  if (statSync(zip).size === 0) return true;
  const opened = openNamed(zip);
  return opened.kind === "folder" && opened.list().every(({ kind, name }) => kind === "file" && name.endsWith(".html"));
}

/** A page for each submission, in the folder or zip `target`. */
export async function writeFeedback({ report, analysis, assignment }: Grading, target: string): Promise<void> {
  const { feedbackHtml } = await import("../report/html/index.js");
  const { submissions } = report;
  const progress = startProgress("Writing feedback");
  const pageOf = (submission: Submission, at: number): Iterable<string> => {
    progress.update(at, submissions.length);
    return feedbackHtml(submission, analysis(submission), assignment);
  };
  let unaddressed: readonly Submission[] = [];
  try {
    if (isZip(target)) {
      const zip = feedbackZip(report, pageOf);
      await writeOutput(zip.bytes, target);
      unaddressed = zip.unaddressed;
    } else {
      for (const [at, name] of feedbackNames(submissions).entries())
        await writeOutput(pageOf(submissions[at], at), join(target, name));
    }
  } finally {
    progress.stop();
  }
  const names = unaddressed.map(({ name }) => name).join("; ");
  if (names) warn(`${target}: Moodle will pass over the pages of those with no id in the download: ${names}`);
}
