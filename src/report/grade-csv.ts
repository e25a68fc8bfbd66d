import { isStub } from "../grade/stubs.js";
import type { GradeReport, Submission } from "../grade/types.js";
import { inChunks } from "./chunks.js";
import { printable } from "./terminal.js";

/** Without it, Excel reads the file in the machine's legacy code page and garbles accents. */
const BYTE_ORDER_MARK = "\ufeff";
/** What a spreadsheet would run as a formula; some also take the full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

type Cell = string | number | null;
export type Columns = Readonly<Record<string, (submission: Submission) => Cell>>;

const COLUMNS: Columns = {
  id: ({ id }) => id,
  name: ({ name }) => name,
  status: ({ status }) => status,
  score: ({ score }) => score,
  files: ({ files }) => files.length,
  lines: ({ lines }) => lines,
  tokens: ({ tokens }) => tokens,
  redundantTokens: ({ redundantTokens }) => redundantTokens,
  starterTokens: ({ starterTokens }) => starterTokens,
  blocks: ({ blocks }) => blocks.length,
  linesToSave: ({ linesToSave }) => linesToSave,
  reason: ({ reason }) => reason,
  warnings: ({ warnings }) => warnings.map(({ message }) => message).join(" "),
  tooLittleCode: (submission) => (isStub(submission) ? "yes" : null),
  testScore: ({ tests }) => tests?.score ?? null,
  notes: ({ notes = [] }) => notes.join(" "),
};

const BEFORE_COLUMNS: Columns = {
  scoreBefore: ({ before }) => before?.score ?? null,
  fixed: ({ before }) => before?.fixed ?? null,
  kept: ({ before }) => before?.kept ?? null,
  added: ({ before }) => before?.added ?? null,
};

/** A row for each submission, as in RFC 4180. Where 61,2 is a number, spreadsheets part cells with semicolons. */
export function gradeCsv(
  { submissions }: GradeReport,
  decimalComma: boolean = false,
  more: Columns = {},
): Iterable<string> {
  const marks: Columns = submissions.some(({ mark }) => mark !== undefined) ? { mark: ({ mark }) => mark ?? null } : {};
  const columns = { ...COLUMNS, ...more, ...marks, ...(submissions.some(({ before }) => before) && BEFORE_COLUMNS) };
  const row = (cells: readonly Cell[]): string =>
    cells.map((cell) => cellText(cell, decimalComma)).join(decimalComma ? ";" : ",");
  const rows = submissions.map((submission) => row(Object.values(columns).map((cellOf) => cellOf(submission))));
  return inChunks([BYTE_ORDER_MARK + row(Object.keys(columns)), ...rows], "\r\n");
}

function cellText(cell: Cell, decimalComma: boolean): string {
  if (typeof cell === "number") return String(cell).replace(".", decimalComma ? "," : ".");
  const text = printable(cell ?? "").replace(FORMULA, "'$&");
  if (!/[",;]/.test(text)) return text;
  // A spreadsheet set to the other separator cuts inside the quotes, and so begins a cell there.
  const guarded = text.replace(/[,;](?=["\s]*[=+\-@])/g, "$&'");
  return `"${guarded.replaceAll('"', '""')}"`;
}
