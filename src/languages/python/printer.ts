import { aboveComments, type Edit, indentAt, inserting, replacing } from "../edits.js";
import type { Definition, Printer, Wording } from "../printer.js";
import { type Node, setOf, type Tree } from "../tree.js";
import { BUILTINS } from "./library.js";
import { pythonSyntax } from "./syntax.js";

/** Longer lines of a table are broken up. */
const LINE_LENGTH = 88;
const PLAIN_OPENINGS = setOf(`" ' f" f'`);

export const isFormatted = (node: Node): boolean => node.type === "string" && node.child("interpolation") !== undefined;

/** One level of indentation, as the author writes it. */
export function indentUnit(tree: Tree): string {
  const depthOf = ({ start, parent }: Node): string =>
    indentAt(tree.text, start).slice(indentAt(tree.text, parent.start).length);
  const block = tree.every("block").find(depthOf);
  return block ? depthOf(block) : "    ";
}

function wordingOf(node: Node): Wording | undefined {
  const isWhole = node.type !== "string_content";
  const string = isWhole ? node : node.parent;
  if (string.type !== "string") return undefined;
  const opening = string.parts[0].text;
  const isPlain = PLAIN_OPENINGS.has(opening) && !string.closest(({ type }) => type === "interpolation");
  if (isWhole && (!isPlain || opening.length > 1 || /[{}]/.test(node.text))) return undefined;
  return {
    start: isWhole ? node.start + 1 : node.start,
    end: isWhole ? node.end - 1 : node.end,
    quote: isPlain ? opening.slice(-1) : undefined,
    need: isWhole ? "may" : "must",
    splice(core, code, isNumber): Edit[] {
      if (isWhole && !isNumber && core.end - core.start === node.text.length - 2) return [replacing(node, code)];
      return [...(isWhole ? [inserting(node.start, "f")] : []), replacing(core, `{${code}}`)];
    },
  };
}

/** Inserts a function or a method above `anchor`. */
export function defining(anchor: Node, header: string, body: (indent: string) => string): Definition {
  const { tree } = anchor;
  const { text } = tree;
  const indent = indentAt(text, anchor.start);
  const inner = indent + indentUnit(tree);
  const at = aboveComments(tree, anchor.start);
  const isSpacious = tree.root.parts.some((part) => part.is("closure") && text.endsWith("\n\n\n", part.start));
  const gap = anchor.parent === tree.root && isSpacious ? "\n\n" : "\n";
  const lead = at === 0 || text.endsWith("\n\n", at) || text.endsWith(":\n", at) ? "" : gap;
  const code = `${indent}def ${header}:\n${inner}${body(inner)}\n`;
  return { code, edits: [inserting(at, lead + code + gap)] };
}

export function pythonPrinter(tree: Tree): Printer {
  const unit = indentUnit(tree);
  const listing = (opening: string, items: readonly string[], closing: string, indent: string): string => {
    const line = opening + items.join(", ") + closing;
    if ((indent + line).length < LINE_LENGTH) return line;
    return `${opening}${items.map((item) => `\n${indent}${unit}${item},`).join("")}\n${indent}${closing}`;
  };
  const operand = (code: string): string => (code.includes("\n") ? `(${code})` : code);
  return {
    reserved: new Set([...setOf(pythonSyntax.keywords), "self", ...BUILTINS]),
    idleName: "_",
    selfName: "self",
    statement: String,
    declaring: ({ name }) => name,
    declare: () => [],
    operand,
    swap: { line: (one, other) => `${one}, ${other} = ${other}, ${one}`, needs: [] },
    anyOf: (types) =>
      `(${types
        .flatMap((type) => (type.type === "tuple" ? type.parts : type))
        .map(({ text }) => text)
        .join(", ")})`,
    closure: (parameters, body) =>
      `lambda${parameters.length > 0 ? " " : ""}${parameters.join(", ")}: ${operand(body)}`,
    wordingOf,
    compound: (header, indent, body) => `${header}:\n${indent}${unit}${body(indent + unit)}`,
    test: (condition) => `if ${condition}`,
    either: (tests) => tests.map((test) => (test.is("loose") ? `(${test.text})` : operand(test.text))).join(" or "),
    counting(name, first, last, step) {
      const end = last + Math.sign(step);
      return `for ${name} in range(${(step !== 1 ? [first, end, step] : first === 0 ? [end] : [first, end]).join(", ")})`;
    },
    over(columns, _index, indent) {
      const cells = columns.map(({ name }) => name);
      const rows = columns[0].values.map((_, at) => columns.map(({ values }) => values[at]).join(", "));
      const items = columns.length === 1 ? rows : rows.map((row) => `(${row})`);
      return { before: [], header: listing(`for ${cells.join(", ")} in [`, items, "]", indent), cells };
    },
    lookup: (name, keys, columns, indent) => ({
      before: columns.map(({ plural, values }) =>
        listing(
          `${plural} = {`,
          values.map((value, at) => `${keys[at].text}: ${value}`),
          "}",
          indent,
        ),
      ),
      test: `${name} in ${columns[0].plural}`,
      cells: columns.map(({ plural }) => `${plural}[${name}]`),
    }),
  };
}
