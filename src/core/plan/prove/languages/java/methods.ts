// Writes a Java method, and calls of it.
import type { Callee, Dialect, Handling, Helper, Passage, Site, Type, Use, Variable } from "../../dialect.js";
import { aboveComments, type Edit, indentAt, replacing, startsLine } from "../../edits.js";
import { flowOf } from "../../flow.js";
import { contrasted, quoted, refuse } from "../../refusal.js";
import { inOrderOfUse } from "../../signature.js";
import { allSame, holds, type Node } from "../../tree.js";
import { isOneVariable, type Pattern } from "../../unify.js";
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
import { declaredType, hasModifier, isMethod, javaType } from "./program.js";

const UNCHECKED =
  /^(?:Runtime|Arithmetic|NumberFormat|InputMismatch|NoSuchElement|NullPointer|Illegal\w+|\w*IndexOutOfBounds|ClassCast)Exception$/;

export function commonType(types: readonly (Type | undefined)[], what: string): Type {
  const bases = types.map((type) =>
    withoutConst((type ?? refuse(`the type of ${quoted(what)} cannot be written out`)).base),
  );
  return allSame(bases.map((base) => base.replace(/\s/g, "")))
    ? scalar(bases[0])
    : refuse(`the types ${contrasted(bases)} differ`);
}

/** The checked exceptions that may leave the passage: those that its method declares, or a `try` around it catches. */
function allowedExceptions(passage: Passage): string[] {
  const tries = passage.nodes[0]
    .ancestors()
    .filter(
      (node) =>
        node.type.startsWith("try_") && holds(passage.host, node) && holds(node.child("block") as Node, passage),
    );
  const clauses = tries.flatMap(({ parts }) => parts.filter(({ type }) => type === "catch_clause"));
  // What a handler may throw again depends on what the compiler sees in its `try`.
  if (clauses.some((clause) => clause.all().some(({ type }) => type === "throw_statement")))
    refuse("a handler around a copy throws again");
  const caught = clauses.flatMap((clause) => clause.parts[0].child("catch_type")?.parts ?? []);
  const names = [...(passage.host.child("throws")?.parts ?? []), ...caught].map(({ text }) => text);
  return [...new Set(names)].filter((name) => !UNCHECKED.test(name)).sort();
}

function thrownBy(dialect: Dialect, passages: readonly Passage[]): string[] {
  if (!dialect.reachesFar(passages[0])) return [];
  const lists = passages.map(allowedExceptions);
  return allSame(lists.map((list) => list.join()))
    ? lists[0]
    : refuse("the copies' methods handle different exceptions");
}

function returnType(dialect: Dialect, passages: readonly Passage[]): Type {
  const type = commonType(
    passages.map(({ host }) => (host.type === "method_declaration" ? declaredType(host) : scalar("void"))),
    "the result",
  );
  if (type.base !== "void" && passages.some((passage) => flowOf(dialect, passage).completes(passage)))
    refuse("a copy returns a value on some paths only");
  return type;
}

function checkOneClass(passages: readonly Passage[]): void {
  if (!allSame(passages.map(({ host }) => host.parent))) refuse("the copies belong to different classes");
}

const RULES: HelperRules = {
  typeOf({ variables }): Type {
    const type = commonType(
      variables.map((variable) => variable.type),
      variables[0].name,
    );
    return variables.find((variable) => variable.type?.base.startsWith("final "))?.type ?? type;
  },
  isPlain: () => true,
  dereferenced: replacing,
  referenced: String,
};

export function javaSite(dialect: Dialect, uses: ReadonlyMap<Node, Use>, pattern: Pattern): Site {
  const { tree } = dialect;
  const { passages } = pattern;
  const [{ host }] = passages;
  checkOneClass(passages);
  if (pattern.types.length > 0) refuse(`the types ${contrasted(pattern.types[0])} differ`);
  if (host.parent.type === "interface_body" || !startsLine(tree.text, host.start))
    refuse("there is no place for a helper beside this method");
  const resultOf = ({ gives, handlings }: Helper): Type => {
    if (gives === "return") return returnType(dialect, passages);
    if (gives === "results") return handlings.find(({ isReturned }) => isReturned)?.type ?? scalar("void");
    for (const { nodes } of passages) dialect.typeFor([nodes]);
    return commonType(
      passages.map(({ nodes }) => javaType(uses, nodes[0])),
      passages[0].nodes[0].text,
    );
  };
  return {
    sees: (slot) => isOneVariable(slot) && !isMethod(slot.variables[0].owner),
    handle(traffic, isResultTaken): Handling[] {
      const handlings = handlingsOf(dialect, RULES, pattern, traffic, isResultTaken);
      const names = handlings
        .filter(({ passing }) => passing === "reference")
        .map(({ slot }) => slot.variables[0].name);
      if (names.length > 1) refuse(`a method can hand back one result, and the copies set ${contrasted(names)}`);
      if (names.length > 0) refuse(`other code may use ${quoted(names[0])} while a copy runs`);
      for (const { slot, passing, type } of handlings) {
        if (passing === "value" && type?.base.startsWith("final ")) dialect.typeFor(slot.places);
      }
      return handlings;
    },
    define(helper: Helper): Edit[] {
      const plain = (type: Type | undefined): Type => scalar(withoutConst((type as Type).base));
      const parameters = inOrderOfUse(helper).map(({ type, name }) => declaring(plain(type), name));
      const thrown = thrownBy(dialect, passages);
      const modifiers = passages.some((passage) => hasModifier(passage.host, "static")) ? "private static" : "private";
      const header = `${modifiers} ${declaring(plain(resultOf(helper)), helper.name)}(${parameters.join(", ")})${thrown.length > 0 ? ` throws ${thrown.join(", ")}` : ""}`;
      const indent = indentAt(tree.text, host.start);
      const body = bracingLike(
        tree,
        passages.map((passage) => passage.host.last),
      )(indent, (inner) => helperBody(dialect, RULES, helper, [], inner));
      return [insertingFunction(tree.text, aboveComments(tree, host.start), indent + header + body)];
    },
    call: (helper, index) => callLines(RULES, helper, index, helper.name, resultOf(helper).base === "void"),
  };
}

export function javaCallee(
  dialect: Dialect,
  uses: ReadonlyMap<Node, Use>,
  definition: Node,
  { passages }: Pattern,
  returns: boolean,
): Callee {
  const name = dialect.nameOf(definition);
  checkOneClass(passages);
  if (definition.type !== "method_declaration") refuse(`${quoted(name)} is not there to be called`);
  const isFinal = ["static", "private", "final"].some((word) => hasModifier(definition, word));
  const isOverloaded = definition.parent.parts.some(
    (other) => other !== definition && isMethod(other) && dialect.nameOf(other) === name,
  );
  if (!isFinal || isOverloaded || hasModifier(definition, "synchronized"))
    refuse(`a call of ${quoted(name)} may run other code, or wait`);
  if (!hasModifier(definition, "static") && passages.some(({ host }) => hasModifier(host, "static")))
    refuse(`${quoted(name)} needs an object`);
  if (!allSame(passages.map((passage) => allowedExceptions(passage).join())))
    refuse("the copies' methods handle different exceptions");
  const isVoid = returns && returnType(dialect, passages).base === "void";
  const list = definition.child("formal_parameters") as Node;
  return {
    parameters: list.parts.map(
      (part) =>
        uses.get(part.child("identifier") as Node)?.variable ??
        refuse(`${quoted(name)} takes its arguments in a special way`),
    ),
    check(parameter: Variable, value: Node): void {
      commonType([parameter.type, javaType(uses, value)], value.text);
    },
    checkSameType(inner: Variable, outer: Variable, isReturned: boolean): void {
      commonType([inner.type, outer.type, isReturned ? declaredType(definition) : outer.type], outer.name);
    },
    call(passage, values, result): string[] {
      const call = `${name}(${values.join(", ")})`;
      return result === "return" ? returning(passage, call, isVoid) : [assigning(passage, result, call)];
    },
  };
}
