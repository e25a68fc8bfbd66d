// Where a Python function can stand, and which can be called.

import { allSame } from "../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import type { Callee, Home, Limits, Slot } from "../limits.js";
import type { Binding, Passage, Use } from "../semantics.js";
import { type Node, setOf } from "../tree.js";
import { isLiteral } from "./facts.js";
import { pythonHierarchy } from "./hierarchy.js";
import { calledBy, GIVES_KEY, KEEPS_TEXT } from "./library.js";
import { isBoundToClass, isPreamble, keepsNamesTidy, type Module, nameOf } from "./module.js";
import { defining } from "./printer.js";

const NAMED_PARAMETERS = setOf("default_parameter typed_parameter typed_default_parameter");

const withDecorators = (node: Node): Node => (node.field === "definition" ? node.parent : node);
const writesOf = ({ uses }: Pick<Binding, "uses">): Use[] => uses.filter(({ access }) => access !== "read");
const namesIn = (passages: readonly Passage[]): Node[] =>
  passages.flatMap(({ all }) => all.filter((node) => node.is("name")));

/** The class that a function is an ordinary method of. */
function classOf(host: Node): Node | undefined {
  const whole = withDecorators(host);
  const isAccessor = ({ parts: [name] }: Node): boolean =>
    name.text === "property" || name.get("attribute")?.text === "setter";
  const isPlain = whole.parts.filter(({ type }) => type === "decorator").every(isAccessor);
  const hasSelf = host.get("parameters")?.parts[0]?.text === "self" && nameOf(host) !== "__getattribute__";
  return hasSelf && isPlain && whole.parent.parent.type === "class_definition" ? whole.parent.parent : undefined;
}

function* leavesClass(passages: readonly Passage[]): Proof {
  const bound = namesIn(passages).find(isBoundToClass);
  if (bound) yield obstacle("tied", bound);
}

function* homeFor(module: Module, passages: readonly Passage[], slots: readonly Slot[]): Proof<Home> {
  const { root } = module.tree;
  const [{ host, nodes }] = passages;
  const isSelf = ({ bindings }: Slot): boolean =>
    bindings.every((binding) => binding.name === "self" && binding.isParameter && writesOf(binding).length === 1);
  const isMethod =
    classOf(host) !== undefined &&
    allSame(passages.map((passage) => classOf(passage.host))) &&
    (slots.some(isSelf) || namesIn(passages).some(({ text }) => text === "super"));
  if (!isMethod) yield* leavesClass(passages);
  for (const { bindings } of slots) {
    const borrowed = bindings.find(
      ({ owner }, at) => owner !== root && owner !== passages[at].host && !holds(passages[at], owner),
    );
    if (borrowed) yield obstacle("not-visible", borrowed.name);
  }
  if (!isMethod && keepsNamesTidy(module)) yield obstacle("no-home");
  let anchor = isMethod ? withDecorators(host) : nodes[0].outermost;
  if (host === root) anchor = root.parts.find((node) => node === anchor || !isPreamble(node)) as Node;
  if (isMethod && nameOf(host) === "__init__")
    anchor = anchor.parent.parts[anchor.parent.parts.indexOf(anchor) + 1] ?? anchor;
  // A module that lists its public names gains none.
  const prefix = isMethod || module.mentions.has("__all__") ? "_" : "";
  return {
    sees(slot) {
      if (isMethod && isSelf(slot)) return true;
      const [binding] = slot.bindings;
      if (slot.isWritten || !allSame(slot.bindings) || binding.owner !== root) return false;
      // A script's own variables are better passed; its constants, functions and imports need not be.
      const isPassable = passages.every((passage) => passage.host === root && passage.hasValue(binding, passages));
      return (
        !isPassable ||
        binding.isVolatile ||
        binding.uses.some(({ node, access }) => access === "set" && isPreamble(node.outermost))
      );
    },
    define({ name, parameters }, body) {
      const list = [...(isMethod ? ["self"] : []), ...parameters.map((parameter) => parameter.name)];
      return defining(anchor, `${prefix}${name}(${list.join(", ")})`, body);
    },
    callee: (name) => `${isMethod ? "self." : ""}${prefix}${name}`,
  };
}

function* calleeFor({ tree: { root }, names }: Module, definition: Node, passages: readonly Passage[]): Proof<Callee> {
  const [name, list] = definition.parts;
  const binding = names.use(name)?.binding;
  // A method may be overridden, and a decorator may put anything in a function's place.
  if (definition.parent !== root || definition.child("async") || !binding || writesOf(binding).length > 1)
    return yield obstacle("other-function", name);
  yield* leavesClass(passages);
  return {
    parameters: yield* eachOf(list.parts, function* (part): Proof<Binding> {
      return (
        names.use(NAMED_PARAMETERS.has(part.type) ? part.parts[0] : part)?.binding ??
        (yield obstacle("not-passable", part))
      );
    }),
    *isReachedFrom({ nodes: [{ outermost }] }): Proof {
      const hides = (node: Node): boolean =>
        node.is("name") && node.text === name.text && (names.use(node)?.binding ?? binding) !== binding;
      // It may be defined later only if nothing runs in between.
      const between = root.parts.slice(root.parts.indexOf(outermost), root.parts.indexOf(definition));
      if (outermost.all().some(hides) || !between.every((part) => part.is("function")))
        yield obstacle("not-visible", name);
    },
  };
}

/** Whether the value is a number or a string. */
function isKey(value: Node): boolean {
  if (KEEPS_TEXT.has(calledBy(value))) return isKey(value.parts[0].parts[0]);
  return GIVES_KEY.has(calledBy(value)) || (isLiteral(value) && value.type !== "tuple");
}

/** A list cannot be a dictionary's key, though it can be compared with one. */
function canLookUp(binding: Pick<Binding, "uses">, keys: readonly Node[]): boolean {
  const givesKey = ({ node: { parent } }: Use): boolean =>
    parent.type === "assignment"
      ? isKey(parent.last)
      : parent.type === "for_statement" && calledBy(parent.get("right")) === "range";
  // These spellings are equal only if their values are.
  const values = keys.map(({ text }) => /^(?:(0|-?[1-9]\d*)|"([^"\\]*)"|'([^'\\]*)')$/.exec(text)?.slice(1).join(""));
  return (
    writesOf(binding).length > 0 &&
    writesOf(binding).every(givesKey) &&
    !values.includes(undefined) &&
    new Set(values).size === keys.length
  );
}

export const pythonLimits = (module: Module): Limits => ({
  hasReferences: false,
  declaresInCases: true,
  returnsSeveral: true,
  homeFor: (passages, slots) => homeFor(module, passages, slots),
  calleeFor: (definition, passages) => calleeFor(module, definition, passages),
  *counts(): Proof {
    if (module.tree.every("name").some((node) => node.text === "range" && module.names.use(node)))
      yield obstacle("not-visible", "range");
  },
  hierarchy: pythonHierarchy(module),
  *joins(): Proof {},
  canTabulate: () => true,
  canLookUp,
});
