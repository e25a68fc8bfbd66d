// CSV libraries give a cell's value but not its place, which is what lets every other byte of a sheet stay as it is.

export interface Cell {
  /** Without its quotes, or the space around it. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Row {
  /** The line that it starts on, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly separator: string;
  /** Without the blank ones. */
  readonly rows: readonly Row[];
  /** The line of a quote that is never closed. The rows end there. */
  readonly brokenLine?: number;
}

const SEPARATORS = [",", ";", "\t", "|"];
const LINE_END = /\r*\n|\r/g;

/** `source` from `start` on, cut at each separator in turn, the likeliest first. `decode` gives a cell's text. */
export function tablesIn(source: string, start: number, decode: (raw: string) => string): Table[] {
  const tables = SEPARATORS.map((separator) => tableIn(source, start, separator, decode));
  return tables.sort((a, b) => regularity(b) - regularity(a));
}

export function textAt({ cells }: Row, column: number | undefined): string {
  return (column === undefined ? undefined : cells[column]?.text) ?? "";
}

function tableIn(source: string, from: number, separator: string, decode: (raw: string) => string): Table {
  const cell = new RegExp(
    `(?: *"((?:[^"]+(?="|$)|"")*)("?))?([^${separator}\\r\\n]*)([${separator}]|\\r*\\n|\\r|$)`,
    "y",
  );
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let line = 1;
  for (let start = from; ; start = cell.lastIndex) {
    cell.lastIndex = start;
    const [, quoted = "", closing, bare, ending] = cell.exec(source) as RegExpExecArray;
    if (closing === "") return { separator, rows, brokenLine: line };
    cells.push({ text: decode(quoted.replaceAll('""', '"') + bare), start, end: cell.lastIndex - ending.length });
    if (ending === separator) continue;
    if (cells.some(({ text }) => text)) rows.push({ line, cells });
    if (ending === "") return { separator, rows };
    line += source.slice(cells[0].start, cell.lastIndex).match(LINE_END)?.length ?? 0;
    cells = [];
  }
}

/** The right separator cuts many rows into one number of cells. */
function regularity({ rows }: Table): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  // The number of cells only settles a tie.
  return Math.max(0, ...[...counts].map(([width, count]) => (width > 1 ? count + 1 - 1 / width : 0)));
}
