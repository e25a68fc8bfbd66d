// Which of C's and C++'s types can stand for each other.
import type { Type } from "../../dialect.js";
import { type Edit, replacing } from "../../edits.js";
import { contrasted, refuse } from "../../refusal.js";
import { allSame, type Node } from "../../tree.js";
import { isDeclaredIn, type Pattern, type Slot } from "../../unify.js";
import { declaring, withoutConst } from "../braces/types.js";
import type { Program } from "./program.js";

/** The one type that differs between the copies, as a template's parameter. */
export interface Generic {
  readonly name: string;
  /** For each copy. */
  readonly types: readonly string[];
  readonly edits: readonly Edit[];
}

const CONTAINER_WORDS =
  /^(?:const|std|vector|string|pair|map|set|list|deque|unsigned|signed|long|short|int|char|float|double|bool|size_t)$/;

/** Whether making, copying and destroying a value of the type runs none of the program's code. */
export function isPlain(program: Program, type: Type | undefined, within: readonly Node[] = []): boolean {
  if (!type) return false;
  if (type.pointer || !program.isCpp || program.declarations.named(type.base).kind === "scalar") return true;
  return (type.base.match(/\w+/g) ?? []).every((word) => {
    if (word === "struct" || CONTAINER_WORDS.test(word)) return true;
    const record = program.declarations.records.get(word);
    if (!record || within.includes(record) || /[(&]/.test(record.text) || record.parent.child("base_class_clause"))
      return false;
    const fields = record.parts.flatMap((member) => program.declarations.declaredBy(member, () => false));
    return fields.every((field) => isPlain(program, field.type, [...within, record]));
  });
}

const standingFor = (base: string, type: string, name: string): string =>
  base.replace(new RegExp(`(?<![\\w:])${type.replace(/[^\w ]/g, "\\$&")}(?!\\w)`, "g"), name);

/** The type of a parameter that takes each of `types` with no change of meaning. */
export function commonType(program: Program, given: readonly Type[], generic?: Generic): Type {
  const key = ({ base, pointer, dimensions }: Type): string =>
    [
      withoutConst(base).replace(/\bstd::|\s/g, ""),
      pointer.replace(/const$/, "") + (dimensions.length > 0 ? "*" : ""),
      ...dimensions.slice(1),
    ].join();
  const isOne = allSame(given.map(key));
  const types =
    generic && !isOne
      ? given.map((type, at) => ({ ...type, base: standingFor(type.base, generic.types[at], generic.name) }))
      : given;
  const constants = types.filter(({ base }) => base !== withoutConst(base));
  // Another overload may be chosen for an object, or for a pointer to one, once it is `const`.
  const isMixed = constants.length > 0 && constants.length < types.length;
  const mixes = isMixed && program.isCpp && program.declarations.named(types[0].base).kind !== "scalar";
  if (!allSame(types.map(key)) || mixes) refuse(`the types ${contrasted(given.map((type) => declaring(type)))} differ`);
  const type = constants[0] ?? types[0];
  return types.some(({ kind }) => kind === "scalar") ? { ...type, kind: "scalar" } : type;
}

/** What is left of each type when the words that they all begin and end with are gone. */
function differingPart(bases: readonly string[]): string[] {
  const lists = bases.map((base): string[] => withoutConst(base).match(/[\w: ]+|./g) ?? []);
  while (lists.every(({ length }) => length > 1) && allSame(lists.map((list) => list[0])))
    for (const list of lists) list.shift();
  while (lists.every(({ length }) => length > 1) && allSame(lists.map((list) => list.at(-1))))
    for (const list of lists) list.pop();
  return lists.map((list) => list.join("").trim());
}

export function genericOf(
  program: Program,
  { types: rows, slots, passages }: Pattern,
  isSeen: (slot: Slot) => boolean,
): Generic | undefined {
  const bases = slots
    .filter((slot) => !isSeen(slot))
    .map(({ variables }) => variables.map(({ type }) => withoutConst(type?.base ?? "")));
  const other = bases.find((row) => !allSame(row) && !row.includes(""));
  const types = rows[0]?.map(({ text }) => text) ?? (other && differingPart(other));
  if (!types) return undefined;
  // A name that depends on the parameter would need `typename` or `template` before it.
  const isDependent = rows.some(([node]) =>
    node.ancestors().some((one) => one.type === "qualified_identifier" && one.last.start > node.start),
  );
  const hasMemberTemplate = /(?:\.|->)\s*\w+\s*<[^<>;]*>\s*\(/.test(
    program.tree.text.slice(passages[0].start, passages[0].end),
  );
  const isSimple =
    types.every((type) => /^[\w: ]+$/.test(type)) &&
    rows.every((row) => row.every(({ text }, at) => text === types[at]));
  const isNested = bases.some((row) => !allSame(row) && />\s*::/.test(row[0]));
  // `int total = …` matches `total = …`, and would keep its `int` for every copy.
  const isHalfDeclared = slots.some(
    ({ variables }) =>
      !allSame(variables.map(({ type }) => type?.base)) &&
      !allSame(variables.map((variable, at) => isDeclaredIn(passages[at], variable))),
  );
  if (isDependent || hasMemberTemplate || !isSimple || isNested || isHalfDeclared)
    refuse(`the types ${contrasted(types)} differ in more ways than a simple template can hide`);
  const name = ["T", "Value", "Element"].find((word) => !program.tree.words.has(word)) ?? "ValueType_";
  return { name, types, edits: rows.map(([node]) => replacing(node, name)) };
}
