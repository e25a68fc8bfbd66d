import type { Analysis } from "../../data/analysis.js";
import type { Report } from "../../data/report.js";
import { TOOL } from "../../data/tool.js";
import type { Grading, Submission } from "../../grade/types.js";
import { maskFor } from "./anonymous.js";
import { classView, studentId } from "./class-view.js";
import { type Lesson, submissionWork } from "./lesson.js";
import { lessonView } from "./lesson-view.js";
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
  const work = { ...submissionWork(submission, analysis), assignment };
  // Whole, since the previews of mail and course systems run no script.
  const main = lessonView(new Scene(work, PROJECT_ID), work.lesson as Lesson, work.files.length);
  return pageChunks({ title: work.title, assignment, tool: analysis?.report.tool ?? TOOL, main, works: [] });
}

/** The teacher's page: the class, and each student's work behind their name. */
export function classHtml(grading: Grading, addition?: Addition): Iterable<string> {
  const people = grading.report.submissions.flatMap(({ id, name, members = [] }) => [
    id,
    name,
    ...members.flatMap((member) => Object.values(member)),
  ]);
  const names = [...new Set([...people, ...(addition?.names ?? [])])].filter(Boolean);
  const mask = maskFor(names);
  return pageChunks({
    title: "Class report",
    // A tab's title shows before any script can hide it.
    assignment: grading.assignment && mask(grading.assignment),
    tool: grading.report.tool,
    controls: html`<button class="scripted" type="button" data-action="names" aria-pressed="false">Hide names</button>`,
    main: classView(grading, mask, addition?.card),
    addition,
    names,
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
    yield [studentId(index), { ...work, assignment: grading.assignment }];
  }
}
