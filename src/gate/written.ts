import type { DigestedFile } from "../data/digest.js";
import { trace } from "./trace.js";
import { UNTRACED, type Version } from "./versions.js";

/** How the code differs from one earlier commit. A merge has one of these for each parent. */
export interface Baseline {
  /** The old versions of the files that were edited or deleted. */
  readonly before: readonly DigestedFile[];
  /** The new versions of the files that were edited or added. */
  readonly after: readonly DigestedFile[];
}

/**
 * What a change did to a statement; in a merge, the least against any parent. One that was edited or moved is old code
 * on a new line.
 */
export const Fate = { Kept: 0, Touched: 1, Written: 2 } as const;

/** The `Fate` of each statement, for each of the `changed` files in which the change wrote or touched one. */
export function fatesOf(changed: readonly DigestedFile[], baselines: readonly Baseline[]): Map<string, Uint8Array> {
  const traces = baselines.map(({ before, after }) => ({
    versions: trace(before, after),
    oldTexts: before.flatMap(({ digest }) => Array.from(digest.statementText)),
  }));
  const fates = changed.map(({ source: { path } }): [string, Uint8Array] => [
    path,
    traces
      .map(({ versions, oldTexts }) => fatesIn(versions.get(path) as Version, oldTexts))
      .reduce((some, others) => some.map((fate, at) => Math.min(fate, others[at]))),
  ]);
  return new Map(fates.filter(([, each]) => each.some((fate) => fate !== Fate.Kept)));
}

/** A statement was moved if it is out of order with the traced ones around it, and took no neighbour along. */
function fatesIn({ link, digest }: Version, oldTexts: readonly number[]): Uint8Array {
  const fates = new Uint8Array(link.length).fill(Fate.Written);
  const traced = [...link.keys()].filter((at) => link[at] !== UNTRACED);
  traced.forEach((at, rank) => {
    const [above, origin, below] = [link[traced[rank - 1]] ?? -1, link[at], link[traced[rank + 1]] ?? Infinity];
    const stays = (above < origin && origin < below) || above === origin - 1 || below === origin + 1;
    fates[at] = stays && oldTexts[origin] === digest.statementText[at] ? Fate.Kept : Fate.Touched;
  });
  return fates;
}
