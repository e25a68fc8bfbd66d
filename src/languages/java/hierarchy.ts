import { allSame } from "../../data/collections.js";
import { obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { braced, insertingFunction } from "../braces/printer.js";
import { aboveComments, type Edit, indentAt, inserting, lineStart, replacing, startsLine } from "../edits.js";
import { type Hierarchy, type Member, membersText, memberText } from "../hierarchy.js";
import type { Names } from "../semantics.js";
import { type Node, setOf, type Tree } from "../tree.js";
import { hasModifier } from "./types.js";

/** Every class has these, so a parent's version reaches all its children. */
const OF_OBJECT = setOf("toString equals hashCode clone finalize");

const membersOf = (definition: Node): Member[] =>
  (definition.get("body")?.parts ?? []).map((node) => ({
    node,
    names: [node, ...node.getAll("declarator")].flatMap((one) => one.get("name")?.text ?? []),
    isMethod: node.type === "method_declaration",
  }));

const parentOf = (definition: Node): string | undefined => definition.get("superclass")?.last.text;

/** A child must still reach what was private. */
const opened = ({ node }: Member): Edit[] =>
  hasModifier(node, "private") ? [replacing(node.child("modifiers")?.child("private") as Node, "protected")] : [];

function* needsOf(names: Names, { node, isMethod, names: [name] }: Member): Proof<string[]> {
  const isConstant = hasModifier(node, "static") && hasModifier(node, "final");
  // A static field is each class's own, a final one its constructor's, and a first value may depend on the order.
  const isFixed = node.getAll("declarator").every(
    (one) =>
      one
        .get("value")
        ?.all()
        .every((part) => !part.is("name") && !part.is("initializer")) ?? !hasModifier(node, "final"),
  );
  const isMovable = isMethod
    ? node.get("body") && !(hasModifier(node, "static") && hasModifier(node, "synchronized"))
    : node.type === "field_declaration" && isFixed && (isConstant || !hasModifier(node, "static"));
  const isAnnotated = (node.child("modifiers")?.parts.length ?? 0) > 0 && !OF_OBJECT.has(name);
  const tied = node.all().find((one) => one.type === "super" || (one.type === "this" && one.field !== "object"));
  if (!isMovable || isAnnotated || tied) yield obstacle("tied", tied ?? name);
  const isOwn = (one: Node): boolean => {
    const owner = one.parent.get("object");
    return one.field === "name" || one.field === "field"
      ? (owner?.type ?? "this") === "this"
      : !holds(node, names.use(one)?.binding.owner ?? node.parent);
  };
  return node.all().flatMap((one) => (one.is("name") && !names.use(one)?.isDeclaration && isOwn(one) ? one.text : []));
}

export function javaHierarchy(tree: Tree, names: Names): Hierarchy {
  const { text } = tree;
  const classes = tree.where(({ name }) => name === "class_declaration");
  const descends = (node: Node, from: readonly Node[]): boolean =>
    from.some((one) => one.get("name")?.text === parentOf(node));
  return {
    classes,
    membersOf,
    needsOf: (member) => needsOf(names, member),
    *adopt(children, members, newName) {
      const [first] = children;
      const parent = classes.find((node) => descends(first, [node]));
      const isNested = first.parent !== tree.root;
      const isOdd = (node: Node): boolean =>
        !!node.get("type_parameters") ||
        node.parent !== first.parent ||
        (isNested && !hasModifier(node, "static")) ||
        !startsLine(text, node.end - 1);
      // An interface may give a class methods and constants, and makes its fields count when it is stored.
      const needsInterface = children.some((node) => node.get("interfaces")) || parent?.get("interfaces");
      if (
        !allSame(children.map(parentOf)) ||
        (parentOf(first) && (!parent || parentOf(parent))) ||
        needsInterface ||
        [...children, parent ?? first].some(isOdd)
      )
        yield obstacle("no-home");
      // A name that moves must be new to the rest of the family, and so must one that stays private to a child.
      const others = classes.filter(
        (node) =>
          !children.includes(node) &&
          (node === parent || descends(node, parent ? [parent] : []) || descends(node, children)),
      );
      const mentioned = new Set(
        others.flatMap((node) => node.all().flatMap((one) => (one.is("name") ? one.text : []))),
      );
      const taken = members
        .flatMap((member) => member.names)
        .find((name) => mentioned.has(name) || (parent && OF_OBJECT.has(name)));
      if (taken) yield obstacle("other-function", taken);
      const body = (indent: string): string =>
        membersText(members, (member) => memberText(member, opened(member), indent));
      if (parent) {
        const code = body(indentAt(text, members[0].node.start));
        return { code, edits: [inserting(lineStart(text, parent.end - 1), `\n${code}\n`)], isNew: false };
      }
      const [name, indent] = [newName(), indentAt(text, first.start)];
      const code = `${indent}${isNested ? "static " : ""}abstract class ${name}${braced(text, [first.last], indent, (inner) => body(inner).trimStart())}`;
      const headers = children.map((node) => inserting((node.get("name") as Node).end, ` extends ${name}`));
      // The first class of a file is the one that `java File.java` runs.
      const before =
        classes[0] === first
          ? inserting(text.length, `\n${code}\n`)
          : insertingFunction(text, aboveComments(tree, first.start), code).edits[0];
      return { code, edits: [before, ...headers], isNew: true };
    },
  };
}
