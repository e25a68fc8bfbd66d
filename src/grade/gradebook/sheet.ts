import { isUtf8 } from "node:buffer";
import { asBuffer, formatOf } from "../../input/bytes.js";
import { likeliestPage, sampleOf, WINDOWS_PAGES } from "../../input/code-pages.js";
import { tidy, wideEncodingOf } from "../../input/decode.js";
import { load } from "../../input/packages.js";
import { type Row, type Table, tablesIn } from "./csv.js";

/** A CSV file whose cells can be changed without touching any other byte. */
export interface Sheet {
  /** One for each separator, the likeliest first. */
  readonly tables: readonly Table[];
  /** The file, with `texts` in one column. */
  filled(table: Table, column: number, texts: ReadonlyMap<Row, string>): Uint8Array;
}

const BYTE_ORDER_MARK = /^(?:\ufeff|\xef\xbb\xbf)*/;
const AS_IT_IS = { stripBOM: false, addBOM: false } as const;

/** Throws, with the cause, if `file` is not CSV. */
export function sheetFrom(file: Uint8Array): Sheet {
  const bytes = asBuffer(file);
  if (formatOf(bytes)) throw new Error("not a CSV file; export it, or save it, as CSV");
  const iconv = load("iconv-lite");
  const wide = wideEncodingOf(bytes);
  // A code page can only be guessed, so the text keeps a character for each byte. A wrong guess then spoils no cell.
  const carrier = wide ?? "latin1";
  const source = iconv.decode(bytes, carrier, AS_IT_IS);
  const page = wide ? undefined : pageOf(source);
  const decode = (raw: string): string =>
    tidy(page && /[\x80-\xff]/.test(raw) ? iconv.decode(Buffer.from(raw, "latin1"), page) : raw)
      .trim()
      .normalize();
  const encode = (text: string): string => {
    const raw = page ? iconv.encode(text, page).toString("latin1") : text;
    if (decode(raw) !== text) throw new Error(`"${text}" cannot be written in its encoding, ${page}`);
    return raw;
  };
  return {
    tables: tablesIn(source, BYTE_ORDER_MARK.exec(source)?.[0].length ?? 0, decode),
    filled({ separator, rows }: Table, column: number, texts: ReadonlyMap<Row, string>): Uint8Array {
      let result = "";
      let copied = 0;
      for (const row of rows.filter((one) => texts.has(one))) {
        // A row may stop short of the column.
        const missing = Math.max(0, column + 1 - row.cells.length);
        const { start, end } = row.cells[column - missing];
        const raw = encode(texts.get(row) as string);
        const isQuoted = raw.includes(separator) || raw.includes('"') || (!missing && source[start] === '"');
        result += source.slice(copied, missing ? end : start) + separator.repeat(missing);
        result += isQuoted ? `"${raw.replaceAll('"', '""')}"` : raw;
        copied = end;
      }
      return iconv.encode(result + source.slice(copied), carrier, AS_IT_IS);
    },
  };
}

function pageOf(source: string): string {
  const lines = source
    .split(/[\r\n]/)
    .flatMap((line) => (/[\x80-\xff]/.test(line) ? [Buffer.from(line, "latin1")] : []));
  const others = lines.filter((line) => !isUtf8(line));
  // One line pasted from elsewhere must not garble every name.
  return 2 * others.length <= lines.length ? "utf8" : likeliestPage(sampleOf(others), WINDOWS_PAGES).name;
}
