// What all branches begin or end with moves out of their `if`. Where their ends differ, each branch selects the values.
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import { holds } from "../../../../data/source.js";
import {
  indentAt,
  inserting,
  lineEnd,
  moved,
  removing,
  replacing,
  startsLine,
  withLastComment,
} from "../../../../languages/edits.js";
import { type Node, withoutParentheses } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { argumentsOf } from "../arguments.js";
import { commentsLost, type Draft, inPlace } from "../draft.js";
import { areSame, bodyOf, ladderAround, type Rung } from "../ladder.js";
import { canLeaveBlock, spanOf } from "../locate.js";
import { namesIn } from "../names.js";
import { argumentNames } from "../naming.js";
import { roundsOf } from "../rounds.js";

export function* hoist(model: Model, regions: readonly Region[]): Proof<Draft> {
  const { tree, facts, printer, limits } = model;
  const { text } = tree;
  const [first] = regions;
  const { node, rungs } = ladderAround(model, spanOf(regions)) ?? (yield obstacle("no-ladder"));
  const bodies = yield* eachOf(rungs, (rung) => bodyOf(model, rung));
  if (rungs.length !== regions.length || rungs[rungs.length - 1].test) yield obstacle("not-every-branch");
  if (!facts.statementsIn(node.parent) || ![node, ...regions].every(({ start }) => startsLine(text, start)))
    yield obstacle("layout");
  const isAt = (end: number): boolean => regions.every(({ nodes }, at) => nodes.at(end) === bodies[at].nodes.at(end));
  const isLast = isAt(-1);
  if (!isLast && !isAt(0)) yield obstacle("between");
  const supplied = isLast ? yield* argumentsOf(model, yield* roundsOf(model, regions)) : [];
  if (!isLast) yield* areSame(model, regions);
  if (supplied.length === 0 && bodies.some((body, at) => body.nodes.length === regions[at].nodes.length))
    yield obstacle("too-little");
  for (const body of bodies) yield* canLeaveBlock(model, body);
  const declares = supplied.length > 0 || first.nodes.some((one) => one.is("declaration"));
  if (declares && !node.parent.is("block") && !limits.declaresInCases) yield obstacle("layout");
  yield* staysInScope(node, regions);
  if (!isLast) yield* leavesConditions(model, rungs, first);
  const ranges = regions.map((region) => withLastComment(tree, region));
  if (ranges.some((range) => commentsLost(model, ranges[0], range).length > 0)) yield obstacle("comments");

  const names = argumentNames(model, namesIn(model, first.host), supplied);
  const indent = indentAt(text, node.start);
  const code = moved(
    tree,
    ranges[0],
    supplied.flatMap((one, at) => one.edits(names[at])),
    indent,
  );
  const removals = ranges.map((range, index) => {
    const lines = supplied.map(({ values }, at) => printer.statement(`${names[at]} = ${values[index]}`));
    return lines.length > 0 ? replacing(range, lines.join(`\n${indentAt(text, range.start)}`)) : removing(text, range);
  });
  if (!isLast) return inPlace(model, node, [inserting(node.start, `${code}\n${indent}`), ...removals], false);
  const declarations = supplied
    .flatMap(({ type }, at) => printer.declare([{ type, name: names[at] }]))
    .map((line) => inserting(node.start, `${line}\n${indent}`));
  const end = Math.min(lineEnd(text, node.end) + 1, text.length);
  if (text.slice(Math.max(node.end, spanOf(ranges).end), end).trim() !== "") yield obstacle("layout");
  const opening = text[end - 1] === "\n" || spanOf(removals).end === end ? "" : "\n";
  return inPlace(
    model,
    node,
    [...declarations, ...removals, inserting(end, `${opening}${indent}${code}\n`)],
    supplied.length > 0,
  );
}

/** A variable of a branch can come out with its declaration, if no other code of the function has its name. */
function* staysInScope(ladder: Node, regions: readonly Region[]): Proof {
  const others = regions[0].host
    .all()
    .filter((node) => node.is("name") && !regions.some((region) => holds(region, node)));
  for (const { binding } of regions.flatMap(({ uses }) => uses)) {
    const { declaration, name } = binding;
    if (!declaration || !holds(ladder, declaration)) continue;
    const own = regions.find((region) => region.declares(binding));
    if (!own || (own.nodes.includes(declaration) && others.some(({ text }) => text === name)))
      yield obstacle("not-visible", name);
  }
}

/** Whether the conditions only compare variables that the region cannot change. */
function* leavesConditions(model: Model, rungs: readonly Rung[], region: Region): Proof {
  const isUnaffected = (node: Node): boolean => {
    const use = model.use(node);
    if (use) return use.access === "read" && !use.binding.isVolatile && !region.writes(use.binding);
    return model.facts.isLiteral(node) || (model.facts.isPlainTest(node) && node.parts.every(isUnaffected));
  };
  for (const test of rungs.flatMap((rung) => (rung.test ? withoutParentheses(rung.test) : []))) {
    // Whether an object is true may change though its name keeps it.
    if (!isUnaffected(test) || (test.parts.length === 0 && model.use(test)?.binding.type?.kind !== "scalar"))
      yield obstacle("condition", test);
  }
}
