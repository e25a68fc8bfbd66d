// Writes braces, declarations and loops as the file's author does.
import { indentAt, inserting, startsLine } from "../edits.js";
import type { Column, Definition, Printer, Variable } from "../printer.js";
import type { Type } from "../semantics.js";
import { type Node, setOf, type Tree } from "../tree.js";

/** Longer tables have a value to a line. */
const LINE_LENGTH = 80;
const HEADED = setOf("for_statement while_statement if_statement");

/** Puts braces around a body, in the style of the first of `models` that spans lines. */
export function braced(
  text: string,
  models: readonly Node[],
  indent: string,
  body: (indent: string) => string,
): string {
  const depthOf = (model: Node, at: number): string =>
    indentAt(text, at).slice(indentAt(text, model.parent.start).length);
  const model = models.find(
    (one) =>
      one.parts.length > 0 &&
      startsLine(text, one.parts[0].start) &&
      startsLine(text, one.end - 1) &&
      depthOf(one, one.parts[0].start) !== "",
  );
  const unit = model ? depthOf(model, model.parts[0].start) : "    ";
  const closing = model ? depthOf(model, model.end - 1) : "";
  const space = !model || /\s/.test(text[model.start - 1]) ? " " : "";
  const opening = model && startsLine(text, model.start) ? `\n${indent}${closing}` : space;
  return `${opening}{\n${indent}${unit}${body(indent + unit)}\n${indent}${closing}}`;
}

/** Inserts a function's text above the line at `at`, with a blank line on either side. */
export function insertingFunction(text: string, at: number, code: string): Definition {
  const isApart = at === 0 || /(?:\n[ \t]*|[{:][ \t]*)\n$/.test(text.slice(Math.max(0, at - LINE_LENGTH), at));
  return { code, edits: [inserting(at, `${isApart ? "" : "\n"}${code}\n\n`)] };
}

export interface Spelling {
  declaring(variable: Variable): string;
  /** How an array of the type is declared, and the variable of a loop over it, where the language has such a loop. */
  array(type: Type, name: string): string;
  element(type: Type, name: string): string | undefined;
}

export function bracedPrinter(tree: Tree, spelling: Spelling): Omit<Printer, "reserved" | "wordingOf"> {
  const { text } = tree;
  const { declaring } = spelling;
  const headed = tree.every("statement").filter(({ type }) => HEADED.has(type));
  const space = headed.length > 0 && headed.every(({ children }) => text[children[0].end] !== " ") ? "" : " ";
  const counting: Printer["counting"] = (name, first, last, step) => {
    const test = step < 0 ? `>= ${last}` : first === 0 && step === 1 ? `< ${last + 1}` : `<= ${last}`;
    const sign = step > 0 ? "+" : "-";
    const next = Math.abs(step) === 1 ? sign + sign : ` ${sign}= ${Math.abs(step)}`;
    return `for${space}(int ${name} = ${first}; ${name} ${test}; ${name}${next})`;
  };
  const arrays = (columns: readonly Column[], indent: string): string[] =>
    columns.map(({ type, plural, values }) => {
      const isShort = values.join(", ").length < LINE_LENGTH - indent.length;
      const inner = `\n${indent}${indent.includes("\t") ? "\t" : "    "}`;
      const list = isShort ? values.join(", ") : `${inner}${values.join(`,${inner}`)}\n${indent}`;
      return `${spelling.array(type as Type, plural)} = {${list}};`;
    });
  const cellsAt = (columns: readonly Column[], index: string): string[] =>
    columns.map(({ plural }) => `${plural}[${index}]`);
  return {
    statement: (code) => `${code};`,
    declaring,
    /** Those of one plain type go together. */
    declare(variables) {
      const groups = new Map<string, string[]>();
      for (const { type, name } of variables) {
        const key = type?.pointer || type?.dimensions.length ? name : declaring({ type, name: "" });
        groups.set(key, groups.get(key)?.concat(name) ?? [declaring({ type, name })]);
      }
      return [...groups.values()].map((names) => `${names.join(", ")};`);
    },
    operand: String,
    compound(header, indent, body) {
      const blocks = tree.every("block");
      return (
        header + braced(text, [...blocks.filter(({ parent }) => HEADED.has(parent.type)), ...blocks], indent, body)
      );
    },
    test: (condition) => `if${space}(${condition})`,
    either: (tests) =>
      tests.map((test) => (test.is("loose") || test.child("&&") ? `(${test.text})` : test.text)).join(" || "),
    counting,
    over(columns, index, indent) {
      const before = arrays(columns, indent);
      const [{ type, name, plural, values }] = columns;
      const element = columns.length === 1 && spelling.element(type as Type, name);
      if (element) return { before, header: `for${space}(${element} : ${plural})`, cells: [name] };
      return { before, header: counting(index, 0, values.length - 1, 1), cells: cellsAt(columns, index) };
    },
    lookup(name, keys, columns, indent) {
      const [first, last] = [keys[0].text, keys[keys.length - 1].text];
      const cells = cellsAt(columns, first === "0" ? name : `${name} - ${first}`);
      return { before: arrays(columns, indent), test: `${name} >= ${first} && ${name} <= ${last}`, cells };
    },
    seek(columns, index, condition, indent) {
      const [test, cells] = [`${index} < ${columns[0].values.length}`, cellsAt(columns, index)];
      const search = [`int ${index} = 0;`, `while${space}(${test} && !(${condition(cells)})) ${index}++;`];
      return { before: [...arrays(columns, indent), ...search], test, cells };
    },
  };
}
