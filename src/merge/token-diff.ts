import type { Corpus } from "../model/corpus.js";
import { IntList } from "../model/int-list.js";
import { shapeOf } from "../model/kinds.js";
import { tokenWeight } from "../model/weights.js";
import { LIMIT } from "./costs.js";

/** Any pair is better than none; a pair with the same text is better than one with the same shape. */
const Preference = { shape: 2, text: 3 };

/** Pairs up the tokens of two statements by their longest common subsequence of shapes. */
export class TokenDiff {
  /** The paired tokens of the last `pair` call, in order. */
  readonly left = new IntList();
  readonly right = new IntList();
  private readonly table = new Uint16Array((LIMIT.diffTokens + 1) ** 2);
  private readonly shapes = new Int32Array(LIMIT.diffTokens);

  constructor(private readonly corpus: Corpus) {}

  private shapeAt(token: number): number {
    return shapeOf(this.corpus.tokenKind[token], this.corpus.tokenText[token]);
  }

  private add(a: number, b: number): void {
    this.left.push(a);
    this.right.push(b);
  }

  /** Pairs the tokens of `[a, aEnd)` with those of `[b, bEnd)`. */
  pair(aStart: number, aEnd: number, bStart: number, bEnd: number): void {
    this.left.length = 0;
    this.right.length = 0;
    let a = aStart;
    let b = bStart;
    while (a < aEnd && b < bEnd && this.shapeAt(a) === this.shapeAt(b)) this.add(a++, b++);
    let tail = 0;
    while (a < aEnd - tail && b < bEnd - tail && this.shapeAt(aEnd - tail - 1) === this.shapeAt(bEnd - tail - 1))
      tail++;
    const rows = aEnd - tail - a;
    const columns = bEnd - tail - b;
    if (Math.min(rows, columns) > 0 && Math.max(rows, columns) <= LIMIT.diffTokens)
      this.pairMiddle(a, rows, b, columns);
    for (; tail > 0; tail--) this.add(aEnd - tail, bEnd - tail);
  }

  private pairMiddle(a: number, rows: number, b: number, columns: number): void {
    const { table, shapes } = this;
    const { tokenText } = this.corpus;
    const width = columns + 1;
    for (let column = 0; column < columns; column++) shapes[column] = this.shapeAt(b + column);
    for (let column = 0; column <= columns; column++) table[rows * width + column] = 0;
    for (let row = rows - 1; row >= 0; row--) {
      const shape = this.shapeAt(a + row);
      const text = tokenText[a + row];
      let best = 0;
      table[row * width + columns] = 0;
      for (let column = columns - 1, cell = row * width + column; column >= 0; column--, cell--) {
        if (table[cell + width] > best) best = table[cell + width];
        if (shapes[column] === shape) {
          const paired =
            table[cell + width + 1] + (tokenText[b + column] === text ? Preference.text : Preference.shape);
          if (paired > best) best = paired;
        }
        table[cell] = best;
      }
    }
    for (let row = 0, column = 0; row < rows && column < columns; ) {
      const cell = row * width + column;
      if (table[cell] === table[cell + width]) row++;
      else if (table[cell] === table[cell + 1]) column++;
      else this.add(a + row++, b + column++);
    }
  }

  /** The weight that two statements share, were all their values the same. */
  sharedWeight(one: number, other: number): number {
    const { firstToken, tokenKind, tokenText } = this.corpus;
    this.pair(firstToken[one], firstToken[one + 1], firstToken[other], firstToken[other + 1]);
    const { items, length } = this.left;
    let shared = 0;
    for (let at = 0; at < length; at++) shared += tokenWeight(tokenKind[items[at]], tokenText[items[at]]);
    return shared;
  }
}
