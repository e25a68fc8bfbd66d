import type { Source } from "./source.js";

/** The offset at which each line of `text` begins. */
export function lineStarts(text: string): Int32Array {
  const starts: number[] = [0];
  for (let at = text.indexOf("\n"); at >= 0 && at + 1 < text.length; at = text.indexOf("\n", at + 1)) {
    starts.push(at + 1);
  }
  return new Int32Array(starts);
}

/** How many of the ascending `values` are at most `limit`. */
export function countAtMost(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The 1-based line that holds `offset`. */
export function lineAt(starts: Int32Array, offset: number): number {
  return countAtMost(starts, offset);
}

/** A line of the source's text as a user counts it: within its cell, in a notebook. */
export function placeOf(source: Source, line: number): { cell?: number; line: number } {
  const cell = source.cells?.findLast(({ firstLine }) => firstLine <= line);
  return cell ? { cell: cell.number, line: line - cell.firstLine + 1 } : { line };
}

/** For one source: the offset of a place that is counted as a user counts it. */
export function offsetsIn({ text, cells }: Source): (place: { cell?: number; line: number; column: number }) => number {
  const starts = lineStarts(text);
  return ({ cell, line, column }) =>
    starts[(cells?.find(({ number }) => number === cell)?.firstLine ?? 1) + line - 2] + column - 1;
}
