// `grade --similar`. It runs after the grading and only reads it, so it cannot change a score or a feedback page.
import { basename, resolve } from "node:path";
import { listed, naturally, takeName } from "../../data/collections.js";
import { UsageError } from "../../data/errors.js";
import { holdsClass } from "../class-copies.js";
import { type GradeOptions, gradeEarlier } from "../grade.js";
import { isStub } from "../stubs.js";
import type { Grading, Submission } from "../types.js";
import { type Comparison, compare, type Entrant } from "./compare.js";

export interface SimilarOptions {
  /** The most pairs to list. */
  readonly pairs?: number;
  /** Downloads of earlier years. */
  readonly earlier?: readonly string[];
}

export interface Similar {
  readonly comparison: Comparison;
  /** For standard error. */
  readonly notes: readonly string[];
}

export async function findSimilar(grading: Grading, options: GradeOptions & SimilarOptions): Promise<Similar> {
  const { submissions } = grading.report;
  const students = entrantsOf(grading);
  const taken = new Map(submissions.map(({ id }) => [id, 1]));
  const authors = new Set(students.flatMap((student) => student.authors));
  const earlier: Entrant[] = [];
  const notes: string[] = [];
  for (const path of options.earlier ?? []) {
    const year = await gradeEarlier("--earlier", path, options);
    const entrants = entrantsOf(year);
    if (entrants.length === 0) throw new UsageError(`--earlier ${path}: no submission there has code to compare`);
    const label = basename(resolve(path)).replace(/\.zip$/i, "");
    for (const entrant of entrants) earlier.push({ ...entrant, id: takeName(`${label}/${entrant.id}`, taken) });
    const returning = entrants.filter((entrant) => entrant.authors.some((author) => authors.has(author)));
    notes.push(...remarksOn(year, returning).map((remark) => `--earlier ${path}: ${remark}`));
  }
  const notCompared = submissions.filter((submission) => !isRanked(submission)).map(({ id }) => id);
  const comparison = compare({ students, earlier, notCompared, starter: grading.code?.starter ?? [] }, options.pairs);
  return { comparison, notes };
}

const isRanked = (submission: Submission): boolean =>
  submission.status === "ok" && !isStub(submission) && !holdsClass(submission);

/** By id, so that `--sort` breaks no tie. */
function entrantsOf({ report, code }: Grading): Entrant[] {
  const ranked = report.submissions.filter(isRanked).sort((a, b) => naturally(a.id, b.id));
  return ranked.map(({ id, name, members = [] }): Entrant => {
    const team = members.map((member) => `member ${member.email?.toLowerCase() ?? member.number ?? member.name}`);
    return { id, name, authors: [JSON.stringify([id, name]), ...team], files: code?.submissions.get(id) ?? [] };
  });
}

function remarksOn({ report }: Grading, returning: readonly Entrant[]): string[] {
  const remarks: [string, readonly { id: string }[]][] = [
    ["could not be read", report.submissions.filter(({ status }) => status === "error")],
    ["in this class too, and so not compared with their own work", returning],
  ];
  return remarks.flatMap(([title, whose]) =>
    whose.length > 0 ? `${title}: ${listed(whose.map(({ id }) => id))}` : [],
  );
}
