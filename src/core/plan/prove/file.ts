// The rewrites of one file: each by itself, and all that fit together as one patch.

import type { Outcome } from "../../../data/analysis.js";
import { type Obstacle, obstacle } from "../../../data/obstacle.js";
import type { Block, LineEdit } from "../../../data/report.js";
import { overlap, type Source, type TextRange } from "../../../data/source.js";
import type { Modeller } from "../../semantics/model.js";
import type { Draft } from "./draft.js";
import { namesIn } from "./names.js";
import { addsCode, isLonger, lineEditsOf, rewriteOf } from "./patch.js";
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

/** The hint for these has already said what stands in the way. */
const blocked = ({ plan }: Block, found: Obstacle): Outcome =>
  plan.remedy.of === "part" || plan.remedy.of === "behaviour" ? {} : { obstacle: found };

/** `blocks` are in the report's order, and the earlier wins where two overlap. */
export function rewritesIn(
  source: Source,
  blocks: readonly Block[],
  modelOf: Modeller,
  foreignNames: ReadonlySet<string>,
): FileRewrites {
  const isSmall = source.text.length <= MOST_CHARACTERS;
  const model = isSmall ? unlessUnforeseen(() => modelOf(source.text)) : undefined;
  if (!model) {
    const found = obstacle(isSmall ? "unknown" : "too-large");
    return { outcomes: new Map(blocks.map((block) => [block, blocked(block, found)])), patch: [] };
  }
  // A new method must not override one of a parent in another file, nor a new function clash with one there.
  namesIn(model, model.tree.root).avoid(foreignNames);
  const outcomes = new Map<Block, Outcome>();
  const taken: Taken[] = [];
  for (const block of blocks) {
    const step = unlessUnforeseen(() => prove(block.plan, model).next());
    if (!step?.done) {
      outcomes.set(block, blocked(block, step?.value ?? obstacle("unknown")));
      continue;
    }
    const draft = step.value;
    if (isLonger(model, [draft])) {
      outcomes.set(block, blocked(block, obstacle("too-little")));
      continue;
    }
    outcomes.set(block, { rewrite: rewriteOf(source, model, draft) });
    const next = { draft, ranges: [...block.plan.copies, ...draft.edits, ...(draft.claims ?? [])] };
    if (!taken.some((other) => clash(other, next) || clash(next, other))) taken.push(next);
  }
  // A patch is applied unread more often than a rewrite is, so it must leave the file no longer.
  const drafts = taken.map(({ draft }) => draft);
  while (isLonger(model, drafts) || addsCode(model, drafts))
    drafts.splice(
      drafts.findLastIndex((draft) => addsCode(model, [draft])),
      1,
    );
  return { outcomes, patch: lineEditsOf(model, drafts) };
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
