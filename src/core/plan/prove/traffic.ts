// What flows into and out of the copies through their variables.
import type { Dialect, Passage, Traffic, Variable } from "./dialect.js";
import { type Flow, flowOf } from "./flow.js";
import { quoted, refuse } from "./refusal.js";
import type { Pattern, Slot } from "./unify.js";

type Question = (flow: Flow, passage: Passage, variable: Variable) => boolean;

const isForeign = (passage: Passage, variable: Variable): boolean => variable.owner !== passage.host;

/** `copies` are the indices of the copies that become calls. */
export function trafficOf(dialect: Dialect, { passages }: Pattern, slot: Slot, copies = [...passages.keys()]): Traffic {
  const inSome = (question: Question): boolean =>
    copies.some((at) => question(flowOf(dialect, passages[at]), passages[at], slot.variables[at]));
  // Where a failed `scanf` keeps the old value, a variable that never had one brings nothing in.
  const hasValue: Question = (flow, passage, variable) =>
    dialect.needsValues ||
    isForeign(passage, variable) ||
    !!variable.isVolatile ||
    flow.maySetBefore(passage, variable);
  const isExposed =
    slot.isWritten &&
    inSome((flow, passage, variable) => !!variable.isWatched || flow.isReadOnFailure(passage, variable));
  const isResult = isExposed || (slot.isWritten && inSome((flow, ...place) => flow.isReadAfter(...place)));
  const isInput =
    !slot.isWritten ||
    inSome(
      (flow, ...place) =>
        (flow.readsFirst(...place) || (isResult && flow.mayKeep(...place))) && hasValue(flow, ...place),
    );
  return { slot, isInput, isResult, isExposed };
}

/** Whether a call can pass the variable's value, though the copy might not have looked at it. */
export function hasValueAt(
  dialect: Dialect,
  passage: Passage,
  variable: Variable,
  ignored?: readonly Passage[],
): boolean {
  if (!dialect.needsValues) return true;
  if (!isForeign(passage, variable)) return flowOf(dialect, passage).isSetBefore(passage, variable, ignored);
  const { root } = dialect.tree;
  if (variable.owner !== root) return variable.type !== undefined;
  // A global has its value if the module sets it before it defines the function.
  const definition = [passage.host, ...passage.host.ancestors()].at(-2) as Passage["host"];
  const outer = { ...passage, nodes: [definition], host: root };
  return flowOf(dialect, outer).isSetBefore(outer, variable);
}

/**
 * Refuses unless each copy can pass its variable. Gives the variables that are passed though their value is dead,
 * whose earlier writes no other rewrite may then drop.
 */
export function checkPassed(dialect: Dialect, pattern: Pattern, slot: Slot, copies: readonly number[]): Variable[] {
  return copies.flatMap((at) => {
    const [passage, variable] = [pattern.passages[at], slot.variables[at]];
    const flow = flowOf(dialect, passage);
    const isLive =
      flow.readsFirst(passage, variable) || (flow.mayKeep(passage, variable) && flow.isReadAfter(passage, variable));
    if (!hasValueAt(dialect, passage, variable, isLive ? [] : pattern.passages))
      refuse(`${quoted(variable.name)} may have no value yet when a call would pass it`);
    if (variable.isVolatile && dialect.reachesFar(passage))
      refuse(`other code may change ${quoted(variable.name)} while a copy runs`);
    return isLive ? [] : [variable];
  });
}
