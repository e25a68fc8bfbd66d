// Where a Java method can stand, and which can be called.

import { allSame } from "../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { areInARow, isJust } from "../braces/types.js";
import { startsLine } from "../edits.js";
import type { Callee, Home, Limits } from "../limits.js";
import type { Binding, Names, Passage, Use } from "../semantics.js";
import { type Node, setOf, type Tree, wordsIn } from "../tree.js";
import { javaHierarchy } from "./hierarchy.js";
import { EXCEPTIONS, lineageOf } from "./library.js";
import { defining, isPrinted } from "./printer.js";
import { declaredType, hasModifier, javaType } from "./types.js";
import { common, javaTyping } from "./typing.js";

/** What any exception has, so that its own type does not matter. */
const OF_THROWABLE = setOf("getMessage printStackTrace toString getClass");

/** The checked exceptions that may leave the passage: those that its method declares, or a `try` around it catches. */
function* allowedIn(passage: Passage): Proof<string[]> {
  const { host, nodes } = passage;
  const guards = nodes[0].ancestors().filter((node) => node.field === "body" && holds(host, node));
  const clauses = guards.flatMap(({ parent }) => parent.parts.filter(({ type }) => type === "catch_clause"));
  // What a handler may throw again depends on what the compiler sees in its `try`.
  if (clauses.some((clause) => clause.all().some(({ type }) => type === "throw_statement")))
    yield obstacle("exceptions");
  const caught = clauses.flatMap((clause) => clause.parts[0].child("catch_type")?.parts ?? []);
  const names = [...(host.child("throws")?.parts ?? []), ...caught].map(({ text }) => text);
  return [...new Set(names)].filter((name) => !lineageOf(name).includes("RuntimeException")).sort();
}

function* thrownBy(passages: readonly Passage[]): Proof<string[]> {
  const lists = yield* eachOf(passages, allowedIn);
  return allSame(lists.map(String)) ? lists[0] : yield obstacle("exceptions");
}

function* inOneClass(passages: readonly Passage[]): Proof {
  const generic = passages.flatMap(({ host }) => host.get("type_parameters") ?? []);
  if (generic.length > 0) yield obstacle("tied", generic[0]);
  if (!allSame(passages.map(({ host }) => host.parent))) yield obstacle("apart");
}

/** Before its constructor's first call has returned, an object has no methods. */
const isStaticContext = ({ host, nodes }: Passage): boolean =>
  hasModifier(host, "static") ||
  nodes[0].closest(({ type }) => type === "explicit_constructor_invocation") !== undefined;

function* homeFor(passages: readonly Passage[]): Proof<Home> {
  const hosts = passages.map(({ host }) => host);
  const [{ parent, tree, start }] = hosts;
  yield* inOneClass(passages);
  if (parent.type === "interface_body" || !startsLine(tree.text, start)) yield obstacle("no-home");
  const thrown = passages[0].reachesFar ? yield* thrownBy(passages) : [];
  return {
    sees: ({ bindings }) => allSame(bindings) && !bindings[0].owner.is("function"),
    define: (signature, body) =>
      defining({ ...signature, isStatic: passages.some(isStaticContext), thrown }, hosts, body),
    callee: String,
  };
}

function* calleeFor(names: Names, definition: Node, passages: readonly Passage[]): Proof<Callee> {
  const name = definition.get("name") as Node;
  yield* inOneClass(passages);
  const isFinal = ["static", "private", "final"].some((word) => hasModifier(definition, word));
  const count = (node: Node): number | undefined =>
    node.all().some(({ type }) => type === "spread_parameter") ? undefined : node.get("parameters")?.parts.length;
  const namesakes = definition.parent.parts.filter(
    (other) => other !== definition && other.get("name")?.text === name.text,
  );
  const isConstructor = !definition.get("type");
  const isAmbiguous = namesakes.some((other) => (count(other) ?? count(definition)) === count(definition));
  if (!(isFinal || isConstructor) || isAmbiguous || hasModifier(definition, "synchronized"))
    yield obstacle("other-function", name);
  if (!hasModifier(definition, "static") && passages.some(isStaticContext)) yield obstacle("not-visible", name);
  yield* thrownBy(passages);
  return {
    parameters: yield* eachOf(definition.get("parameters")?.parts ?? [], function* (part): Proof<Binding> {
      return names.use(part.get("name") ?? part)?.binding ?? (yield obstacle("not-passable", part));
    }),
    ...(isConstructor && {
      *delegate({ host, nodes, all }: Passage, values: readonly string[]) {
        // Until `this(…)` has returned there is no object, so only the caller's own parameters can be passed.
        const own = new Set(host.get("parameters")?.parts.map((part) => part.get("name")?.text));
        const early = all.find(
          (node) =>
            node.is("name") &&
            values.some((value) => wordsIn(value).includes(node.text) && !value.startsWith('"')) &&
            !own.has(node.text),
        );
        if (host.type !== definition.type || host.last.parts[0] !== nodes[0] || early)
          yield obstacle("not-visible", early ?? name);
        return { lines: [`this(${values.join(", ")});`], edits: [] };
      },
    }),
    *takes(parameter, value): Proof {
      yield* common([parameter.type, javaType(names, value)], value.text);
    },
    *standsFor(inner, outer, isReturned): Proof {
      yield* common([inner.type, outer.type, isReturned ? declaredType(definition) : outer.type], outer.name);
    },
  };
}

export const javaLimits = (tree: Tree, names: Names): Limits => ({
  hasReferences: false,
  declaresInCases: true,
  returnsSeveral: false,
  typing: javaTyping(names),
  homeFor,
  calleeFor: (definition, passages) => calleeFor(names, definition, passages),
  hierarchy: javaHierarchy(tree, names),
  *joins(handlers): Proof {
    // One handler may not name both a class and its parent, and then knows only what they all have.
    const caught = handlers.flatMap(({ types }) => types[0].parts.map(({ text }) => text));
    const related = caught.find(
      (type) =>
        !EXCEPTIONS.has(type) ||
        lineageOf(type)
          .slice(1)
          .some((above) => caught.includes(above)),
    );
    const isGeneral = ({ node, isDeclaration }: Use): boolean =>
      isDeclaration ||
      (node.field === "object" && OF_THROWABLE.has(node.parent.parts[1].text)) ||
      isPrinted(node) ||
      node.parent.type === "binary_expression";
    if (related || !handlers.every(({ name }) => names.use(name as Node)?.binding.uses.every(isGeneral)))
      yield obstacle("exceptions");
  },
  // Java has no arrays of generic types.
  canTabulate: ({ type }) => type?.arguments.length === 0,
  canLookUp: ({ type }, keys) => isJust(type, "byte", "short", "char", "int") && areInARow(keys),
});
