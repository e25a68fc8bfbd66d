import { type Obstacle, obstacle } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { indentAt, startsLine } from "../edits.js";
import type { Binding, Facts, Passage } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { pythonControl } from "./control.js";
import { COMPUTES, calledBy, EVALUATORS, INSPECTORS, PURPOSES } from "./library.js";
import { isDocstring, isMainGuard, type Module, nameOf } from "./module.js";
import { indentUnit, isFormatted } from "./printer.js";
import { accessOf, isLabel, targetAround } from "./scopes.js";

const SIMPLE_LITERALS = setOf("integer float true false none");
/** Nothing else can stand among their parts. */
const FIXED_PARTS = setOf(
  "pattern_list tuple_pattern list_pattern list_splat_pattern as_pattern_target delete_statement expression_statement " +
    "concatenated_string",
);
const CONNECTIVES = setOf("boolean_operator not_operator parenthesized_expression");

export function isLiteral(node: Node): boolean {
  const { type, parts } = node;
  if (type === "unary_operator") return parts[0].type === "integer" || parts[0].type === "float";
  if (type === "tuple" || type === "concatenated_string") return parts.every(isLiteral);
  return SIMPLE_LITERALS.has(type) || (type === "string" && !isFormatted(node));
}

function isValue(node: Node): boolean {
  const { type, parent } = node;
  if (type === "string_content") return isFormatted(parent);
  const isMethod = node.field === "function" && type !== "identifier";
  return node.is("value") && !isMethod && !FIXED_PARTS.has(parent.type) && !isLabel(node) && accessOf(node) === "read";
}

const isHandler = ({ type }: Node): boolean => type === "except_clause";
const isDeleted = (name: Node): boolean => targetAround(name).parent.type === "delete_statement";

/** Whether a `del`, or the end of an `except … as`, may leave the variable without a value where it is used. */
function mayBeUnset({ uses }: Binding): boolean {
  const unsets = (name: Node): boolean =>
    isDeleted(name) || (name.parent.type === "as_pattern_target" && isHandler(name.parent.parent.parent));
  return uses.some(({ node }) => unsets(node)) && !uses.every(({ node }) => node.closest(isHandler));
}

/** Whether the assignment opens a file, perhaps for writing, that the passage does not close. */
function leavesOpen({ parts: [target], last }: Node, { all }: Passage): boolean {
  const mode = calledBy(last) === "open" ? last.last.parts[1] : undefined;
  const closes = (node: Node): boolean => calledBy(node) === ".close" && node.parts[0].parts[0].text === target.text;
  const isRead = mode?.is("string") && ["r", "rb", "rt"].includes(mode.parts[1].text);
  return target.is("name") && mode !== undefined && !isRead && !all.some(closes);
}

/** Then its variables end when they did. */
const endsFunction = ({ host, nodes }: Passage): boolean => host.is("function") && host.last.last === nodes.at(-1);

export function pythonFacts(module: Module): Facts {
  const { tree, names } = module;
  const { root, text } = tree;
  const unit = indentUnit(tree);
  const classBodies = tree.where(({ name }) => name === "class_definition");

  function tieOf(node: Node, passage: Passage): Obstacle | undefined {
    const { type } = node;
    if (type === "async" || type === "yield" || type === "await") return obstacle("tied", type);
    if (type === "assignment") {
      const holdsObject = node.parts[0].type !== "attribute" && !isLiteral(node.last);
      return (holdsObject &&
        (module.seesLifetimes || (node.last.is("call") && !endsFunction(passage) && module.mayFinalize(node.last)))) ||
        leavesOpen(node, passage)
        ? obstacle("lifetime", node.parts[0])
        : undefined;
    }
    if (type !== "identifier") return undefined;
    if (module.seeCaller.has(node.text)) return obstacle("tied", node);
    const binding = names.use(node)?.binding;
    if (binding && isDeleted(node)) return obstacle("unset", node);
    // A closure would see the helper's copy of the variable, which later writes do not reach.
    const isShared = binding?.isWatched && binding.owner === passage.host;
    const closure = isShared && node.closest((outer) => outer.is("closure") && holds(passage, outer));
    return closure ? obstacle("tied", closure) : undefined;
  }

  return {
    needsValues: true,
    purposes: PURPOSES,
    accessOf({ node, binding }) {
      const access = accessOf(node);
      // A class's body reads a global until it has set its own variable of that name.
      const isReadByClass = (): boolean =>
        access !== "read" && classBodies.some((body) => names.memberOf(body, binding.name));
      const isExported = access !== "read" && !module.isScript && !isMainGuard(node.outermost);
      return {
        access,
        exposes: binding.owner === root && (isExported || isReadByClass()) ? "read" : undefined,
      };
    },
    control: pythonControl,
    typeOf: () => undefined,
    nameOf,
    bodyOf(definition) {
      if (definition === root) return root.parts;
      const { parts } = definition.last;
      return isDocstring(parts[0]) ? parts.slice(1) : parts;
    },
    statementsIn: (node) => (node.is("block") || node === root ? node.parts : undefined),
    assignmentIn({ parts: [assignment] }) {
      const isPlain = assignment?.type === "assignment" && assignment.parts[0].is("name") && !assignment.get("type");
      return isPlain ? { target: assignment.parts[0], value: assignment.last } : undefined;
    },
    isValue,
    isLiteral,
    isAtom: ({ type }) => type === "string_content",
    isLabel,
    isHarmless: (node) => node.type === "tuple" || node.is("parentheses") || module.isBuiltIn(node),
    isPlainTest(node) {
      const { type, parts } = node;
      if (type !== "comparison_operator") return CONNECTIVES.has(type) && !parts.some((part) => part.is("name"));
      const isMembership = ["in", "not in"].includes(operatorOf(node));
      return parts.length === 2 && !isMembership && parts.some((part) => isLiteral(part) && part.type !== "tuple");
    },
    isNumber: () => false,
    callDoes(call) {
      const [callee] = call.parts;
      const isLibrary = callee.is("member") ? callee.parts[0].text === "math" : !names.use(callee);
      // A method of the file's own may run in an operator, or when an object is printed.
      if (!isLibrary || module.runsUncalled) return undefined;
      return calledBy(call) === "print"
        ? "prints"
        : COMPUTES.has(calledBy(call).replace(".", ""))
          ? "computes"
          : undefined;
    },
    storesWithin: (node) =>
      ((node.is("member") || node.is("index")) && accessOf(node) !== "read") || node.type === "augmented_assignment",
    handlerIn(node) {
      const [caught, body] = node.type === "except_clause" && !node.child("*") ? node.parts : [];
      const type = caught?.type === "as_pattern" ? caught.parts[0] : caught;
      return body && { name: caught.get("alias")?.parts[0], types: [type], body };
    },
    isPlain: () => true,
    reachesFar: (node) =>
      node.type === "yield" ||
      node.type === "await" ||
      (module.runsUncalled && node.is("statement")) ||
      (node.is("call") && !module.isBuiltIn(node.parts[0])),
    doubtIn(node) {
      const name = node.is("call") && !names.use(node.parts[0]) ? calledBy(node) : "";
      const looksUp = EVALUATORS.has(name) || (INSPECTORS.has(name) && node.last.parts.length === 0);
      return looksUp ? obstacle("by-name", name) : undefined;
    },
    doubtAbout(node) {
      const binding = names.use(node)?.binding;
      if (binding && mayBeUnset(binding)) return obstacle("unset", node);
      // `f"{total=}"` prints its own code.
      if (node.type === "interpolation" && node.child("=")) return obstacle("tied", node);
      const indent = node.is("statement") && startsLine(text, node.start) ? indentAt(text, node.start) + unit : "";
      return indent.includes(" ") && indent.includes("\t") ? obstacle("layout") : undefined;
    },
    tieOf,
    isTiedToFrame: ({ type, text }) => type === "identifier" && text === "super",
  };
}
