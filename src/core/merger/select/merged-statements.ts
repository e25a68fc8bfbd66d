import { ScratchMap } from "../../../data/scratch-map.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Group, PricedCopy } from "../types.js";

/** A union-find of the statements that the blocks so far would turn into one. */
export class MergedStatements {
  private readonly leader: Int32Array;
  private readonly seen = new ScratchMap();

  constructor(private readonly corpus: Corpus) {
    this.leader = new Int32Array(corpus.size);
    for (let statement = 0; statement < corpus.size; statement++) this.leader[statement] = statement;
  }

  join({ reference, copies }: Group): void {
    for (const { counterparts } of copies) {
      for (let at = 0; at < counterparts.length; at++) {
        if (counterparts[at] >= 0) this.leader[this.find(counterparts[at])] = this.find(reference.start + at);
      }
    }
  }

  /** Starts on a group. Its other copies are then asked about in turn. */
  begin({ reference }: Group): void {
    this.seen.clear();
    this.mergedShare(reference);
  }

  /** The part of a copy's weight that is already one with the copies before it. */
  mergedShare({ counterparts }: PricedCopy): number {
    const { weight } = this.corpus;
    let all = 0;
    let merged = 0;
    for (const statement of counterparts) {
      if (statement < 0) continue;
      all += weight[statement];
      if (this.seen.has(this.find(statement))) merged += weight[statement];
    }
    for (const statement of counterparts) if (statement >= 0) this.seen.add(this.find(statement));
    return merged / all;
  }

  private find(statement: number): number {
    const { leader } = this;
    let at = statement;
    while (leader[at] !== at) at = leader[at] = leader[leader[at]];
    return at;
  }
}
