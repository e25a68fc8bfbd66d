import { type Obstacle, obstacle } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { bracedControl, operationFacts } from "../braces/control.js";
import { isNumber } from "../braces/types.js";
import type { Facts, Passage, Type } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { Accesses } from "./access.js";
import { hasSpecifier, lastName, shapeOf } from "./declarators.js";
import { COMPUTES, PRINTS, PURPOSES, READERS, SEES_FRAME, WRITERS } from "./library.js";
import type { Program } from "./program.js";

export const LITERALS = setOf(
  "number_literal char_literal string_literal concatenated_string raw_string_literal true false",
);
const TYPES = setOf("primitive_type sized_type_specifier type_identifier");
const TYPED = setOf("declaration type_descriptor for_range_loop new_expression");
/** No argument can stand among the parts of these, nor in these fields. */
const FIXED_PARTS = setOf(
  "expression_statement declaration qualified_identifier concatenated_string template_function if_statement " +
    "while_statement do_statement switch_statement reference_declarator",
);
const FIXED_FIELDS = setOf("declarator function");
const FAR = setOf("this new_expression delete_expression");
/** The grammar reads `-x++` as `(-x)++`, which would hide that it changes `x`. */
const PREFIXED = setOf("unary_expression pointer_expression cast_expression binary_expression sizeof_expression");

/** Whether it is `(int[]){1, 2}` or `&(struct point){1, 2}`, which lasts as long as its block. */
const isUnnamedObject = ({ type, parts, parent }: Node): boolean =>
  type === "compound_literal_expression" &&
  (parts[0].child("abstract_array_declarator") !== undefined || parent.type === "pointer_expression");

const labelsOf = (branch: Node): (Node | undefined)[] =>
  branch.type === "case_statement" ? [branch.get("value")] : [];

function doubtIn({ macros, directives }: Program, node: Node): Obstacle | undefined {
  const { type, parent } = node;
  if (node.is("name")) {
    if (node.text === "setjmp") return obstacle("unknown", node);
    return macros.has(node.text) && !macros.isPure(node.text) ? obstacle("macro", node) : undefined;
  }
  if (node.is("function")) {
    if (parent.is("block") || !node.last.is("block")) return obstacle("unknown", node);
    return directives.some((directive) => holds(node, directive)) ? obstacle("directive") : undefined;
  }
  const isStrayLabel = type === "case_statement" && parent.parent.type !== "switch_statement";
  const isMisread = type === "update_expression" && PREFIXED.has(node.children[0].type);
  // The compiler decides an `if constexpr`, and discards its other branches.
  return isStrayLabel || isMisread || (type === "constexpr" && parent.is("if")) ? obstacle("unknown", node) : undefined;
}

function doubtAbout(program: Program, node: Node): Obstacle | undefined {
  const { type, parent } = node;
  // Each copy has its own.
  if (type === "storage_class_specifier" || (type === "identifier" && ["__LINE__", "__COUNTER__"].includes(node.text)))
    return obstacle("tied", node);
  // A macro from a header could return, or name any variable. In C++ its name is in capitals.
  const isRun = type === "identifier" && (node.field === "function" || parent.type === "expression_statement");
  if (!isRun || !program.macros.hasOtherHeaders || program.macros.has(node.text)) return undefined;
  const isKnown =
    parent.is("call") &&
    (program.calleesOf(parent) || program.isLibrary(parent, READERS, WRITERS) || program.names.use(node));
  return isKnown || (program.isCpp && node.text !== node.text.toUpperCase()) ? undefined : obstacle("macro", node);
}

function tieOf({ names }: Program, node: Node, passage: Passage): Obstacle | undefined {
  const { type, parent } = node;
  const isMisread = type === "type_identifier" && names.use(node) && parent.type !== "parameter_declaration";
  const isPrototype = type === "function_declarator" && !names.use(node.parts[0])?.binding.type;
  const isCutOff = type === "case_statement" && !holds(passage, parent);
  const seesFrame = type === "identifier" && SEES_FRAME.test(node.text);
  return isMisread || isPrototype || isCutOff || seesFrame || isUnnamedObject(node)
    ? obstacle("tied", node)
    : undefined;
}

function holdsPointer({ declarations }: Program, type: Type): boolean {
  const inArguments = (one: Type): boolean => one.pointer !== "" || one.arguments.some(inArguments);
  return (
    inArguments(type) ||
    declarations.fieldsOf(declarations.recordOf(type)).some(({ declarator }) => shapeOf(declarator).pointer)
  );
}

function reachesFar(program: Program, accesses: Accesses, node: Node): boolean {
  if (node.is("call")) return !program.isLibrary(node, READERS, WRITERS) && !program.isLibraryMethod(node);
  const binding = program.names.use(node)?.binding;
  if (!binding) {
    if (node.type !== "identifier" && node.type !== "qualified_identifier")
      return FAR.has(node.type) || (node.is("member") && operatorOf(node) === "->");
    const { parent } = node;
    return (
      accesses.treatmentOf(node) !== "read" ||
      parent.is("member") ||
      parent.is("index") ||
      parent.type === "pointer_expression"
    );
  }
  const { type, isAlias } = binding;
  if (!type || isAlias) return true;
  if (type.kind === "scalar") return !isNumber(type) && (!type.isConst || type.pointer.lastIndexOf("*") > 0);
  return program.operators.length > 0 || !program.isPlain(type) || holdsPointer(program, type);
}

export function cFacts(program: Program): Facts {
  const { names, declarations } = program;
  const accesses = new Accesses(program);
  const typeOf = (node: Node): Type | undefined => program.typeOf(node);
  const operations = operationFacts(typeOf, isNumber);
  return {
    needsValues: false,
    purposes: PURPOSES,
    accessOf: (use) => accesses.of(use),
    control: (node) => bracedControl(node, labelsOf),
    typeOf,
    nameOf: (definition) => declarations.prototypesOf(definition).map(({ name }) => lastName(name).text)[0] ?? "",
    bodyOf: (definition) => definition.get("body")?.parts ?? [],
    statementsIn: (node) =>
      node.is("block") || node.type === "case_statement"
        ? node.parts.filter(({ field }) => field !== "value")
        : undefined,
    labelsOf,
    assignmentIn({ type, parts, last }) {
      const isOne =
        type === "expression_statement"
          ? last?.type === "assignment_expression"
          : type === "declaration" && parts.length === 2;
      const target = isOne && operatorOf(last) === "=" ? shapeOf(last.parts[0]).name : undefined;
      const binding = target && names.use(target)?.binding;
      const isPlain = target && binding?.type?.kind === "scalar" && !binding.isAlias && !last.last.is("initializer");
      return isPlain ? { target, value: last.last } : undefined;
    },
    isValue: (node) =>
      node.is("value") &&
      !FIXED_PARTS.has(node.parent.type) &&
      !FIXED_FIELDS.has(node.field ?? "") &&
      !(node.parent.type === "assignment_expression" && node.field === "left"),
    // A macro for a literal, and a constant of an enum, are as good as one.
    isLiteral: (node) =>
      LITERALS.has(node.type) ||
      ((node.type === "identifier" || node.type === "qualified_identifier") &&
        !names.use(node) &&
        typeOf(node) !== undefined),
    isAtom: ({ type }) => type === "sized_type_specifier",
    isType: (node) => TYPES.has(node.type) && !names.use(node) && TYPED.has(node.parent.type),
    isLabel: ({ type }) => type === "field_identifier",
    isHarmless: (node) =>
      operations.isHarmless(node) ||
      node.type === "field_identifier" ||
      (node.is("member") && operatorOf(node) === "." && isNumber(typeOf(node))),
    isPlainTest: operations.isPlainTest,
    isNumber,
    callDoes: (call) =>
      program.isLibrary(call, COMPUTES) ? "computes" : program.isLibrary(call, PRINTS) ? "prints" : undefined,
    storesWithin: (node) =>
      program.operators.length > 0 ||
      ((node.is("member") ||
        node.is("index") ||
        node.type === "pointer_expression" ||
        !!names.use(node)?.binding.isAlias) &&
        accesses.treatmentOf(node) !== "read"),
    isPlain: (type) => program.isPlain(type),
    reachesFar: (node) => reachesFar(program, accesses, node),
    doubtIn: (node) => doubtIn(program, node),
    doubtAbout: (node) => doubtAbout(program, node),
    tieOf: (node, passage) => tieOf(program, node, passage),
    // A declaration of anything but variables, or of one that outlives its block.
    isTiedToBlock: (node) =>
      isUnnamedObject(node) ||
      (node.is("declaration") &&
        (node.type === "declaration"
          ? hasSpecifier(node, "static")
          : node.parent.is("block") || node.get("body") !== undefined)),
  };
}
