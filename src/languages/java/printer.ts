import { braced, bracedPrinter, insertingFunction } from "../braces/printer.js";
import { aboveComments, indentAt, replacing } from "../edits.js";
import type { Definition, Printer, Signature, Variable, Wording } from "../printer.js";
import type { Type } from "../semantics.js";
import { reservedWordsOf } from "../syntax.js";
import { type Node, operatorOf, setOf, type Tree } from "../tree.js";
import { javaSyntax } from "./syntax.js";
import { spelled } from "./types.js";

const plainly = ({ type, name }: Variable): string => `${type ? spelled(type) : "void"} ${name}`;

export function isPrinted({ parent: list }: Node): boolean {
  const [owner, name] = list.type === "argument_list" ? list.parent.parts : [];
  return ["System.out", "System.err"].includes(owner?.text) && ["print", "println"].includes(name.text);
}

/** A literal that is printed, by itself or as a term of a sum. */
function wordingOf(node: Node): Wording | undefined {
  const { text } = node.tree;
  let whole = node;
  while (whole.parent.type === "binary_expression" && operatorOf(whole.parent) === "+") whole = whole.parent;
  if (node.type !== "string_literal" || operatorOf(node) !== '"' || !isPrinted(whole)) return undefined;
  const range = { start: node.start + 1, end: node.end - 1 };
  const splice: Wording["splice"] = (core, code, isNumber) => {
    const [before, after] = [text.slice(range.start, core.start), text.slice(core.end, range.end)];
    // A number must have a string before it, or it would be added.
    return [
      replacing(
        node,
        [...(before || isNumber ? [`"${before}"`] : []), code, ...(after ? [`"${after}"`] : [])].join(" + "),
      ),
    ];
  };
  return { ...range, quote: '"', need: "may", splice };
}

export interface Method extends Signature {
  readonly isStatic: boolean;
  readonly thrown: readonly string[];
}

/** Inserts a private method above the first of `models`, in their style. */
export function defining(method: Method, models: readonly Node[], body: (indent: string) => string): Definition {
  const [{ tree, start }] = models;
  const indent = indentAt(tree.text, start);
  const thrown = method.thrown.length > 0 ? ` throws ${method.thrown.join(", ")}` : "";
  const header = `${plainly({ type: method.result, name: method.name })}(${method.parameters.map(plainly).join(", ")})${thrown}`;
  const code = braced(
    tree.text,
    models.map(({ last }) => last),
    indent,
    body,
  );
  return insertingFunction(
    tree.text,
    aboveComments(tree, start),
    `${indent}private ${method.isStatic ? "static " : ""}${header}${code}`,
  );
}

export const javaPrinter = (tree: Tree): Printer => ({
  ...bracedPrinter(tree, {
    declaring: (variable) => (variable.type?.isConst ? "final " : "") + plainly(variable),
    array: (type: Type, name: string) => `${spelled(type)}[] ${name}`,
    element: (type, name) => plainly({ type, name }),
  }),
  reserved: setOf(`${reservedWordsOf(javaSyntax)} const goto`),
  prefersCamelCase: true,
  anyOf: (types) => types.map(({ text }) => text).join(" | "),
  // A part of a text becomes a term of a sum.
  takesSum: (place) => (place.is("string") ? false : undefined),
  wordingOf,
});
