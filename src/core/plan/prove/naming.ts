// What to call a new function and its variables. A name comes from the code where it has a word for the thing.
import { allSame } from "../../../data/collections.js";
import type { Slot } from "../../../languages/limits.js";
import type { Purpose, Type } from "../../../languages/semantics.js";
import { type Node, operatorOf, setOf, withoutParentheses } from "../../../languages/tree.js";
import type { Model } from "../../semantics/model.js";
import type { Argument } from "./arguments.js";
import { type Names, piecesOf, sharedWords, wordsOf } from "./names.js";
import type { Pattern } from "./unify.js";

const BY_PURPOSE: Partial<Record<Purpose, string>> = {
  reads: "prompt",
  opens: "path",
  counts: "count",
  collection: "items",
};
/** For the operand after an operator. */
const BY_OPERATOR = Object.entries({
  limit: "< > <= >=",
  wanted: "== !=",
  factor: "* *=",
  divisor: "/ // % /= %=",
  amount: "+ - += -=",
});
const TESTS = setOf("< > <= >= == != && || and or");
/** For a second and a third of a kind. */
const SPARE_NAMES: Readonly<Record<string, string[]>> = {
  label: ["message", "text"],
  number: ["amount", "count"],
  value: ["other"],
};
const VERBS = setOf("get set is has find read load make calc calculate compute count check print show add parse");
const VAGUE = /^(?:result|value|items|text|other\w*|te?mp)\d*$/;
/** Words of a message that say nothing of its subject. */
const FILLER = setOf(
  "the and for you your are was has have how many what which please enter give type with from that this " +
    "invalid valid error wrong sorry only must not try again input",
);
/** Methods that are named for what they set. */
const SETTINGS = setOf("color colour width height size speed title shape font");
const COMMON_TYPES = setOf("char int double float long string");

export const serves = (model: Model, nodes: readonly Node[], purpose: Purpose): boolean =>
  nodes.some((node) => node.is("name") && !model.use(node) && model.facts.purposes.get(node.text) === purpose);

/** What a value is for, by the code around it. */
function roleAt(model: Model, node: Node): string | undefined {
  const { facts } = model;
  const place = node.parent.is("string") ? node.parent : node;
  const { parent } = place;
  const isFirst = parent.parts[0] === place;
  if (parent.parent.is("call") && parent.parent.last === parent && isFirst) {
    const purpose = facts.purposes.get(parent.parent.parts.at(-2)?.text ?? "");
    const isAlone = parent.parts.length === 1 && parent.parent.parts.length === 2;
    return purpose && (purpose === "opens" || isAlone) ? BY_PURPOSE[purpose] : undefined;
  }
  if (parent.is("index") || (parent.is("separator") && parent.parent.is("index") && !parent.is("binary")))
    return isFirst && parent.is("index") ? "items" : "index";
  const control = facts.control(parent);
  if (
    (control?.is === "loop" && control.start?.[0] === place && parent.is("statement")) ||
    (parent.is("member") && isFirst && serves(model, [parent.parts[1]], "collection"))
  )
    return "items";
  if (parent.children[parent.children.indexOf(place) - 1]?.type === "in") return "items";
  let operand = place;
  while (operand.parent.is("binary") && operand.parent.parts[0] === operand) operand = operand.parent;
  if (operand.parent.is("binary"))
    return BY_OPERATOR.find(([, operators]) => setOf(operators).has(operatorOf(operand.parent)))?.[0];
  return parent.is("call") && !parent.is("member") && isFirst ? "action" : undefined;
}

function roleIn(model: Model, places: readonly Node[]): string | undefined {
  const roles = places.flatMap((place) => roleAt(model, place) ?? []);
  return roles.includes("items") ? "items" : roles[0];
}

export function slotName(
  model: Model,
  names: Names,
  { bindings, places }: Slot,
  role: "local" | "input" | "result",
  type?: Type,
): string {
  const { selfName } = model.printer;
  const own = bindings.map(({ name }) => name);
  if (allSame(own)) return names.take(own[0] === selfName ? "instance" : own[0]);
  const shared = sharedWords(own).filter((word) => word !== selfName);
  if (role === "local") return names.take(shared, own[0]);
  const typeName = type?.name.split(" ").at(-1) ?? "";
  const isObject =
    (type?.kind === "object" || type?.pointer) && type.arguments.length === 0 && !COMMON_TYPES.has(typeName);
  const kind = isObject ? piecesOf(typeName) : [];
  if (kind.length > 0 && !wordsOf(model).has(kind.join("_"))) return names.take(shared, kind, ["other", ...kind]);
  const depth = (type?.pointer ? 1 : 0) + (type?.dimensions.length ?? 0);
  const isText = typeName.toLowerCase() === "string" ? depth === 0 : typeName === "char" && depth > 0;
  const byUse =
    role === "result"
      ? undefined
      : roleIn(
          model,
          places.map(([place]) => place),
        );
  const general = role === "result" ? "result" : isText ? "text" : byUse === "items" ? byUse : "value";
  // A letter says no less than "value", and favours no copy.
  return names.take(
    shared,
    general === "value" && own[0].length === 1 ? own[0] : "",
    general,
    byUse === "items" || byUse === "limit" || byUse === "index" ? byUse : "",
    own[0].toLowerCase(),
  );
}

function wordsFor(model: Model, { values, places, sort }: Argument): string | string[] {
  const [place] = places;
  if (sort === "behaviour")
    return TESTS.has(operatorOf(withoutParentheses(place))) ? "test" : place.is("binary") ? "combine" : "key";
  const [label] = place.parent.parts;
  if (label !== place && label.is("name") && model.facts.isLabel(label)) return label.text;
  const role = roleIn(model, places);
  if (sort === "text" || (sort === "expression" && place.is("string"))) {
    if (role === "prompt" || role === "path" || role === "wanted") return role;
    if (values.every((value) => /^'\\?.'$/.test(value))) return "symbol";
    const statement = place.closest((node) => node.is("statement")) ?? place;
    const next = statement.parent.parts[statement.parent.parts.indexOf(statement) + 1] ?? statement;
    return /[:?] ?["']$/.test(values[0]) && serves(model, next.all(), "reads") ? "prompt" : "label";
  }
  const shared = values.every((value) => /^[\w.:]+$/.test(value))
    ? sharedWords(values).filter((word) => word !== model.printer.selfName)
    : [];
  if (shared.join("").length > 2) return shared;
  if (values.every((value) => ["true", "false"].includes(value.toLowerCase()))) return "flag";
  return role ?? (values.some((value) => Number.isNaN(Number(value))) ? "value" : "number");
}

export function argumentNames(model: Model, names: Names, supplied: readonly Argument[]): string[] {
  const kinds = supplied.map((one) => wordsFor(model, one));
  const limits = supplied.filter((_, at) => kinds[at] === "limit");
  const isBelow = (one: Argument, other: Argument): boolean =>
    one.values.every((value, at) => Number(value) < Number(other.values[at]));
  return supplied.map((one, at) => {
    const other = limits.length === 2 && limits.includes(one) ? limits[1 - limits.indexOf(one)] : undefined;
    if (other && (isBelow(one, other) || isBelow(other, one))) return names.take(isBelow(one, other) ? "low" : "high");
    const own = one.sort === "behaviour" ? [] : ownWordsFor(model, one, roleIn(model, one.places));
    return names.take(...own, kinds[at], ...(SPARE_NAMES[String(kinds[at])] ?? []));
  });
}

/** The words of the variable that the value goes into, or is compared or combined with. */
function neighbourOf(node: Node): string[] {
  const { parent } = node;
  const other =
    parent.parts.length === 2 &&
    (parent.is("binary") || parent.is("separator")) &&
    !parent.is("index") &&
    !parent.parent.is("call")
      ? parent.parts.find((part) => part !== node)
      : undefined;
  const name = other?.is("member") && !other.is("call") ? other.last : other;
  return name?.is("name") && name.text.length > 2 && !VAGUE.test(name.text) ? piecesOf(name.text) : [];
}

/** The telling words of a text: the last before a place in it, or else in all of it. */
function wordsOfText(text: string): string[] {
  return (text.replace(/\\.|%\S+|\{.*?\}/g, " ").match(/[A-Za-z]{3,}/g) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !FILLER.has(word));
}

/** Names for a value that several places use, the best first. */
export function valueNames(places: readonly Node[]): string[][] {
  const label = places.flatMap(
    (place) =>
      place
        .closest((node) => node.is("call"))
        ?.all()
        .find((node) => node.is("string")) ?? [],
  );
  const isTest = TESTS.has(operatorOf(withoutParentheses(places[0])));
  return [...label.map(({ text }) => wordsOfText(text).slice(-1)), [isTest ? "holds" : "value"], ["result"]];
}

/** The name of the parameter that takes the argument, if its function is in this file. */
function parameterFor(model: Model, place: Node): string | undefined {
  const { parent: list } = place;
  const callee = list.parent.is("call") && list.parent.last === list ? list.parent.parts.at(-2)?.text : undefined;
  const [definition, other] = callee
    ? model.tree.every("function").filter((node) => model.facts.nameOf(node) === callee)
    : [];
  const uses = definition && !other ? model.usesIn(definition.parts.slice(0, -1)) : [];
  const names = uses
    .filter(({ binding }) => binding.isParameter && binding.owner === definition)
    .map(({ binding }) => binding.name);
  const name = names.length === list.parts.length ? names[list.parts.indexOf(place)] : undefined;
  return name && name.length > 2 ? name : undefined;
}

/** What a method sets to its one argument: `color` in `pen.color("red")` and in `pen.setColor("red")`. */
function settingOf(model: Model, { parent: list }: Node): string[] {
  const { parts } = list.parent;
  const isOnly = list.parent.is("call") && list.parent.last === list && list.parts.length === 1;
  const callee = parts.length > 2 ? parts.at(-2) : parts[0]?.is("member") ? parts[0].last : undefined;
  if (!isOnly || !callee || model.facts.purposes.has(callee.text)) return [];
  const words = piecesOf(callee.text);
  return words[0] === "set" ? words.slice(1) : SETTINGS.has(callee.text) ? words : [];
}

/** What the code around a value calls it, if anything. `role` is what it is for there. */
function ownWordsFor(model: Model, { places, values, sort }: Argument, role: string | undefined): string[][] {
  const [place] = places;
  const neighbours = places.map((one) => neighbourOf(one)).filter(({ length }) => length > 0);
  const isAssigned = place.parent.children[1]?.type === "=";
  // "Player 1" numbers players.
  const at = place.text.indexOf(values[0]);
  const counted =
    sort === "literal" && at > 0 && !place.is("binary") ? wordsOfText(place.text.slice(0, at)).slice(-1) : [];
  const byNeighbour = neighbours
    .slice(0, 1)
    .flatMap((words) =>
      isAssigned
        ? [words, ["new", ...words]]
        : role === "wanted"
          ? [[role, ...words]]
          : role === "limit"
            ? [[...words, role]]
            : [],
    );
  return [piecesOf(parameterFor(model, place) ?? ""), settingOf(model, place), counted, ...byNeighbour];
}

/** The names that say most about the copies: the longest of those that they all use most. */
function topicsOf(model: Model, { regions: [region], slots }: Pattern): string[] {
  const differing = slots.flatMap(({ bindings }) =>
    allSame(bindings.map(({ name }) => name)) ? [] : bindings[0].name,
  );
  const weights = new Map<string, number>();
  for (const node of region.all.filter((one) => one.is("name"))) {
    const { text, parent } = node;
    const isField = parent.is("member") && model.facts.isLabel(node) && !model.facts.purposes.has(text);
    const named = isField ? parent : node;
    const isCalled = named.parent.is("call") && named.parent.parts.at(-2) === named;
    if ((model.use(node) || isField) && !isCalled && text !== model.printer.selfName && !differing.includes(text))
      weights.set(text, (weights.get(text) ?? 0) + text.length);
  }
  return [...weights].sort((one, other) => other[1] - one[1]).map(([name]) => name);
}

/** Names for a function, as words, the best first: what it does, and to what. `result` and `subject` are its variables. */
export function functionNames(model: Model, pattern: Pattern, result?: string, subject?: string): string[][] {
  const { facts } = model;
  const { regions } = pattern;
  const [{ nodes, all, isExpression }] = regions;
  if (isExpression) {
    const verb = TESTS.has(operatorOf(withoutParentheses(nodes[0]))) ? "check" : "compute";
    const targets = regions.map((region) => neighbourOf(region.nodes[0]).join("_"));
    return [
      sharedWords(targets),
      ...topicsOf(model, pattern)
        .filter((name) => name.length > 2)
        .map(piecesOf),
      ["value"],
    ].flatMap((words) => (words.length > 0 ? [[verb, ...words]] : []));
  }
  const hosts = regions.map(({ host }) => (host.is("function") ? facts.nameOf(host) : ""));
  // A test runner would take a function whose name begins with "test" for a test.
  const shared =
    new Set(hosts).size > 1 ? sharedWords(hosts).map((word) => (word.startsWith("test") ? "check" : word)) : [];
  const byHosts = result && !VERBS.has(shared[0]) ? ["compute", ...shared] : [...shared, "common"];
  const actions: [fits: boolean, verb: string, noun: string][] = [
    [serves(model, all, "reads"), "read", "value"],
    [result !== undefined, "compute", "result"],
    [serves(model, all, "prints"), "show", "report"],
    [nodes[0].is("if") && all.some((node) => facts.control(node)?.is === "throw"), "check", "values"],
  ];
  const [, verb, noun] = actions.find(([fits]) => fits) ?? [true, "update", "values"];
  const telling = (names: (string | undefined)[]): string[][] =>
    names.flatMap((name = "") =>
      name.length > 2 && piecesOf(name).length > 0 && !VAGUE.test(name) ? [piecesOf(name)] : [],
    );
  // What every copy prints or asks for says what it is about.
  const said = regions.map((region) => region.all.flatMap((node) => (node.is("string") ? wordsOfText(node.text) : [])));
  const spoken = said[0]
    .filter((word) => said.every((list) => list.includes(word)))
    .slice(0, 1)
    .map((word) => [word]);
  const topics = telling(topicsOf(model, pattern)).slice(0, 2);
  const about = verb === "read" || verb === "show" ? [...spoken, ...topics] : [...topics, ...spoken];
  return [
    ...(shared.join("").length > 3 ? [byHosts] : []),
    ...[...telling([result, subject]), ...about, [noun]].map((words) => [verb, ...words]),
  ];
}
