import { type Row, textAt } from "./csv.js";
import type { Form } from "./form.js";
import { type DecimalMark, marksShownBy, numberIn, readingsOf } from "./numbers.js";

/** What the teacher says of the sheet's numbers. */
export interface NotationChoice {
  readonly decimalComma?: boolean;
  readonly decimalPoint?: boolean;
}

export interface Notation {
  /** Undefined for what is no number, or could be either of two. */
  read(text: string): number | undefined;
  write(mark: number): string;
  readonly warning?: string;
}

const NAMES = { ".": "--decimal-point", ",": "--decimal-comma" } as const;

/** Throws, with the cell and the flag that settles it, where a wrong guess would change a mark. */
export function notationOf(form: Form, column: number, separator: string, choice: NotationChoice): Notation {
  const chosen = choice.decimalComma ? "," : choice.decimalPoint ? "." : undefined;
  const maxima = form.rows.map((row) => form.maximum(row, column));
  const marks = form.rows.map((row) => textAt(row, column));
  // The maximum comes from the system or the sheet's author, and a mark may have been typed by anyone.
  const [ofMaxima, ofMarks] = [maxima, marks].map(marksShownBy);
  const shown = ofMaxima.length > 0 ? ofMaxima : ofMarks;
  const own = chosen ?? (shown.length === 1 ? shown[0] : undefined);
  const read = (text: string): number | undefined => {
    const readings = readingsOf(text);
    return readings.length > 1 ? own && numberIn(text, own) : readings[0];
  };
  const doubtful = maxima.find((text) => readingsOf(text).length > 1);
  if (doubtful && !own) {
    const ways = Object.entries(NAMES).map(([mark, flag]) => `${flag} for ${numberIn(doubtful, mark as DecimalMark)}`);
    throw new Error(
      `the maximum "${doubtful}"${placeOf(form, doubtful)} can be read in two ways; give ${ways.join(", or ")}`,
    );
  }
  // Moodle and Canvas read a point in any language, and an English Moodle cuts a mark off at a comma.
  const needsPoint = form.system === "moodle" && form.isEnglish;
  if (!own && shown.length > 1 && !form.system) {
    const cells = ofMaxima.length > 0 ? maxima : marks;
    const examples = shown.map((mark) => cells.find((text) => marksShownBy([text])[0] === mark) as string);
    const both = examples.map((text) => `"${text}"${placeOf(form, text)}`).join(" and ");
    throw new Error(`it has both ${both}; say how to write the marks with ${Object.values(NAMES).join(" or ")}`);
  }
  const written = chosen ?? (needsPoint ? "." : (own ?? (separator === ";" && !form.system ? "," : ".")));
  return {
    read,
    write: (mark: number): string => String(mark).replace(".", written),
    ...(needsPoint && written === "," && { warning: "an English Moodle reads 6,84 as 6; leave out --decimal-comma" }),
  };
}

/** A maximum may also stand in a title, or in a row above the students. */
function placeOf({ rows, titles }: Form, text: string): string {
  const columnIn = ({ cells }: Row): number => cells.findIndex((cell) => cell.text === text);
  const row = rows.find((one) => columnIn(one) >= 0);
  return row ? ` (line ${row.line}, "${titles[columnIn(row)]}")` : "";
}
