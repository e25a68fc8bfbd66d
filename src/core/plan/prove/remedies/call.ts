// One copy is the body of a function, and the others become calls of it.
import { isSteady } from "../arguments.js";
import type { Dialect, Passage, Variable } from "../dialect.js";
import { flowOf } from "../flow.js";
import { passageOf, usesIn } from "../passages.js";
import { contrasted, firstOf, quoted, refuse } from "../refusal.js";
import { checkPassed, trafficOf } from "../traffic.js";
import { holds, type Node, overlap } from "../tree.js";
import { isDeclaredIn, type Pattern, type Row, unify } from "../unify.js";
import { type Draft, replacingCopy } from "./draft.js";
import { checkJumps } from "./helper.js";

/** `name` is the function that the hint names. */
export function existingFunction(dialect: Dialect, passages: readonly Passage[], name?: string): Draft {
  const candidates = [...passages.keys()].filter((at) => {
    const { host, nodes } = passages[at];
    return dialect.isFunction(host) && dialect.bodyOf(host)[0] === nodes[0] && dialect.nameOf(host) === name;
  });
  if (candidates.length === 0) refuse("the function does more than the other copies");
  return firstOf(...candidates.map((at) => (): Draft => callsOf(dialect, passages, at)));
}

/** The function's last statement, if that returns a value and is all that the passage may leave out. */
function lastReturn(dialect: Dialect, { host, nodes }: Passage): Node | undefined {
  const body = dialect.bodyOf(host);
  const last = body[body.length - 1];
  const isReturn = dialect.control(last)?.is === "return" && last.parts.length === 1;
  if (body.length - nodes.length > Number(isReturn)) refuse("the function does more than the other copies");
  return isReturn ? last : undefined;
}

/** Each copy up to the value that the function returns and the others assign, with the statement that holds it. */
function withValues(
  dialect: Dialect,
  found: readonly Passage[],
  own: number,
): { passage: Passage; statement: Node }[] | undefined {
  const count = dialect.bodyOf(found[own].host).length - 1;
  const ends = found.map(({ nodes: [first] }, at) => {
    const siblings = dialect.statementsIn(first.parent) ?? [];
    const nodes = siblings.slice(siblings.indexOf(first)).slice(0, count + 1);
    const statement = nodes.length > count ? nodes[count] : undefined;
    const value = statement && (at === own ? statement.parts[0] : dialect.assignmentIn(statement)?.value);
    return statement && value && { passage: passageOf(dialect, [...nodes.slice(0, count), value]), statement };
  });
  return ends.every((end) => end !== undefined) ? ends : undefined;
}

function callsOf(dialect: Dialect, found: readonly Passage[], own: number): Draft {
  const exit = lastReturn(dialect, found[own]);
  const isLeftOut = exit !== undefined && !found[own].nodes.includes(exit);
  const returned = isLeftOut ? dialect.useOf(exit.parts[0])?.variable : undefined;
  const ends = exit && !returned ? withValues(dialect, found, own) : undefined;
  if (isLeftOut && !returned && !ends) refuse("the function does more than the other copies");
  const passages = ends?.map(({ passage }) => passage) ?? found;
  if (passages.some((passage, at) => at > 0 && overlap(passage, passages[at - 1]))) refuse("the copies overlap");
  const body = passages[own];
  const returns = checkJumps(dialect, passages);
  if (returns && ends) refuse("a function cannot `return` for its caller");
  for (const passage of passages) dialect.checkMovable(passage);
  const pattern = unify(dialect, passages);
  if (pattern.types.length > 0) refuse(`the types ${contrasted(pattern.types[0])} differ`);
  const callee = dialect.calleeFor(body.host, pattern, returns);
  const others = [...passages.keys()].filter((at) => at !== own);
  const relied: Variable[] = [];
  const locals: Row[] = [];
  const calls = others.map((at) => {
    const passage = passages[at];
    if (holds(body.host, passage)) refuse("the function would call itself");
    const values = valuesFromHoles(dialect, pattern, own, at);
    let result: Variable | undefined;
    for (const slot of pattern.slots) {
      const [inner, outer] = [slot.variables[own], slot.variables[at]];
      if (inner === outer && inner.owner !== body.host) continue;
      if (inner.owner !== body.host) refuse(`the function always uses ${quoted(inner.name)}`);
      const { isInput, isResult, isExposed } = trafficOf(dialect, pattern, slot, [at]);
      if (inner.isParameter) {
        if (isDeclaredIn(passage, outer)) refuse(`${quoted(outer.name)} is declared too late to be passed`);
        values.push([inner, slot.places[0][at]]);
        if (inner.isAlias) continue;
        relied.push(...checkPassed(dialect, pattern, slot, [at]));
      } else if (isInput) refuse(`the function has no parameter for ${quoted(outer.name)}`);
      const isNamedLater = isDeclaredIn(passage, outer) && outer.uses.some(({ node }) => !holds(passage, node));
      if (isResult || isNamedLater) {
        if (inner !== returned || isExposed) refuse(`the function does not hand back ${quoted(outer.name)}`);
        result = outer;
      } else if (!inner.isParameter) locals.push(slot.places.map((row) => row[at]));
      if (!inner.isParameter || result === outer) callee.checkSameType(inner, outer, result === outer);
    }
    if (returned && !returned.isParameter && flowOf(dialect, body).mayKeep(body, returned))
      refuse(`the function may return ${quoted(returned.name)} without setting it`);
    const texts = callee.parameters.map((parameter) => {
      const nodes = values.filter(([one]) => one === parameter).map(([, node]) => node);
      if (new Set(nodes.map(({ text }) => text)).size !== 1) refuse(`no one value fits ${quoted(parameter.name)}`);
      for (const node of nodes) callee.check(parameter, node);
      return nodes[0].text;
    });
    const lines = callee.call(passage, texts, returns ? "return" : result);
    if (!ends) return replacingCopy(dialect, passage, lines, body);
    const { statement } = ends[at];
    const { target, value } = dialect.assignmentIn(statement) as { target: Node; value: Node };
    const variable = dialect.useOf(target)?.variable ?? refuse(`the type of ${quoted(target)} is not known`);
    callee.checkSameType(variable, variable, true);
    return replacingCopy(
      dialect,
      passage,
      [dialect.tree.text.slice(statement.start, value.start) + lines[0].replace(/;$/, "")],
      body,
    );
  });
  return {
    edits: calls,
    code: "",
    calls,
    addsNames: false,
    relied,
    absorbed: usesIn(dialect, { nodes: locals.flat() }),
  };
}

/** The parameters that stand where the copy at `at` has something other than a variable. */
function valuesFromHoles(dialect: Dialect, pattern: Pattern, own: number, at: number): [Variable, Node][] {
  const { host } = pattern.passages[own];
  return pattern.holes.flatMap(({ places }) =>
    places.flatMap((row): [Variable, Node][] => {
      if (row[own].text === row[at].text && dialect.isLiteral(row[own])) return [];
      const parameter = dialect.useOf(row[own])?.variable;
      const isFixed =
        parameter?.owner === host &&
        parameter.isParameter &&
        parameter.uses.every(({ node, access }) => access === "read" || !holds(pattern.passages[own], node));
      if (!isFixed) refuse(`the function has no parameter for ${quoted(row[own])}`);
      if (!isSteady(dialect, pattern, at, row[at])) refuse(`${quoted(row[at])} cannot be worked out before the call`);
      return [[parameter, row[at]]];
    }),
  );
}
