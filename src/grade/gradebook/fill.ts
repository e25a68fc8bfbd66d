import { addTo } from "../../data/collections.js";
import { UsageError } from "../../data/errors.js";
import { counted } from "../../data/figures.js";
import { isStub } from "../stubs.js";
import type { GradeReport, Submission } from "../types.js";
import { type Row, textAt } from "./csv.js";
import { type Gradebook, quoted } from "./gradebook.js";
import { joined } from "./lookups.js";
import { markFor, outOf } from "./marks.js";
import { type Matches, match } from "./match.js";
import { labelOf } from "./people.js";

export interface Filled {
  readonly bytes: Uint8Array;
  /** What was done, and everyone who needs the teacher's eye, a line for each cause. */
  readonly notes: readonly string[];
}

/** The sheet with a mark in each row that has earned one. Every other cell stays as it is. */
export function fillGradebook(book: Gradebook, report: GradeReport): Filled {
  const matches = match(book, report);
  if (matches.submissions.size + matches.doubtful.size === 0) throw nobodyFound(book, matches);
  const { notation } = book;
  const undecided = new Set([...matches.doubtful.values()].flat());
  const marks = new Map<Row, string>();
  const lists = new Map<string, string[]>();
  for (const row of book.rows) {
    const submissions = matches.submissions.get(row) ?? [];
    const old = textAt(row, book.mark);
    const cause = submissions.length === 0 && undecided.has(row) ? "a namesake has a row too" : whyNoMark(submissions);
    const refusal = cause ?? book.refusal?.(row, book.mark);
    const note = (heading: string, detail: string): void =>
      addTo(lists, heading, nameOf(book, row) + (/[^-\s]/.test(old) ? ` [${detail} ${old}]` : ""));
    if (refusal) {
      note(submissions.length > 0 || undecided.has(row) ? `no mark, ${refusal}` : refusal, "keeps");
      continue;
    }
    const mark = markFor(submissions[0].score as number, book.maximum(row, book.mark), book.options, notation);
    const text = typeof mark === "number" ? notation.write(mark) : mark;
    if (/[^-\s]/.test(old) && old !== text && notation.read(old) !== mark) note("an earlier mark was replaced", "was");
    marks.set(row, text);
  }
  for (const { label } of matches.missing) addTo(lists, "only in the download", label);
  for (const { label } of matches.doubtful.keys()) addTo(lists, "several rows fit; try --id-column", label);
  const notes = [...lists].map(([heading, names]) => `${heading}: ${names.join("; ")}`);
  return {
    bytes: book.filled(marks),
    notes: [summaryOf(book, matches, marks), ...notes].concat(notation.warning ?? []),
  };
}

function whyNoMark(submissions: readonly Submission[]): string | undefined {
  if (submissions.length === 0) return "only in the sheet";
  if (submissions.length > 1) return "several submissions";
  if (submissions[0].score === null) return submissions[0].status === "error" ? "unreadable work" : "no code to score";
  return isStub(submissions[0]) ? "too little code" : undefined;
}

function nameOf({ names, chosenId, ownId, ids }: Gradebook, row: Row): string {
  return labelOf(joined(row, names), textAt(row, chosenId ?? ownId ?? ids[0])) || `line ${row.line}`;
}

function summaryOf(book: Gradebook, { columns }: Matches, marks: ReadonlyMap<Row, string>): string {
  const { rows, titles, mark, options, notation } = book;
  const tops = new Set(rows.flatMap((row) => outOf(book.maximum(row, mark), options, notation) ?? []));
  const scale = tops.size > 0 ? `out of ${[...tops].join(" or ")}` : "by bands";
  const found = columns.size > 0 ? `; found by ${quoted([...columns].map((column) => titles[column]))}` : "";
  return `marked ${marks.size} of ${counted(rows.length, "row")} in "${titles[mark]}", ${scale}${found}`;
}

function nobodyFound(book: Gradebook, { missing }: Matches): UsageError {
  const examples = `the download has ${missing[0].label}, and the sheet has ${nameOf(book, book.rows[0])}`;
  return new UsageError(
    `${book.path}: no row fits any submission: ${examples}. If it is this assignment's sheet, name the column to go by with --id-column`,
  );
}
