import { type Row, textAt } from "./csv.js";
import { columnsWhere, type Form, maximumIn } from "./form.js";

const TITLES = {
  mark: /^(?:grade|mark|score|points)$/i,
  maximum: /^(?:max(?:imum)?\.?(?:[ _]?(?:grade|mark|score|points))?|out of|points possible)$/i,
  id: /(?:^|[ _])(?:s?id|number|no\.?)$|^(?:student|net|orgdefined)id$|user ?name|login|e-?mail/i,
  name: /^(?:(?:full|student)[ _]?)?name$|^student$/i,
  namePart: /^(?:first|given|last|family|sur)[ _]?name$/i,
} as const;
/** Brightspace's "Lab 1 Points Grade <Numeric MaxPoints:10>", and Blackboard's "Lab 1 [Total Pts: 10 Score] |41". */
const MAXIMUM_IN_TITLE = /(?:MaxPoints:|\[Total Pts: ?)(\d+(?:[.,'’]\d+|\s\d{3}(?!\d))*)/;

/** Any other sheet, as far as English titles tell. */
export function anyForm(titles: readonly string[], rows: readonly Row[]): Form {
  const like = (pattern: RegExp): number[] => columnsWhere(titles, (title) => pattern.test(title));
  const maximum = maximumIn(rows, like(TITLES.maximum).at(0));
  const [name] = like(TITLES.name);
  const parts = like(TITLES.namePart);
  const hasAddresses = (column: number): boolean => rows.some((row) => /^\S+@\S+$/.test(textAt(row, column)));
  return {
    titles,
    rows,
    marks: [...like(MAXIMUM_IN_TITLE), ...like(TITLES.mark)],
    ids: columnsWhere(titles, (title, column) => TITLES.id.test(title) || hasAddresses(column)),
    names: parts.length > 1 ? parts : [name ?? [], parts].flat(),
    maximum: (row: Row, mark: number): string => MAXIMUM_IN_TITLE.exec(titles[mark])?.[1] ?? maximum(row),
  };
}
