import { findBlocks } from "../core/find-blocks.js";
import type { Analysis } from "../data/analysis.js";
import { listed, naturally, sumOf } from "../data/collections.js";
import type { Report, Skipped } from "../data/report.js";
import type { Settings } from "../data/settings.js";
import { ANY_LANGUAGE } from "../languages/index.js";
import { codeFindings, type Finding } from "./code-findings.js";
import type { Contents } from "./contents.js";
import { filesApart, scoreTests, twinWarnings } from "./program/apart.js";
import type { Program } from "./program/program.js";
import type { Student } from "./roster.js";
import { givenTokens } from "./starter/given.js";
import type { Submission, Warning } from "./types.js";

/** One student's files, read and parsed. */
export interface Work extends Program {
  readonly student: Student;
  readonly contents: Contents;
}

export interface Graded {
  readonly submission: Submission;
  readonly analysis: Analysis | undefined;
}

/** Scores one student's work, and knows of no other. */
export function gradeWork(work: Work, settings: Settings): Graded {
  const { student, contents, files } = work;
  const { intake } = contents;
  const leftOut = leftOutOf(contents);
  const skipped = [...intake.skipped, ...leftOut, ...filesApart(work), ...student.replaced].sort((a, b) =>
    naturally(a.path, b.path),
  );
  const analysis = findBlocks(files, settings, { skipped, passedOver: intake.passedOver() });
  const { report } = analysis;
  const starterTokens = sumOf(files, givenTokens);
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
  const tested = scoreTests(work, report.score, settings);
  const loaded =
    contents.loaded.length > 0 ? [`Analysed too, since the program brings it in: ${listed(contents.loaded)}.`] : [];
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
    // An error's reason names the unreadable files already.
    warnings: [
      ...warningsOf(work, codeFindings(files, report, settings)),
      ...twinWarnings(work),
      ...tested.warnings,
    ].filter(({ kind }) => status !== "error" || kind !== "unreadable"),
    notes: [...loaded, ...work.notes, ...tested.notes],
    ...(tested.tests && { tests: tested.tests }),
    files: report.files,
    blocks: report.blocks,
    skipped: report.skipped,
    passedOver: report.passedOver,
  };
  return { submission, analysis: status === "ok" ? analysis : undefined };
}

function leftOutOf({ leftOut, vendored }: Contents): Skipped[] {
  return [...leftOut, ...vendored.map(({ path }) => ({ path, reason: "taken for a copied library" }))];
}

function whyEmpty({ files, passedOver }: Report, starterTokens: number, leftOut: readonly Skipped[]): string {
  if (starterTokens > 0) return "It has no logic beyond the starter code.";
  if (files.length > 0) return "Its code has no logic: only comments, imports, declarations or data.";
  if (leftOut.length > 0) return "All of its code was left out.";
  const kinds = Object.entries(passedOver).map(([kind, count]) => `${kind} (${count})`);
  return kinds.length > 0 ? `It has no ${ANY_LANGUAGE} code; passed over ${listed(kinds)}.` : "It has no files.";
}

function warningsOf({ student, contents, files }: Work, ofCode: readonly Finding[]): Warning[] {
  const explained = (items: readonly Skipped[]): string[] => items.map(({ path, reason }) => `${path} (${reason})`);
  const directives = files.filter(({ digest }) => digest.hasSuppressions).map(({ source }) => source.path);
  const findings: Finding[] = [
    ["unreadable", "Could not be read, and so not in the score", explained(contents.intake.skipped)],
    ["left-out", "Code left out of the score", explained(leftOutOf(contents))],
    ["directive", '"drymeter:" comments have no effect in grading', directives],
    ["settings-file", "Settings and ignore files have no effect in grading", contents.settingsFiles],
    ...ofCode,
  ];
  const found = findings.flatMap(([kind, title, items]): Warning[] =>
    items.length > 0 ? [{ kind, message: `${title}: ${listed(items)}.` }] : [],
  );
  return [...student.warnings, ...found];
}
