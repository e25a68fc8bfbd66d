import { scratchArrays } from "./scratch-arrays.js";

const tableFor = scratchArrays((capacity) => new Float64Array(capacity));

/**
 * Pairs the places of two sequences, in order, so that the pairs' `worth` sums to the most (Wagner and Fischer, 1974).
 * A pair worth 0 is never made, and of equal choices the later is. Neither callback may align anything itself.
 */
export function alignInOrder(
  rows: number,
  columns: number,
  worth: (row: number, column: number) => number,
  onPair: (row: number, column: number) => void,
): void {
  const width = columns + 1;
  // The most that can be made of the two sequences from each row and column on.
  const table = tableFor((rows + 1) * width);
  for (let column = 0; column <= columns; column++) table[rows * width + column] = 0;
  for (let row = rows - 1; row >= 0; row--) {
    let best = 0;
    table[row * width + columns] = 0;
    for (let column = columns - 1, cell = row * width + column; column >= 0; column--, cell--) {
      if (table[cell + width] > best) best = table[cell + width];
      const gain = worth(row, column);
      if (gain > 0 && table[cell + width + 1] + gain > best) best = table[cell + width + 1] + gain;
      table[cell] = best;
    }
  }
  for (let row = 0, column = 0; row < rows && column < columns; ) {
    const cell = row * width + column;
    if (table[cell] === table[cell + width]) row++;
    else if (table[cell] === table[cell + 1]) column++;
    else onPair(row++, column++);
  }
}
