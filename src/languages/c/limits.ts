// Which C and C++ functions can be called, and what a table can hold.

import { eachOf, obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { areInARow, isJust } from "../braces/types.js";
import { inserting } from "../edits.js";
import type { Callee, Limits } from "../limits.js";
import type { Binding, Passage } from "../semantics.js";
import { type Node, wordsIn } from "../tree.js";
import type { Prototype } from "./declarations.js";
import { lastName } from "./declarators.js";
import { commonType } from "./generics.js";
import { cppHierarchy } from "./hierarchy.js";
import { homeFor, hostsOf, outerNamesIn } from "./home.js";
import type { Program } from "./program.js";
import { cTyping, decays } from "./typing.js";
import { areKnownAt } from "./visibility.js";

function* calleeFor(program: Program, definition: Node, passages: readonly Passage[]): Proof<Callee> {
  const { declarations, names } = program;
  const { owner } = yield* hostsOf(program, passages);
  const [{ name: fullName, parameters, result, returnsAlias }] = declarations.prototypesOf(definition);
  const name = lastName(fullName);
  const namesakes = declarations.functions.get(name.text) ?? [];
  // An overload is told apart only by a count of parameters that no default can make up.
  const isFixed = ({ parameters: list }: Prototype): boolean =>
    list.every(({ type }) => type === "parameter_declaration");
  const rivals = namesakes.filter((one) => one.parameters.length === parameters.length || !isFixed(one));
  const isOverloaded = rivals.some(
    (one) => one.node !== definition && (one.node.is("function") || one.parameters.length !== parameters.length),
  );
  const isConstructor = !definition.get("type") && name.text === owner?.parent.get("name")?.text;
  const mayBeOverridden =
    owner?.parent.child("base_class_clause") || owner?.all().some(({ type }) => type === "virtual");
  if (
    !(definition.get("type") || isConstructor) ||
    !name.is("name") ||
    name.text === "main" ||
    isOverloaded ||
    mayBeOverridden
  )
    yield obstacle("other-function", name);
  yield* areKnownAt(program, passages, new Set(outerNamesIn(program, passages[0])), passages[0].host.start);
  return {
    parameters: yield* eachOf(parameters, function* (node): Proof<Binding> {
      return names.use(declarations.parameter(node).name ?? node)?.binding ?? (yield obstacle("not-passable", node));
    }),
    ...(isConstructor && {
      *delegate({ host, nodes, all }: Passage, values: readonly string[]) {
        // It takes the place of all initializers, and runs before there is an object.
        const isEarly = (node: Node): boolean =>
          names.use(node)?.binding.owner !== host &&
          node.is("name") &&
          values.some((value) => wordsIn(value).includes(node.text) && !value.startsWith('"'));
        const hasList = [host, definition].some((node) => node.child("field_initializer_list"));
        if (host.get("type") || host.last.parts[0] !== nodes[0] || hasList || all.some(isEarly))
          yield obstacle("not-visible", name);
        return {
          lines: [],
          edits: [inserting((host.get("declarator") as Node).end, ` : ${name.text}(${values.join(", ")})`)],
        };
      },
    }),
    *isReachedFrom({ host }): Proof {
      const isDeclared = definition.parent === owner || namesakes.some(({ node }) => node.start < host.start);
      if (!isDeclared || host.all().some((node) => names.use(node)?.binding.name === name.text))
        yield obstacle("not-visible", name);
    },
    *takes({ type, isAlias, uses }, value): Proof {
      const given = program.typeOf(value);
      if (given?.kind === "array" && names.use(value)) yield* decays(program, value);
      const isCopied = !isAlias && type?.kind === "object";
      const isChanged = uses.some(({ access, isDeclaration }) => access !== "read" && !isDeclaration);
      const losesConst = given?.isConst && (isAlias || given.pointer || given.kind === "array");
      if (
        (!type?.isConst && (losesConst || (isAlias && !names.use(value)))) ||
        (isCopied && (isChanged || !program.isPlain(type)))
      )
        yield obstacle("not-passable", value);
      yield* commonType(program, [type, given], value.text);
    },
    *standsFor(inner, outer, isReturned): Proof {
      const isOutside = !passages.some((passage) => holds(passage, outer.declaration as Node));
      const isObject = inner.type?.kind !== "scalar" && (isOutside || !program.isPlain(inner.type));
      if (inner.isAlias !== outer.isAlias || isObject || (isReturned && (returnsAlias || outer.type?.isConst)))
        yield obstacle("not-passable", outer.name);
      yield* commonType(program, [inner.type, outer.type, isReturned ? result : outer.type], outer.name);
    },
  };
}

export const cLimits = (program: Program): Limits => ({
  hasReferences: true,
  declaresInCases: false,
  returnsSeveral: false,
  typing: cTyping(program),
  homeFor: (passages, slots, types) => homeFor(program, passages, slots, types),
  calleeFor: (definition, passages) => calleeFor(program, definition, passages),
  hierarchy: program.isCpp ? cppHierarchy(program) : undefined,
  canTabulate: ({ type }) => (type?.kind === "scalar" || type?.name === "string") && type.dimensions.length === 0,
  canLookUp: ({ type }, keys) => isJust(type, "char", "short", "int", "long", "long long") && areInARow(keys),
});
