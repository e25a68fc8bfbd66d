// What flows into and out of the copies through their variables.
import { obstacle, type Proof } from "../../../data/obstacle.js";
import type { Slot } from "../../../languages/limits.js";
import type { Binding } from "../../../languages/semantics.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";
import type { Pattern } from "./unify.js";

/** How a slot's variables meet the code around their copies. */
export interface Traffic {
  /** The value from before the copy matters. */
  readonly isInput: boolean;
  /** The value after the copy matters. */
  readonly isResult: boolean;
  /** Other code can see a write at once: a handler, a closure, a pointer. */
  readonly isExposed: boolean;
}

type Question = (region: Region, binding: Binding) => boolean;

/** `copies` are the indices of the copies that become calls. */
export function trafficOf(
  { facts }: Model,
  { regions }: Pattern,
  slot: Slot,
  copies: readonly number[] = [...regions.keys()],
): Traffic {
  const inSome = (question: Question): boolean => copies.some((at) => question(regions[at], slot.bindings[at]));
  // Where a failed read keeps the old value, a variable that never had one brings nothing in.
  const mayHaveValue: Question = (region, binding) =>
    facts.needsValues ||
    binding.owner !== region.host ||
    binding.isVolatile ||
    region.flow.maySetBefore(region, binding);
  const isExposed =
    slot.isWritten && inSome((region, binding) => binding.isWatched || region.flow.isReadOnFailure(region, binding));
  const isResult = isExposed || (slot.isWritten && inSome((region, binding) => region.isOutput(binding)));
  const isInput =
    !slot.isWritten ||
    inSome(
      (region, binding) =>
        (region.isInput(binding) || (isResult && region.flow.mayKeep(region, binding))) &&
        mayHaveValue(region, binding),
    );
  return { isInput, isResult, isExposed };
}

/**
 * Whether each copy can pass its variable's value. Gives the variables that are passed though their value is dead,
 * whose earlier writes no other rewrite may then drop.
 */
export function* canPass(
  { regions }: Pattern,
  slot: Slot,
  copies: readonly number[] = [...regions.keys()],
): Proof<Binding[]> {
  const dead: Binding[] = [];
  for (const at of copies) {
    const [region, binding] = [regions[at], slot.bindings[at]];
    const isLive = region.isInput(binding) || (region.flow.mayKeep(region, binding) && region.isOutput(binding));
    if (!region.hasValue(binding, isLive ? [] : regions)) yield obstacle("unset", binding.name);
    if (binding.isVolatile && region.reachesFar) yield obstacle("shared", binding.name);
    if (!isLive) dead.push(binding);
  }
  return dead;
}
