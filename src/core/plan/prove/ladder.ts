// An `if` with all its `else if`s and its `else`.

import { allSame } from "../../../data/collections.js";
import { obstacle, type Proof } from "../../../data/obstacle.js";
import type { TextRange } from "../../../data/source.js";
import { withLastComment } from "../../../languages/edits.js";
import type { Binding } from "../../../languages/semantics.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";
import { shareComments } from "./draft.js";
import { nodeAround, regionOf, spanOf } from "./locate.js";
import { isOwn, unify } from "./unify.js";

export interface Rung {
  /** Absent in an `else`. */
  readonly test?: Node;
  readonly body: Node;
}

export interface Ladder {
  readonly node: Node;
  readonly rungs: readonly Rung[];
}

function ladderAt(model: Model, node: Node): Ladder | undefined {
  const control = node.is("if") ? model.facts.control(node) : undefined;
  if (control?.is !== "choice") return undefined;
  const rungs = control.rungs as Rung[];
  const last = rungs[rungs.length - 1];
  const rest = last.test ? undefined : ladderAt(model, last.body);
  return { node, rungs: rest ? [...rungs.slice(0, -1), ...rest.rungs] : rungs };
}

/** The whole ladder that holds `range` most closely. */
export function ladderAround(model: Model, range: TextRange): Ladder | undefined {
  const inner = nodeAround(model, range);
  let found: Ladder | undefined;
  for (const node of [inner, ...inner.ancestors()]) {
    const ladder = ladderAt(model, node);
    if (!ladder) continue;
    if (found && !ladder.rungs.some(({ body }) => body === found?.rungs[0].body)) break;
    found = ladder;
  }
  return found;
}

export const statementsOf = ({ facts }: Model, { body }: Rung): readonly Node[] => facts.statementsIn(body) ?? [body];

export const bodyOf = (model: Model, rung: Rung): Proof<Region> => regionOf(model, statementsOf(model, rung));

/** From the end of the first rung to the end of the last. */
export const afterFirst = ([{ body }, ...others]: readonly Rung[]): TextRange => ({
  start: withLastComment(body.tree, body).end,
  end: withLastComment(body.tree, others.at(-1)?.body ?? body).end,
});

/** Whether the rungs have the same comments, and none between them. */
export const haveOneComment = (model: Model, rungs: readonly Rung[]): Proof =>
  shareComments(
    model,
    rungs.map(({ test, body }) => spanOf([test ?? body, body])),
    spanOf([rungs[0].test ?? rungs[0].body, afterFirst(rungs)]),
  );

/** Whether the regions are the same code on the same variables, but for the one in which each has `caught` an error. */
export function* areSame(
  model: Model,
  regions: readonly Region[],
  caught: readonly (Binding | undefined)[] = [],
): Proof {
  const pattern = yield* unify(model, regions);
  const row = pattern.holes[0]?.[0] ?? pattern.types[0];
  if (row) yield obstacle("no-argument", ...row);
  const slot = pattern.slots.find(
    (one) =>
      !allSame(one.bindings) && !isOwn(pattern, one) && !one.bindings.every((binding, at) => binding === caught[at]),
  );
  if (slot) yield obstacle("own-variable", ...slot.bindings.map(({ name }) => name));
}
