// Copies as the rows of a table, which is made before any of them runs.
import { allSame } from "../../../data/collections.js";
import { obstacle, type Proof } from "../../../data/obstacle.js";
import { holds } from "../../../data/source.js";
import type { Column } from "../../../languages/printer.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";
import type { Argument } from "./arguments.js";
import type { Names } from "./names.js";
import { argumentNames } from "./naming.js";
import { isOwn, type Pattern, unify } from "./unify.js";

/** The pattern of the rounds, with the variables that differ as holes, since a table can only hold their values. */
export function* roundsOf(model: Model, regions: readonly Region[]): Proof<Pattern> {
  const { facts, printer } = model;
  const pattern = yield* unify(model, regions);
  if (pattern.types.length > 0) yield obstacle("types-differ", ...pattern.types[0]);
  const holes = [...pattern.holes];
  for (const slot of pattern.slots.filter((one) => !isOwn(pattern, one))) {
    const [binding] = slot.bindings;
    const isScratch = (): boolean =>
      binding.uses.every(({ node }) => regions.some((region) => holds(region, node))) &&
      !regions.some((region) => region.isInput(binding));
    if (regions[0].declares(binding) && !isScratch()) yield obstacle("not-visible", binding.name);
    if (allSame(slot.bindings)) continue;
    if (slot.isWritten) yield obstacle("own-variable", ...slot.bindings.map(({ name }) => name));
    holes.push(slot.places);
  }
  holes.sort((one, other) => one[0][0].start - other[0][0].start);
  const isFixed = (node: Node): boolean => {
    const binding = model.use(node)?.binding;
    if (!binding) return facts.isLiteral(node) || (facts.isHarmless(node) && node.parts.every(isFixed));
    return !binding.isVolatile && !regions.some((region) => region.writes(binding)) && regions[0].hasValue(binding);
  };
  const loose = holes.flatMap(([row]) => row).find((node) => !printer.wordingOf(node) && !isFixed(node));
  return loose ? yield obstacle("too-early", loose) : { ...pattern, holes };
}

export function* columnsOf(model: Model, names: Names, supplied: readonly Argument[]): Proof<Column[]> {
  const columns = argumentNames(model, names, supplied).map((name, at): Column => {
    const plural = names.take(name.replace(/x$/, "xe").replace(/\d*$/, "s$&"));
    return { ...supplied[at], name, plural };
  });
  const unfit = columns.find((column) => !model.limits.canTabulate(column));
  if (columns.length === 0) yield obstacle("too-little");
  return unfit ? yield obstacle("no-table", unfit.values[0]) : columns;
}
