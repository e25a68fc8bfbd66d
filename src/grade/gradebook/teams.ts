import { groupBy } from "../../data/collections.js";
import type { GradeReport } from "../types.js";
import { type Row, textAt } from "./csv.js";
import type { Gradebook } from "./gradebook.js";
import { squeezed } from "./keys.js";

/** The sheet's teams. It has none unless a column names them. */
export interface Teams {
  readonly column?: number;
  /** The rows of the one team that a download would call `name`. */
  named(name: string): readonly Row[];
  /** The rows of `row`'s team. */
  of(row: Row): readonly Row[];
}

export function teamsIn(book: Gradebook, report: GradeReport): Teams {
  const column = book.team ?? moodleGroupColumn(book, report);
  const teams = groupBy(book.rows, (row) => textAt(row, column));
  teams.delete("");
  const spellings = groupBy(teams.keys(), squeezed);
  return {
    column,
    named(name: string): readonly Row[] {
      const alike = spellings.get(squeezed(name)) ?? [];
      return teams.get(alike.length === 1 ? alike[0] : name) ?? [];
    },
    of: (row: Row): readonly Row[] => teams.get(textAt(row, column)) ?? [],
  };
}

/** In another language, it is the column that holds more of the download's names than the students' names do. */
function moodleGroupColumn({ system, ids, names, rows }: Gradebook, report: GradeReport): number | undefined {
  if (system !== "moodle" || report.summary.layout !== "moodle") return undefined;
  const handedIn = new Set(report.submissions.map(({ name }) => squeezed(name)));
  const hits = (column: number): number => rows.filter((row) => handedIn.has(squeezed(textAt(row, column)))).length;
  const [best] = ids.toSorted((a, b) => hits(b) - hits(a));
  return hits(best) > hits(names[0]) ? best : undefined;
}
