// The copies become calls of a new function. The preconditions follow Tsantalis, Mazinanian and Krishnan, "Assessing
// the Refactorability of Software Clones" (2015).
import { argumentsOf } from "../arguments.js";
import type { Dialect, Handling, Helper, Passage, Use, Variable } from "../dialect.js";
import { flowOf } from "../flow.js";
import { helperNames, keptWords, Names, readsInput } from "../naming.js";
import { endsFunction, jumpsOutOf, passageOf, usesIn } from "../passages.js";
import { quoted, refuse } from "../refusal.js";
import { checkPassed, trafficOf } from "../traffic.js";
import { holds } from "../tree.js";
import { isDeclaredIn, type Pattern, unify } from "../unify.js";
import { type Draft, replacingCopy } from "./draft.js";

/** A call with more arguments than this is harder to read than the copy that it replaces. */
const MOST_PARAMETERS = 6;
/** So is one that is more than this share of its length. */
const LONGEST_CALL = 0.8;

/** Whether a `return` within the passage could as well be a helper's, whose result the caller then returns. */
export function canReturn(dialect: Dialect, passage: Passage): boolean {
  return endsFunction(dialect, passage) || !flowOf(dialect, passage).completes(passage);
}

/** The passages without the jump that ends each, if that is all that ties them to their place. */
function withoutLastJump(dialect: Dialect, passages: readonly Passage[]): readonly Passage[] {
  const staysBehind = (passage: Passage): boolean => {
    const jumps = jumpsOutOf(dialect, passage);
    const isLast = jumps.length === 1 && jumps[0].node === passage.nodes.at(-1);
    return isLast && passage.nodes.length > 1 && jumps[0].node.parts.every((value) => dialect.isLiteral(value));
  };
  return passages.every(staysBehind) ? passages.map(({ nodes }) => passageOf(dialect, nodes.slice(0, -1))) : passages;
}

/** Whether the passages return. Refuses any jump that a function could not make for its caller. */
export function checkJumps(dialect: Dialect, passages: readonly Passage[]): boolean {
  const jumps = passages.flatMap((passage) => jumpsOutOf(dialect, passage));
  const loose = jumps.find(({ kind }) => kind !== "return");
  if (loose) refuse(`a function cannot ${quoted(loose.kind)} its caller's loop`);
  if (jumps.length > 0 && !passages.every((passage) => canReturn(dialect, passage)))
    refuse("a function cannot `return` for its caller");
  // After a call, a compiler would miss the `return` that such a copy made needless.
  if (jumps.length === 0 && !flowOf(dialect, passages[0]).completes(passages[0]))
    refuse("the copies never reach their end");
  return jumps.length > 0;
}

export function newFunction(dialect: Dialect, found: readonly Passage[], fileNames: Names): Draft {
  const passages = withoutLastJump(dialect, found);
  const returns = checkJumps(dialect, passages);
  for (const passage of passages) dialect.checkMovable(passage);
  const pattern = unify(dialect, passages);
  const site = dialect.siteFor(pattern);
  const supplied = argumentsOf(dialect, pattern);
  const traffic = pattern.slots.filter((slot) => !site.sees(slot)).map((slot) => trafficOf(dialect, pattern, slot));
  const handlings = site.handle(traffic, returns || passages[0].isExpression);
  const passed = handlings.filter(({ passing }) => passing !== "local");
  const count = passed.length + supplied.length;
  if (count > MOST_PARAMETERS) refuse(`a function would need ${count} parameters`);
  const relied = passed
    .filter(({ passing }) => passing === "value")
    .flatMap(({ slot }) => checkPassed(dialect, pattern, slot, [...passages.keys()]));
  const absorbed = absorbedUses(dialect, handlings);

  const names = new Names(
    dialect,
    keptWords(
      pattern,
      handlings.map(({ slot }) => slot),
    ),
  );
  const named = nameSlots(names, pattern, handlings, readsInput(dialect, passages[0]));
  const argumentNames = names.forArguments(supplied);
  const result = named.find(({ isReturned }) => isReturned)?.name;
  const subject =
    named.find(({ passing, type }) => passing === "reference" || (passing === "value" && type?.kind === "array")) ??
    named.find(({ name }) => name === "items");
  const words = helperNames(dialect, pattern, returns ? returnedName(dialect, pattern, named) : result, subject?.name);
  const helper: Helper = {
    name: fileNames.take(...words),
    pattern,
    handlings: named,
    supplied: supplied.map((one, at) => ({ ...one, name: argumentNames[at] })),
    gives: passages[0].isExpression ? "expression" : returns ? "return" : "results",
    isStillUsed: (variable: Variable): boolean =>
      variable.uses.some(
        (use) => !absorbed.includes(use) && !(variable.declarator && holds(variable.declarator, use.node)),
      ),
  };
  const definition = site.define(helper);
  const calls = passages.map((passage, at) => replacingCopy(dialect, passage, site.call(helper, at), passages[0]));
  const lengthOf = (code: string): number => code.replace(/\s/g, "").length;
  const [{ start, end, isExpression }] = passages;
  if (!isExpression && lengthOf(calls[0].text) > LONGEST_CALL * lengthOf(dialect.tree.text.slice(start, end)))
    refuse("a call would be about as long as the code that it stands for");
  return { edits: [...definition, ...calls], code: definition[0].text, calls, addsNames: true, absorbed, relied };
}

/** The helper's name for the variable that the copies end by returning. */
function returnedName(dialect: Dialect, { passages: [{ nodes }] }: Pattern, named: Helper["handlings"]): string {
  const variable = nodes.at(-1)?.parts.map((part) => dialect.useOf(part)?.variable)[0];
  return named.find(({ slot }) => slot.variables[0] === variable)?.name ?? "result";
}

function absorbedUses(dialect: Dialect, handlings: readonly Handling[]): Use[] {
  const locals = handlings.filter(({ passing, isReturned }) => passing === "local" && !isReturned);
  return locals.flatMap(({ slot }) => usesIn(dialect, { nodes: slot.places.flat() }));
}

/** Variables that the copies declare keep their names where they can, so they choose first. */
function nameSlots(
  names: Names,
  { passages }: Pattern,
  handlings: readonly Handling[],
  reads: boolean,
): Helper["handlings"] {
  const chosen = new Map<Handling, string>();
  const inner = new Map<string, string>();
  const isInner = ({ slot, passing, isReturned }: Handling): boolean =>
    passing === "local" && !isReturned && isDeclaredIn(passages[0], slot.variables[0]);
  const keepsName = ({ slot }: Handling): boolean => new Set(slot.variables.map(({ name }) => name)).size === 1;
  const rank = (handling: Handling): number => Number(!isInner(handling)) + Number(!keepsName(handling));
  for (const handling of handlings.toSorted((one, other) => rank(one) - rank(other))) {
    const { slot, passing, isReturned, type } = handling;
    const own = slot.variables[0].name;
    const role = passing !== "local" ? "input" : isReturned && !reads ? "result" : isReturned ? "input" : "local";
    // Two loops may each have an `i` of their own.
    const name = (isInner(handling) && inner.get(own)) || names.forSlot(slot, role, type);
    if (isInner(handling)) inner.set(own, name);
    chosen.set(handling, name);
  }
  return handlings.map((handling) => ({ ...handling, name: chosen.get(handling) as string }));
}
