import { IntList } from "../../data/int-list.js";
import type { Corpus } from "../corpus/corpus.js";

/** What a detector proposes: that `length` statements from `second` repeat those from the earlier `first`. */
export class Spans {
  readonly first = new IntList();
  readonly second = new IntList();
  readonly length = new IntList();

  get size(): number {
    return this.first.length;
  }

  add(first: number, second: number, length: number): void {
    this.first.push(first);
    this.second.push(second);
    this.length.push(length);
  }
}

/** Where a detector looks. */
export interface Search {
  readonly corpus: Corpus;
  /** For each file, a number that it shares with the files that it may match. */
  readonly family: Int32Array;
  /** If present, only the repeats that hold a wanted statement are sought. It tells whether `[start, end)` holds one. */
  readonly focus?: (start: number, end: number) => boolean;
}
