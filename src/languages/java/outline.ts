import { type Declared, ENTRY_POINT, FOUND_BY_TEST_RUNNER, nodesOf, type OutlineRules } from "../outline.js";
import type { Node } from "../tree.js";

/** Only the custom of capitals tells a package from a class or a variable. */
const PACKAGE_AND_CLASS = /^(?:[a-z]\w*\.){1,20}[A-Z]\w*$/;

export const javaOutline: OutlineRules = {
  names: "identifier type_identifier",
  strings: "string_fragment",
  assignments: "variable_declarator assignment_expression",
  literals: "false decimal_integer_literal",
  defines: {
    "class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration": (
      node,
    ) => {
      const lists = [node.get("superclass"), node.get("interfaces")?.last, node.child("extends_interfaces")?.last];
      const parents = lists.flatMap((list) => list?.parts.map(simpleName) ?? []);
      const startsProgram = node.get("body")?.parts.some((member) => member.get("name")?.text === "main");
      return [{ kind: "class", name: node.get("name"), parents, isImplied: startsProgram || isImplied(node) }];
    },
    // `new Task() { … }`, or the body of an enum's constant.
    class_body: ({ parent }, owner) => {
      const type = parent.type === "enum_constant" ? owner?.name : parent.get("type") && simpleName(parent.get("type"));
      return type ? [{ kind: "class", name: undefined, parents: [type], isImplied: true }] : [];
    },
    method_declaration: (node) => [
      { kind: "function", name: node.get("name"), lacksBody: !node.get("body"), isImplied: isImplied(node) },
    ],
    "constructor_declaration compact_constructor_declaration": (node) => [
      { kind: "constructor", name: node.get("name"), isImplied: isImplied(node) },
    ],
    "field_declaration constant_declaration": (node) => node.getAll("declarator").map(fieldOf),
    // A record's components.
    formal_parameters: (node) => (node.parent.type === "record_declaration" ? node.parts.map(fieldOf) : []),
  },
  outsideFunctions: "formal_parameters",
  links: {
    package_declaration: ({ last }, links) => {
      links.package = namesIn(last).join(".");
    },
    // `import static zoo.Dog.feed;` brings in the class.
    import_declaration: (node, { imports }) => {
      const names = [...namesIn(node), ...(node.child("asterisk") ? ["*"] : [])];
      imports.push((node.child("static") ? names.slice(0, -1) : names).join("/"));
    },
    // A class that is spelt out needs no import: `new farm.Cow()`, `farm.Cow.count()`.
    "scoped_type_identifier field_access": (node, { imports }) => {
      const isClass = node.type !== "field_access" || node.field === "object";
      if (isClass && PACKAGE_AND_CLASS.test(node.text)) imports.push(node.text.replaceAll(".", "/"));
    },
  },
  signs: {
    Scanner: (name, links) => {
      links.asksUser ||=
        name.closest(({ type }) => type !== "scoped_type_identifier")?.type === "object_creation_expression";
    },
  },
};

const namesIn = (node: Node | undefined): string[] => (node ? nodesOf("identifier", node).map(({ text }) => text) : []);
const fieldOf = (declarator: Node): Declared => ({ kind: "field", name: declarator.get("name") });

/** `Dog` for `zoo.Dog<T>`. */
function simpleName(type: Node | undefined): string {
  if (!type || type.isLeaf) return type?.text ?? "";
  return simpleName(type.type === "generic_type" ? type.parts[0] : type.last);
}

/** An annotation may register what it stands on. */
function isImplied(node: Node): boolean {
  const name = node.get("name")?.text ?? "";
  return ENTRY_POINT.test(name) || FOUND_BY_TEST_RUNNER.test(name) || Boolean(node.child("modifiers")?.parts.length);
}
