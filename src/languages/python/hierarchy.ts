import { allSame } from "../../data/collections.js";
import { obstacle, type Proof } from "../../data/obstacle.js";
import { aboveComments, indentAt, inserting, lineEnd, replacing } from "../edits.js";
import { type Hierarchy, type Member, membersText, memberText } from "../hierarchy.js";
import { type Node, setOf } from "../tree.js";
import { isLiteral } from "./facts.js";
import { isBoundToClass, isDefinition, isDocstring, keepsNamesTidy, type Module, nameOf } from "./module.js";
import { indentUnit } from "./printer.js";

/** With one of these, a class acts on what it defines itself, and not on what it inherits. */
const OWN_AFFAIRS = setOf("__slots__ __init_subclass__ __eq__ __hash__");
/** With one of these, a program can see which class a member is in. */
const INTROSPECTS = setOf("__bases__ __base__ __mro__ mro __subclasses__ __qualname__ vars");

const parentsOf = (definition: Node): string[] =>
  (definition.get("superclasses")?.parts ?? []).flatMap(({ text }) => (text === "object" ? [] : text));

const membersOf = ({ last: body }: Node): Member[] =>
  body.parts
    .filter((node) => !isDocstring(node))
    .map((node) => ({
      node,
      names: [isDefinition(node) ? nameOf(node) : (node.parts[0]?.get("left")?.text ?? "")],
      isMethod: (node.get("definition") ?? node).is("function"),
    }));

export function pythonHierarchy(module: Module): Hierarchy {
  const { tree, names, mentions } = module;
  const { root, text } = tree;
  const classes = tree.where(({ name }) => name === "class_definition");
  const has = (definition: Node, name: string): boolean =>
    membersOf(definition).some((member) => member.names.includes(name));
  return {
    classes,
    membersOf,
    // A method looks its object's members up when it runs, so it needs none to come along.
    *needsOf({ node, names: [name] }): Proof<string[]> {
      const method = node.get("definition") ?? node;
      const isPlain = node.parts.every(
        (part) => part.type !== "decorator" || ["property", "staticmethod", "classmethod"].includes(part.last.text),
      );
      // These are worked out in the class's body.
      const early = [
        ...method.getAll("return_type"),
        ...(method.get("parameters")?.parts ?? []).flatMap((one) => [...one.getAll("value"), ...one.getAll("type")]),
      ];
      const isNamedInClass = (names.use(method.parts[0])?.binding.uses.length ?? 0) > 1;
      const bound =
        node.all().find(isBoundToClass) ??
        early.find((one) => !isLiteral(one) && one.all().some((part) => names.use(part)));
      return bound || !isPlain || isNamedInClass || OWN_AFFAIRS.has(name) ? yield obstacle("tied", bound ?? name) : [];
    },
    *adopt(children, members, newName) {
      const [first] = children;
      const lists = children.map(parentsOf);
      const [parentName, other] = lists[0];
      const parent = classes.find((node) => nameOf(node) === parentName);
      const family = [...children, ...(parent ? [parent] : [])];
      const isSpecial = (node: Node): boolean =>
        node.parent !== root || has(node, "__slots__") || has(node, "__init_subclass__");
      if (
        !allSame(lists.map(String)) ||
        other ||
        (parentName && (!parent || parentsOf(parent).length > 0)) ||
        family.some(isSpecial)
      )
        yield obstacle("no-home");
      // Any other class that has or lacks the name could now find another member under it.
      const isMixed = classes.some((node) => parentsOf(node).length > 1);
      const gainers = parent
        ? classes.filter(
            (node) => !children.includes(node) && (node === parent || parentsOf(node).includes(parentName)),
          )
        : [];
      const asks = mentions.has("hasattr") || mentions.has("getattr") || mentions.has("AttributeError");
      const taken = members.find(
        ({ names: [name] }) => parent && (has(parent, name) || name.startsWith("__") || (asks && gainers.length > 0)),
      );
      if (isMixed || taken || [...INTROSPECTS].some((name) => mentions.has(name)))
        yield obstacle("other-function", (taken ?? members[0]).names[0]);
      const indent = parent ? indentAt(text, parent.last.start) : indentUnit(tree);
      const code = membersText(members, (member) => memberText(member, [], indent));
      if (parent) {
        if (indent === "") yield obstacle("layout");
        const isEmpty = parent.last.parts.every(({ type }) => type === "pass_statement");
        return {
          code,
          edits: [
            isEmpty ? replacing(parent.last, code.trimStart()) : inserting(lineEnd(text, parent.end), `\n\n${code}`),
          ],
          isNew: false,
        };
      }
      // A module that lists what it offers gains no public name.
      const name = (mentions.has("__all__") ? "_" : "") + newName();
      if (keepsNamesTidy(module) || mentions.has(name)) yield obstacle("no-home");
      const whole = `class ${name}:\n${code}\n`;
      const headers = children.map((node) =>
        replacing(node.get("superclasses") ?? { start: node.parts[0].end, end: node.parts[0].end }, `(${name})`),
      );
      return {
        code: whole,
        edits: [inserting(aboveComments(tree, first.start), `${whole}\n\n`), ...headers],
        isNew: true,
      };
    },
  };
}
