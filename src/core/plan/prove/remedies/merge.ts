// Branches, cases or handlers with one body become one.
import { allSame } from "../../../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import type { Plan } from "../../../../data/plan.js";
import { holds, type TextRange } from "../../../../data/source.js";
import { removing, replacing, withLastComment } from "../../../../languages/edits.js";
import { type Node, withoutParentheses } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { type Draft, inPlace, shareComments } from "../draft.js";
import { afterFirst, areSame, bodyOf, haveOneComment, ladderAround, type Rung, statementsOf } from "../ladder.js";
import { areUnderstood, nodeAround, regionOf, regionsOf, spanOf } from "../locate.js";

export function* merge(model: Model, plan: Plan): Proof<Draft> {
  const { copies, remedy } = plan;
  if (remedy.of === "handlers") return yield* joinHandlers(model, copies);
  if (remedy.of === "cases") return yield* joinCases(model, copies);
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
  yield* haveOneComment(model, rungs);
  // An `else` could pass to an `if` in a body without braces.
  if (rungs.some(({ body }) => !body.is("block") && body.all().some((node) => node.is("if")))) yield obstacle("layout");
  return inPlace(model, whole, [replacing(tests[0], printer.either(tests)), replacing(afterFirst(rungs), "")], false);
}

/** The siblings that hold the copies, one each, if they follow each other. */
function* siblingsAt(model: Model, copies: readonly TextRange[]): Proof<Node[]> {
  const { parts } = nodeAround(model, spanOf(copies));
  const nodes = copies.map((copy) => parts.find((part) => part.end > copy.start + 1) as Node);
  return nodes.every((node, at) => node && node === parts[parts.indexOf(nodes[0]) + at])
    ? nodes
    : yield obstacle("between");
}

function* joinHandlers(model: Model, copies: readonly TextRange[]): Proof<Draft> {
  const { facts, printer, limits } = model;
  const nodes = yield* siblingsAt(model, copies);
  const handlers = nodes.flatMap((node) => facts.handlerIn?.(node) ?? []);
  if (handlers.length < nodes.length || !limits.joins || !printer.anyOf) return yield obstacle("exceptions");
  const bodies = yield* eachOf(handlers, (handler) => bodyOf(model, handler));
  yield* areUnderstood(bodies);
  // A name that only some of them bind would be another variable in the rest.
  const caught = handlers.map(({ name }) => name && model.use(name)?.binding);
  if (
    !allSame(caught.map(Boolean)) ||
    caught.some((binding) => binding?.uses.some(({ node }) => !node.closest((outer) => !!facts.handlerIn?.(outer))))
  )
    yield obstacle("exceptions");
  yield* areSame(model, bodies, caught);
  yield* limits.joins(handlers);
  yield* shareComments(model, nodes, spanOf(nodes));
  const types = handlers.flatMap((handler) => handler.types);
  return inPlace(
    model,
    spanOf(nodes),
    [replacing(types[0], printer.anyOf(types)), replacing(afterFirst(handlers), "")],
    false,
  );
}

/** All but the last case keep only their labels. */
function* joinCases(model: Model, copies: readonly TextRange[]): Proof<Draft> {
  const { facts, tree } = model;
  const nodes = yield* siblingsAt(model, copies);
  const bodies = yield* eachOf(nodes, (node) => regionOf(model, facts.statementsIn(node) ?? []));
  yield* areUnderstood(bodies);
  const leaves = ({ nodes: list }: Region): Node | undefined =>
    list.find((node) => facts.control(node)?.is === "break");
  const without = yield* eachOf(bodies, (body) =>
    regionOf(
      model,
      body.nodes.filter((node) => node !== leaves(body)),
    ),
  );
  if (bodies.some((body) => body.completes && body.nodes[0].parent !== nodes[0].parent.last))
    yield obstacle("several-run");
  if (
    bodies.some(
      (body) =>
        body.nodes.some((node) => node.is("declaration")) || (leaves(body) ?? body.nodes.at(-1)) !== body.nodes.at(-1),
    )
  )
    yield obstacle("layout");
  yield* areSame(model, without);
  yield* shareComments(model, nodes, spanOf(nodes));
  const removals = bodies.slice(0, -1).map((body) => removing(tree.text, withLastComment(tree, body)));
  return inPlace(model, spanOf(nodes), removals, false);
}
