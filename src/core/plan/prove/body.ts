// Makes the first copy the body of a new function.

import { obstacle, type Proof } from "../../../data/obstacle.js";
import { holds } from "../../../data/source.js";
import {
  applied,
  type Edit,
  inserting,
  moved,
  removing,
  replacing,
  startsLine,
  withLastComment,
} from "../../../languages/edits.js";
import type { Variable } from "../../../languages/printer.js";
import type { Node } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";
import type { Handling } from "./passing.js";
import { noteOn } from "./spare.js";

export type Named = Handling & Variable;

/** Turns the last statement into the `return`, if that is the only place that has the one result. */
function directReturn({ facts }: Model, { nodes }: Region, results: readonly Named[]): Edit | undefined {
  const last = nodes[nodes.length - 1];
  const { target, value } = facts.assignmentIn(last) ?? {};
  const places = results.flatMap(({ slot }) => slot.places);
  return places.length === 1 && places[0][0] === target && value && facts.isValue(value)
    ? { start: last.start, end: value.start, text: "return " }
    : undefined;
}

/** Turns a declaration of variables that are now parameters into assignments. */
function undeclared(
  { tree: { text }, printer }: Model,
  first: Region,
  statement: Node,
  named: readonly Named[],
  edits: readonly Edit[],
  indent: string,
): Edit[] {
  const own = named.filter(({ slot }) => slot.bindings[0].declaration === statement);
  if (own.every(({ passing }) => passing === "local")) return [];
  const declarators = own.map(({ slot }) => slot.bindings[0].declarator as Node);
  const specifiers = applied(
    text,
    { start: statement.start, end: Math.min(...declarators.map(({ start }) => start)) },
    edits,
  ).trimEnd();
  const lines = own.flatMap(({ slot, passing }, at): string[] => {
    if (passing === "local") return [`${specifiers} ${applied(text, declarators[at], edits)}`];
    const { value } = slot.bindings[0];
    return value ? [applied(text, { start: slot.places[0][0].start, end: value.end }, edits)] : [];
  });
  if (lines.length > 0) return [replacing(statement, lines.map(printer.statement).join(`\n${indent}`))];
  return [removingFrom(text, first, statement)];
}

function removingFrom(text: string, first: Region, statement: Node): Edit {
  const removal = removing(text, statement);
  return { ...removal, start: Math.max(removal.start, first.start) };
}

/** Gives the body for any indentation. `fillings` put the parameters in the place of the holes. */
export function* bodyOf(
  model: Model,
  first: Region,
  named: readonly Named[],
  fillings: readonly Edit[],
): Proof<(indent: string) => string> {
  const { printer, facts, tree } = model;
  const results = named.filter(({ isReturned }) => isReturned);
  const direct = directReturn(model, first, results);
  const edits = [...fillings, ...(direct ? [direct] : [])];
  const bare: Variable[] = [];
  const noted: string[] = [];
  for (const handling of named) {
    const { slot, passing, name, isReturned, start, givenIn } = handling;
    const [binding] = slot.bindings;
    const places = slot.places.map(([place]) => place);
    for (const place of places)
      edits.push((passing === "reference" && printer.dereference?.(place, name)) || replacing(place, name));
    if (passing !== "local" && first.declares(binding) && binding.value?.is("initializer"))
      yield obstacle("not-passable", binding.name);
    if (givenIn) edits.push(removingFrom(tree.text, first, givenIn));
    if (start) noted.push(printer.statement(`${printer.declaring(handling)} = ${start}`));
    if (givenIn || start) continue;
    if (passing !== "local" || (isReturned && direct) || first.declares(binding)) continue;
    // A variable is best declared where it first gets its value.
    const isInScope = (node: Node): boolean =>
      first.nodes.includes(node) ||
      (!isReturned && node.parent.is("block") && places.every((place) => holds(node.parent, place)));
    const setting = places[0].closest((node) => node.is("statement") && facts.assignmentIn(node)?.target === places[0]);
    const statement = setting && isInScope(setting) ? setting : undefined;
    const declaration = printer.declaring(handling);
    const isFirstUse =
      statement && !places.slice(1).some((place) => holds(statement, place)) && declaration.endsWith(name);
    const note = noteOn(model, binding);
    if (note) noted.push(`${printer.declare([handling])} ${note}`);
    else if (isFirstUse) edits.unshift(inserting(places[0].start, declaration.slice(0, -name.length)));
    else bare.push(handling);
  }
  return (indent) => {
    const assignments = first.nodes.flatMap((statement) => undeclared(model, first, statement, named, edits, indent));
    const isAlone = !first.isExpression && startsLine(tree.text, first.start);
    const code = moved(
      tree,
      isAlone ? withLastComment(tree, first) : first,
      [...edits, ...assignments],
      indent,
    ).trimStart();
    const returned = first.isExpression
      ? printer.operand(code)
      : direct
        ? ""
        : results.map(({ name }) => name).join(", ");
    return [
      ...noted,
      ...printer.declare(bare),
      ...(first.isExpression ? [] : [code]),
      ...(returned ? [printer.statement(`return ${returned}`)] : []),
    ].join(`\n${indent}`);
  };
}
