// Writes a C or C++ function, method or template, and calls of it.
import type { Callee, Dialect, Handling, Helper, Passage, Site, Type, Variable } from "../../dialect.js";
import { aboveComments, type Edit, indentAt, inserting, lineStart, replacing, startsLine } from "../../edits.js";
import { flowOf } from "../../flow.js";
import { nodesIn } from "../../passages.js";
import { contrasted, quoted, refuse } from "../../refusal.js";
import { inOrderOfUse, type Parameter } from "../../signature.js";
import { allSame, holds, type Node, wordsIn } from "../../tree.js";
import { isOneVariable, type Pattern, type Slot } from "../../unify.js";
import {
  assigning,
  callLines,
  type HelperRules,
  handlingsOf,
  helperBody,
  insertingFunction,
  returning,
} from "../braces/helpers.js";
import { bracingLike } from "../braces/layout.js";
import { declaring, scalar, withoutConst } from "../braces/types.js";
import type { Signature } from "./declarations.js";
import { operatorOf, type Program } from "./program.js";
import { commonType, type Generic, genericOf, isPlain } from "./types.js";

export const signatureOf = (program: Program, host: Node): Signature =>
  program.declarations.signaturesOf(host)[0] ?? refuse("the function around a copy is not understood");

/** The body of the class that the function is a method of, if it is one. */
function classOf(program: Program, host: Node): Node | undefined {
  if (host.parent.type === "field_declaration_list") return host.parent;
  const { name, hasType } = signatureOf(program, host);
  if (name.type !== "qualified_identifier") {
    const befriends = (line: string): boolean => line.replace(/\s/g, "").includes(name.text.replace(/\s/g, ""));
    if (program.tree.text.match(/\bfriend\b[^;{]*/g)?.some(befriends))
      refuse(`${quoted(name)} is a friend of a class, which a helper would not be`);
    return hasType ? undefined : refuse(`${quoted(name)} is a macro, whose body may be a method's`);
  }
  return (
    program.declarations.records.get(name.text.replace(/\s*::[^:]*$/, "")) ??
    refuse("a helper would have to be added to a class in another file")
  );
}

/** Refuses unless all that the copies name is already known, and means the same, at `at`. */
function checkKnownAt(program: Program, passages: readonly Passage[], words: readonly string[], at: number): void {
  const { root } = program.tree;
  const end = Math.max(...passages.map((passage) => passage.end));
  if (program.macros.directives.some((start) => at < start && start < end))
    refuse("a preprocessor directive stands between the copies");
  const outer = passages[0].host.parent;
  const declares = (node: Node): string[] => {
    if (node.type === "function_definition")
      return wordsIn(program.declarations.signaturesOf(node)[0]?.name.text ?? "").slice(0, 1);
    if (/^using_|^namespace/.test(node.type)) refuse(`${quoted(node)} stands between the copies`);
    const isLocal = (name: Node): boolean =>
      name.ancestors().some(({ type }) => /^(?:compound_statement|parameter_list)$/.test(type));
    const isNew = (name: Node): boolean =>
      /declarator$|_specifier$|^(?:declaration|type_definition|enumerator|alias_declaration)$/.test(name.parent.type);
    return node
      .all()
      .filter((name) => /^(?:type_)?identifier$/.test(name.type) && isNew(name) && !isLocal(name))
      .map(({ text }) => text);
  };
  const between = (outer.type === "field_declaration_list" ? root : outer).parts.filter(
    ({ start }) => at <= start && start < end,
  );
  for (const word of new Set(between.flatMap(declares))) {
    const signatures = program.declarations.functions.get(word) ?? [];
    const shapes = (list: readonly Signature[]): number =>
      new Set(
        list.map(({ parameters }) =>
          parameters.map((one) => JSON.stringify(program.declarations.parameter(one).type)).join(),
        ),
      ).size;
    const earlier = signatures.filter(({ node }) => node.start < at);
    const isClass = program.declarations.records.get(word)?.end ?? at;
    if (words.includes(word) && isClass >= at && (earlier.length === 0 || shapes(earlier) < shapes(signatures)))
      refuse(`${quoted(word)} is not yet declared where a helper would stand`);
  }
}

function rulesFor(program: Program, generic: Generic | undefined): HelperRules {
  return {
    typeOf: (slot) =>
      commonType(
        program,
        slot.variables.map(({ type, name }) => type ?? refuse(`the type of ${quoted(name)} cannot be written out`)),
        generic,
      ),
    isPlain: (type) => isPlain(program, type),
    referenced: (name) => (program.isCpp ? name : `&${name}`),
    dereferenced(place: Node, name: string): Edit {
      const { parent } = place;
      if (program.isCpp) return replacing(place, name);
      if (parent.type === "pointer_expression" && operatorOf(parent) === "&") return replacing(parent, name);
      if (parent.type === "field_expression" && operatorOf(parent) === ".")
        return { start: place.start, end: parent.last.start, text: `${name}->` };
      const bindsTighter =
        /^(?:update|subscript|field|call)_expression$/.test(parent.type) && parent.parts[0] === place;
      const isInMacro = place
        .ancestors()
        .some((one) => one.type === "call_expression" && program.macros.has(one.parts[0].text));
      return replacing(
        place,
        bindsTighter || isInMacro || program.tree.text[place.start - 1] === "/" ? `(*${name})` : `*${name}`,
      );
    },
  };
}

/** An array that is passed becomes a pointer, so nothing may depend on its size. */
function checkArray(program: Program, places: readonly Node[]): void {
  for (const place of places) {
    const { parent } = place;
    const call = parent.type === "argument_list" ? parent.parent : undefined;
    const takesPointer =
      call &&
      (!program.isCpp ||
        (program.treatmentOf(place) === "read" &&
          !call.parts[0].text.includes("<") &&
          !program.calleesOf(call)?.some(({ node }) => node.parent.type === "template_declaration")));
    const isSummed = parent.type === "binary_expression" && operatorOf(parent) !== ">>";
    const decays =
      takesPointer ||
      isSummed ||
      /^(?:subscript|assignment)_expression$/.test(parent.type) ||
      (parent.type === "pointer_expression" && operatorOf(parent) === "*") ||
      (parent.type === "init_declarator" && parent.parts[0].type === "pointer_declarator");
    if (!decays)
      refuse(
        `${quoted(parent.type === "parenthesized_expression" ? parent.parent : parent)} needs the array itself, and a parameter is only a pointer`,
      );
  }
}

/** The type that the copies' own functions return, if it is one and is safe to pass on. */
function returnType(program: Program, dialect: Dialect, passages: readonly Passage[], generic?: Generic): Type {
  const types = passages.map((passage) => {
    const { result, returnsAlias, hasType, name } = signatureOf(program, passage.host);
    const type = hasType ? result : scalar("void");
    if (!type || returnsAlias || (type.base !== "void" && !isPlain(program, type)))
      refuse(`the result of ${quoted(name)} cannot safely be passed on`);
    if (declaring(type) !== "void" && flowOf(dialect, passage).completes(passage))
      refuse("a copy returns a value on some paths only");
    return type;
  });
  return commonType(program, types, generic);
}

function parameterText(program: Program, one: Parameter): string {
  const type = one.type as Type;
  if ("values" in one) return declaring(type.kind === "object" ? { ...type, pointer: "&" } : type, one.name);
  if (one.passing === "value") {
    const dimensions = type.dimensions.map((size, at) => (at === 0 ? "[]" : size));
    return declaring(
      { ...type, base: type.pointer || dimensions.length > 0 ? type.base : withoutConst(type.base), dimensions },
      one.name,
    );
  }
  if (type.dimensions.length > 0) refuse(`${quoted(one.slot.variables[0].name)} is an array that is moved along`);
  const base =
    one.slot.isWritten || type.pointer || (type.kind === "scalar" && program.isCpp)
      ? type.base
      : `const ${withoutConst(type.base)}`;
  return declaring({ ...type, base, pointer: type.pointer + (program.isCpp ? "&" : "*") }, one.name);
}

/** `static`, `const` or neither, as all the copies' methods are. */
function methodKind(program: Program, passages: readonly Passage[], body: Node): string {
  const kinds = passages.map(({ host }) => {
    const { name, call } = signatureOf(program, host);
    const own =
      program.declarations.functions.get(name.text.replace(/^.*::/s, ""))?.filter(({ node }) => holds(body, node)) ??
      [];
    if (host.child("friend") || own.length === 0) refuse(`${quoted(name)} is not a plain method`);
    if (own.some(({ node }) => /^(?:\w+\s+)*static\b/.test(node.text))) return "static";
    return call.child("type_qualifier") ? "const" : "";
  });
  return allSame(kinds) ? kinds[0] : refuse("some of the methods are `const` or `static`, and some are not");
}

export function cSite(program: Program, dialect: Dialect, pattern: Pattern): Site {
  const { tree, isCpp } = program;
  const { text } = tree;
  const { passages } = pattern;
  const [{ host }] = passages;
  if (
    !allSame(passages.map((passage) => passage.host.parent)) ||
    !allSame(passages.map((passage) => classOf(program, passage.host)))
  )
    refuse("the copies belong to different classes or namespaces");
  if (
    !/^(?:translation_unit|declaration_list|field_declaration_list)$/.test(host.parent.type) ||
    !startsLine(text, host.start)
  )
    refuse("there is no place for a helper beside this function");
  const owner = classOf(program, host);
  const isInline = owner === host.parent;
  const kind = owner && methodKind(program, passages, owner);
  const sees = (slot: Slot): boolean => isOneVariable(slot) && slot.variables[0].owner.type !== "function_definition";
  const generic =
    isCpp && !owner && host.parent.parent.type !== "linkage_specification"
      ? genericOf(program, pattern, sees)
      : undefined;
  if (!generic && pattern.types.length > 0) refuse(`the types ${contrasted(pattern.types[0])} differ`);
  const rules = rulesFor(program, generic);
  const resultOf = ({ gives, handlings }: Helper): Type => {
    if (gives === "return") return returnType(program, dialect, passages, generic);
    if (gives === "results") return handlings.find(({ isReturned }) => isReturned)?.type ?? scalar("void");
    const types = passages.map(
      ({ nodes: [node] }) => program.typeOf(node) ?? refuse(`the type of ${quoted(node)} is not known`),
    );
    return types[0].kind === "scalar" && passages.every(({ nodes: [node] }) => program.treatmentOf(node) === "read")
      ? commonType(program, types)
      : refuse("the copies are not plain values");
  };

  return {
    sees,
    handle(traffic, isResultTaken): Handling[] {
      const handlings = handlingsOf(dialect, rules, pattern, traffic, isResultTaken);
      for (const { slot, passing } of handlings.filter((one) => one.passing !== "local")) {
        slot.variables.forEach(({ type, declaration }, at) => {
          const places = slot.places.map((row) => row[at]);
          if (type?.kind === "array") checkArray(program, places);
          if (passing === "reference" && declaration?.child("bitfield_clause"))
            refuse("a bit field cannot be passed by reference");
          for (const place of places) dialect.typeFor([[place]], true);
        });
      }
      return handlings;
    },
    define(helper: Helper): Edit[] {
      const result = resultOf(helper);
      if (result.dimensions.length > 0) refuse("an array cannot be returned");
      const parameters = inOrderOfUse(helper)
        .map((one) => parameterText(program, one))
        .join(", ");
      const header = (name: string): string =>
        declaring(
          result.pointer ? result : scalar(withoutConst(result.base)),
          `${name}(${parameters || (isCpp ? "" : "void")})${kind === "const" ? " const" : ""}`,
        );
      const types = [result, ...helper.handlings.map(({ type }) => type), ...helper.supplied.map(({ type }) => type)];
      const typeWords = types.flatMap((type) => wordsIn(type ? declaring(type) : ""));
      const words = [
        ...typeWords,
        ...nodesIn(passages[0])
          .filter(
            (node) =>
              /identifier$/.test(node.type) && program.uses.get(node)?.variable.owner.type !== "function_definition",
          )
          .map((node) => node.text),
      ];
      checkLocalNames(program, helper, words);
      const at = aboveComments(tree, host.start);
      checkKnownAt(program, passages, words, isInline ? host.start : at);
      const indent = indentAt(text, host.start);
      const body = bracingLike(
        tree,
        passages.map((passage) => passage.host.last),
      )(indent, (inner) => helperBody(dialect, rules, helper, generic?.edits ?? [], inner));
      if (!owner) {
        const opening = generic ? `template <typename ${generic.name}>\n${indent}` : "";
        return [insertingFunction(text, at, `${indent}${opening}static ${header(helper.name)}${body}`)];
      }
      const member = (kind === "static" ? "static " : "") + header(helper.name);
      if (isInline) return [insertingMember(text, owner, member + body)];
      const early = text.slice(0, owner.start);
      const late = typeWords.find(
        (word) =>
          word !== owner.parent.child("type_identifier")?.text && /^[A-Z]/.test(word) && !wordsIn(early).includes(word),
      );
      if (late || /\busing\b|#/.test(text.slice(owner.end, at)))
        refuse("the class comes before names that a helper's declaration would need");
      const nested = wordsIn(declaring(result)).find((word) =>
        owner
          .all()
          .some(
            (node) =>
              node.text === word &&
              /_specifier$|^type_def|^alias_/.test(node.parent.type) &&
              node.type === "type_identifier",
          ),
      );
      if (nested) refuse(`${quoted(nested)} is known only inside its class`);
      const qualifier = signatureOf(program, host).name.text.replace(/[^:]*$/, "");
      return [
        insertingFunction(text, at, `${indent}${header(qualifier + helper.name)}${body}`),
        insertingMember(text, owner, `${member};`),
      ];
    },
    call: (helper, index) =>
      callLines(
        rules,
        helper,
        index,
        helper.name + (generic ? `<${generic.types[index]}>` : ""),
        declaring(resultOf(helper)) === "void",
      ),
  };
}

/** Refuses if the helper would need a type or a size that only a copy's own function knows. */
function checkLocalNames(program: Program, { pattern, handlings }: Helper, words: readonly string[]): void {
  for (const passage of pattern.passages) {
    const nodes = passage.host.last.all();
    const isType = (node: Node): boolean =>
      /^(?:type_definition|alias_declaration|enumerator)$/.test(node.parent.type) ||
      (/_specifier$/.test(node.parent.type) && node.parent.text.endsWith("}"));
    const local = nodes.find((node) => /identifier$/.test(node.type) && isType(node) && words.includes(node.text));
    if (local) refuse(`${quoted(local)} is declared inside the function`);
    const variables = new Set(
      passage.host.all().flatMap((node) => (program.uses.get(node)?.variable.owner === passage.host ? node.text : [])),
    );
    const written = handlings.filter(
      ({ slot }) => !holds(passage, slot.variables[pattern.passages.indexOf(passage)].declaration as Node),
    );
    const size = written
      .flatMap(({ type }) => wordsIn([/<.*/s.exec(type?.base ?? ""), ...(type?.dimensions.slice(1) ?? [])].join(" ")))
      .find((word) => variables.has(word));
    if (size) refuse(`a parameter's type would depend on ${quoted(size)}`);
  }
}

/** Adds a private member at the end of a class. */
function insertingMember(text: string, body: Node, code: string): Edit {
  const closing = body.end - 1;
  if (!startsLine(text, closing)) refuse("there is no place for a helper in this class");
  const labels = body.parts.filter(({ type }) => type === "access_specifier");
  const member = body.parts.findLast(({ type }) => type !== "access_specifier") as Node;
  const isPrivate =
    labels.length > 0 ? labels[labels.length - 1].text === "private" : body.parent.type === "class_specifier";
  const label =
    isPrivate || body.parent.type !== "class_specifier"
      ? ""
      : `${indentAt(text, (labels[0] ?? body.parent).start)}private:\n`;
  return inserting(lineStart(text, closing), `\n${label}${indentAt(text, member.start)}${code}\n`);
}

export function cCallee(
  program: Program,
  dialect: Dialect,
  definition: Node,
  { passages }: Pattern,
  returns: boolean,
): Callee {
  const { declarations } = program;
  const { name, parameters, result, returnsAlias, hasType } = signatureOf(program, definition);
  const shortName = name.text.replace(/^.*::/s, "");
  const namesakes = declarations.functions.get(shortName) ?? [];
  const owner = classOf(program, definition);
  if (!hasType || !/^\w+$/.test(shortName) || shortName === "main") refuse(`${quoted(name)} is not there to be called`);
  const isOverloaded =
    namesakes.filter(({ node }) => node.type === "function_definition").length > 1 ||
    namesakes.some((one) => one.parameters.length !== parameters.length);
  if (isOverloaded || (owner && (/\bvirtual\b/.test(owner.text) || owner.parent.child("base_class_clause"))))
    refuse(`a call of ${quoted(shortName)} may reach another function of that name`);
  if (!passages.every(({ host }) => host.parent === definition.parent && classOf(program, host) === owner))
    refuse("the copies belong to different classes or namespaces");
  if (owner) methodKind(program, passages, owner);
  const [first] = passages;
  const words = nodesIn(first)
    .map(({ text }) => text)
    .filter((text) => /^\w+$/.test(text));
  checkKnownAt(program, passages, words, first.host.start);
  const isVoid = returns && declaring(returnType(program, dialect, passages)) === "void";
  const same = (one: Type | undefined, other: Type | undefined, what: string): void => {
    if (!one || !other) refuse(`the type of ${quoted(what)} is not known`);
    commonType(program, [one, other]);
  };
  return {
    parameters: parameters.map(
      (node) =>
        program.uses.get(declarations.parameter(node).name as Node)?.variable ?? refuse(`${quoted(node)} has no name`),
    ),
    check({ type, isAlias, uses }: Variable, value: Node): void {
      const given = program.typeOf(value);
      const isConstant = (one?: Type): boolean => one?.base.startsWith("const ") === true;
      if (given?.kind === "array" && program.uses.has(value)) checkArray(program, [value]);
      const isCopied = !isAlias && type?.kind === "object";
      const isChanged = uses.slice(1).some(({ access }) => access !== "read");
      const losesConst =
        isConstant(given) && !isConstant(type) && (isAlias || !!given?.pointer || given?.kind === "array");
      if (
        losesConst ||
        (isAlias && !program.uses.has(value) && !isConstant(type)) ||
        (isCopied && (isChanged || !isPlain(program, type)))
      )
        refuse(`${quoted(value)} cannot be passed to ${quoted(shortName)} as it stands`);
      same(type, given, value.text);
    },
    checkSameType(inner: Variable, outer: Variable, isReturned: boolean): void {
      const isOutside = !passages.some((passage) => holds(passage, outer.declaration as Node));
      if (
        inner.isAlias !== outer.isAlias ||
        (inner.type?.kind !== "scalar" && (isOutside || !isPlain(program, inner.type))) ||
        (isReturned && (returnsAlias || outer.type?.base.startsWith("const ")))
      )
        refuse(`${quoted(outer.name)} cannot be left to ${quoted(shortName)}`);
      same(inner.type, outer.type, outer.name);
      if (isReturned) same(result, outer.type, outer.name);
    },
    call(passage: Passage, values: readonly string[], outcome: Variable | "return" | undefined): string[] {
      const isDeclared = definition.parent === owner || namesakes.some(({ node }) => node.start < passage.host.start);
      const isHidden = passage.host.all().some((node) => node.text === shortName && program.uses.has(node));
      if (!isDeclared || isHidden) refuse(`${quoted(shortName)} is not known where the other copy is`);
      const call = `${shortName}(${values.join(", ")})`;
      return outcome === "return" ? returning(passage, call, isVoid) : [assigning(passage, outcome, call)];
    },
  };
}
