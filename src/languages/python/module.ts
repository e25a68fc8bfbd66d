// What holds for a whole Python file.
import type { Names } from "../semantics.js";
import { type Node, setOf, type Tree } from "../tree.js";
import {
  BUILTINS,
  CLIMBS_STACK,
  calledBy,
  isSpecialName,
  LAZY,
  PLAIN_CLASSES,
  SEES_CALLER,
  SEES_LIFETIMES,
} from "./library.js";
import { IMPORTS } from "./scopes.js";

const MAY_RUN_UNCALLED = setOf("function_definition call keyword_argument yield generator_expression");
const DEFINITIONS = setOf("function_definition class_definition decorated_definition");

export const isDefinition = ({ type }: Node): boolean => DEFINITIONS.has(type);
export const nameOf = (definition: Node): string =>
  (definition.get("definition") ?? definition).get("name")?.text ?? "";
export const isDocstring = ({ type, parts }: Node): boolean => type === "expression_statement" && parts[0].is("string");

/** `super`, and a name with two underscores before it, mean something else in each class. */
export const isBoundToClass = (node: Node): boolean =>
  node.is("name") &&
  (["super", "__class__"].includes(node.text) || (node.text.startsWith("__") && !isSpecialName(node.text)));

export const isMainGuard = (node: Node): boolean => node.is("if") && node.parts[0].parts[0]?.text === "__name__";

/** What a module begins with: its documentation, imports, constants and definitions. */
export function isPreamble(node: Node): boolean {
  const target = node.parts[0]?.type === "assignment" ? node.parts[0].parts[0].text : "";
  const isConstant = /^_*[A-Z][A-Z\d_]*$/.test(target) || isSpecialName(target);
  return isDefinition(node) || IMPORTS.has(node.type) || isDocstring(node) || isConstant;
}

/** Whether it can make the file's code run where no call of it is written: in a loop, an operator or a builtin. */
function runsUncalled(node: Node): boolean {
  if (node.is("function")) return isSpecialName(nameOf(node)) && nameOf(node) !== "__init__";
  if (node.is("call")) return LAZY.has(calledBy(node));
  return node.type !== "keyword_argument" || node.parts[0].text === "key";
}

export class Module {
  /** Every name in its code. */
  readonly mentions: ReadonlySet<string>;
  /** A file that prints or reads at its top level is run, not imported, so nothing else reads its variables. */
  readonly isScript: boolean;
  readonly runsUncalled: boolean;
  readonly seesLifetimes: boolean;
  /** With the file's own functions that look up the stack, at any remove. */
  readonly seeCaller: ReadonlySet<string>;

  constructor(
    readonly tree: Tree,
    readonly names: Names,
  ) {
    this.mentions = tree.names();
    this.isScript = tree.root.parts.some(
      (part) =>
        !isDefinition(part) &&
        !isMainGuard(part) &&
        part.all().some((node) => ["print", "input"].includes(calledBy(node))),
    );
    this.runsUncalled =
      [...this.mentions].some((name) => name.endsWith("property")) ||
      tree.where(({ name }) => MAY_RUN_UNCALLED.has(name)).some(runsUncalled);
    this.seesLifetimes = [...SEES_LIFETIMES].some((name) => this.mentions.has(name));
    const climbing = new Set([...CLIMBS_STACK].filter((name) => this.mentions.has(name)));
    // A set's iterator also visits what is added on the way.
    for (const name of climbing) {
      const users = tree.every("name").filter((node) => node.text === name && !node.parent.is("function"));
      for (const user of users.flatMap((node) => node.ancestors().filter((outer) => outer.is("function"))))
        if (!nameOf(user).startsWith("__")) climbing.add(nameOf(user));
    }
    this.seeCaller = new Set([...SEES_CALLER, ...climbing]);
  }

  /** Whether what the call gives may run code when it is freed: a generator of this file, or an object from another. */
  mayFinalize(call: Node): boolean {
    const name = calledBy(call).replace(".", "");
    const callee = call.parts[0];
    const origin =
      callee &&
      this.names
        .use(callee.is("member") ? (callee.all().find((node) => node.is("name")) ?? callee) : callee)
        ?.binding.uses.find(({ access }) => access === "set")?.node;
    const isForeign = origin
      ? origin.closest(({ type }) => IMPORTS.has(type))
      : !callee?.is("member") && this.tree.where((type) => type.name === "wildcard_import").length > 0;
    if (isForeign && /^[A-Z]/.test(name)) return !PLAIN_CLASSES.has(name) && !/(?:Error|Exception)$/.test(name);
    return this.tree
      .where((type) => type.name === "yield")
      .some((node) => nameOf(node.closest((outer) => outer.is("function")) ?? node) === name);
  }

  isBuiltIn(node: Node): boolean {
    return node.type === "identifier" && BUILTINS.has(node.text) && !this.names.use(node);
  }
}

/** Whether the module has an `__all__`, and either defines nothing private or deletes names when it is done. */
export function keepsNamesTidy({ tree: { root }, mentions }: Module): boolean {
  const deletes = (part: Node): boolean =>
    !isDefinition(part) && part.all().some(({ type }) => type === "delete_statement");
  const isPrivate = (part: Node): boolean => isDefinition(part) && /^_(?!_)/.test(nameOf(part));
  return mentions.has("__all__") && (!root.parts.some(isPrivate) || root.parts.some(deletes));
}
