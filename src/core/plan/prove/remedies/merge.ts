// Branches with one body get one condition.
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import type { Plan } from "../../../../data/plan.js";
import { holds, type TextRange } from "../../../../data/source.js";
import { replacing } from "../../../../languages/edits.js";
import { withoutParentheses } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { commentsLost, type Draft, inPlace } from "../draft.js";
import { afterFirst, areSame, bodyOf, ladderAround, type Rung, statementsOf } from "../ladder.js";
import { areUnderstood, regionsOf, spanOf } from "../locate.js";

export function* merge(model: Model, plan: Plan): Proof<Draft> {
  const { copies } = plan;
  const rungs = ladderAround(model, spanOf(copies))?.rungs;
  if (!rungs || rungs.some(({ body }) => holds(body, spanOf(copies))))
    return yield* joinIfs(model, yield* regionsOf(model, plan));
  const isCopy = (statements: readonly TextRange[]): boolean =>
    statements.length > 0 && copies.some((copy) => holds(copy, spanOf(statements)));
  const chosen = rungs.filter((rung) => isCopy(statementsOf(model, rung)));
  if (chosen.length !== copies.length) yield obstacle("not-whole");
  if (!chosen.every((rung, at) => rung === rungs[rungs.indexOf(chosen[0]) + at])) yield obstacle("between");
  return yield* joined(model, spanOf([chosen[0].test ?? chosen[0].body, afterFirst(chosen)]), chosen);
}

/** `if`s in a row are a ladder if none of their bodies runs on into the next. */
function* joinIfs(model: Model, regions: readonly Region[]): Proof<Draft> {
  const ladders = regions.flatMap((region) => ladderAround(model, region) ?? []);
  const rungs = ladders.flatMap((ladder) => ladder.rungs);
  if (ladders.length !== regions.length || rungs.length !== regions.length) yield obstacle("no-ladder");
  const siblings = model.facts.statementsIn(ladders[0].node.parent) ?? [];
  if (!ladders.every(({ node }, at) => node === siblings[siblings.indexOf(ladders[0].node) + at]))
    yield obstacle("between");
  for (const rung of rungs) if ((yield* bodyOf(model, rung)).completes) yield obstacle("several-run");
  return yield* joined(model, spanOf(ladders.map(({ node }) => node)), rungs);
}

function* joined(model: Model, whole: TextRange, rungs: readonly Rung[]): Proof<Draft> {
  const { facts, printer } = model;
  const tests = rungs.flatMap(({ test }) => (test ? withoutParentheses(test) : []));
  if (tests.length < rungs.length || !tests.every(facts.isValue)) yield obstacle("no-ladder");
  const bodies = yield* eachOf(rungs, (rung) => bodyOf(model, rung));
  yield* areUnderstood(bodies);
  yield* areSame(model, bodies);
  if (commentsLost(model, rungs[0].body, afterFirst(rungs)).length > 0) yield obstacle("comments");
  // An `else` could pass to an `if` in a body without braces.
  if (rungs.some(({ body }) => !body.is("block") && body.all().some((node) => node.is("if")))) yield obstacle("layout");
  return inPlace(model, whole, [replacing(tests[0], printer.either(tests)), replacing(afterFirst(rungs), "")], false);
}
