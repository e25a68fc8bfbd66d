// Which of Java's values a parameter can stand for.
import { allSame } from "../../data/collections.js";
import { obstacle, type Proof } from "../../data/obstacle.js";
import { isJust, isNumber, scalar } from "../braces/types.js";
import type { Row, Typing } from "../limits.js";
import type { Names, Type } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { accessOf } from "./facts.js";
import { isPrinted } from "./printer.js";
import { declaredType, hasModifier, javaType, STRING, spelled } from "./types.js";

const NARROW = setOf("byte short char Byte Short Character");
/** The compiler works these out if their parts are constants. */
const FOLDED = setOf("binary_expression unary_expression parenthesized_expression ternary_expression");
const LOOPS = setOf("while_statement for_statement do_statement");

const isNarrow = (type: Type | undefined): boolean => !type || NARROW.has(type.name);
const isIdentityTest = (node: Node): boolean => node.is("binary") && ["==", "!="].includes(operatorOf(node));
const isFinalValue = ({ parent }: Node): boolean =>
  parent.type === "variable_declarator" && hasModifier(parent.parent, "final");

/** Whether the compiler makes use of the value at `place` being a constant: `char next = 'a' + 1;`. */
function needsConstant(names: Names, place: Node): boolean {
  const type = javaType(names, place);
  let whole = place;
  while (FOLDED.has(whole.parent.type) || whole.parent.is("initializer")) {
    // A sum of constant strings is the same object as its equal; any other sum is a new one.
    if (isIdentityTest(whole.parent) && whole !== place && whole.all().some((node) => node.type === "string_literal"))
      return true;
    whole = whole.parent;
    const choices = whole.type === "ternary_expression" ? whole.parts.slice(1) : [];
    if (isNumber(type) && choices.some((choice) => isNarrow(javaType(names, choice)))) return true;
  }
  const { parent } = whole;
  const decidesReach = LOOPS.has(parent.type) && !whole.all().some((node) => names.use(node) && node !== place);
  if (parent.type === "switch_label" || decidesReach || (isFinalValue(whole) && isNumber(type))) return true;
  let target: Type | undefined;
  if (parent.type === "return_statement") target = declaredType(parent.closest((node) => node.is("function")) as Node);
  else if (parent.type === "array_creation_expression") target = declaredType(parent);
  else if (operatorOf(parent) === "=") target = javaType(names, parent.parts[0]);
  else return false;
  return isNumber(type) && isNarrow(target) && !(whole === place && isJust(target, type?.name ?? ""));
}

/** Whether `place` may help to make a constant string, in a file that could tell it from an equal one with `==`. */
function mayBeInterned(names: Names, place: Node): boolean {
  let whole = place;
  while (FOLDED.has(whole.parent.type) || whole.parent.type === "cast_expression") whole = whole.parent;
  const mayBeText = (node: Node): boolean => {
    const type = javaType(names, node) ?? STRING;
    // A type of one letter is a parameter, and could be any.
    return node.type !== "null_literal" && (isJust(type, "String", "Object", "CharSequence") || type.base.length === 1);
  };
  if ((whole === place && !isFinalValue(whole)) || isPrinted(whole) || !mayBeText(whole)) return false;
  return place.tree.every("binary").some((node) => isIdentityTest(node) && node.parts.every(mayBeText));
}

export function* common(types: readonly (Type | undefined)[], what: string): Proof<Type> {
  if (!types.every((type) => type !== undefined)) return yield obstacle("type-unknown", what);
  const spellings = types.map(spelled);
  if (!allSame(spellings.map((spelling) => spelling.replace(/\s/g, "")))) yield obstacle("types-differ", ...spellings);
  return types.find(({ isConst }) => isConst) ?? types[0];
}

export function javaTyping(names: Names): Typing {
  function* ofArgument(rows: readonly Row[]): Proof<Type> {
    const places = rows.flat();
    const fixed = places.find(
      (place) => needsConstant(names, place) || mayBeInterned(names, place) || accessOf(place) !== "read",
    );
    if (fixed) yield obstacle("constant", fixed);
    return yield* common(
      places.map((place) => javaType(names, place)),
      places[0].text,
    );
  }
  return {
    wholeNumber: scalar("int"),
    common,
    ofArgument,
    ofText: () => common([STRING], ""),
    ofValue: (row) => ofArgument([row]),
    resultOf: (definition) =>
      common([definition.get("type") ? declaredType(definition) : scalar("void")], definition.parts[0].text),
    *passes({ bindings, places }): Proof {
      if (bindings.some(({ isConstant }) => isConstant)) yield* ofArgument(places);
    },
  };
}
