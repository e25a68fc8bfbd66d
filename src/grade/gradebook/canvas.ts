// Canvas's gradebook, as lib/gradebook_exporter.rb writes it and lib/gradebook_importer.rb reads it.
import { type Row, textAt } from "./csv.js";
import { columnsTitled, columnsWhere, type Form } from "./form.js";

/** An assignment's title ends in its id. Totals and notes have none. */
const ASSIGNMENT = / \(\d+\)$/;
/** Importing a mark in their place would end the excuse, or be ignored. */
const REFUSALS: Readonly<Record<string, string>> = { EX: "excused", "N/A": "not assigned" };

export function canvasForm(titles: readonly string[], below: readonly Row[]): Form | undefined {
  const [ownId, section] = ["ID", "Section"].map((title) => columnsTitled(titles, title).at(0) ?? -1);
  const names = columnsWhere(titles, (title) => /^(?:Student(?: Name)?|LastName|FirstName)$/i.test(title));
  const points = below.find((row) => textAt(row, names[0]) === "Points Possible");
  const isCanvas = points || (section > ownId && titles.some((title) => ASSIGNMENT.test(title)));
  if (ownId < 0 || names.length === 0 || !isCanvas) return undefined;
  const maximum = (mark: number): string => (points ? textAt(points, mark) : "");
  return {
    system: "canvas",
    titles,
    // The row that says "Manual Posting" has neither.
    rows: below.filter((row) => row !== points && (textAt(row, ownId) || textAt(row, names[0]))),
    marks: columnsWhere(titles, (title, column) => ASSIGNMENT.test(title) && !maximum(column).startsWith("(")),
    ownId,
    ids: columnsWhere(titles, (title) => /^(?:SIS User|SIS Login|Integration) ID$/i.test(title)),
    names,
    maximum: (_: Row, mark: number): string => maximum(mark),
    refusal: (row: Row, mark: number): string | undefined => REFUSALS[textAt(row, mark).toUpperCase()],
  };
}
