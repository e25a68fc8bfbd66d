// The rewrites of one file: each by itself, and all that fit together as one patch.
import type { Outcome } from "../../../data/analysis.js";
import { type Obstacle, obstacle } from "../../../data/obstacle.js";
import type { Block, LineEdit } from "../../../data/report.js";
import { overlap, type Source, type TextRange } from "../../../data/source.js";
import type { Modeller } from "../../semantics/model.js";
import type { Draft } from "./draft.js";
import { lineEditsOf, rewriteOf } from "./patch.js";
import { prove } from "./prove.js";

/** The nodes of more characters than this take too much memory, and nobody reads such a file. */
const MOST_CHARACTERS = 1_000_000;

export interface FileRewrites {
  readonly outcomes: ReadonlyMap<Block, Outcome>;
  readonly patch: readonly LineEdit[];
}

interface Taken {
  readonly draft: Draft;
  readonly ranges: readonly TextRange[];
}

/** The hint for a part has already said what stands in the way. */
const blocked = ({ plan }: Block, found: Obstacle): Outcome => (plan.remedy.of === "part" ? {} : { obstacle: found });

/** `blocks` are in the report's order, and the earlier wins where two overlap. */
export function rewritesIn(
  source: Source,
  isParsed: boolean,
  blocks: readonly Block[],
  modelOf: Modeller,
): FileRewrites {
  const isSmall = source.text.length <= MOST_CHARACTERS;
  const model = isParsed && isSmall ? unlessUnforeseen(() => modelOf(source.text)) : undefined;
  if (!model) {
    const found = obstacle(!isParsed ? "unparsed" : isSmall ? "unknown" : "too-large");
    return { outcomes: new Map(blocks.map((block) => [block, blocked(block, found)])), patch: [] };
  }
  const outcomes = new Map<Block, Outcome>();
  const taken: Taken[] = [];
  for (const block of blocks) {
    const step = unlessUnforeseen(() => prove(block.plan, model).next());
    if (!step?.done) {
      outcomes.set(block, blocked(block, step?.value ?? obstacle("unknown")));
      continue;
    }
    const draft = step.value;
    outcomes.set(block, { rewrite: rewriteOf(source, model, draft) });
    const next = { draft, ranges: [...block.plan.copies, ...draft.edits] };
    if (!taken.some((other) => clash(other, next) || clash(next, other))) taken.push(next);
  }
  return {
    outcomes,
    patch: lineEditsOf(
      model,
      taken.map(({ draft }) => draft),
    ),
  };
}

/** Code that is nested too deeply for the stack, or has a form that nobody foresaw, must not cost the user the report. */
function unlessUnforeseen<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (process.env.DRYMETER_DEBUG) throw error;
    return undefined;
  }
}

function clash(one: Taken, other: Taken): boolean {
  const takesWrites = one.draft.absorbed?.some(({ binding }) => other.draft.relied?.includes(binding));
  return !!takesWrites || one.ranges.some((range) => other.ranges.some((another) => overlap(range, another)));
}
