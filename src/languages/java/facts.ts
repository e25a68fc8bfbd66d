import { obstacle } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { bracedControl, operationFacts } from "../braces/control.js";
import { isJust, isNumber } from "../braces/types.js";
import type { Access, Facts, Names, Purpose, Type } from "../semantics.js";
import { type Node, operatorOf, setOf, type Tree } from "../tree.js";
import { COMPUTES } from "./library.js";
import { isLabel } from "./scopes.js";
import { javaType } from "./types.js";

const LITERALS = setOf(
  "decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal true false " +
    "decimal_floating_point_literal hex_floating_point_literal string_literal character_literal",
);
const TYPES = setOf("integral_type floating_point_type boolean_type type_identifier");
/** Calls that run none of the program's code and throw no checked exception, by their object or its type. */
const LIBRARY = setOf("System.out System.err Math Integer Double Character String Scanner Random StringBuilder");
/** Those of their methods that do throw one. */
const THROWING = setOf("getBytes write");
/** Methods that printing, a sum or a loop calls, though no call is written. */
const RUNS_UNCALLED = setOf("toString iterator");
const SEES_STACK = setOf("getStackTrace StackWalker");
const FAR = setOf("object_creation_expression throw_statement resource");
const PURPOSES = new Map<string, Purpose>([
  ...["nextInt", "nextLine", "nextDouble", "readLine"].map((name) => [name, "reads"] as const),
  ...["out", "print", "println", "printf"].map((name) => [name, "prints"] as const),
  ...["add", "size", "length"].map((name) => [name, "collection"] as const),
]);

export function accessOf(place: Node): Access {
  const { parent } = place;
  if (parent.is("parentheses")) return accessOf(parent);
  if (parent.type === "update_expression") return "change";
  if (parent.type !== "assignment_expression" || place.field !== "left") return "read";
  return operatorOf(parent) === "=" ? "set" : "change";
}

function isValue(node: Node): boolean {
  const { parent } = node;
  const isFixed = parent.is("statement") ? parent.type !== "return_statement" : parent.type.startsWith("switch_");
  return (
    node.is("value") &&
    !isFixed &&
    !isLabel(node) &&
    !(parent.type === "assignment_expression" && node.field === "left")
  );
}

const labelsOf = (branch: Node): (Node | undefined)[] =>
  branch.parts.flatMap((label): readonly (Node | undefined)[] =>
    label.type !== "switch_label" ? [] : label.child("default") ? [undefined] : label.parts,
  );

export function javaFacts(tree: Tree, names: Names): Facts {
  const typeOf = (node: Node): Type | undefined => javaType(names, node);
  const nameOf = (definition: Node): string => definition.get("name")?.text ?? "";
  const runsUncalled = tree.every("function").some((method) => RUNS_UNCALLED.has(nameOf(method)) && method.get("body"));
  const isFinalField = (target: Node, { parent }: Node): boolean => {
    const name = target.get("object")?.type === "this" ? target.last.text : target.text;
    return names.memberOf(parent, name)?.isConstant === true;
  };
  return {
    needsValues: true,
    purposes: PURPOSES,
    accessOf({ node, binding: { declaration, value }, isDeclaration }) {
      return { access: !isDeclaration ? accessOf(node) : declaration?.is("declaration") && !value ? "declare" : "set" };
    },
    control: (node) => bracedControl(node, labelsOf),
    typeOf,
    nameOf,
    bodyOf: (definition) => definition.get("body")?.parts ?? [],
    statementsIn: (node) =>
      node.is("block") || node.type === "switch_block_statement_group"
        ? node.parts.filter(({ type }) => type !== "switch_label")
        : undefined,
    labelsOf,
    assignmentIn(statement) {
      const { type, parts, last } = statement;
      const isOne =
        type === "expression_statement"
          ? last.type === "assignment_expression"
          : statement.is("declaration") && parts.length === 2;
      const isPlain =
        isOne && last.child("=") && last.parts.length === 2 && names.use(last.parts[0]) && !last.last.is("initializer");
      return isPlain ? { target: last.parts[0], value: last.last } : undefined;
    },
    isValue,
    isLiteral: (node) =>
      LITERALS.has(node.type) ||
      (node.type === "unary_expression" && operatorOf(node) === "-" && LITERALS.has(node.last.type)),
    isType: ({ type }) => TYPES.has(type),
    isLabel: (name) => name.field === "field",
    ...operationFacts(typeOf, (type) => isNumber(type) || isJust(type, "boolean")),
    isNumber,
    callDoes(call) {
      const owner = call.get("object");
      const name = nameOf(call);
      if (owner?.text === "System.out" && !runsUncalled && PURPOSES.get(name) === "prints") return "prints";
      return owner &&
        name !== "random" &&
        (owner.text === "Math" || (isJust(typeOf(owner), "String") && COMPUTES.has(name)))
        ? "computes"
        : undefined;
    },
    storesWithin: (node) => (node.type === "field_access" || node.is("index")) && accessOf(node) !== "read",
    handlerIn({ type, parts: [caught], last }) {
      return type === "catch_clause"
        ? { name: caught.get("name"), types: [caught.child("catch_type") as Node], body: last }
        : undefined;
    },
    isPlain: () => true,
    reachesFar(node) {
      if (runsUncalled) return true;
      if (node.type === "method_invocation") {
        const owner = node.get("object");
        return !owner || !LIBRARY.has(typeOf(owner)?.name ?? owner.text) || THROWING.has(nameOf(node));
      }
      const isUnbound = node.type === "field_access" || (node.type === "identifier" && !names.use(node));
      return isUnbound ? accessOf(node) !== "read" : FAR.has(node.type);
    },
    doubtIn: (node) =>
      node.type === "instanceof_expression" && node.get("name") ? obstacle("unknown", node) : undefined,
    tieOf(node, passage) {
      const { type } = node;
      const setsFinal =
        type === "assignment_expression" &&
        passage.host.type === "constructor_declaration" &&
        isFinalField(node.parts[0], passage.host);
      const isCutOff = type === "switch_label" && !holds(passage, node.parent.parent);
      return setsFinal || isCutOff || (type === "identifier" && SEES_STACK.has(node.text))
        ? obstacle("tied", node)
        : undefined;
    },
  };
}
