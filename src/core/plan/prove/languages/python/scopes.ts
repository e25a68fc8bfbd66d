// Resolves each name of a Python file to its variable, by the language's rules for scopes.
import type { Access, Use, Variable } from "../../dialect.js";
import { holds, type Node, setOf, type Tree } from "../../tree.js";

export const COMPREHENSIONS = setOf(
  "list_comprehension set_comprehension dictionary_comprehension generator_expression",
);
const PATTERNS = setOf(
  "pattern_list tuple_pattern list_pattern list_splat_pattern dictionary_splat_pattern tuple list list_splat " +
    "expression_list parenthesized_expression",
);
/** These use a generator up at once, so that it is no closure. */
const CONSUMERS = /^(?:sum|any|all|min|max|sorted|list|tuple|set|frozenset|dict|.*\.(?:join|extend))$/s;

/** Whether the name belongs to something else: an attribute, a keyword argument, a module's path. */
function isLabel(name: Node): boolean {
  const { parent } = name;
  if (parent.type === "attribute") return name !== parent.parts[0];
  if (parent.type === "keyword_argument") return name === parent.parts[0];
  if (parent.type !== "dotted_name") return false;
  const outer = parent.parent;
  const isModule = outer.type === "import_from_statement" && outer.parts[0] === parent;
  return name !== parent.parts[0] || isModule || outer.type === "aliased_import" || outer.type === "relative_import";
}

function accessOf(name: Node): Access {
  let target = name;
  while (PATTERNS.has(target.parent.type)) target = target.parent;
  const { parent } = target;
  const isFirst = parent.parts[0] === target;
  switch (parent.type) {
    case "assignment":
      return !isFirst ? "read" : parent.child("=") ? "set" : "declare";
    case "augmented_assignment":
      return isFirst ? "change" : "read";
    case "delete_statement":
      return "change";
    case "as_pattern_target":
    case "aliased_import":
    case "parameters":
    case "lambda_parameters":
      return "set";
    case "dotted_name":
      return /import/.test(parent.parent.type) ? "set" : "read";
    default:
      return isFirst && /^(?:for_|named_expression|function_def|class_def)|_parameter$/.test(parent.type)
        ? "set"
        : "read";
  }
}

const isParameter = (name: Node, access: Access): boolean =>
  access === "set" && [name.parent, name.parent.parent].some(({ type }) => /parameters?$/.test(type));

/** The scopes around a name, innermost first. Defaults, and a comprehension's first source, belong to the outer one. */
function scopesOf(name: Node, access: Access): Node[] {
  return name.ancestors().filter((node) => {
    if (COMPREHENSIONS.has(node.type)) {
      const isWalrus = access === "set" && name.parent.type === "named_expression";
      return !isWalrus && !holds((node.child("for_in_clause") as Node).last, name);
    }
    if (!/^(?:function_definition|class_definition|lambda)$/.test(node.type)) return node.parent === node;
    return (
      holds(node.last, name) || (isParameter(name, access) && holds(node.parts[node.type === "lambda" ? 0 : 1], name))
    );
  });
}

/** Whether the scope's code runs where it stands, not at some later time. */
function runsAtOnce(scope: Node): boolean {
  const { type, parent } = scope;
  if (type === "lambda")
    return (
      parent.type === "keyword_argument" && /^(?:sorted|min|max|.*\.sort)$/s.test(parent.parent.parent.parts[0].text)
    );
  if (type !== "generator_expression") return COMPREHENSIONS.has(type);
  const call = parent.type === "argument_list" ? parent.parent : parent;
  return call.type === "call" && CONSUMERS.test(call.parts[0].text);
}

export function pythonUses({ root }: Tree): Map<Node, Use> {
  const names = root
    .all()
    .filter((node) => node.type === "identifier" && !isLabel(node))
    .map((node) => {
      const access = accessOf(node);
      return { node, access, scopes: scopesOf(node, access) };
    });
  const tables = new Map<Node, Map<string, Variable | "global" | "nonlocal">>();
  const tableOf = (scope: Node): Map<string, Variable | "global" | "nonlocal"> =>
    tables.get(scope) ?? (tables.set(scope, new Map()).get(scope) as never);
  for (const { node, scopes } of names) {
    const keyword = /^(global|nonlocal)_statement$/.exec(node.parent.type)?.[1];
    if (keyword && scopes[0] !== root) tableOf(scopes[0]).set(node.text, keyword as "global" | "nonlocal");
  }
  for (const { node, access, scopes } of names) {
    if (access === "read") continue;
    const owner = tableOf(scopes[0]).get(node.text) === "global" ? root : scopes[0];
    if (!tableOf(owner).has(node.text)) tableOf(owner).set(node.text, { name: node.text, owner, uses: [] });
  }
  const uses = new Map<Node, Use>();
  for (const { node, access, scopes } of names) {
    const entries = scopes.map((scope, at) =>
      at > 0 && scope.type === "class_definition" ? undefined : tableOf(scope).get(node.text),
    );
    const nearest = entries.find((entry) => entry !== undefined && entry !== "nonlocal");
    const variable = nearest === "global" ? tableOf(root).get(node.text) : nearest;
    if (typeof variable !== "object") continue;
    const use = { node, variable, access };
    uses.set(node, use);
    variable.uses.push(use);
    variable.isParameter ||= isParameter(node, access);
    if (scopes.slice(0, scopes.indexOf(variable.owner)).every(runsAtOnce)) continue;
    variable.isWatched = true;
    variable.isVolatile ||= access !== "read";
  }
  // A class's body reads a global until it has set its own variable of that name.
  for (const [scope, table] of tables) {
    for (const name of scope.type === "class_definition" ? table.keys() : []) {
      const global = tableOf(root).get(name);
      if (typeof global === "object") global.isWatched = true;
    }
  }
  return uses;
}

/** Whether a `del`, or the end of an `except … as`, may leave the variable without a value. */
export const mayBeUnset = ({ uses }: Variable): boolean =>
  uses.some(
    ({ node, access }) =>
      access !== "read" &&
      node
        .ancestors()
        .slice(0, 3)
        .some(
          ({ type }, at) =>
            type === "delete_statement" ||
            (type === "except_clause" && at === 2 && node.parent.type === "as_pattern_target"),
        ),
  );
