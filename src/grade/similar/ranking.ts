// What is read off the likenesses: the closest pairs, each student's closest match, the histogram and the clusters.
import { groupBy } from "../../data/collections.js";
import { likenessOf } from "./likeness.js";
import type { Similarity } from "./types.js";

const BINS = 40;
/** The rank of two who may not be paired. */
export const UNPAIRED = -1;

/** The submissions by number: first the class's `students`, then earlier years' up to `size`. */
export interface Field {
  readonly students: number;
  readonly size: number;
  rank(a: number, b: number): number;
}

export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly rank: number;
}

export const closestFirst = (one: Edge, other: Edge): number =>
  other.rank - one.rank || one.a - other.a || one.b - other.b;

/** The `most` closest pairs, and the histogram of all. */
export function survey(field: Field, most: number): { edges: Edge[]; histogram: Similarity["histogram"] } {
  const counts = new Array<number>(BINS).fill(0);
  const edges: Edge[] = [];
  let floor = UNPAIRED;
  for (let a = 0; a < field.students; a++) {
    for (let b = a + 1; b < field.size; b++) {
      const rank = field.rank(a, b);
      if (rank !== UNPAIRED) counts[Math.min(BINS - 1, Math.floor(likenessOf(rank) * BINS))]++;
      // Pruned now and then, so that millions of pairs are never held or sorted.
      if (rank > floor && edges.push({ a, b, rank }) > 2 * most) floor = edges.sort(closestFirst).splice(most)[0].rank;
    }
  }
  const histogram = counts.map((count, bin) => ({ from: bin / BINS, to: (bin + 1) / BINS, count }));
  return { edges: edges.sort(closestFirst).slice(0, most), histogram };
}

/** For each student `a` who has one, the closest match `b`. */
export function closestMatches(field: Field): Edge[] {
  return Array.from({ length: field.students }, (_, a): Edge => {
    let closest = { a, b: a, rank: UNPAIRED };
    for (let b = 0; b < field.size; b++) {
      const rank = field.rank(a, b);
      if (rank > closest.rank) closest = { a, b, rank };
    }
    return closest;
  }).filter(({ rank }) => rank !== UNPAIRED);
}

/** For each group that pairs from `threshold` join, the closest pairs that span it, by Prim's method. */
export function clustersOf(field: Field, threshold: number): Edge[][] {
  const { size } = field;
  const best = new Float64Array(size).fill(UNPAIRED);
  const source = new Int32Array(size);
  const roots = new Int32Array(size).fill(-1);
  const links: Edge[] = [];
  for (let next = 0; next >= 0 && next < size; ) {
    const added = next;
    const isLinked = best[added] >= threshold;
    roots[added] = isLinked ? roots[source[added]] : added;
    if (isLinked) links.push(ordered({ a: source[added], b: added, rank: best[added] }));
    next = -1;
    for (let other = 0; other < size; other++) {
      if (roots[other] >= 0) continue;
      const rank = field.rank(added, other);
      if (rank > best[other]) [best[other], source[other]] = [rank, added];
      if (next < 0 || best[other] > best[next]) next = other;
    }
  }
  return [...groupBy(links.sort(closestFirst), ({ a }) => roots[a]).values()];
}

export function ordered({ a, b, rank }: Edge): Edge {
  return { a: Math.min(a, b), b: Math.max(a, b), rank };
}
