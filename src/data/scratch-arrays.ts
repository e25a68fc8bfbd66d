/** Larger arrays are not kept, so that one huge file does not hold its memory for the rest of the run. */
const MOST_KEPT = 1 << 20;

/** Lends out the same arrays for each file, since making them anew keeps the garbage collector busy. */
export function scratchArrays<T>(make: (capacity: number) => T): (capacity: number) => T {
  let kept: T | undefined;
  let keptCapacity = 0;
  return (capacity: number): T => {
    if (capacity > MOST_KEPT) return make(capacity);
    if (kept === undefined || capacity > keptCapacity) {
      keptCapacity = Math.min(capacity * 2, MOST_KEPT);
      kept = make(keptCapacity);
    }
    return kept;
  };
}
