import type { Clone } from "./finders.js";
import type { Fragment, Pair } from "./project.js";

/** The share that BigCloneEval asks for. */
export const LEAST_COVERAGE = 0.7;

export interface Finding {
  readonly isHit: boolean;
  /** The clones that touch either side of the pair, best first, each with the lesser of the shares that it covers. */
  readonly near: readonly { clone: Clone; coverage: number }[];
}

export function judge({ original, copy }: Pair, clones: readonly Clone[]): Finding {
  const near = clones
    .filter((clone) => clone.some(({ path }) => path === original.path || path === copy.path))
    .map((clone) => ({ clone, shares: [coverageOf(original, clone), coverageOf(copy, clone)] }))
    .filter(({ shares }) => Math.max(...shares) > 0)
    .map(({ clone, shares }) => ({ clone, coverage: Math.min(...shares) }))
    .sort((one, other) => other.coverage - one.coverage);
  return { isHit: near[0]?.coverage >= LEAST_COVERAGE, near };
}

function coverageOf(fragment: Fragment, clone: Clone): number {
  const here = clone.filter(({ path }) => path === fragment.path);
  const isCovered = (line: number): boolean => here.some((at) => at.startLine <= line && line <= at.endLine);
  return fragment.codeLines.filter(isCovered).length / fragment.codeLines.length;
}
