import type { Dialect, Passage, Type, Use, Wording } from "../../dialect.js";
import { replacing } from "../../edits.js";
import { nodesIn } from "../../passages.js";
import { quoted, refuse } from "../../refusal.js";
import { holds, type Node, setOf, type Tree, wordsIn } from "../../tree.js";
import { bracedControl } from "../braces/control.js";
import { bracedStatements, isBraced } from "../braces/layout.js";
import { isNumber, scalar } from "../braces/types.js";
import { commonType, javaCallee, javaSite } from "./methods.js";
import { accessOf, declaredType, hasModifier, isMethod, javaType, javaUses, STRING } from "./program.js";

type Uses = ReadonlyMap<Node, Use>;

const KEYWORDS =
  "abstract assert boolean break byte case catch char class const continue default do double else enum extends false " +
  "final finally float for goto if implements import instanceof int interface long native new null package private " +
  "protected public record return short static super switch synchronized this throw throws transient true try var void " +
  "volatile while yield";
const LITERAL = /_(?:integer|point)_literal$|^(?:string_literal|character_literal|true|false)$/;
const VALUES = setOf(
  "identifier binary_expression unary_expression parenthesized_expression method_invocation array_access field_access " +
    "cast_expression ternary_expression update_expression object_creation_expression instanceof_expression null_literal",
);
/** Every kind of node whose meaning is known not to depend on the method that it is in. */
const MOVABLE = setOf(
  `${[...VALUES].join(" ")} block expression_statement local_variable_declaration variable_declarator modifiers ` +
    "if_statement for_statement enhanced_for_statement while_statement do_statement switch_expression switch_block " +
    "switch_block_statement_group switch_rule switch_label break_statement continue_statement return_statement " +
    "throw_statement try_statement try_with_resources_statement resource_specification resource catch_clause " +
    "catch_formal_parameter catch_type finally_clause assert_statement assignment_expression argument_list " +
    "array_creation_expression array_initializer dimensions dimensions_expr class_literal method_reference this super " +
    "integral_type floating_point_type boolean_type type_identifier scoped_type_identifier generic_type array_type " +
    "type_arguments wildcard string_fragment multiline_string_fragment escape_sequence",
);
/** Calls that run none of the program's code and throw no checked exception, by their object or its type. */
const LIBRARY = /^(?:System\.(?:out|err)|Math|Integer|Double|Character|String|Scanner|Random|StringBuilder)$/;
/** Methods that printing, a sum or a loop calls, though no call is written. */
const RUNS_UNCALLED = /\b(?:toString|iterator)\s*\(\s*\)\s*\{/;
const NARROW = /^(?:byte|short|char|Byte|Short|Character)(?:\[\])*$/;

const isLiteral = (node: Node): boolean =>
  LITERAL.test(node.type) ||
  (node.type === "unary_expression" && node.text.startsWith("-") && LITERAL.test(node.last.type));

function isValue(node: Node): boolean {
  const { parent } = node;
  const isFirst = parent.parts[0] === node;
  const isName = /^(?:variable_declarator|assignment_expression)$/.test(parent.type)
    ? isFirst
    : /^(?:field_access|method_invocation)$/.test(parent.type) &&
      node.type === "identifier" &&
      (!isFirst || (parent.parts.at(-2) === node && parent.type !== "field_access"));
  return (
    (VALUES.has(node.type) || LITERAL.test(node.type)) &&
    !isName &&
    !/_statement$(?<!return_statement)|^switch_/.test(parent.type)
  );
}

const isPrinted = ({ parent }: Node): boolean =>
  parent.type === "argument_list" && /^System\.(?:out|err)\.print(?:ln)?\(/.test(parent.parent.text);

/** A literal that is printed, by itself or as the first term of a sum. */
function wordingOf({ text }: Tree, node: Node): Wording | undefined {
  let whole = node;
  while (whole.parent.type === "binary_expression" && whole.parent.child("+")) whole = whole.parent;
  if (node.type !== "string_literal" || node.text.startsWith('"""') || !isPrinted(whole)) return undefined;
  const range = { start: node.start + 1, end: node.end - 1, quote: '"' };
  const splice: Wording["splice"] = (core, code, isNumeric) => {
    const [before, after] = [text.slice(range.start, core.start), text.slice(core.end, range.end)];
    const term = isNumeric && /[-+]/.test(code) && !/^\w+\[.*\]$|^\(/.test(code) ? `(${code})` : code;
    // A number must have a string before it, or it would be added.
    return [
      replacing(
        node,
        [...(before || isNumeric ? [`"${before}"`] : []), term, ...(after ? [`"${after}"`] : [])].join(" + "),
      ),
    ];
  };
  return { ...range, need: "may", splice };
}

/** Whether the compiler makes use of the value at `place` being a constant: `char next = 'a' + 1;`. */
function needsConstant(uses: Uses, place: Node): boolean {
  const type = javaType(uses, place);
  let whole = place;
  while (/^(?:binary|unary|parenthesized|ternary)_expression$|^array_initializer$/.test(whole.parent.type)) {
    // A sum of constant strings is the same object as its equal; any other sum is a new one.
    const isCompared = whole.parent.child("==") ?? whole.parent.child("!=");
    if (isCompared && whole !== place && whole.text.includes('"')) return true;
    whole = whole.parent;
    if (
      whole.type === "ternary_expression" &&
      isNumber(type) &&
      whole.parts.slice(1).some((part) => NARROW.test(javaType(uses, part)?.base ?? "char"))
    )
      return true;
  }
  const { parent } = whole;
  if (
    parent.type === "switch_label" ||
    (/^(?:while|for|do)_/.test(parent.type) && !whole.all().some((node) => uses.has(node) && node !== place))
  )
    return true;
  if (parent.type === "variable_declarator" && hasModifier(parent.parent, "final") && isNumber(type)) return true;
  let target: Type | undefined = type;
  if (parent.type === "return_statement") target = declaredType(parent.ancestors().find(isMethod) as Node);
  else if (parent.type === "array_creation_expression") target = declaredType(parent);
  else if (parent.type === "variable_declarator" || (parent.type === "assignment_expression" && parent.child("=")))
    target = javaType(uses, parent.parts[0]);
  else return false;
  return isNumber(type) && NARROW.test(target?.base ?? "char") && !(whole === place && target?.base === type?.base);
}

/** Whether `place` may help to make a constant string, in a file that could tell it from an equal one with `==`. */
function mayBeInterned(uses: Uses, place: Node): boolean {
  let whole = place;
  while (/^(?:binary|unary|parenthesized|ternary|cast)_expression$/.test(whole.parent.type)) whole = whole.parent;
  const { parent } = whole;
  const isFinal = parent.type === "variable_declarator" && hasModifier(parent.parent, "final");
  const mayBeText = (node: Node): boolean =>
    node.type !== "null_literal" &&
    /^(?:String|Object|CharSequence|[A-Z])$/.test(javaType(uses, node)?.base ?? "String");
  if ((whole === place && !isFinal) || isPrinted(whole) || !mayBeText(whole)) return false;
  return (place.ancestors().at(-1) as Node)
    .all()
    .some((node) => (node.child("==") ?? node.child("!=")) && node.parts.every(mayBeText));
}

function typeFor(uses: Uses, rows: readonly (readonly Node[])[]): Type {
  const places = rows.flat();
  const fixed = places.find(
    (place) => needsConstant(uses, place) || mayBeInterned(uses, place) || accessOf(place) !== "read",
  );
  if (fixed) refuse(`${quoted(fixed)} must be a constant or a variable, which an argument is not`);
  return commonType(
    places.map((place) => javaType(uses, place)),
    places[0].text,
  );
}

function checkUnderstood({ host }: Passage): void {
  if (!isMethod(host)) refuse("the copies are not in the body of a method");
  for (const node of host.last.all()) {
    const isBareBody =
      /^(?:if|while|for|enhanced_for)_statement$/.test(node.type) &&
      node.children.some(
        (child, at) => child.type === ";" && /^(?:\)|else|parenthesized_expression)$/.test(node.children[at - 1].type),
      );
    const bindsName = node.type === "instanceof_expression" && node.parts.length > 2;
    if (
      /^(?:labeled|yield)_statement$|^(?:class|record|enum|interface)_declaration$|pattern/.test(node.type) ||
      isBareBody ||
      bindsName
    )
      refuse(`drymeter does not follow ${quoted(node)}`);
  }
}

function checkMovable(passage: Passage): void {
  const { host } = passage;
  if (host.child("type_parameters")) refuse("the method around a copy is generic");
  const finals = host.parent.parts
    .filter((member) => member.type === "field_declaration" && hasModifier(member, "final"))
    .flatMap(({ text }) => wordsIn(text));
  for (const node of nodesIn(passage)) {
    if (
      node.type === "assignment_expression" &&
      host.type !== "method_declaration" &&
      finals.includes(node.parts[0].text.replace(/^this\./, ""))
    )
      refuse(`only a constructor may set ${quoted(node.parts[0])}`);
    const isKnown = !node.parent.parts.includes(node) || MOVABLE.has(node.type) || LITERAL.test(node.type);
    const isLabel = node.type === "switch_label" && !holds(passage, node.parent.parent);
    if (!isKnown || isLabel || /^(?:getStackTrace|StackWalker)$/.test(node.type === "identifier" ? node.text : ""))
      refuse(`${quoted(node)} would mean something else in another method`);
  }
}

function reachesFar(uses: Uses, passage: Passage): boolean {
  return nodesIn(passage).some((node) => {
    const { type, parts } = node;
    if (type === "method_invocation")
      return (
        parts.length < 3 ||
        !LIBRARY.test(javaType(uses, parts[0])?.base ?? parts[0].text) ||
        parts[1].text === "getBytes"
      );
    if (type === "field_access" || (type === "identifier" && !uses.has(node))) return accessOf(node) !== "read";
    return /^(?:object_creation_expression|throw_statement|resource)$/.test(type);
  });
}

export function java(tree: Tree): Dialect {
  const uses = javaUses(tree);
  const runsUncalled = RUNS_UNCALLED.test(tree.text);
  const isArithmetic = (node: Node, operators: RegExp): boolean =>
    node.type === "parenthesized_expression" ||
    (/^(?:binary|unary)_expression$/.test(node.type) &&
      node.children.some((child) => operators.test(child.type)) &&
      node.parts.every((part) => isNumber(javaType(uses, part)) || javaType(uses, part)?.base === "boolean"));
  const dialect: Dialect = {
    tree,
    reserved: setOf(KEYWORDS),
    needsValues: true,
    prefersCamelCase: true,
    statements: bracedStatements(tree, {
      array: ({ base }, name, values) =>
        base.includes("<") ? refuse("Java has no arrays of generic types") : `${base}[] ${name} = {${values}};`,
      each: ({ base }, name, array) => `${base} ${name} : ${array}`,
      hasLifetime: () => false,
      canIndex: ({ base }) => !base.endsWith("long"),
    }),
    isFunction: isMethod,
    nameOf: (definition) => definition.child("identifier")?.text ?? "",
    bodyOf: (definition) => (definition === tree.root ? [] : definition.last.parts),
    statementsIn: (node) =>
      isBraced(node)
        ? node.parts
        : node.type === "switch_block_statement_group"
          ? node.parts.filter(({ type }) => type !== "switch_label")
          : undefined,
    control: (node) => (node.type === "switch_rule" ? { is: "break", parts: node.parts } : bracedControl(node)),
    useOf: (name) => uses.get(name),
    isValue,
    isAtom: isLiteral,
    isLiteral,
    isHarmless: (node) => isArithmetic(node, /^[-+*]$/),
    isPlainTest: (node) => isArithmetic(node, /^(?:[-+*<>!]|[<>=!]=|&&|\|\|)$/),
    isType: ({ type }) => /^(?:integral_type|floating_point_type|boolean_type|type_identifier)$/.test(type),
    assignmentIn({ type, parts, last }: Node) {
      const isOne =
        type === "expression_statement"
          ? last.type === "assignment_expression"
          : type === "local_variable_declaration" && parts.length === 2;
      const isPlain =
        isOne &&
        last.child("=") &&
        last.parts.length === 2 &&
        uses.has(last.parts[0]) &&
        last.last.type !== "array_initializer";
      return isPlain ? { target: last.parts[0], value: last.last } : undefined;
    },
    wordingOf: (node) => wordingOf(tree, node),
    typeFor: (rows) => typeFor(uses, rows),
    typeOfText: (isNumeric) => (isNumeric ? scalar("int") : STRING),
    reachesFar: (passage) => runsUncalled || reachesFar(uses, passage),
    namesNear: ({ host }) => wordsIn(host.text),
    checkUnderstood,
    checkMovable,
    siteFor: (pattern) => javaSite(dialect, uses, pattern),
    calleeFor: (definition, pattern, returns) => javaCallee(dialect, uses, definition, pattern, returns),
  };
  return dialect;
}
