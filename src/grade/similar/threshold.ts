// How alike is unusual. Some pair is always the closest, so a pair is held against everyone's closest match.
import { likenessOf } from "./likeness.js";
import { closestMatches, type Field, UNPAIRED } from "./ranking.js";
import type { Similarity } from "./types.js";

/** The yardstick is the lower quartile of the closest matches, which holds until three quarters of a class copy. */
const YARDSTICK = 0.25;
const TIMES_YARDSTICK = 4;
/** Below this, pairs in real classes are mostly two solutions that took the same approach. */
const LEAST = 0.25;
/** A copy that is only renamed keeps about 0.6, and long programs do not come this close by themselves. */
const MOST = 0.5;
/** Some 25 lines. */
const SHORT_TOKENS = 150;
/** Fewer different programs show nothing of what is typical. */
const FEWEST_PROGRAMS = 5;

export interface Entry {
  /** Equal for identical code; and for code whose statements differ only in their names and order. */
  readonly identity: number;
  readonly form: number;
  readonly tokens: number;
}

export function thresholdOf(
  field: Field,
  entries: readonly Entry[],
): Pick<Similarity, "typical" | "threshold" | "short"> {
  const sizes = entries.slice(0, field.students).map(({ tokens }) => tokens);
  const short = sizes.length > 0 && quantile(sizes, 0.5) < SHORT_TOKENS;
  // Many copies of one program count once, so that they do not pass for the class's habit. Short programs may well
  // differ only in their names, and that is the habit.
  const keys = entries.map(({ identity, form }) => (short ? identity : form));
  const firsts = keys.map((key, at) => keys.indexOf(key) === at);
  const rank = (a: number, b: number): number => (firsts[a] && firsts[b] ? field.rank(a, b) : UNPAIRED);
  const closest = closestMatches({ ...field, rank }).map((edge) => likenessOf(edge.rank));
  if (closest.length < FEWEST_PROGRAMS) return { typical: null, threshold: short ? MOST : LEAST, short };
  // In hundredths, as it is shown.
  const wanted = Math.max(LEAST, Math.round(100 * TIMES_YARDSTICK * quantile(closest, YARDSTICK)) / 100);
  const threshold = short ? wanted : Math.min(MOST, wanted);
  return { typical: quantile(closest, 0.5), threshold: threshold > 1 ? null : threshold, short };
}

function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}
