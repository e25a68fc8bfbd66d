// An expression is worked out once, above the statement that first needs it.
import { obstacle, type Proof } from "../../../../data/obstacle.js";
import { holds } from "../../../../data/source.js";
import { indentAt, inserting, replacing, startsLine } from "../../../../languages/edits.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import type { Draft } from "../draft.js";
import { areSame } from "../ladder.js";
import { canLeaveFunction, spanOf } from "../locate.js";
import { namesIn } from "../names.js";
import { valueNames } from "../naming.js";
import { runsFirst } from "../timing.js";

export function* variable(model: Model, regions: readonly Region[]): Proof<Draft> {
  const { facts, printer, limits, tree } = model;
  const [first] = regions;
  yield* areSame(model, regions);
  yield* canLeaveFunction(model, regions);
  const body =
    first.nodes[0].closest((node) => facts.statementsIn(node) !== undefined && holds(node, spanOf(regions))) ??
    (yield obstacle("not-whole"));
  const statements =
    facts.statementsIn(body)?.filter(({ start, end }) => end > first.start && start < spanOf(regions).end) ?? [];
  const span = model.region(statements);
  if (!startsLine(tree.text, span.start) || (!body.is("block") && !limits.declaresInCases)) yield obstacle("layout");
  // Only a number stays the same for as long as its variable does. Anything else may be changed from within.
  const isOfNumbers =
    first.all.every((node) => !node.is("index") && !node.is("member")) &&
    first.uses.every(({ binding }) => facts.isNumber(binding.type));
  const isQuiet = (node: Node): boolean =>
    node.is("call") ? facts.callDoes(node) !== undefined : !facts.storesWithin(node);
  const isSteady = first.uses.every(
    ({ binding }) => !span.writes(binding) && !(binding.isVolatile && !span.all.every(isQuiet)),
  );
  const onlyComputes = first.all.every((node) =>
    node.is("call") ? facts.callDoes(node) === "computes" : !node.is("data") && !node.is("closure"),
  );
  const isKnown = first.all.every(
    (node) =>
      !node.is("name") ||
      model.use(node) ||
      facts.isLiteral(node) ||
      facts.isLabel(node) ||
      node.closest((outer) => outer.is("call")),
  );
  if (
    !isSteady ||
    !onlyComputes ||
    !isKnown ||
    !(isOfNumbers || span.all.every(isQuiet)) ||
    !runsFirst(model, span, first.nodes[0])
  )
    yield obstacle("too-early", first.nodes[0]);
  const places = regions.map(({ nodes }) => nodes[0]);
  if (places.some((place) => place.closest((node) => node.is("closure") && holds(span, node))))
    yield obstacle("tied", places[0]);
  const type = limits.typing && (yield* limits.typing.ofArgument([places]));
  const name = namesIn(model, first.host).take(...valueNames(places));
  const indent = indentAt(tree.text, span.start);
  const code = printer.statement(`${printer.declaring({ name, type })} = ${printer.operand(first.text)}`);
  const calls = places.map((place) => replacing(place, name));
  return {
    edits: [inserting(span.start, `${code}\n${indent}`), ...calls],
    code: indent + code,
    calls,
    addsNames: true,
  };
}
