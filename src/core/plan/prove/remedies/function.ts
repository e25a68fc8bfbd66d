// The copies become calls of a new function.

import { allSame } from "../../../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import {
  type Edit,
  indentAt,
  inOrder,
  lineEnd,
  lineStart,
  replacing,
  startsLine,
} from "../../../../languages/edits.js";
import type { Home } from "../../../../languages/limits.js";
import type { Parameter, Signature } from "../../../../languages/printer.js";
import type { Type, Use } from "../../../../languages/semantics.js";
import { type Node, wordsIn } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { MOST_BEHAVIOURS, MOST_PARAMETERS } from "../../choose/functions.js";
import { type Argument, argumentsOf } from "../arguments.js";
import { bodyOf, type Named } from "../body.js";
import { assigning, returning, returnsOf, returnTypeOf } from "../calls.js";
import { type Draft, replacingCopy } from "../draft.js";
import { canLeaveFunction } from "../locate.js";
import { Names, namesIn } from "../names.js";
import { argumentNames, functionNames, serves, slotName } from "../naming.js";
import { variableFilledBy, withOwnStart, withoutFirstCopy } from "../opening.js";
import { type Handling, handlingsOf } from "../passing.js";
import { canPass } from "../traffic.js";
import { type Pattern, unify } from "../unify.js";

/** A call that is more than this share of its copy's length is no easier to read. */
const LONGEST_CALL = 0.8;

/** A parameter, with what each copy passes for it. */
type Passed = Parameter & { readonly values: readonly string[]; readonly place: Node };

interface Helper extends Signature {
  readonly parameters: readonly Passed[];
  readonly named: readonly Named[];
  readonly home: Home;
  /** Whether its own `return`s give the caller's result. */
  readonly returns: boolean;
  readonly absorbed: readonly Use[];
}

/** `takesBehaviour` if what differs may be passed as a function. */
export function* newFunction(model: Model, found: readonly Region[], takesBehaviour: boolean = false): Proof<Draft> {
  const regions = tidiestFirst(model, withoutLastJump(model, found));
  const [first] = regions;
  const returns = yield* returnsOf(regions);
  yield* canLeaveFunction(model, regions);
  const pattern = yield* unify(model, regions);
  const home = yield* model.limits.homeFor(regions, pattern.slots, pattern.types);
  if (!home.generic && pattern.types.length > 0) yield obstacle("types-differ", ...pattern.types[0]);
  const supplied = yield* argumentsOf(model, pattern, takesBehaviour);
  if (supplied.filter(({ takes }) => takes).length > MOST_BEHAVIOURS) yield obstacle("too-many");
  const handlings = (yield* handlingsOf(model, pattern, home, returns || first.isExpression)).map((one) =>
    withOwnStart(model, pattern, one),
  );
  if (handlings.filter(({ passing }) => passing !== "local").length + supplied.length > MOST_PARAMETERS)
    yield obstacle("too-many");
  const relied = yield* eachOf(
    handlings.filter(({ passing }) => passing === "value"),
    ({ slot }) => canPass(pattern, slot),
  );

  const names = new Names(model, keptWords(model, pattern, handlings));
  const slots = withoutFirstCopy(model, pattern, nameSlots(model, names, first, handlings));
  const filled = supplied.map((one) =>
    one.values[0] === one.places[0].text ? variableFilledBy(model, pattern, slots, one) : undefined,
  );
  const named = slots.map((one) => filled.find((local) => local?.slot === one.slot) ?? one);
  const labels = argumentNames(model, names, supplied).map((label, at) => filled[at]?.name ?? label);
  const locals = named.filter(({ passing }) => passing === "local");
  const helper: Helper = {
    name: nameOf(model, pattern, named, returns),
    parameters: parametersOf(model, named, supplied, labels),
    result: yield* resultOf(model, regions, home, named, returns),
    locals: locals.filter(({ slot }) => !first.declares(slot.bindings[0])),
    named,
    home,
    returns,
    absorbed: locals.flatMap(({ slot, isReturned }) => (isReturned ? [] : model.usesIn(slot.places.flat()))),
  };
  if (home.admits) yield* home.admits(helper);
  const fillings = [
    ...pattern.types.map(([type]) => replacing(type, home.generic?.name ?? "")),
    ...supplied.flatMap((one, at) =>
      one.edits(
        labels[at] +
          (one.takes
            ? `(${one.takes.map((slot) => named.find((handling) => handling.slot === slot)?.name).join(", ")})`
            : ""),
      ),
    ),
  ];
  const { edits, code } = home.define(helper, yield* bodyOf(model, first, named, fillings));
  const lines = yield* eachOf(regions, (region, at) => callLines(model, helper, region, at));
  const calls = regions.map((region, at) => replacingCopy(model, region, lines[at], first));
  const lengthOf = (text: string): number => text.replace(/\s/g, "").length;
  if (!first.isExpression && lengthOf(calls[0].text) > LONGEST_CALL * lengthOf(first.text))
    yield obstacle("too-little");
  return {
    edits: [...edits, ...calls, ...gapsBetween(model, regions)],
    code,
    calls: inOrder(calls),
    addsNames: true,
    absorbed: helper.absorbed,
    relied: relied.flat(),
  };
}

/** The blank lines that set neighbouring copies apart, which their calls do not need. */
function gapsBetween({ tree }: Model, regions: readonly Region[]): Edit[] {
  const ordered = regions.toSorted((one, other) => one.start - other.start);
  return ordered.slice(1).flatMap((region, at) => {
    const gap = { start: lineEnd(tree.text, ordered[at].end) + 1, end: lineStart(tree.text, region.start) };
    const areNeighbours = !region.isExpression && region.nodes[0].parent === ordered[at].nodes[0].parent;
    return areNeighbours && gap.start < gap.end && tree.text.slice(gap.start, gap.end).trim() === ""
      ? replacing(gap, "")
      : [];
  });
}

/** The first copy becomes the body, so a neighbour whose statements line up goes before one whose statements do not. */
function tidiestFirst({ tree: { text }, facts }: Model, regions: readonly Region[]): readonly Region[] {
  const linesUp = (nodes: readonly Node[]): boolean =>
    allSame(nodes.flatMap(({ start }) => (startsLine(text, start) ? indentAt(text, start) : [])));
  const isTidy = ({ nodes, all }: Region): boolean =>
    linesUp(nodes) && all.every((node) => linesUp(facts.statementsIn(node) ?? []));
  const tidy = regions.find((region) => region.host === regions[0].host && isTidy(region)) ?? regions[0];
  return [tidy, ...regions.filter((region) => region !== tidy)];
}

/** The regions without the jump that ends each, if that is all that ties them to their place. */
function withoutLastJump(model: Model, regions: readonly Region[]): readonly Region[] {
  const staysBehind = ({ jumps, nodes }: Region): boolean =>
    jumps.length === 1 &&
    jumps[0].node === nodes.at(-1) &&
    nodes.length > 1 &&
    jumps[0].node.parts.every(model.facts.isLiteral);
  return regions.every(staysBehind) ? regions.map(({ nodes }) => model.region(nodes.slice(0, -1))) : regions;
}

function* resultOf(
  model: Model,
  regions: readonly Region[],
  home: Home,
  named: readonly Named[],
  returns: boolean,
): Proof<Type | undefined> {
  const { typing } = model.limits;
  if (returns) return yield* returnTypeOf(model, regions, home.generic);
  if (typing && regions[0].isExpression) return yield* typing.ofValue(regions.map(({ nodes }) => nodes[0]));
  const result = named.find(({ isReturned }) => isReturned);
  return result?.type?.kind === "array" ? yield obstacle("not-passable", result.name) : result?.type;
}

/** As the body first uses them; those that only carry a result out come last. */
function parametersOf(
  { printer }: Model,
  named: readonly Named[],
  supplied: readonly Argument[],
  labels: readonly string[],
): Passed[] {
  const variables = named.flatMap(({ slot: { bindings, places, isWritten }, passing, name, type }): Passed[] => {
    const values = bindings.map(
      (binding) => (passing === "reference" && printer.reference?.(binding.name)) || binding.name,
    );
    return passing === "local" ? [] : [{ name, type, passing, isWritten, values, place: places[0][0] }];
  });
  const others = supplied.map(
    ({ type, values, places }, at): Passed => ({
      name: labels[at],
      type,
      passing: "argument",
      values,
      place: places[0],
    }),
  );
  const isOutput = ({ passing, type }: Passed): number => Number(passing === "reference" && type?.kind === "scalar");
  return [...variables, ...others].sort(
    (one, other) => isOutput(one) - isOutput(other) || one.place.start - other.place.start,
  );
}

/** The lines in place of the copy at `index`: what it declared and is still needed, and then the call. */
function* callLines(model: Model, helper: Helper, region: Region, index: number): Proof<string[]> {
  const values = helper.parameters.map((parameter) => parameter.values[index]);
  const call = `${helper.home.callee(helper.name, index)}(${values.join(", ")})`;
  if (region.isExpression) return [call];
  const needed = helper.named.flatMap(({ slot, isReturned, passing }) => {
    const binding = slot.bindings[index];
    const isUsed =
      passing !== "local" || binding.uses.some((use) => !helper.absorbed.includes(use) && !use.isDeclaration);
    return region.nodes.includes(binding.declaration as Node) && isUsed && (!isReturned || passing === "value")
      ? [binding]
      : [];
  });
  const results = helper.named.flatMap(({ slot, isReturned }) => (isReturned ? [slot.bindings[index]] : []));
  const declared = [...needed, ...results.filter((binding) => region.declares(binding))];
  // An argument may name an outer variable that the declaration would hide.
  const words = values.flatMap(wordsIn);
  const hiding = declared.find(
    (binding) => words.filter((word) => word === binding.name).length > Number(needed.includes(binding)),
  );
  if (hiding) yield obstacle("two-variables", hiding.name);
  if (declared.length > 0 && !region.nodes[0].parent.is("block") && !model.limits.declaresInCases)
    yield obstacle("layout");
  const last = helper.returns
    ? yield* returning(model, region, call, helper.result)
    : [assigning(model, region, call, results, needed)];
  return [...model.printer.declare(needed), ...last];
}

/** The words of the first copy that the function keeps, and that no variable of its own may therefore hide. */
function keptWords({ facts }: Model, { regions, slots }: Pattern, handlings: readonly Handling[]): string[] {
  const renamed = new Set(handlings.flatMap(({ slot }) => slot.places.map(([place]) => place)));
  const names = regions[0].all.filter((node) => node.is("name") && !renamed.has(node) && !facts.isLabel(node));
  return [
    ...names.map(({ text }) => text),
    ...slots.flatMap(({ bindings: [{ type }] }) => wordsIn(`${type?.base ?? ""} ${type?.dimensions.slice(1) ?? ""}`)),
  ];
}

/** Variables that the copies declare keep their names where they can, so they choose first. */
function nameSlots(model: Model, names: Names, first: Region, handlings: readonly Handling[]): Named[] {
  const chosen = new Map<Handling, string>();
  const inner = new Map<string, string>();
  const reads = serves(model, first.all, "reads");
  const isInner = ({
    slot: {
      bindings: [binding],
    },
    passing,
    isReturned,
  }: Handling): boolean => passing === "local" && !isReturned && (first.declares(binding) || first.owns(binding));
  const rank = (handling: Handling): number =>
    Number(!isInner(handling) || !first.declares(handling.slot.bindings[0])) +
    Number(!allSame(handling.slot.bindings.map(({ name }) => name)));
  for (const handling of handlings.toSorted((one, other) => rank(one) - rank(other))) {
    const { slot, passing, isReturned, type } = handling;
    const own = slot.bindings[0].name;
    const role = passing !== "local" || (isReturned && reads) ? "input" : isReturned ? "result" : "local";
    // Two loops may each have an `i` of their own.
    const name = (isInner(handling) && inner.get(own)) || slotName(model, names, slot, role, type);
    if (isInner(handling)) inner.set(own, name);
    chosen.set(handling, name);
  }
  return handlings.map((handling) => ({ ...handling, name: chosen.get(handling) as string }));
}

function nameOf(model: Model, pattern: Pattern, named: readonly Named[], returns: boolean): string {
  const last = pattern.regions[0].nodes.at(-1)?.parts[0];
  const returned = last && model.use(last)?.binding;
  const result = named.find(({ slot, isReturned }) => (returns ? slot.bindings[0] === returned : isReturned))?.name;
  const subject =
    named.find(({ passing, type }) => passing === "reference" || (passing === "value" && type?.kind === "array")) ??
    named.find(({ name }) => name === "items");
  return namesIn(model, model.tree.root).take(
    ...functionNames(model, pattern, result ?? (returns ? "result" : undefined), subject?.name),
  );
}
