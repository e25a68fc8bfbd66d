// Which of C's and C++'s values a parameter can stand for.
import { obstacle, type Proof } from "../../data/obstacle.js";
import { isJust, scalar, unqualified } from "../braces/types.js";
import type { Row, Typing } from "../limits.js";
import type { Type } from "../semantics.js";
import { type Node, operatorOf, setOf } from "../tree.js";
import { Accesses } from "./access.js";
import { hasSpecifier, type Shape, shapeOf } from "./declarators.js";
import { LITERALS } from "./facts.js";
import { commonType } from "./generics.js";
import { calledName, isPrinted, MEASURE, READERS, WRITERS } from "./library.js";
import { type Program, TEXT } from "./program.js";

const NEED_CONSTANTS = setOf("case_statement template_argument_list type_descriptor static_assert_declaration");
/** A constant of these types may size an array. */
const WHOLE_NUMBERS = setOf("int size_t long char");

const isTemplate = ({ node }: { node: Node }): boolean => node.parent.type === "template_declaration";

/** Whether the compiler must know the value at `place`. */
function needsConstant(program: Program, place: Node): boolean {
  const binding = program.names.use(place)?.binding;
  const isConstant = binding?.type?.isConst ?? true;
  const isFolded = program.isCpp && isConstant && program.typeOf(place) !== TEXT;
  for (let inner = place; !inner.is("statement") && inner.type !== "declaration"; inner = inner.parent) {
    const { parent } = inner;
    const fillsArray = inner === place && inner.field === "value" && parent.parts[0].type === "array_declarator";
    if (NEED_CONSTANTS.has(parent.type) || (parent.type === "sizeof_expression" && !binding)) return true;
    if (isConstant && (inner.field === "size" || fillsArray)) return true;
    // `char letter{65}` compiles, but not with a variable for 65.
    if (isFolded && parent.type === "initializer_list") return true;
    const isWhole = (): boolean => parent.all().some((node) => node.isLeaf && WHOLE_NUMBERS.has(node.text));
    if (
      isFolded &&
      parent.type === "declaration" &&
      (hasSpecifier(parent, "constexpr") || (hasSpecifier(parent, "const") && isWhole()))
    )
      return true;
  }
  return false;
}

/** Whether some declaration or cast of `char` in the file passes `test`. */
function hasChars({ tree }: Program, test: (shape: Shape, declaration: Node) => boolean): boolean {
  const types = tree.where(({ name }) => name === "primitive_type").filter(({ text }) => text === "char");
  const declarations = types.map(({ parent }) => (parent.type === "sized_type_specifier" ? parent.parent : parent));
  return declarations.some((node) => node.getAll("declarator").some((one) => test(shapeOf(one), node)));
}

/** Whether a string literal may be used as the array that it is, where a pointer would not do. */
function needsArray(program: Program, place: Node): boolean {
  const { parent } = place;
  if (parent.type === "initializer_list" || parent.type === "initializer_pair")
    return program.macros.hasOtherHeaders || hasChars(program, ({ dimensions }) => dimensions.length > 0);
  const isMeasured = parent.parent.is("call") && MEASURE.has(calledName(parent.parent));
  return (
    isMeasured ||
    parent.type === "for_range_loop" ||
    parent.parts[0].type === "reference_declarator" ||
    program.takersOf(place).some(isTemplate)
  );
}

/** Whether a call may tell a temporary from a variable, by taking `int &&` or `int &`. */
function needsTemporary(program: Program, place: Node): boolean {
  const takesTemporary = (parameter: Node): boolean => parameter.all().some(({ type }) => type === "&&");
  if (place.parent.is("binary"))
    return program.operators.some(
      (name) =>
        !["=", "()"].includes(name.children[1].type) && name.parent.get("parameters")?.parts.some(takesTemporary),
    );
  const parameters = program
    .takersOf(place)
    .flatMap((taker) => taker.parameters[place.parent.parts.indexOf(place)] ?? []);
  return parameters.some(
    (one) => takesTemporary(one) || (program.declarations.parameter(one).isAlias && !hasSpecifier(one, "const")),
  );
}

function* ofText(program: Program, places: readonly Node[]): Proof<Type> {
  const { tree, macros, isCpp } = program;
  if (
    isCpp &&
    macros.headers.includes("<string>") &&
    places.every((place) => isPrinted(place) && !place.text.includes("\\0"))
  ) {
    const first = tree.every("function")[0];
    const opens = (node: Node): boolean =>
      node.type === "using_declaration" && node.end <= first.start && ["std", "std::string"].includes(node.last.text);
    return { ...scalar("string"), base: tree.root.parts.some(opens) ? "string" : "std::string", kind: "object" };
  }
  const isSafe = ({ parent }: Node): boolean =>
    parent.type === "binary_expression" || program.isLibrary(parent.parent, READERS, WRITERS);
  const isMutable = ({ name, pointer, dimensions }: Shape, node: Node): boolean =>
    !hasSpecifier(node, "const") &&
    name?.text !== "argv" &&
    (pointer !== "" || (dimensions.length > 0 && node.type === "parameter_declaration"));
  if (places.every(isSafe) || !(macros.hasOtherHeaders || hasChars(program, isMutable))) return TEXT;
  return isCpp ? yield obstacle("not-passable", places[0]) : unqualified(TEXT);
}

/** An array that is passed becomes a pointer, so nothing may depend on its size. */
export function* decays(program: Program, place: Node): Proof {
  const { parent } = place;
  const takesPointer = (): boolean =>
    new Accesses(program).treatmentOf(place) === "read" &&
    !parent.parent.parts[0].all().some(({ type }) => type === "<") &&
    !program.takersOf(place).some(isTemplate);
  const isPointer =
    parent.type === "argument_list"
      ? !program.isCpp || takesPointer()
      : parent.is("index") ||
        (parent.is("binary") && operatorOf(parent) !== ">>") ||
        (parent.type === "pointer_expression" && operatorOf(parent) === "*") ||
        (parent.type === "init_declarator" && parent.parts[0].type === "pointer_declarator");
  if (!isPointer) yield obstacle("not-passable", place);
}

export function cTyping(program: Program): Typing {
  const accesses = new Accesses(program);
  function* areVariable(places: readonly Node[]): Proof {
    const fixed = places.find((place) => needsConstant(program, place));
    if (fixed) yield obstacle("constant", fixed);
  }
  const isPlainValue = (place: Node): boolean =>
    program.typeOf(place)?.kind === "scalar" && (accesses.treatmentOf(place) === "read" || LITERALS.has(place.type));
  const common = (row: Row): Proof<Type> =>
    commonType(
      program,
      row.map((place) => program.typeOf(place)),
      row[0].text,
    );
  return {
    wholeNumber: scalar("int"),
    common: (types, what, generic) => commonType(program, types, what, generic),
    *ofArgument(rows): Proof<Type> {
      const places = rows.flat();
      yield* areVariable(places);
      const needsItself = (place: Node): boolean =>
        (place.parts.length > 1 && program.isInMacro(place)) ||
        needsTemporary(program, place) ||
        (program.typeOf(place) === TEXT && needsArray(program, place));
      if (!places.every(isPlainValue) || places.some(needsItself)) yield obstacle("no-argument", ...rows[0]);
      if (places.every(({ type }) => type === "string_literal")) return yield* ofText(program, places);
      const type = yield* common(places);
      return type.pointer ? type : unqualified(type);
    },
    ofText: (places) => ofText(program, places),
    *ofValue(row): Proof<Type> {
      const type = yield* common(row);
      return row.every(isPlainValue) && type.dimensions.length === 0 ? type : yield obstacle("not-passable", row[0]);
    },
    *resultOf(definition): Proof<Type> {
      const [{ result = definition.get("type") ? undefined : scalar("void"), returnsAlias, name }] =
        program.declarations.prototypesOf(definition);
      return result && !returnsAlias && (isJust(result, "void") || program.isPlain(result))
        ? result
        : yield obstacle("type-unknown", `${name.text}()`);
    },
    *passes({ bindings, places }, isByReference): Proof {
      for (const [at, { name, type, declaration }] of bindings.entries()) {
        for (const row of type?.kind === "array" ? places : []) yield* decays(program, row[at]);
        if (isByReference && (declaration?.child("bitfield_clause") || type?.dimensions.length))
          yield obstacle("not-passable", name);
      }
      yield* areVariable(places.flat());
    },
  };
}
