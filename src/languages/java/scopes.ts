// Where Java's names belong.
import { groupBy } from "../../data/collections.js";
import type { Declared, ScopeKind, ScopeTable } from "../semantics.js";
import { type Node, setOf, type Tree } from "../tree.js";
import { declaredType, hasModifier } from "./types.js";

const BLOCKS =
  "block constructor_body switch_block catch_clause for_statement enhanced_for_statement try_with_resources_statement";
const KINDS = new Map<string, ScopeKind>([
  ["method_declaration", "function"],
  ["constructor_declaration", "function"],
  ["lambda_expression", "closure"],
  ["class_body", "class"],
  ["interface_body", "class"],
  ["enum_body_declarations", "class"],
  ...BLOCKS.split(" ").map((type) => [type, "block"] as const),
]);
const DECLARATIONS = setOf(
  "local_variable_declaration field_declaration constant_declaration formal_parameter catch_formal_parameter " +
    "spread_parameter enhanced_for_statement resource",
);
/** A name in these is a package's or an annotation's. */
const NAMING = setOf("package_declaration import_declaration scoped_identifier annotation marker_annotation");

function declaredBy(node: Node): Declared[] {
  if (node.type === "lambda_expression") {
    const [list] = node.parts;
    const names = list.is("name") ? [list] : list.type === "inferred_parameters" ? list.parts : [];
    return names.map((name) => ({ name, declarator: name, isParameter: true }));
  }
  if (!DECLARATIONS.has(node.type)) return [];
  const declarators = node.parts.filter(({ type }) => type === "variable_declarator");
  const isConstant = hasModifier(node, "final") || node.type === "constant_declaration";
  return (declarators.length > 0 ? declarators : [node]).flatMap((holder): Declared[] => {
    const name = holder.get("name");
    if (!name) return [];
    const type = declaredType(node, holder);
    const own = holder === node ? { declarator: name } : { declarator: holder, value: holder.get("value") };
    const isParameter = node.parent.type === "formal_parameters";
    return [{ name, ...own, isParameter, isConstant, type: type && { ...type, isConst: isConstant } }];
  });
}

export const isLabel = (name: Node): boolean =>
  name.field === "field" ||
  name.field === "name" ||
  (name.parent.type === "method_reference" && name !== name.parent.parts[0]);

export function javaScopes(tree: Tree): ScopeTable {
  const classes = groupBy(
    tree.where(({ name }) => name === "class_declaration"),
    (node) => node.get("name")?.text,
  );
  return {
    kinds: KINDS,
    isOrdered: true,
    seesMembers: true,
    isOutside: (node) => node.parent.type === "enhanced_for_statement" && node.field === "value",
    isName: (node) => node.type === "identifier" && !isLabel(node) && !NAMING.has(node.parent.type),
    declaredBy,
    inheritedBy({ type, parent }) {
      const named = type === "class_body" ? parent.get("superclass")?.last : undefined;
      const [only, other] = classes.get(named?.text) ?? [];
      return named ? [other ? undefined : only?.get("body")] : [];
    },
  };
}
