// An argument is worked out once, and before the copy begins, so it must not matter how often or when: either it is
// steady, or it is the first thing that the copy works out anyway.
import { holds } from "../../../data/source.js";
import { type Node, operatorOf } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";

/** Whether `node` has one value throughout the region, and working it out can do no harm. */
export function isSteady(model: Model, region: Region, node: Node): boolean {
  if (model.facts.isLiteral(node)) return true;
  const binding = model.use(node)?.binding;
  if (!binding) return model.facts.isHarmless(node) && node.parts.every((part) => isSteady(model, region, part));
  return !region.mayChange(binding) && region.hasValue(binding);
}

/** What runs before `node` within the region; absent if it may run other than exactly once. */
function runBefore({ facts }: Model, { nodes }: Region, node: Node): Node[] | undefined {
  const before: Node[] = [];
  let inner = node;
  for (; !nodes.includes(inner); inner = inner.parent) {
    const control = facts.control(inner.parent) ?? { is: "sequence", parts: inner.parent.parts };
    let always: readonly (Node | undefined)[] = [];
    if (control.is === "choice") always = [control.rungs[0].test];
    else if (control.is === "loop") always = control.start ?? [];
    else if ("parts" in control) always = control.parts;
    if (!always.includes(inner)) return undefined;
    before.push(...always.slice(0, always.indexOf(inner)).filter((part) => part !== undefined));
  }
  return [...before, ...nodes.slice(0, nodes.indexOf(inner))];
}

/** A name, or names with dots between them. */
const isPath = (node: Node): boolean =>
  node.is("member")
    ? !node.is("call") && operatorOf(node) === "." && node.parts.every(isPath)
    : node.parts.length === 0 && !node.is("statement");

function comesFirst(model: Model, region: Region, node: Node): boolean {
  const own = model.region([node]);
  const hasCall = own.reachesFar || own.all.some((one) => one.is("call"));
  const isIdle = (earlier: Node): boolean => {
    const { target, value } = model.facts.assignmentIn(earlier) ?? {};
    if (target && value) return !model.use(target)?.binding.isWatched && isIdle(value);
    // Looking a name up, as in `self.items.append(…)`, changes nothing that the hole could see.
    if (isPath(earlier)) return !hasCall || (!earlier.is("member") && !model.use(earlier)?.binding.isVolatile);
    return isSteady(model, region, earlier);
  };
  return (
    own.uses.every(({ binding }) => !region.writes(binding)) && (runBefore(model, region, node)?.every(isIdle) ?? false)
  );
}

/** Whether `node` always runs when the region does, and nothing before it can do or throw anything. */
export const runsFirst = (model: Model, region: Region, node: Node): boolean =>
  runBefore(model, region, node)?.every((earlier) => isPath(earlier) || isSteady(model, region, earlier)) ?? false;

/** Whether it is a new collection of literals, made at most once. */
function isFresh({ facts }: Model, region: Region, node: Node): boolean {
  const isData = (part: Node): boolean => facts.isLiteral(part) || (part.is("data") && part.parts.every(isData));
  return isData(node) && !node.closest((outer) => holds(region, outer) && facts.control(outer)?.is === "loop");
}

/** `isOnce` if the node stands in only one place of the region. */
export const canComeEarly = (model: Model, region: Region, node: Node, isOnce: boolean): boolean =>
  isSteady(model, region, node) || (isOnce && (comesFirst(model, region, node) || isFresh(model, region, node)));
