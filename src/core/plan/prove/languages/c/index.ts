import type { Dialect, Passage, Type, Wording } from "../../dialect.js";
import { type Edit, inserting, replacing, startsLine } from "../../edits.js";
import { nodesIn } from "../../passages.js";
import { contrasted, quoted, refuse } from "../../refusal.js";
import { holds, type Node, setOf, type Tree, wordsIn } from "../../tree.js";
import { bracedControl } from "../braces/control.js";
import { bracedStatements, isUnnamedObject } from "../braces/layout.js";
import { declaring, isNumber, scalar, withoutConst } from "../braces/types.js";
import type { Signature } from "./declarations.js";
import { cCallee, cSite } from "./functions.js";
import { calledName, KEYWORDS, READERS, WRITERS } from "./library.js";
import { operatorOf, Program, TEXT } from "./program.js";
import { commonType, isPlain } from "./types.js";

const LITERALS = setOf("number_literal char_literal string_literal concatenated_string raw_string_literal true false");
const VALUES = setOf(
  `${[...LITERALS].join(" ")} identifier binary_expression unary_expression parenthesized_expression call_expression ` +
    "subscript_expression field_expression pointer_expression cast_expression conditional_expression update_expression " +
    "sizeof_expression qualified_identifier null",
);
/** Every kind of node whose meaning is known not to depend on the function that it is in. */
const MOVABLE = setOf(
  `${[...VALUES].join(" ")} compound_statement expression_statement declaration if_statement else_clause for_statement ` +
    "for_range_loop while_statement do_statement switch_statement case_statement break_statement continue_statement " +
    "return_statement try_statement catch_clause throw_statement condition_clause assignment_expression comma_expression " +
    "new_expression delete_expression new_declarator compound_literal_expression argument_list subscript_argument_list " +
    "initializer_list initializer_pair field_designator init_declarator pointer_declarator reference_declarator " +
    "array_declarator function_declarator abstract_pointer_declarator parameter_list parameter_declaration " +
    "type_descriptor primitive_type sized_type_specifier type_identifier type_qualifier struct_specifier enum_specifier " +
    "template_type template_function template_argument_list namespace_identifier field_identifier this auto " +
    "placeholder_type_specifier string_content escape_sequence character raw_string_content raw_string_delimiter",
);
/** These tell where they stand, or reach into their function's frame. */
const SEES_FRAME = /^(?:__\w+__|va_\w+|alloca|\w*setjmp|source_location|__builtin_\w+)$/;
/** With these, a stream's output depends on how it is cut into pieces, or numbers are not printed as written. */
const STREAM_STATE = /\b(?:setw|width|hex|oct|showpos|setf|setbase|setiosflags|flags|imbue)\b/;
const CONVERSION = /%[-+ #\d.]*[hlzjtL]*[a-zA-Z]/g;

const isPrinted = (node: Node): boolean =>
  node.parent.type === "binary_expression" &&
  operatorOf(node.parent) === "<<" &&
  node.parent.last === node &&
  /^(?:std::)?(?:cout|cerr)\s*<</.test(node.parent.text);

function wordingOf(program: Program, node: Node): Wording | undefined {
  const { text } = program.tree;
  if (node.type !== "string_literal" || !node.text.startsWith('"')) return undefined;
  const range = { start: node.start + 1, end: node.end - 1, quote: '"' };
  if (isPrinted(node) && !STREAM_STATE.test(text)) {
    const piece = (start: number, end: number): string[] => (end > start ? [`"${text.slice(start, end)}"`] : []);
    const splice: Wording["splice"] = (core, code) => [
      replacing(node, [...piece(range.start, core.start), code, ...piece(core.end, range.end)].join(" << ")),
    ];
    return { ...range, need: "may", splice };
  }
  const list = node.parent;
  const name =
    list.type === "argument_list" && program.isLibrary(list.parent, READERS) ? calledName(list.parent) : undefined;
  const at = list.parts.indexOf(node);
  if (at !== ["printf", "fprintf"].indexOf(name ?? "") || at < 0 || /%[^a-zA-Z%]*[*$]/.test(node.text))
    return undefined;
  const conversionsBefore = (end: number): number =>
    text.slice(range.start, end).replaceAll("%%", "").match(CONVERSION)?.length ?? 0;
  if (conversionsBefore(range.end) !== list.parts.length - at - 1) return undefined;
  return {
    ...range,
    need: "format",
    splice: (core, code, isNumeric): Edit[] => [
      replacing(core, isNumeric ? "%d" : "%s"),
      inserting(list.parts[at + conversionsBefore(core.start)].end, `, ${code}`),
    ],
  };
}

/** Whether the compiler must know the value at `place`. */
function needsConstant(program: Program, place: Node): boolean {
  const outer = place.ancestors();
  const statement = outer.findIndex(({ type }) => /_statement$|^declaration$|^for_range_loop$/.test(type));
  const isConstant = program.uses.get(place)?.variable.type?.base.startsWith("const ") !== false;
  return outer.slice(0, statement + 1).some((node, at) => {
    const inner = at === 0 ? place : outer[at - 1];
    if (node.type === "case_statement") return true;
    if (node.type === "array_declarator") return inner !== node.parts[0] && isConstant;
    if (node.type === "init_declarator")
      return inner !== node.parts[0] && isConstant && inner === place && node.parts[0].type === "array_declarator";
    // `char letter{65}` compiles, but not with a variable for 65.
    if (node.type === "initializer_list") return program.isCpp && isConstant && program.typeOf(place) !== TEXT;
    if (node.type === "declaration")
      return (
        isConstant &&
        program.isCpp &&
        /^(?:static )?const(?:expr)?\b/.test(node.text) &&
        program.typeOf(place) !== TEXT &&
        /\b(?:int|size_t|long|char|constexpr)\b/.test(node.text)
      );
    return (
      /^(?:template_argument_list|type_descriptor|static_assert_declaration)$/.test(node.type) ||
      (node.type === "sizeof_expression" && !program.uses.has(place))
    );
  });
}

/** The declarations that may take `place` as an argument, those of constructors too. */
function takersOf(program: Program, { parent }: Node): readonly Signature[] {
  if (parent.type !== "argument_list") return [];
  const call = parent.parent;
  if (call.type === "call_expression") return program.calleesOf(call) ?? [];
  return program.declarations.functions.get((call.type === "init_declarator" ? call.parent : call).parts[0].text) ?? [];
}

/** Whether a string literal may be used as the array that it is, where a pointer would not do. */
function needsArray(program: Program, place: Node): boolean {
  const { parent } = place;
  if (/^initializer_(?:list|pair)$/.test(parent.type))
    return program.macros.hasOtherHeaders || /\bchar\s[^;(){}=]*\[/.test(program.tree.text);
  const isMeasured =
    parent.type === "argument_list" &&
    /^(?:s?size|c?r?begin|c?r?end|data|empty)$/.test(calledName(parent.parent) ?? "");
  return (
    isMeasured ||
    parent.type === "for_range_loop" ||
    parent.parts[0].type === "reference_declarator" ||
    takersOf(program, place).some(({ node }) => node.parent.type === "template_declaration")
  );
}

/** Whether a call may tell a temporary from a variable, by taking `int &&` or `int &`. */
function needsTemporary(program: Program, place: Node): boolean {
  if (/^(?:binary|assignment)_expression$/.test(place.parent.type))
    return program.tree.words.has("operator") && /\boperator\s*[^\w\s(=][^(]*\([^)]*&&/.test(program.tree.text);
  const at = place.parent.parts.indexOf(place);
  return takersOf(program, place).some(({ parameters }) => /&&|^(?!.*\bconst\b).*&/s.test(parameters[at]?.text ?? ""));
}

function textType(program: Program, places: readonly Node[]): Type {
  const { text } = program.tree;
  const isSafe = ({ parent }: Node): boolean =>
    parent.type === "binary_expression" ||
    (parent.type === "argument_list" &&
      (program.isLibrary(parent.parent, READERS) || program.isLibrary(parent.parent, WRITERS)));
  if (
    program.isCpp &&
    places.length > 0 &&
    places.every((place) => isPrinted(place) && !place.text.includes("\\0")) &&
    /#\s*include\s*<string>/.test(text)
  )
    return program.declarations.named(
      /using\s+(?:namespace std|std::string)\s*;/.test(text.slice(0, text.indexOf("{")))
        ? "const string"
        : "const std::string",
    );
  const takesMutable =
    program.macros.hasOtherHeaders ||
    /(?<!const )\bchar\s*(?:\*|\w+\s*\[\w*\]\s*[,)])/.test(text.replace(/char\s*\*+\s*argv/, ""));
  if (places.every(isSafe) || !takesMutable) return TEXT;
  return program.isCpp ? refuse(`${quoted(places[0])} may be used as a \`char *\``) : scalar("char", "*");
}

function typeFor(program: Program, rows: readonly (readonly Node[])[], isVariable = false): Type | undefined {
  const places = rows.flat();
  const fixed = places.find((place) => needsConstant(program, place));
  if (fixed) refuse(`${quoted(fixed)} must be a constant, which a parameter is not`);
  if (isVariable) return undefined;
  const types = places.map((place) => {
    const isInMacro =
      place.parts.length > 1 &&
      place.ancestors().some((one) => one.type === "call_expression" && program.macros.has(one.parts[0].text));
    const type = program.typeOf(place);
    const isWritten = program.treatmentOf(place) !== "read" && !LITERALS.has(place.type);
    const needsItself = needsTemporary(program, place) || (type === TEXT && needsArray(program, place));
    if (!type || isInMacro || isWritten || needsItself || type.kind !== "scalar")
      refuse(`no parameter can stand for ${contrasted(rows[0])}`);
    return type;
  });
  if (places.every(({ type }) => type === "string_literal")) return textType(program, places);
  const type = commonType(program, types);
  return type.pointer ? type : scalar(withoutConst(type.base));
}

function checkUnderstood(program: Program, passage: Passage): void {
  const { host } = passage;
  const own = nodesIn(passage).find(
    ({ type, text }) =>
      type === "storage_class_specifier" || (type === "identifier" && /^__(?:LINE|COUNTER)__$/.test(text)),
  );
  if (own) refuse(`${quoted(own)} gives each copy something of its own`);
  if (host.type !== "function_definition" || host.last.type !== "compound_statement")
    refuse("the copies are not in the body of a function");
  if (program.macros.directives.some((start) => host.start < start && start < host.end))
    refuse("the function has a preprocessor directive in it");
  for (const node of host.all()) {
    const isStrayLabel = node.type === "case_statement" && node.parent.parent.type !== "switch_statement";
    if (
      /^(?:goto|labeled|seh_\w+|co_\w+)_statement$|asm|^using_|^co_await/.test(node.type) ||
      isStrayLabel ||
      node.text === "setjmp"
    )
      refuse(`drymeter does not follow ${quoted(node)}`);
    if (/identifier$/.test(node.type) && program.macros.has(node.text) && !program.macros.isPure(node.text))
      refuse(`what the macro ${quoted(node)} does depends on where it stands`);
    // The grammar reads `-x++` as `(-x)++`, which would hide that it changes `x`.
    const isMisread =
      node.type === "update_expression" &&
      node.children[0] === node.parts[0] &&
      /^(?:unary|pointer|cast|binary|sizeof)_/.test(node.parts[0].type);
    const isLocalDefinition =
      node !== host && node.type === "function_definition" && node.parent.type === "compound_statement";
    if (isLocalDefinition || isMisread) refuse(`drymeter does not follow ${quoted(node)}`);
  }
}

/** A macro from a header could return, or name any variable. */
function checkNoForeignMacro(program: Program, passage: Passage): void {
  for (const node of nodesIn(passage)) {
    const isCall = node.type === "call_expression" && node.parts[0].type === "identifier";
    const name = isCall
      ? node.parts[0].text
      : node.type === "expression_statement" && node.parts[0]?.type === "identifier"
        ? node.parts[0].text
        : undefined;
    if (!name || program.macros.has(name) || !program.macros.hasOtherHeaders) continue;
    const isKnown =
      isCall && (program.calleesOf(node) || READERS.has(name) || WRITERS.has(name) || program.uses.has(node.parts[0]));
    if (!isKnown && (!program.isCpp || !/[a-z]/.test(name))) refuse(`${quoted(name)} may be a macro from a header`);
  }
}

function checkMovable(program: Program, passage: Passage): void {
  const { text } = program.tree;
  if (
    !passage.isExpression &&
    !startsLine(text, passage.start) &&
    text.slice(passage.start, passage.end).includes("\n")
  )
    refuse("a copy begins in the middle of a line");
  if (
    passage.host.parent.type === "template_declaration" ||
    (/^(?:\w+\s+)*(?:constexpr|consteval)\b|^inline\b/.test(passage.host.text) && !program.isCpp) ||
    /^(?:\w+\s+)*conste/.test(passage.host.text)
  )
    refuse("the function around a copy is a template, or must be constant or inline");
  for (const node of nodesIn(passage)) {
    const isMisread =
      node.type === "type_identifier" && program.uses.has(node) && node.parent.type !== "parameter_declaration";
    const isPrototype = node.type === "function_declarator" && !program.uses.get(node.parts[0])?.variable.type;
    const isLabel = node.type === "case_statement" && !holds(passage, node.parent);
    const isKnown = !node.parent.parts.includes(node) || (MOVABLE.has(node.type) && !isUnnamedObject(node));
    if (!isKnown || isMisread || isPrototype || isLabel || (node.type === "identifier" && SEES_FRAME.test(node.text)))
      refuse(`${quoted(node)} would mean something else in another function`);
  }
}

function reachesFar(program: Program, passage: Passage): boolean {
  const hasOperators = program.tree.words.has("operator");
  return nodesIn(passage).some((node) => {
    if (node.type === "call_expression")
      return !(program.isLibrary(node, READERS) || program.isLibrary(node, WRITERS) || program.isLibraryMethod(node));
    const variable = program.uses.get(node)?.variable;
    if (!variable) {
      const isUnknown =
        /^(?:qualified_)?identifier$/.test(node.type) &&
        (program.treatmentOf(node) !== "read" || /^(?:subscript|field|pointer)_expression$/.test(node.parent.type));
      return (
        isUnknown ||
        /^(?:this|new_expression|delete_expression)$/.test(node.type) ||
        (node.type === "field_expression" && operatorOf(node) === "->")
      );
    }
    const { type, isAlias } = variable;
    return (
      !type ||
      !!isAlias ||
      (type.kind === "scalar"
        ? !isNumber(type) && (!type.base.startsWith("const ") || /\*.*\*/.test(type.pointer))
        : !!type.pointer ||
          hasOperators ||
          !isPlain(program, type) ||
          /\*/.test(program.declarations.recordOf(type)?.text ?? type.base))
    );
  });
}

function isValue(node: Node): boolean {
  const { parent } = node;
  const isFirst = parent.parts[0] === node;
  const isNamePart =
    /declarator$|^(?:call_expression|assignment_expression|template_function)$/.test(parent.type) && isFirst;
  return (
    VALUES.has(node.type) &&
    !isNamePart &&
    !/^(?:expression_statement|declaration|qualified_identifier|concatenated_string|(?:if|while|do|switch)_statement)$/.test(
      parent.type,
    )
  );
}

export function cFamily(tree: Tree, isCpp: boolean): Dialect {
  const program = new Program(tree, isCpp);
  const isLiteral = (node: Node): boolean =>
    LITERALS.has(node.type) ||
    (/^(?:qualified_)?identifier$/.test(node.type) && !program.uses.has(node) && program.typeOf(node) !== undefined);
  const isArithmetic = (node: Node, operators: RegExp): boolean =>
    node.type === "parenthesized_expression" ||
    (/^(?:binary|unary)_expression$/.test(node.type) &&
      operators.test(operatorOf(node)) &&
      node.parts.every((part) => isNumber(program.typeOf(part))));
  const dialect: Dialect = {
    tree,
    reserved: new Set([...setOf(KEYWORDS), ...[...tree.words].filter((word) => program.macros.has(word))]),
    needsValues: false,
    prefersCamelCase: false,
    statements: bracedStatements(tree, {
      array: (type, name, values) =>
        `${declaring({ ...type, base: type.pointer ? type.base : `const ${withoutConst(type.base)}`, dimensions: ["[]"] }, name)} = {${values}};`,
      each: (type, name, array) =>
        isCpp ? `${declaring(type.kind === "object" ? { ...type, pointer: "&" } : type, name)} : ${array}` : undefined,
      hasLifetime: (declaration) =>
        declaration.type !== "declaration" ||
        declaration.all().some((node) => {
          const variable = program.uses.get(node)?.variable;
          return variable?.declaration === declaration && (variable.isWatched || !isPlain(program, variable.type));
        }),
    }),
    isFunction: ({ type }) => type === "function_definition",
    nameOf: (definition) => program.declarations.signaturesOf(definition)[0]?.name.text.replace(/^.*::/s, "") ?? "",
    bodyOf: (definition) => (definition === tree.root ? [] : definition.last.parts),
    statementsIn: (node) =>
      node.type === "compound_statement"
        ? node.parts
        : node.type === "case_statement"
          ? node.parts.slice(node.child("case") ? 1 : 0)
          : undefined,
    control: bracedControl,
    useOf: (name) => program.uses.get(name),
    isValue,
    isAtom: (node) => (!program.uses.has(node) && isLiteral(node)) || node.type === "sized_type_specifier",
    isLiteral,
    isHarmless: (node) =>
      isArithmetic(node, /^[-+*]$/) ||
      node.type === "field_identifier" ||
      (node.type === "field_expression" && operatorOf(node) === "." && isNumber(program.typeOf(node))),
    isPlainTest: (node) => isArithmetic(node, /^(?:[-+*<>!]|[<>=!]=|&&|\|\|)$/),
    isType: (node) =>
      /^(?:primitive_type|sized_type_specifier|type_identifier)$/.test(node.type) &&
      !program.uses.has(node) &&
      /^(?:declaration|type_descriptor|for_range_loop|new_expression)$/.test(node.parent.type),
    assignmentIn(statement: Node) {
      const inner = statement.last;
      const isAssignment =
        statement.type === "expression_statement" &&
        inner?.type === "assignment_expression" &&
        operatorOf(inner) === "=";
      const isDeclaration =
        statement.type === "declaration" &&
        statement.parts.length === 2 &&
        inner.type === "init_declarator" &&
        inner.child("=");
      const target = isAssignment ? inner.parts[0] : isDeclaration ? inner.parts[0].all().at(-1) : undefined;
      const variable = target && program.uses.get(target)?.variable;
      const isPlainValue =
        target && variable?.type?.kind === "scalar" && !variable.isAlias && inner.last.type !== "initializer_list";
      return isPlainValue ? { target, value: inner.last } : undefined;
    },
    wordingOf: (node) => wordingOf(program, node),
    typeFor: (rows, isVariable) => typeFor(program, rows, isVariable),
    typeOfText: (isNumeric, places) => (isNumeric ? scalar("int") : textType(program, places)),
    reachesFar: (passage) => reachesFar(program, passage),
    namesNear: ({ host }) => wordsIn(host.text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*/g, "")),
    checkUnderstood(passage: Passage): void {
      checkUnderstood(program, passage);
      checkNoForeignMacro(program, passage);
    },
    checkMovable: (passage) => checkMovable(program, passage),
    siteFor: (pattern) => cSite(program, dialect, pattern),
    calleeFor: (definition, pattern, returns) => cCallee(program, dialect, definition, pattern, returns),
  };
  return dialect;
}
