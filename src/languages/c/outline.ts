import type { Links } from "../../data/outline.js";
import { type Declared, ENTRY_POINT, nodesOf, type OutlineRules, type Owner, pathsIn } from "../outline.js";
import type { Directive } from "../syntax.js";
import { type Node, setOf } from "../tree.js";

/** As in `TEST(Sum, Adds) {`. */
const MACRO_NAME = /^[A-Z][A-Z\d_]+$/;
const OPERATORS = setOf("operator_name operator_cast");
const INCLUDES = setOf("include include_next import");
// A directive is no part of the tree.
const HEADER = /^[<"]([^>"]+)/;
const NAME = /\b[A-Za-z_]\w*/g;
const VALUE = /^\w+\s+(\w+)$/;
/** Names that start with `_` are the compiler's own. */
const NEEDS_MACRO = /^(?:defined\s*\(?\s*)?([A-Za-z]\w*)\)?$/;

export const cOutline: OutlineRules = {
  names: "identifier field_identifier type_identifier namespace_identifier",
  strings: "string_content",
  assignments: "init_declarator assignment_expression",
  literals: "false number_literal",
  namespaces: "namespace_definition",
  defines: {
    "struct_specifier class_specifier union_specifier": classOf,
    "function_definition declaration field_declaration": (node, owner) => {
      const form = { lacksBody: !node.get("body"), isUntyped: !node.get("type") };
      return node.getAll("declarator").flatMap((declarator) => declaredBy(declarator, form, owner));
    },
    // Only a macro that holds code is left in the tree.
    "preproc_function_def preproc_def": (node) => [{ kind: "function", name: node.get("name") }],
  },
  // There, `Tank tank(size);` is a variable.
  outsideFunctions: "declaration",
  links: {},
  signs: {
    "scanf getchar getline cin": (name, links) => {
      links.asksUser ||= name.field !== "field";
    },
  },
  readDirectives,
};

function classOf(node: Node): Declared[] {
  if (node.isLeaf || node.children.at(-1)?.field === "name" || !node.get("body")) return [];
  const bases = node.child("base_class_clause")?.parts.filter(({ type }) => type !== "access_specifier") ?? [];
  // `typedef struct { … } Tank;`
  const written =
    node.get("name") ?? (node.parent.type === "type_definition" ? node.parent.get("declarator") : undefined);
  const named = written ? nameIn(written) : { name: undefined, isImplied: true };
  return [{ kind: "class", ...named, parents: bases.map((base) => nameIn(base).name.text) }];
}

/** Goes in through pointers, brackets, qualifiers and type arguments. `int (*f)(int)` is no function. */
function nameIn(declarator: Node): { name: Node; qualifiers: string[]; isFunction: boolean } {
  const qualifiers: string[] = [];
  let isFunction = false;
  let name = declarator;
  while (!name.isLeaf && !OPERATORS.has(name.type)) {
    if (name.type.endsWith("_declarator") && name.type !== "parenthesized_declarator")
      isFunction = name.type === "function_declarator";
    const scope = name.get("scope");
    if (scope) qualifiers.push((scope.get("name") ?? scope).text);
    const inner = name.get("declarator") ?? name.get("name") ?? name.last;
    if (!inner) break;
    name = inner;
  }
  return { name, qualifiers, isFunction: isFunction || OPERATORS.has(name.type) };
}

function declaredBy(
  declarator: Node,
  { lacksBody, isUntyped }: Record<"lacksBody" | "isUntyped", boolean>,
  owner: Owner | undefined,
): Declared[] {
  const { name, qualifiers, isFunction } = nameIn(declarator);
  if (!isFunction && lacksBody) return owner?.kind === "class" ? [{ kind: "field", name }] : [];
  const isSpecial = isUntyped && name.text === (qualifiers.at(-1) ?? owner?.name);
  const special = name.parent.type === "destructor_name" ? "destructor" : "constructor";
  const isImplied =
    ENTRY_POINT.test(name.text) || OPERATORS.has(name.type) || (isUntyped && MACRO_NAME.test(name.text));
  return [{ kind: isSpecial ? special : "function", name, qualifiers, lacksBody, isImplied }];
}

function readDirectives(directives: readonly Directive[], root: Node, links: Links): string[][] {
  const open: ({ macro: string; start: number } | undefined)[] = [];
  const names = directives.map(({ name, argument, start }): string[] => {
    const header = INCLUDES.has(name) ? HEADER.exec(argument)?.[1] : undefined;
    if (header) links.imports.push(header);
    // As in `#include HEADER`.
    else links.loadsCode ||= INCLUDES.has(name);
    const closed = name.startsWith("el") || name === "endif" ? open.pop() : undefined;
    if (closed) links.guarded.push({ ...closed, end: start, condition: `#ifdef ${closed.macro}` });
    const macro = name === "if" || name === "ifdef" ? NEEDS_MACRO.exec(argument)?.[1] : undefined;
    if (name.startsWith("if") || name.startsWith("el")) open.push(macro ? { macro, start } : undefined);
    const words: string[] = (!header && argument.match(NAME)) || [];
    const value = name === "define" && words.length > 0 ? (VALUE.exec(argument)?.[1] ?? "") : undefined;
    if (value === "0" || value === "false") links.zeroed.push(words[0]);
    if (value !== undefined && value !== "0") links.macros.push(words[0]);
    return words;
  });
  if (!links.loadsCode) return names;
  const texts = [...nodesOf("string_content", root).map(({ text }) => text), ...directives.map((one) => one.argument)];
  for (const word of new Set(texts.flatMap(pathsIn))) links.mentions.push(word);
  return names;
}
