// Finds the nodes that a copy's text stands for, and checks that they can move.
import { eachOf, obstacle, type Proof } from "../../../data/obstacle.js";
import type { Plan } from "../../../data/plan.js";
import { holds, overlap, type TextRange } from "../../../data/source.js";
import { startsLine } from "../../../languages/edits.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";

export const spanOf = (ranges: readonly TextRange[]): TextRange => ({
  start: ranges[0].start,
  end: ranges[ranges.length - 1].end,
});

export function* regionOf(model: Model, nodes: readonly Node[]): Proof<Region> {
  return nodes.length > 0 ? model.region(nodes) : yield obstacle("too-little");
}

/** The smallest node that holds all of `range`. */
export function nodeAround({ tree }: Model, range: TextRange): Node {
  let node = tree.root;
  for (let inner: Node | undefined = node; inner; inner = node.parts.find((part) => holds(part, range))) node = inner;
  return node;
}

/** The whole statements that `range` touches, or the body of the function that it is. */
function* statementsAt(model: Model, range: TextRange): Proof<Region> {
  const { facts } = model;
  const inner = nodeAround(model, range);
  const listed = facts.statementsIn(inner)?.filter((statement) => overlap(statement, range));
  if (listed && listed.length > 1) return model.region(listed);
  const isWhole = (node: Node): boolean =>
    node.is("function") || node.is("statement") || !!facts.statementsIn(node.parent)?.includes(node);
  const node = isWhole(inner) ? inner : inner.closest(isWhole);
  if (!node) return yield obstacle("not-whole");
  return yield* regionOf(
    model,
    node.is("function") ? facts.bodyOf(node).filter(({ start }) => start < range.end) : [node],
  );
}

function* expressionAt(model: Model, range: TextRange): Proof<Region> {
  const node = nodeAround(model, range);
  // The digest drops the parentheses that change nothing.
  const isCovered = node
    .all()
    .every((one) => !one.isLeaf || overlap(one, range) || one.type === "(" || one.type === ")");
  return isCovered && model.facts.isValue(node) ? model.region([node], true) : yield obstacle("not-whole");
}

export function* regionsOf(model: Model, { copies, isExpression }: Plan): Proof<Region[]> {
  const regions = yield* eachOf(copies, (range) => (isExpression ? expressionAt : statementsAt)(model, range));
  yield* areUnderstood(regions);
  return regions;
}

export function* areUnderstood(regions: readonly Region[]): Proof {
  for (const [at, region] of regions.entries()) {
    if (at > 0 && overlap(region, regions[at - 1])) yield obstacle("not-whole");
    for (const doubt of region.opaque) yield doubt;
  }
}

/** The lines of a copy that begins in the middle of one have no indentation to go by. */
export function* canBeIndented({ tree }: Model, regions: readonly Region[]): Proof {
  if (
    regions.some((region) => !region.isExpression && !startsLine(tree.text, region.start) && region.text.includes("\n"))
  )
    yield obstacle("layout");
}

/** Whether the regions mean the same in another function. */
export function* canLeaveFunction(model: Model, regions: readonly Region[]): Proof {
  yield* canBeIndented(model, regions);
  for (const tie of regions.flatMap(({ ties }) => ties)) yield tie;
}

/** Whether the region means the same in another block: in a loop, or out of a branch. */
export function* canLeaveBlock({ facts, tree }: Model, { nodes, all, uses }: Region): Proof {
  const { parent } = nodes[0];
  if (!parent.is("block") && parent !== tree.root) yield obstacle("layout");
  for (const { binding } of uses) {
    const isDeclaredHere = nodes.includes(binding.declaration as Node) && binding.declaration?.is("declaration");
    if (isDeclaredHere && (binding.isWatched || !facts.isPlain(binding.type))) yield obstacle("lifetime", binding.name);
  }
  const tied = all.find((node) => node.is("closure") || facts.isTiedToBlock?.(node));
  if (tied) yield obstacle("tied", tied);
}
