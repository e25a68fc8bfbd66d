import type { Analysis } from "../../data/analysis.js";
import type { Report } from "../../data/report.js";
import { TOOL } from "../../data/tool.js";
import { isStub } from "../../grade/stubs.js";
import type { Grading, Submission } from "../../grade/types.js";
import { caveatsOf } from "../wording.js";
import { classView, studentId } from "./class-view.js";
import { html } from "./markup.js";
import { type Addition, pageChunks } from "./page.js";
import { PROJECT_ID, Scene } from "./scene.js";
import { type Work, workOf } from "./work.js";
import { filesDrawnAtFirst, workView } from "./work-view.js";

/** The page of the plain command. */
export function htmlReport(analysis: Analysis): Iterable<string> {
  return workPage(workOf(analysis, { title: "Repetition report", notes: [] }), analysis.report.tool);
}

/** One student's page. It is made from their submission alone. */
export function feedbackHtml(
  submission: Submission,
  analysis: Analysis | undefined,
  assignment?: string,
): Iterable<string> {
  return workPage({ ...submissionWork(submission, analysis), assignment }, analysis?.report.tool ?? TOOL);
}

/** The teacher's page: the class, and each student's work behind their name. */
export function classHtml(grading: Grading, addition?: Addition): Iterable<string> {
  return pageChunks({
    title: "Class report",
    assignment: grading.assignment,
    tool: grading.report.tool,
    controls: html`<button class="scripted" type="button" data-action="names" aria-pressed="false">Hide names</button>`,
    main: classView(grading.report, grading.assignment, addition?.card),
    addition,
    works: studentWorks(grading),
  });
}

/** Drawn ahead, since the previews of mail and course systems run no script. */
function workPage(work: Work, tool: Report["tool"]): Iterable<string> {
  const works = filesDrawnAtFirst(work) < work.files.length ? [[PROJECT_ID, work] as const] : [];
  return pageChunks({
    title: work.title,
    assignment: work.assignment,
    tool,
    main: workView(new Scene(work, PROJECT_ID)),
    works,
  });
}

function* studentWorks(grading: Grading): Iterable<[string, Work]> {
  for (const [index, submission] of grading.report.submissions.entries()) {
    const work = submissionWork(submission, grading.analysis(submission));
    const knownAs = submission.members?.flatMap(({ number, email }) => [number ?? [], email ?? []].flat());
    yield [studentId(index), { ...work, assignment: grading.assignment, knownAs }];
  }
}

function submissionWork(submission: Submission, analysis: Analysis | undefined): Work {
  const heading = {
    title: submission.name,
    subtitle: submission.id === submission.name ? undefined : submission.id,
    reason: submission.reason ?? undefined,
    notes: [...submission.warnings.map(({ message }): string => message), ...(submission.notes ?? [])],
  };
  const unscored = { ...heading, score: null, linesToSave: 0, files: [], blocks: [] };
  const work = { ...(analysis ? workOf(analysis, heading) : unscored), caveats: caveatsOf(submission) };
  return isStub(submission) ? withoutScores(work) : work;
}

/** A green 100 would praise a program that was hardly begun. */
function withoutScores(work: Work): Work {
  const files = work.files.map((file) => ({ ...file, score: null }));
  return { ...work, score: null, reason: "there is too little code to judge.", files };
}
