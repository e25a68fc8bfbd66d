// Where Python's names belong, and what each use does to them.
import type { Access, Declared, ScopeKind, ScopeTable } from "../semantics.js";
import { type Node, setOf } from "../tree.js";
import { CONSUMERS, calledBy, SORTERS } from "./library.js";

export const KINDS = new Map<string, ScopeKind>([
  ["function_definition", "function"],
  ["lambda", "closure"],
  ["class_definition", "class"],
  ["list_comprehension", "comprehension"],
  ["set_comprehension", "comprehension"],
  ["dictionary_comprehension", "comprehension"],
  ["generator_expression", "comprehension"],
]);
/** By the parent's type: the fields that are worked out before their scope exists. */
const OUTSIDE = new Map([
  ["function_definition", setOf("name return_type")],
  ["class_definition", setOf("name superclasses")],
  ["default_parameter", setOf("value")],
  ["typed_parameter", setOf("type")],
  ["typed_default_parameter", setOf("type value")],
]);
/** By the parent's type: the field that is given a value. */
const TARGETS = new Map([
  ["assignment", "left"],
  ["for_statement", "left"],
  ["for_in_clause", "left"],
  ["named_expression", "name"],
  ["function_definition", "name"],
  ["class_definition", "name"],
  ["aliased_import", "alias"],
]);
const PARAMETERS = setOf("parameters lambda_parameters default_parameter typed_parameter typed_default_parameter");
const PATTERNS = setOf(
  "pattern_list tuple_pattern list_pattern list_splat_pattern dictionary_splat_pattern tuple list list_splat " +
    "expression_list parenthesized_expression",
);
export const IMPORTS = setOf("import_statement import_from_statement future_import_statement");

/** The whole target that a name is a part of: `a, (b, c)`. */
export const targetAround = (node: Node): Node => (PATTERNS.has(node.parent.type) ? targetAround(node.parent) : node);

const isParameter = ({ parent, field }: Node): boolean => PARAMETERS.has(parent.type) && field !== "value";

/** An attribute, a keyword argument, or a part of a module's path. */
export function isLabel(name: Node): boolean {
  const { parent } = name;
  if (parent.type === "attribute") return name.field === "attribute";
  if (parent.type === "keyword_argument") return name.field === "name";
  if (parent.type !== "dotted_name") return false;
  const isModule = parent.field === "module_name" || ["aliased_import", "relative_import"].includes(parent.parent.type);
  return name !== parent.parts[0] || isModule;
}

export function accessOf(name: Node): Access {
  const target = targetAround(name);
  const { parent, field } = target;
  if (parent.type === "delete_statement" || (parent.type === "augmented_assignment" && field === "left"))
    return "change";
  if (field && TARGETS.get(parent.type) === field)
    return parent.type === "assignment" && !parent.get("right") ? "declare" : "set";
  const isImported = parent.type === "dotted_name" && IMPORTS.has(parent.parent.type);
  return isImported || parent.type === "as_pattern_target" || isParameter(target) ? "set" : "read";
}

const isName = (node: Node): boolean => node.type === "identifier" && !isLabel(node);

function declaredBy(name: Node): Declared[] {
  if (!isName(name)) return [];
  const { type } = name.parent;
  if (type === "global_statement") return [{ name, scope: "file" }];
  if (type === "nonlocal_statement") return [{ name, scope: "outer" }];
  if (accessOf(name) === "read") return [];
  return [
    type === "named_expression" ? { name, scope: "function" } : { name, isParameter: isParameter(targetAround(name)) },
  ];
}

function runsAtOnce({ type, parent }: Node): boolean {
  if (type === "lambda") return parent.type === "keyword_argument" && SORTERS.has(calledBy(parent.parent.parent));
  if (type !== "generator_expression") return KINDS.get(type) === "comprehension";
  return CONSUMERS.has(calledBy(parent.type === "argument_list" ? parent.parent : parent));
}

function isOutside(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "for_in_clause") return node.field === "right" && parent.parent.child(parent.type) === parent;
  return OUTSIDE.get(parent.type)?.has(node.field ?? "") ?? false;
}

export const PYTHON_SCOPES: ScopeTable = {
  kinds: KINDS,
  isOrdered: false,
  seesMembers: false,
  isOutside,
  isName,
  declaredBy,
  declaresOutside: (definition) =>
    definition.tree.where(({ name }) => name === "global_statement", definition).length > 0,
  runsAtOnce,
};
