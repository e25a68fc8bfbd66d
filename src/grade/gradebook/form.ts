import { type Row, textAt } from "./csv.js";

/** What the teacher says of a sheet's columns, by their titles. */
export interface ColumnChoice {
  readonly markColumn?: string;
  readonly idColumn?: string;
  readonly teamColumn?: string;
}

/** What the rows and columns of a sheet mean. Columns count from 0. */
export interface Form {
  readonly system?: "moodle" | "canvas";
  /** Whether the system wrote it in English. */
  readonly isEnglish?: boolean;
  readonly titles: readonly string[];
  /** One for each student. */
  readonly rows: readonly Row[];
  /** The columns that could take the marks. */
  readonly marks: readonly number[];
  /** The number that the system also puts in the names of its download. */
  readonly ownId?: number;
  /** Student numbers, user names and addresses. */
  readonly ids: readonly number[];
  /** The parts of a name. */
  readonly names: readonly number[];
  readonly team?: number;
  /** As the sheet spells it: a number, or the lines of a scale. Empty if it does not say. */
  maximum(row: Row, mark: number): string;
  /** Why the system would not take a mark there. */
  refusal?(row: Row, mark: number): string | undefined;
}

/** What Canvas, Blackboard and Brightspace add to an assignment's name. */
const TITLE_SUFFIX = / \((?<id>\d+)\)$| \[Total Pts:.*| Points Grade\b.*/s;

/** The columns that `wanted` names: by the whole title, or else by the assignment's name or id. */
export function columnsTitled(titles: readonly string[], wanted: string): number[] {
  const sought = wanted.trim().normalize().toLowerCase();
  const whole = columnsWhere(titles, (title) => title.toLowerCase() === sought);
  if (whole.length > 0) return whole;
  return columnsWhere(
    titles,
    (title) =>
      title.replace(TITLE_SUFFIX, "").toLowerCase() === sought || TITLE_SUFFIX.exec(title)?.groups?.id === sought,
  );
}

export function columnsWhere(titles: readonly string[], test: (title: string, column: number) => boolean): number[] {
  return titles.flatMap((title, column) => (test(title, column) ? column : []));
}

/** Reads a column of maxima. A row that has none, such as one that the teacher added, gets the sheet's first. */
export function maximumIn(rows: readonly Row[], column: number | undefined): (row: Row) => string {
  const stated = (row: Row): string => textAt(row, column).replace(/^-$/, "");
  const first = rows.map(stated).find(Boolean) ?? "";
  return (row: Row): string => stated(row) || first;
}
