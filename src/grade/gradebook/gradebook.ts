import { UsageError } from "../../data/errors.js";
import { causeOf, readWhole } from "../../input/files.js";
import { LIMITS } from "../../input/limits.js";
import { anyForm } from "./any-sheet.js";
import { canvasForm } from "./canvas.js";
import type { Row, Table } from "./csv.js";
import { type ColumnChoice, columnsTitled, type Form } from "./form.js";
import { checkMarking, type Marking } from "./marks.js";
import { moodleForm } from "./moodle.js";
import { type Notation, type NotationChoice, notationOf } from "./notation.js";
import { type Sheet, sheetFrom } from "./sheet.js";

/** A teacher may have put a heading or notes above the column titles. */
const MOST_ROWS_ABOVE = 10;

export interface GradebookOptions extends ColumnChoice, Marking, NotationChoice {}

/** The teacher's sheet, read and checked. */
export interface Gradebook extends Form {
  readonly path: string;
  readonly options: GradebookOptions;
  readonly notation: Notation;
  readonly mark: number;
  /** The column that the teacher named to tell students apart. */
  readonly chosenId?: number;
  filled(marks: ReadonlyMap<Row, string>): Uint8Array;
}

/** Finds every fault that does not depend on the class, so that it costs no wait. */
export function openGradebook(path: string, options: GradebookOptions): Gradebook {
  return naming(path, () => {
    const sheet = sheetFrom(readWhole(path, LIMITS.fileBytes));
    const { table, form } = formIn(sheet, options);
    if (table.brokenLine) throw new Error(`a quotation mark on line ${table.brokenLine} is never closed`);
    if (form.rows.length === 0) throw new Error("it has no row for any student");
    const mark = chosen(form, "--mark-column", options.markColumn) ?? onlyMarkColumn(form);
    const chosenId = chosen(form, "--id-column", options.idColumn);
    const team = chosen(form, "--team-column", options.teamColumn) ?? form.team;
    if ([form.ownId, chosenId, team, ...form.names].includes(mark))
      throw new Error(`"${form.titles[mark]}" tells who a student is, so it cannot take the marks`);
    const notation = notationOf(form, mark, table.separator, options);
    for (const maximum of new Set(form.rows.map((row) => form.maximum(row, mark))))
      checkMarking(maximum, options, form.system, notation);
    const filled = (marks: ReadonlyMap<Row, string>): Uint8Array =>
      naming(path, () => sheet.filled(table, mark, marks));
    return { ...form, path, options, notation, mark, chosenId, team, filled };
  });
}

function naming<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`);
  }
}

/** Tries each separator, and each of the first rows as the titles. */
function formIn({ tables }: Sheet, { markColumn }: ColumnChoice): { table: Table; form: Form } {
  const readings = tables.flatMap((table) =>
    table.rows.slice(0, MOST_ROWS_ABOVE).flatMap(({ cells }, at) => {
      const titles = cells.map(({ text }) => text);
      if (titles.filter(Boolean).length < 2) return [];
      const below = table.rows.slice(at + 1);
      return { table, form: canvasForm(titles, below) ?? moodleForm(titles, below) ?? anyForm(titles, below) };
    }),
  );
  const hasMarks = ({ titles, marks }: Form): boolean =>
    (markColumn === undefined ? marks : columnsTitled(titles, markColumn)).length > 0;
  const reading = readings.find(({ form }) => form.system ?? hasMarks(form)) ?? readings.at(0);
  if (!reading) throw new Error("it has no row of column titles, so it is not a gradebook in CSV");
  return reading;
}

function chosen({ titles }: Form, flag: string, wanted: string | undefined): number | undefined {
  if (wanted === undefined) return undefined;
  const columns = columnsTitled(titles, wanted);
  if (columns.length === 1) return columns[0];
  if (columns.length === 0) throw new Error(`${flag}: it has no column "${wanted}", only ${quoted(titles)}`);
  throw new Error(`${flag}: "${wanted}" could be any of ${quoted(columns.map((column) => titles[column]))}`);
}

function onlyMarkColumn({ titles, marks }: Form): number {
  if (marks.length === 1) return marks[0];
  const choices = marks.length > 0 ? marks.map((column) => titles[column]) : titles;
  throw new Error(`name the column for the marks with --mark-column, one of ${quoted(choices)}`);
}

export function quoted(titles: readonly string[]): string {
  return titles.flatMap((title) => (title ? `"${title}"` : [])).join(", ");
}
