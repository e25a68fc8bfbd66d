// Spares a new function the parameters and statements that only bring a first value in.

import { allSame } from "../../../data/collections.js";
import type { Model } from "../../semantics/model.js";
import type { Argument } from "./arguments.js";
import type { Named } from "./body.js";
import type { Handling } from "./passing.js";
import type { Pattern } from "./unify.js";

/** A result that comes into every copy with one literal, as a sum does with 0, starts with it in the function. */
export function withOwnStart({ facts }: Model, { regions }: Pattern, handling: Handling): Handling {
  const { slot, passing, isReturned } = handling;
  const starts = slot.bindings.map((binding, at) => {
    const { value, owner, isVolatile, isWatched, isParameter } = binding;
    const isPlain = owner === regions[at].host && !isVolatile && !isWatched && !isParameter;
    const isUntouched =
      isPlain && !regions[at].declares(binding) && regions[at].flow.keepsFirstValue(regions[at], binding);
    return value && facts.isLiteral(value) && isUntouched ? value.text : undefined;
  });
  const [start] = starts;
  return passing === "value" && isReturned && start && allSame(starts)
    ? { ...handling, passing: "local", start }
    : handling;
}

/** A parameter that the first statement only copies to a variable is that variable. */
export function withoutFirstCopy(
  { facts }: Model,
  { regions: [first] }: Pattern,
  named: readonly Named[],
): readonly Named[] {
  const [statement, next] = first.nodes;
  const { target, value } = (next && facts.assignmentIn(statement)) || {};
  const local = named.find(({ slot, passing, start }) => passing === "local" && !start && slot.places[0][0] === target);
  const input = named.find(
    ({ slot: { places }, passing, isReturned }) =>
      passing === "value" && !isReturned && places.length === 1 && places[0][0] === value,
  );
  if (!local || !input || local.slot.bindings.some(({ isWatched, isVolatile }) => isWatched || isVolatile))
    return named;
  if (JSON.stringify(local.type) !== JSON.stringify(input.type)) return named;
  return named.map((one) =>
    one === input ? { ...input, name: local.name } : one === local ? { ...local, givenIn: statement } : one,
  );
}

/** Likewise an argument, wherever at the top of the copy it gives a variable its first value. */
export function variableFilledBy(
  { facts }: Model,
  { regions: [first] }: Pattern,
  named: readonly Named[],
  { places, type, takes }: Argument,
): Named | undefined {
  const statement = first.nodes.find((node) => facts.assignmentIn(node)?.value === places[0]);
  const local = named.find(({ slot }) => statement && slot.places[0][0] === facts.assignmentIn(statement)?.target);
  const isPlain =
    local?.passing === "local" &&
    !local.isReturned &&
    !local.start &&
    !local.givenIn &&
    !local.slot.bindings.some(({ isWatched, isVolatile }) => isWatched || isVolatile);
  const isWhole = places.length === 1 && !takes && first.nodes.length > 1;
  return isPlain && isWhole && JSON.stringify(local.type) === JSON.stringify(type)
    ? { ...local, givenIn: statement }
    : undefined;
}
