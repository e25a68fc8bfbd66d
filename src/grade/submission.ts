import { type Found, findBlocks } from "../core/find-blocks.js";
import { listed, naturally, sharedFolders, sumOf } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import type { Report, Skipped } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import { ANY_LANGUAGE } from "../languages/index.js";
import { codeFindings, type Finding } from "./code-findings.js";
import type { Contents } from "./contents.js";
import type { Excuses } from "./excuses.js";
import {
  explained,
  filesApart,
  leftOutRemarks,
  type Remark,
  type Scored,
  scoreTests,
  separateRemarks,
  versionRemarks,
} from "./program/apart.js";
import type { Program } from "./program/program.js";
import { taskFolderOf } from "./program/versions.js";
import type { Student } from "./roster.js";
import { givenTokens } from "./starter/given.js";
import type { Submission, Warning } from "./types.js";

/** One student's files, read and parsed. */
export interface Work extends Program {
  readonly student: Student;
  readonly contents: Contents;
  /** The libraries and generated files that are small enough to be the student's own after all. */
  readonly aside: readonly DigestedFile[];
}

export interface Rules {
  readonly settings: Settings;
  readonly excuses: Excuses;
  readonly only?: string;
}

export interface Graded {
  readonly submission: Submission;
  readonly analysis: Found | undefined;
}

/** Scores one student's work, and knows of no other. */
export function gradeWork(work: Work, rules: Rules): Graded {
  const { student, contents, files } = work;
  const { intake } = contents;
  const leftOut = [...contents.leftOut, ...contents.ofTools, ...setAside(contents)];
  const skipped = [...intake.skipped, ...leftOut, ...filesApart(work), ...student.replaced].sort((a, b) =>
    naturally(a.path, b.path),
  );
  const settings = scopedFor(files, rules.settings, rules.only);
  const excuseFor = rules.excuses.for(student, true);
  const analysis = findBlocks(files, settings, { skipped, passedOver: intake.passedOver(), excuseFor });
  const quoted = { excuseFor: rules.excuses.for(student, false) };
  const rescore: Scored["rescore"] = (others, scope = settings.scope) =>
    findBlocks(others, { ...settings, scope }, quoted).report;
  const { report } = analysis;
  const starterTokens = sumOf(files, givenTokens);
  const starterStatements = sumOf(files, ({ given = [] }) => sumOf(given, Number));
  const status = report.score !== null ? "ok" : intake.skipped.length > 0 ? "error" : "empty";
  const reasons = {
    ok: (): null => null,
    error: (): string =>
      `${listed(
        intake.skipped.map(({ path, reason }) => `${path}: ${reason}`),
        "; ",
      )}.`,
    empty: (): string => contents.lacking ?? whyEmpty(report, starterTokens, leftOut),
  };
  const scored = { ...work, report, rescore };
  const tested = scoreTests(scored);
  const remarks = [
    ...remarksOn(work, codeFindings(files, report, rescore)),
    ...leftOutRemarks(scored, setAside(contents), work.aside),
    ...versionRemarks(scored),
    ...separateRemarks(scored),
    ...work.notes,
    ...tested.remarks,
  ];
  const submission: Submission = {
    id: student.id,
    name: student.name,
    ...(student.members && { members: student.members }),
    status,
    reason: reasons[status](),
    score: report.score,
    tokens: report.tokens,
    redundantTokens: report.redundantTokens,
    linesToSave: report.linesToSave,
    lines: sumOf(report.files, ({ lines }) => lines),
    starterTokens,
    statements: sumOf(files, ({ digest }) => digest.depth.length) - starterStatements,
    starterStatements,
    // An error's reason names the unreadable files already.
    warnings: remarks
      .filter((one) => typeof one !== "string")
      .filter(({ kind }) => status !== "error" || kind !== "unreadable"),
    notes: remarks.filter((one) => typeof one === "string"),
    ...(tested.tests && { tests: tested.tests }),
    files: report.files,
    blocks: report.blocks,
    skipped: report.skipped,
    passedOver: report.passedOver,
  };
  return { submission, analysis: status === "ok" ? analysis : undefined };
}

/** The folders around all of a student's files are no tasks, unless the student did one task and no more. */
function scopedFor(files: readonly DigestedFile[], settings: Settings, only: string | undefined): Settings {
  if (settings.scope !== "folder" || only !== undefined) return settings;
  const isOneTask = taskFolderOf(sharedFolders(files.map(({ source }) => source.path))) !== undefined;
  const tasks = new Set(files.map(({ source }) => taskFolderOf(source.path)));
  return isOneTask && tasks.size === 1 ? { ...settings, scope: "project" } : settings;
}

function setAside({ generated, vendored }: Contents): Skipped[] {
  return [
    ...generated.map(({ path }) => ({ path, reason: "its header says that it is generated" })),
    ...vendored.map(({ path }) => ({ path, reason: "taken for a copied library" })),
  ];
}

function whyEmpty({ files, passedOver }: Report, starterTokens: number, leftOut: readonly Skipped[]): string {
  if (starterTokens > 0) return "It has no logic beyond the starter code.";
  if (files.length > 0) return "Its code has no logic: only comments, imports, declarations or data.";
  if (leftOut.length > 0) return "All of its code was left out.";
  const kinds = Object.entries(passedOver).map(([kind, count]) => `${kind} (${count})`);
  return kinds.length > 0 ? `It has no ${ANY_LANGUAGE} code; passed over ${listed(kinds)}.` : "It has no files.";
}

function remarksOn({ student, contents, files }: Work, ofCode: readonly Finding[]): Remark[] {
  const directives = files.filter(({ digest }) => digest.hasSuppressions).map(({ source }) => source.path);
  const findings: Finding[] = [
    ["unreadable", "Could not be read, and so not in the score", explained(contents.intake.skipped)],
    ["left-out", "Code left out of the score, unread", explained(contents.leftOut)],
    ["directive", '"drymeter:" comments have no effect in grading', directives],
    ["settings-file", "Settings files have no effect in grading", contents.settingsFiles],
    ...ofCode,
  ];
  const found = findings.flatMap(([kind, title, items]): Warning[] =>
    items.length > 0 ? [{ kind, message: `${title}: ${listed(items)}.` }] : [],
  );
  const notes = Object.entries({
    "Analysed too, since the program brings it in": contents.loaded,
    "Left out, as the work of a tool": explained(contents.ofTools),
    "Ignore files have no effect in grading": contents.ignoreFiles,
  }).flatMap(([title, items]) => (items.length > 0 ? `${title}: ${listed(items)}.` : []));
  return [...student.warnings, ...found, ...notes];
}
