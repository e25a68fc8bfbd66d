// One copy is the body of a function, and the others become calls of it.

import { eachOf, firstOf, obstacle, type Proof } from "../../../../data/obstacle.js";
import { holds } from "../../../../data/source.js";
import type { Edit } from "../../../../languages/edits.js";
import type { Callee } from "../../../../languages/limits.js";
import type { Binding, Use } from "../../../../languages/semantics.js";
import type { Node } from "../../../../languages/tree.js";
import type { Model } from "../../../semantics/model.js";
import type { Region } from "../../../semantics/region.js";
import { assigning, returning, returnsOf, returnTypeOf } from "../calls.js";
import { type Draft, replacingCopy } from "../draft.js";
import { areUnderstood, canLeaveFunction } from "../locate.js";
import { isSteady } from "../timing.js";
import { canPass, trafficOf } from "../traffic.js";
import { type Pattern, unify } from "../unify.js";

/** The function, and which copy is its body. */
interface Target extends Callee {
  readonly pattern: Pattern;
  readonly own: number;
  /** The variable that it returns after that copy. */
  readonly returned?: Binding;
}

interface Call {
  readonly values: readonly string[];
  readonly results: readonly Binding[];
  readonly absorbed: readonly Use[];
  readonly relied: readonly Binding[];
}

export function* existingFunction(model: Model, regions: readonly Region[], name: string): Proof<Draft> {
  const { facts } = model;
  const isBody = ({ host, nodes }: Region): boolean =>
    host.is("function") && facts.bodyOf(host)[0] === nodes[0] && facts.nameOf(host) === name;
  const proofs = regions.flatMap((region, at) => (isBody(region) ? [callsOf(model, regions, at)] : []));
  return proofs.length > 0 ? yield* firstOf(proofs) : yield obstacle("does-more");
}

/** Each copy up to the value that the function returns and the others assign. */
function upToValues(model: Model, found: readonly Region[], own: number): Region[] | undefined {
  const { facts } = model;
  const count = facts.bodyOf(found[own].host).length - 1;
  const regions = found.map(({ nodes: [first] }, at) => {
    const siblings = facts.statementsIn(first.parent) ?? [];
    const nodes = siblings.slice(siblings.indexOf(first));
    const value = nodes[count] && (at === own ? nodes[count].parts[0] : facts.assignmentIn(nodes[count])?.value);
    return value && model.region([...nodes.slice(0, count), value]);
  });
  return regions.every((region) => region !== undefined) ? regions : undefined;
}

function* callsOf(model: Model, found: readonly Region[], own: number): Proof<Draft> {
  const { facts, limits } = model;
  const { host, nodes } = found[own];
  // The copy may leave out a last `return` of a value, and nothing else.
  const statements = facts.bodyOf(host);
  const last = statements[statements.length - 1];
  const exit = facts.control(last)?.is === "return" && last.parts.length === 1 ? last : undefined;
  const isShort = statements.length > nodes.length;
  const returned = exit && isShort ? model.use(exit.parts[0])?.binding : undefined;
  const assigned = exit && !returned ? upToValues(model, found, own) : undefined;
  if (isShort && (statements.length > nodes.length + 1 || !(returned || assigned))) yield obstacle("does-more");
  const regions = assigned ?? found;
  const body = regions[own];
  if (assigned) yield* areUnderstood(regions);
  const returns = yield* returnsOf(regions);
  if (returns && returned) yield obstacle("does-more");
  yield* canLeaveFunction(model, regions);
  const pattern = yield* unify(model, regions);
  if (pattern.types.length > 0) yield obstacle("types-differ", ...pattern.types[0]);
  const target: Target = { ...(yield* limits.calleeFor(host, regions)), pattern, own, returned };
  const type = returns ? yield* returnTypeOf(model, regions) : undefined;
  if (returned && !returned.isParameter && body.flow.mayKeep(body, returned)) yield obstacle("unset", returned.name);

  const calls = yield* eachOf(
    [...regions.keys()].filter((at) => at !== own),
    function* (at): Proof<Call & { edit: Edit; more?: Edit[] }> {
      const region = regions[at];
      if (holds(host, region)) yield obstacle("does-more");
      const call = yield* callFrom(model, target, at);
      if (target.isReachedFrom) yield* target.isReachedFrom(region);
      if (target.delegate) {
        if (returns) yield obstacle("jump", "return");
        const { lines, edits } = yield* target.delegate(region, call.values);
        return { ...call, edit: replacingCopy(model, region, lines, body), more: edits };
      }
      const code = `${facts.nameOf(host)}(${call.values.join(", ")})`;
      const lines = assigned
        ? [yield* assignedBy(model, target, region, code)]
        : returns
          ? yield* returning(model, region, code, type)
          : [assigning(model, region, code, call.results)];
      return { ...call, edit: replacingCopy(model, region, lines, body) };
    },
  );
  const edits = calls.flatMap(({ edit, more = [] }) => [...more, edit]);
  return {
    edits,
    code: "",
    calls: calls.map(({ edit, more = [] }) => more[0] ?? edit),
    addsNames: false,
    relied: calls.flatMap(({ relied }) => relied),
    absorbed: calls.flatMap(({ absorbed }) => absorbed),
  };
}

/** The start of the assignment that the region ends in, with `call` for its value. */
function* assignedBy(model: Model, callee: Callee, { nodes }: Region, call: string): Proof<string> {
  const value = nodes[nodes.length - 1];
  const statement = value.closest((node) => model.facts.statementsIn(node.parent) !== undefined) as Node;
  const target = model.facts.assignmentIn(statement)?.target as Node;
  const binding = model.use(target)?.binding ?? (yield obstacle("type-unknown", target));
  if (callee.standsFor) yield* callee.standsFor(binding, binding, true);
  return model.tree.text.slice(statement.start, value.start) + call;
}

/** What the copy at `at` passes to the function, and takes back. */
function* callFrom(model: Model, target: Target, at: number): Proof<Call> {
  const { pattern, own, returned } = target;
  const [body, region] = [pattern.regions[own], pattern.regions[at]];
  const given: [parameter: Binding, value: Node][] = [];
  const call = { results: [] as Binding[], absorbed: [] as Use[], relied: [] as Binding[] };
  for (const row of pattern.holes.flat()) {
    if (row[own].text === row[at].text && model.facts.isLiteral(row[own])) continue;
    const parameter = model.use(row[own])?.binding;
    if (!parameter || !target.parameters.includes(parameter) || body.writes(parameter))
      return yield obstacle("no-parameter", row[own]);
    if (!isSteady(model, region, row[at])) yield obstacle("too-early", row[at]);
    given.push([parameter, row[at]]);
  }
  for (const slot of pattern.slots) {
    const [inner, outer] = [slot.bindings[own], slot.bindings[at]];
    if (inner.owner !== body.host) {
      if (inner === outer || (body.owns(inner) && region.owns(outer))) continue;
      yield obstacle("no-parameter", outer.name);
    }
    const { isInput, isResult, isExposed } = trafficOf(model, pattern, slot, [at]);
    if (inner.isParameter) {
      if (region.declares(outer)) yield obstacle("not-passable", outer.name);
      given.push([inner, slot.places[0][at]]);
      if (inner.isAlias) continue;
      call.relied.push(...(yield* canPass(pattern, slot, [at])));
    } else if (isInput) yield obstacle("no-parameter", outer.name);
    const isNeeded = isResult || (region.declares(outer) && !region.owns(outer));
    if (isNeeded && (inner !== returned || isExposed)) yield obstacle("results", outer.name);
    if (isNeeded) call.results.push(outer);
    else if (!inner.isParameter) call.absorbed.push(...model.usesIn(slot.places.map((row) => row[at])));
    if (target.standsFor && (isNeeded || !inner.isParameter)) yield* target.standsFor(inner, outer, isNeeded);
  }
  const values = yield* eachOf(target.parameters, function* (parameter): Proof<string> {
    const nodes = given.filter(([one]) => one === parameter).map(([, node]) => node);
    if (new Set(nodes.map(({ text }) => text)).size !== 1) yield obstacle("not-passable", parameter.name);
    for (const node of nodes) if (target.takes) yield* target.takes(parameter, node);
    return nodes[0].text;
  });
  return { ...call, values };
}
