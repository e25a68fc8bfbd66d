// What a new function does with each variable of the copies: keeps it, takes its value, refers to it or returns it.
import { eachOf, obstacle, type Proof } from "../../../data/obstacle.js";
import type { Home, Slot } from "../../../languages/limits.js";
import type { Type } from "../../../languages/semantics.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import { trafficOf } from "./traffic.js";
import { isOwn, type Pattern } from "./unify.js";

export interface Handling {
  readonly slot: Slot;
  readonly passing: "local" | "value" | "reference";
  readonly isReturned: boolean;
  readonly type?: Type;
  /** The literal that a local variable begins with. */
  readonly start?: string;
  /** The statement that gave a local variable its first value, where it is a parameter now. */
  readonly givenIn?: Node;
}

function* handlingOf(model: Model, pattern: Pattern, home: Home, slot: Slot): Proof<Handling> {
  const { facts, limits } = model;
  const { regions } = pattern;
  const { bindings } = slot;
  const [{ name }] = bindings;
  if (isOwn(pattern, slot)) {
    const outlives = bindings.some(({ declaration, isAlias, isWatched, type }, at) => {
      const { nodes } = regions[at];
      const staysInScope =
        nodes.includes(declaration as Node) && declaration?.is("declaration") && nodes[0].parent.last !== nodes.at(-1);
      return staysInScope && !isAlias && (isWatched || !facts.isPlain(type));
    });
    return outlives
      ? yield obstacle("lifetime", name)
      : { slot, passing: "local", isReturned: false, type: bindings[0].type };
  }
  const type =
    limits.typing &&
    (yield* limits.typing.common(
      bindings.map((binding) => binding.type),
      name,
      home.generic,
    ));
  const kind = type?.kind ?? "scalar";
  const as = (passing: Handling["passing"], isReturned: boolean = false): Handling => ({
    slot,
    passing,
    isReturned,
    type,
  });
  const { isInput, isResult, isExposed } = trafficOf(model, pattern, slot);
  const isAlias = bindings.some((binding) => binding.isAlias);
  const declared = bindings.map((binding, at) => regions[at].declares(binding));
  if (declared.includes(true)) {
    const canReturn =
      kind === "scalar" || (kind === "object" && !declared.includes(false) && facts.isPlain(type) && !isExposed);
    if (!canReturn || isAlias || (type?.isConst && !type.pointer)) yield obstacle("not-passable", name);
    if (kind === "object") return as("local", true);
  }
  if (kind === "array") return as("value");
  const mayChange = bindings.some(({ isVolatile }, at) => isVolatile && regions[at].reachesFar);
  if (kind === "scalar" && !isExposed && !isAlias && !mayChange) return as(isInput ? "value" : "local", isResult);
  return limits.hasReferences ? as("reference") : yield obstacle("shared", name);
}

/** `isResultTaken` if the function returns something other than its variables. */
export function* handlingsOf(model: Model, pattern: Pattern, home: Home, isResultTaken: boolean): Proof<Handling[]> {
  const { hasReferences, returnsSeveral, typing } = model.limits;
  let handlings = yield* eachOf(
    pattern.slots.filter((slot) => !home.sees(slot)),
    (slot) => handlingOf(model, pattern, home, slot),
  );
  const areFew = ({ length }: readonly Handling[]): boolean =>
    length <= (isResultTaken ? 0 : returnsSeveral ? length : 1);
  const results = handlings.filter(({ isReturned }) => isReturned);
  if (!areFew(results)) {
    // Several results all go by reference, so that none looks like the main one. An object that a copy declares cannot.
    const staying = results.filter(({ type }) => !hasReferences || type?.kind === "object");
    if (!areFew(staying)) yield obstacle("results", ...staying.map(({ slot }) => slot.bindings[0].name));
    handlings = handlings.map((one) =>
      one.isReturned && !staying.includes(one) ? { ...one, passing: "reference", isReturned: false } : one,
    );
  }
  for (const { slot, passing } of handlings)
    if (typing && passing !== "local") yield* typing.passes(slot, passing === "reference");
  return handlings;
}
