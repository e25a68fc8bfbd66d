// Where a new C or C++ function, method or template can stand.
import { allSame } from "../../data/collections.js";
import { eachOf, obstacle, type Proof } from "../../data/obstacle.js";
import { holds } from "../../data/source.js";
import { braced, insertingFunction } from "../braces/printer.js";
import { aboveComments, indentAt, startsLine } from "../edits.js";
import type { Home, Row, Slot } from "../limits.js";
import type { Signature } from "../printer.js";
import type { Passage, Type } from "../semantics.js";
import { type Node, setOf, wordsIn } from "../tree.js";
import { hasSpecifier, lastName, qualifierOf } from "./declarators.js";
import { genericOf } from "./generics.js";
import { headerOf, insertingMember } from "./printer.js";
import type { Program } from "./program.js";
import { areKnownAt, namesType } from "./visibility.js";

const HOLD_FUNCTIONS = setOf("translation_unit declaration_list field_declaration_list");

/** What the functions around the copies have in common. */
export interface Hosts {
  /** The body of their class, if they are methods. */
  readonly owner?: Node;
  readonly kind: "" | "static" | "const";
}

function* hostOf({ declarations, tree, isCpp }: Program, host: Node): Proof<Hosts> {
  const [prototype] = declarations.prototypesOf(host);
  if (!prototype) return yield obstacle("unknown", host);
  const { name, call } = prototype;
  const isFixed =
    hasSpecifier(host, "constexpr", "consteval") ||
    (!isCpp && hasSpecifier(host, "inline") && !hasSpecifier(host, "static"));
  // A helper would be none of these.
  const friends = tree.where((type) => type.name === "friend_declaration");
  const isFriend = friends.some((friend) =>
    friend.all().some((node) => node.field === "declarator" && node.text === name.text),
  );
  if (isFixed || isFriend || !HOLD_FUNCTIONS.has(host.parent.type)) yield obstacle("no-home");
  const isInline = host.parent.type === "field_declaration_list";
  // Without a type it is a macro, whose body may be a method's.
  if (!isInline && name.type !== "qualified_identifier")
    return host.get("type") ? { kind: "" } : yield obstacle("macro", name);
  const owner = isInline ? host.parent : declarations.classNamedBy(name);
  const own = declarations.functions.get(lastName(name).text)?.filter(({ node }) => owner && holds(owner, node)) ?? [];
  if (own.length === 0) yield obstacle("not-visible", qualifierOf(name).slice(0, -2) || name);
  return {
    owner,
    kind: own.some(({ node }) => hasSpecifier(node, "static")) ? "static" : call.child("type_qualifier") ? "const" : "",
  };
}

export function* hostsOf(program: Program, passages: readonly Passage[]): Proof<Hosts> {
  const all = yield* eachOf(passages, ({ host }) => hostOf(program, host));
  if (!allSame(passages.map(({ host }) => host.parent)) || !allSame(all.map(({ owner }) => owner)))
    yield obstacle("apart");
  return allSame(all.map(({ kind }) => kind)) ? all[0] : yield obstacle("no-home");
}

const wordsOf = (type: Type | undefined): string[] =>
  type ? wordsIn(type.base + type.dimensions.slice(1).join("")) : [];

/** The names in the passage that are no variables of its function. */
export const outerNamesIn = ({ names }: Program, { all }: Passage): string[] =>
  all.flatMap((node) => (node.is("name") && !names.use(node)?.binding.owner.is("function") ? node.text : []));

/** Whether the helper needs no type or size that only a copy's own function knows. */
function* needsNothingLocal(
  program: Program,
  { host }: Passage,
  words: ReadonlySet<string>,
  types: readonly Type[],
): Proof {
  const local = host.all().find((node) => namesType(node) && words.has(node.text));
  if (local) yield obstacle("not-visible", local);
  const sizes = types.flatMap((type) => wordsOf({ ...type, base: type.arguments.map(({ base }) => base).join() }));
  const variable = host
    .all()
    .find((node) => node.is("name") && sizes.includes(node.text) && program.names.use(node)?.binding.owner === host);
  if (variable) yield obstacle("not-visible", variable);
}

/** Whether a method that is defined at `at` can be declared in its class, far above. */
function* isDeclarable(
  { tree, directives }: Program,
  owner: Node,
  at: number,
  result: Type | undefined,
  words: readonly string[],
): Proof {
  const isBetween = ({ start }: { start: number }): boolean => owner.end <= start && start < at;
  if (directives.some(isBetween) || tree.where(({ name }) => name === "using_declaration").some(isBetween))
    yield obstacle("no-home");
  const isNested = (node: Node): boolean => holds(owner, node) && wordsOf(result).includes(node.text);
  const late = tree
    .every("name")
    .find((node) => namesType(node) && words.includes(node.text) && (node.start > owner.end || isNested(node)));
  if (late) yield obstacle("not-visible", late);
}

export function* homeFor(
  program: Program,
  passages: readonly Passage[],
  slots: readonly Slot[],
  rows: readonly Row[],
): Proof<Home> {
  const { tree, isCpp } = program;
  const { text } = tree;
  const [{ host }] = passages;
  const { owner, kind } = yield* hostsOf(program, passages);
  if (!startsLine(text, host.start) || (owner && !startsLine(text, owner.end - 1))) yield obstacle("no-home");
  const sees = ({ bindings }: Slot): boolean => allSame(bindings) && !bindings[0].owner.is("function");
  const mayBeGeneric = isCpp && !owner && host.parent.parent.type !== "linkage_specification";
  const generic = mayBeGeneric
    ? yield* genericOf(
        program,
        passages,
        slots.filter((slot) => !sees(slot)),
        rows,
      )
    : undefined;
  const at = aboveComments(tree, host.start);
  return {
    generic,
    sees,
    *admits({ parameters, result, locals }): Proof {
      const types = [...parameters, ...locals, { type: result }].flatMap(({ type }) => type ?? []);
      const words = new Set([...types.flatMap(wordsOf), ...outerNamesIn(program, passages[0])]);
      for (const passage of passages) yield* needsNothingLocal(program, passage, words, types);
      yield* areKnownAt(program, passages, words, owner === host.parent ? host.start : at);
      if (owner && owner !== host.parent) yield* isDeclarable(program, owner, at, result, types.flatMap(wordsOf));
    },
    define(signature: Signature, body) {
      const indent = indentAt(text, host.start);
      const code = braced(
        text,
        passages.map((passage) => passage.host.last),
        indent,
        body,
      );
      const header = (qualifier: string = ""): string =>
        headerOf({ ...signature, name: qualifier + signature.name }, isCpp) + (kind === "const" ? " const" : "");
      const opening = generic ? `template <typename ${generic.name}>\n${indent}` : "";
      if (!owner) return insertingFunction(text, at, `${indent}${opening}static ${header()}${code}`);
      const member = (kind === "static" ? "static " : "") + header();
      if (owner === host.parent) return insertingMember(owner, member + code);
      const qualifier = qualifierOf(program.declarations.prototypesOf(host)[0].name);
      const outside = insertingFunction(text, at, indent + header(qualifier) + code);
      return { ...outside, edits: [...outside.edits, ...insertingMember(owner, `${member};`).edits] };
    },
    callee: (name, index) => name + (generic ? `<${generic.types[index]}>` : ""),
  };
}
