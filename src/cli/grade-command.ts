import { listed } from "../data/collections.js";
import { counted } from "../data/figures.js";
import { grade } from "../grade/grade.js";
import { fillGradebook } from "../grade/gradebook/fill.js";
import { openGradebook } from "../grade/gradebook/gradebook.js";
import { judgedScore } from "../grade/stubs.js";
import type { GradeReport, Grading, Submission } from "../grade/types.js";
import { gradeCsv } from "../report/grade-csv.js";
import { gradeText, headline, singleText } from "../report/grade-text.js";
import { jsonReport } from "../report/json.js";
import { printedGrades } from "../report/printed.js";
import type { SimilarParts } from "../report/similar/index.js";
import { EXIT } from "./exit-codes.js";
import { prepareFeedback, writeFeedback } from "./feedback.js";
import { type GradeRequest, parseGradeRequest } from "./grade-flags.js";
import { checkOutput, terminalOptions, warn, writeOutput } from "./output.js";
import { startProgress } from "./progress.js";
import { warnOfUnmatched } from "./request.js";
import { withClassRewrites } from "./rewrites.js";
import { setV8Flags } from "./v8-flags.js";

/** `drymeter grade`, with the arguments that follow that word. Gives the exit code. */
export async function runGrade(args: string[]): Promise<number> {
  const request = parseGradeRequest(args);
  if (!request) return EXIT.ok;
  const { download, format, output, feedback, gradebook } = request;
  const book = gradebook === undefined ? undefined : openGradebook(gradebook, request);
  if (feedback !== undefined) prepareFeedback(feedback);
  checkOutput(output, [download, gradebook ?? [], request.earlier ?? [], request.before ?? []].flat());
  setV8Flags();
  const progress = startProgress("Grading");
  const grading = await grade(download, { ...request, onProgress: progress.update }).finally(progress.stop);
  const similar = request.similar ? await compareClass(grading, request) : undefined;
  const filled = book && fillGradebook(book, grading.report);
  const hasPages = format === "html" || feedback !== undefined;
  const shown = hasPages && request.rewrites !== false ? await withClassRewrites(grading) : grading;
  await writeOutput(filled?.bytes ?? (await render(shown, request, similar)), output, format);
  if (feedback !== undefined) await writeFeedback(shown, feedback);

  const { summary, submissions } = grading.report;
  for (const note of [...grading.notes, ...(similar?.notes ?? [])]) warn(note);
  warnOfUnmatched(request);
  if (summary.unassigned.length > 0) warn(`not part of any submission: ${listed(summary.unassigned)}`);
  // The text report says the rest itself.
  if (format !== "text" || output !== undefined) sumUp(grading.report, similar);
  for (const note of filled?.notes ?? []) warn(note);
  return passes(submissions[0], request.failUnder) ? EXIT.ok : EXIT.gateFailed;
}

function passes(submission: Submission, failUnder: number | undefined): boolean {
  const score = judgedScore(submission);
  if (failUnder === undefined || (score !== null && score >= failUnder)) return true;
  const outcome = score === null ? "has no score that can be judged, so it fails" : `scores ${score}, below`;
  warn(`${submission.name} ${outcome} --fail-under ${failUnder}`);
  return false;
}

function sumUp({ summary, submissions }: GradeReport, similar: SimilarParts | undefined): void {
  for (const notice of summary.notices ?? []) warn(notice);
  for (const { name, status, reason } of submissions) if (status === "error") warn(`${name}: ${reason}`);
  const warned = submissions.filter(({ warnings }) => warnings.length > 0).length;
  warn([...headline(summary), ...(warned > 0 ? [`Warnings on ${counted(warned, "submission")}.`] : [])].join(" "));
  if (similar) warn(similar.verdict);
}

async function compareClass(grading: Grading, request: GradeRequest): Promise<SimilarParts> {
  const { findSimilar } = await import("../grade/similar/index.js");
  const progress = startProgress("Reading earlier work");
  const similar = await findSimilar(grading, { ...request, onProgress: progress.update }).finally(progress.stop);
  return (await import("../report/similar/index.js")).similarParts(
    grading.report,
    similar,
    request.pairs !== undefined,
  );
}

async function render(grading: Grading, request: GradeRequest, similar?: SimilarParts): Promise<Iterable<string>> {
  const { format, output, decimalComma } = request;
  const { report } = grading;
  if (format === "html") {
    const { classHtml, feedbackHtml } = await import("../report/html/index.js");
    const [first] = report.submissions;
    if (request.single) return feedbackHtml(first, grading.analysis(first), grading.assignment);
    return classHtml(grading, await similar?.page());
  }
  if (format === "csv") return gradeCsv(report, decimalComma, similar?.columns());
  if (format === "json") return jsonReport({ ...printedGrades(report), ...similar?.report });
  const terminal = terminalOptions(output);
  if (request.single) return singleText(report.submissions[0], terminal);
  return [...gradeText(report, terminal), ...(similar?.text(terminal) ?? [])];
}
