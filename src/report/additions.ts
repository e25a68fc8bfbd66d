import type { Block, Occurrence } from "../data/report.js";

/** For each block that a change adds to, the indices of its new occurrences. */
export type Additions = ReadonlyMap<Block, readonly number[]>;

/** A block's occurrences, as those at `indices` and the others. */
export function parted(block: Block, indices: readonly number[]): { fresh: Occurrence[]; existing: Occurrence[] } {
  const isNew = new Set(indices);
  return {
    fresh: indices.map((index: number): Occurrence => block.occurrences[index]),
    existing: block.occurrences.filter((_, index: number): boolean => !isNew.has(index)),
  };
}
