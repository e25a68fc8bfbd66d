import { obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { braced, insertingFunction } from "../braces/printer.js";
import { aboveComments, indentAt, inserting } from "../edits.js";
import { type Hierarchy, type Member, membersText, memberText } from "../hierarchy.js";
import type { Node } from "../tree.js";
import { hasSpecifier, shapeOf } from "./declarators.js";
import type { Program } from "./program.js";

const membersOf = (definition: Node): Member[] =>
  (definition.get("body")?.parts ?? [])
    .filter(({ type }) => type !== "access_specifier")
    .map((node) => ({
      node,
      names: [
        ...node.getAll("declarator").map((one) => shapeOf(one).name),
        node.get("type")?.get("name"),
        node.get("name"),
      ].flatMap((name) => name?.text ?? []),
      isMethod: node.is("function") && node.get("type") !== undefined,
    }));

function isPublic({ node }: Member): boolean {
  const label = node.parent.parts.findLast(({ type, start }) => type === "access_specifier" && start < node.start);
  return label ? label.text === "public" : node.parent.parent.type === "struct_specifier";
}

function* needsOf(program: Program, { node, isMethod, names: [name] }: Member): Proof<string[]> {
  const definition = node.parent.parent;
  const fields = program.declarations.declaredBy(node, () => false);
  // A constructor can only give a first value to its own class's fields, and a parent's are made first.
  const isListed = definition
    .all()
    .some(
      ({ parent, text }) => parent.type === "field_initializer" && fields.some((field) => field.name.text === text),
    );
  const isPlainField =
    fields.length > 0 &&
    !isListed &&
    fields.every(({ type, isAlias }) => !isAlias && program.isPlain(type)) &&
    node.getAll("default_value").every((value) => value.all().every((part) => !part.is("name")));
  const isTied = (one: Node): boolean =>
    (one.type === "this" && !one.parent.is("member")) ||
    ["static", "virtual", "operator_name"].includes(one.type) ||
    one.text === definition.get("name")?.text ||
    (one.is("name") && program.macros.has(one.text) && !program.macros.isPure(one.text));
  const tied = node.all().find(isTied);
  if (!(isMethod || isPlainField) || tied || hasSpecifier(node, "static")) yield obstacle("tied", tied ?? name);
  const isOwn = (one: Node): boolean =>
    one.field === "field"
      ? one.parent.parts[0].type === "this"
      : !holds(node, program.names.use(one)?.binding.owner ?? definition);
  return node.all().flatMap((one) => (one.is("name") && isOwn(one) ? one.text : []));
}

export function cppHierarchy(program: Program): Hierarchy {
  const { tree, directives } = program;
  const { text } = tree;
  return {
    classes: tree
      .where(({ name }) => name === "class_specifier" || name === "struct_specifier")
      .filter((node) => node.get("body")),
    membersOf,
    needsOf: (member) => needsOf(program, member),
    *adopt(children, members, newName) {
      const [first] = children;
      const [start, end] = [first.start, children[children.length - 1].end];
      // An aggregate is filled in the order of its fields, and a constructor outside its class has initializers too.
      const isAggregate = (node: Node): boolean =>
        membersOf(node).every((member) => member.isMethod || (isPublic(member) && member.node.get("type")));
      const hasOutside = tree
        .every("function")
        .some((node) => node.child("field_initializer_list") && node.parent === tree.root);
      const isOdd = (node: Node): boolean =>
        node.parent !== tree.root ||
        !!node.child("base_class_clause") ||
        !!node.child("virtual_specifier") ||
        isAggregate(node);
      if (children.some(isOdd) || hasOutside) yield obstacle("no-home");
      if (directives.some((directive) => holds({ start, end }, directive))) yield obstacle("directive");
      // What stands between the classes may give a name in the later ones another meaning.
      const between = tree.root.parts.filter((node) => holds({ start, end }, node) && !children.includes(node));
      const isMixed = children.some((node) =>
        membersOf(node).some((one) =>
          members.some((member) => member.names[0] === one.names[0] && isPublic(member) !== isPublic(one)),
        ),
      );
      if (between.length > 0 || isMixed) yield obstacle("between");
      const section = (label: string, own: readonly Member[]): string[] =>
        own.length > 0
          ? [`${label}:\n${membersText(own, (member) => memberText(member, [], indentAt(text, member.node.start)))}`]
          : [];
      const sections = [
        ...section(
          "protected",
          members.filter((member) => !isPublic(member)),
        ),
        ...section("public", members.filter(isPublic)),
      ];
      const name = newName();
      const [opening] = braced(text, [first.get("body") as Node], "", () => "").split("{");
      const { code, edits } = insertingFunction(
        text,
        aboveComments(tree, start),
        `class ${name}${opening}{\n${sections.join("\n\n")}\n};`,
      );
      return {
        code,
        edits: [...edits, ...children.map((node) => inserting((node.get("name") as Node).end, ` : public ${name}`))],
        isNew: true,
      };
    },
  };
}
