// In C and C++ a name is known only below its declaration, so code that moves up may lose it.
import { obstacle, type Proof } from "../../data/obstacle.js";
import type { Passage } from "../semantics.js";
import { type Node, setOf } from "../tree.js";
import type { Prototype } from "./declarations.js";
import type { Program } from "./program.js";

const OPENS_NAMES = setOf("using_declaration namespace_definition namespace_alias_definition");

/** Whether the name is a type's or a constant's where that is defined. */
export function namesType(name: Node): boolean {
  const { parent, field } = name;
  if (!name.is("name") || (field !== "name" && field !== "declarator")) return false;
  return (
    ["type_definition", "alias_declaration", "enumerator"].includes(parent.type) ||
    (parent.is("declaration") && parent.get("body") !== undefined)
  );
}

function namesDeclaredBy(program: Program, node: Node): string[] {
  if (node.is("function"))
    return program.declarations.prototypesOf(node).map(({ name }) => name.all().find((one) => one.isLeaf)?.text ?? "");
  const isLocal = (name: Node): boolean =>
    name.closest((outer) => outer.is("block") || outer.type === "parameter_list") !== undefined;
  const isNew = ({ field, parent }: Node): boolean =>
    field === "declarator" ||
    parent.type === "reference_declarator" ||
    (field === "name" && (parent.is("declaration") || parent.type === "enumerator"));
  return node
    .all()
    .flatMap((name) =>
      name.is("name") && name.type !== "field_identifier" && isNew(name) && !isLocal(name) ? name.text : [],
    );
}

/** Whether `words` are known at `at`, and mean there what they do in the passages below. */
export function* areKnownAt(
  program: Program,
  passages: readonly Passage[],
  words: ReadonlySet<string>,
  at: number,
): Proof {
  const { declarations, directives, tree } = program;
  const end = Math.max(...passages.map((passage) => passage.end));
  const isBetween = ({ start }: { start: number }): boolean => at <= start && start < end;
  if (directives.some(isBetween)) yield obstacle("directive");
  const outer = passages[0].host.parent;
  const between = (outer.type === "field_declaration_list" ? tree.root : outer).parts.filter(isBetween);
  if (between.some(({ type }) => OPENS_NAMES.has(type))) yield obstacle("apart");
  const overloads = (list: readonly Prototype[]): number =>
    new Set(list.map(({ parameters }) => JSON.stringify(parameters.map((one) => declarations.parameter(one).type))))
      .size;
  for (const word of between.flatMap((node) => namesDeclaredBy(program, node)).filter((name) => words.has(name))) {
    const all = declarations.functions.get(word) ?? [];
    const earlier = all.filter(({ node }) => node.start < at);
    const isClass = (declarations.records.get(word)?.end ?? at) < at;
    if (!isClass && (earlier.length === 0 || overloads(earlier) < overloads(all))) yield obstacle("not-visible", word);
  }
}
