// Lays two aligned parts out in rows of lines, as plain data for the page's script.
import type { TextRange } from "../../../data/source.js";
import type { Alignment } from "../../../grade/similar/align.js";
import type { Code } from "../../../grade/similar/code.js";
import { alignmentsOf, functionMatch, lineOfToken, type Reading } from "../../../grade/similar/evidence.js";
import type { Part } from "../../../grade/similar/parts.js";
import type { Statement } from "../../../grade/similar/statements.js";
import type { Both, FunctionMatch } from "../../../grade/similar/types.js";

/** A browser takes seconds over more rows than this. Further functions are named, without their code. */
const MOST_ROWS = 2000;

export interface Panel extends FunctionMatch {
  /** Each side's file, by its index in the submission. */
  readonly files: Both<number>;
  /** A line of each side's text, or 0 where the other has a line to itself. None if the code is not shown. */
  readonly rows: readonly (readonly [number, number])[];
  /** The starts and ends of what has no match, and of the names and values that differ within a match. */
  readonly unmatched: Both<number[]>;
  readonly differing: Both<number[]>;
}

export interface Layout {
  readonly panels: readonly Panel[];
  /** The names of the functions that match none of the other's. */
  readonly alone: Both<(string | null)[]>;
}

export function both<Value>(make: (side: keyof Both<Value>) => Value): Both<Value> {
  return { a: make("a"), b: make("b") };
}

export function layOut(readings: Both<Reading>): Layout {
  const shown = new Set<Part>();
  const panels = alignmentsOf(readings).map((alignment): Panel => {
    const { steps } = alignment;
    const statements = both((side): readonly Statement[] => {
      const all = alignment[side].statements;
      // A part that was shown whole already brings only the stretch that matches here.
      if (shown.has(alignment[side]))
        return all.slice(all.indexOf(steps[0][side]), all.indexOf(steps[steps.length - 1][side]) + 1);
      shown.add(alignment[side]);
      return all;
    });
    return {
      ...functionMatch(alignment),
      files: both((side) => readings[side].code.indexOf(alignment[side].code)),
      rows: rowsOf(
        alignment,
        both((side) => linesOf(alignment[side].code, statements[side])),
      ),
      unmatched: both((side) => {
        const matched = new Set(steps.map((step) => step[side]));
        const left = statements[side].filter((statement) => !matched.has(statement));
        return left.flatMap(({ first, size }) => ends(rangeOf(alignment[side].code, first, first + size - 1)));
      }),
      differing: both((side) => differingIn(alignment, side)),
    };
  });
  const alone = both((side) => [
    ...new Set(readings[side].parts.filter((part) => !shown.has(part)).map(({ name }) => name)),
  ]);
  let rows = 0;
  const fitting = panels.map((panel): Panel => {
    if (rows >= MOST_ROWS) return { ...panel, rows: [], unmatched: both(() => []), differing: both(() => []) };
    rows += panel.rows.length;
    return panel;
  });
  return { panels: fitting, alone };
}

const rangeOf = ({ start, end }: Code, first: number, last: number): TextRange => ({
  start: start[first],
  end: end[last],
});
const ends = ({ start, end }: TextRange): number[] => [start, end];

function differingIn({ a, b, steps }: Alignment, side: "a" | "b"): number[] {
  const { start, end } = { a, b }[side].code;
  const ranges: number[] = [];
  for (const step of steps) {
    for (let at = 0; at < step.a.size; at++) {
      const token = step[side].first + at;
      if (a.code.text[step.a.first + at] !== b.code.text[step.b.first + at]) ranges.push(start[token], end[token]);
    }
  }
  return ranges;
}

/** The lines of the statements, with the braces after them and the comments between them. */
function linesOf(code: Code, statements: readonly Statement[]): number[] {
  const lines: number[] = [];
  let index = code.statements.indexOf(statements[0]);
  for (const [at, statement] of statements.entries()) {
    while (code.statements[index] !== statement) index++;
    const next = code.statements[index + 1];
    const last = lineOfToken(code, (next?.first ?? code.text.length) - 1);
    const until = next && next === statements[at + 1] ? Math.max(last, lineOfToken(code, next.first) - 1) : last;
    for (let line = Math.max(lineOfToken(code, statement.first), (lines.at(-1) ?? 0) + 1); line <= until; line++)
      lines.push(line);
  }
  return lines;
}

/** Matched statements begin on one row, wherever their lines allow it. */
function rowsOf({ a, b, steps }: Alignment, lines: Both<readonly number[]>): [number, number][] {
  const rows: [number, number][] = [];
  let left = 0;
  let right = 0;
  const fillUpTo = (leftLine: number, rightLine: number): void => {
    while (lines.a[left] < leftLine || lines.b[right] < rightLine)
      rows.push([lines.a[left] < leftLine ? lines.a[left++] : 0, lines.b[right] < rightLine ? lines.b[right++] : 0]);
  };
  for (const step of steps) {
    const [leftLine, rightLine] = [lineOfToken(a.code, step.a.first), lineOfToken(b.code, step.b.first)];
    if (!(lines.a[left] <= leftLine && lines.b[right] <= rightLine)) continue;
    fillUpTo(leftLine, rightLine);
    rows.push([lines.a[left++], lines.b[right++]]);
  }
  fillUpTo(Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY);
  return rows;
}
