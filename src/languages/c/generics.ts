// Which of C's and C++'s types can stand for each other, by themselves or through a template's parameter.
import { allSame } from "../../data/collections.js";
import { obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import type { Generic, Row, Slot } from "../limits.js";
import type { Passage, Type } from "../semantics.js";
import { declaring } from "./printer.js";
import type { Program } from "./program.js";

const GENERIC_NAMES = ["T", "Value", "Element"];

/** Equal for types that a parameter cannot tell apart. */
const keyOf = ({ name, arguments: list, pointer, dimensions }: Type): string =>
  [
    name.replace(/\s/g, ""),
    `<${list.map((one) => `${one.isConst} ${keyOf(one)}`)}>`,
    pointer.replace(/const$/, "") + (dimensions.length > 0 ? "*" : ""),
    ...dimensions.slice(1),
  ].join();

function substituted(type: Type, base: string, name: string): Type {
  if (type.base === base) return { ...type, base: name, name };
  if (type.arguments.length === 0) return type;
  const list = type.arguments.map((one) => substituted(one, base, name));
  const spelled = list.map((one) => declaring({ type: one, name: "" })).join(", ");
  return { ...type, arguments: list, base: `${type.base.slice(0, type.base.indexOf("<"))}<${spelled}>` };
}

export function* commonType(
  program: Program,
  given: readonly (Type | undefined)[],
  what: string,
  generic?: Generic,
): Proof<Type> {
  if (!given.every((type) => type !== undefined)) return yield obstacle("type-unknown", what);
  const types =
    generic && !allSame(given.map(keyOf))
      ? given.map((type, at) => substituted(type, generic.types[at], generic.name))
      : given;
  // Another overload may be chosen for an object, or for a pointer to one, once it is `const`.
  const isObject =
    program.isCpp && program.declarations.sorted({ ...types[0], pointer: "", dimensions: [] }).kind === "object";
  if (!allSame(types.map(keyOf)) || (isObject && !allSame(types.map(({ isConst }) => isConst))))
    yield obstacle(
      "types-differ",
      ...given.map((type) => declaring({ type, name: "" }).replace(/^(?!const)/, type.isConst ? "const " : "")),
    );
  const type = types.find(({ isConst }) => isConst) ?? types[0];
  return types.some(({ kind }) => kind === "scalar") ? { ...type, kind: "scalar" } : type;
}

/** The innermost types in which `types` differ: `int` and `double`, for vectors of them. */
function differingPart(types: readonly Type[]): readonly Type[] {
  const rows = types[0].arguments.map((_, at) => types.map((type) => type.arguments[at]));
  const differing = allSame(types.map((type) => `${type.name} ${type.arguments.length}`))
    ? rows.filter((row) => !allSame(row.map(keyOf)))
    : [];
  return differing.length === 1 ? differingPart(differing[0]) : types;
}

/** `slots` are those that are passed. */
export function* genericOf(
  program: Program,
  passages: readonly Passage[],
  slots: readonly Slot[],
  rows: readonly Row[],
): Proof<Generic | undefined> {
  const differing = slots.filter(({ bindings }) => !allSame(bindings.map(({ type }) => type?.base)));
  const declared = differing
    .map(({ bindings }) => bindings.map(({ type }) => type))
    .find((row) => row.every((type) => type !== undefined));
  const types = rows[0]?.map(({ text }) => text) ?? (declared && differingPart(declared).map(({ base }) => base));
  if (!types) return undefined;
  // A name that depends on the parameter would need `typename` or `template` before it.
  const isDependent =
    rows.some(([node]) => node.closest((outer) => outer.field === "scope")) ||
    passages[0].all.some(({ type }) => type === "template_method");
  const isSimple =
    types.every((type) => !type.includes("<")) && rows.every((row) => row.every(({ text }, at) => text === types[at]));
  // `int total = …` matches `total = …`, and would keep its `int` for every copy.
  const isHalfDeclared = differing.some(
    ({ bindings }) =>
      !allSame(bindings.map(({ declaration }, at) => holds(passages[at], declaration ?? program.tree.root))),
  );
  if (isDependent || !isSimple || isHalfDeclared) yield obstacle("types-differ", ...types);
  return {
    name: GENERIC_NAMES.find((word) => !program.mentions.has(word) && !program.macros.has(word)) ?? "ValueType_",
    types,
  };
}
