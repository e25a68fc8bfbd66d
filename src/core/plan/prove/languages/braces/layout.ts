// Writes braces and loops as the file's author does.
import type { Column, Lookup, LoopHead, Passage, Statements, Type } from "../../dialect.js";
import { indentAt, startsLine } from "../../edits.js";
import { quoted, refuse } from "../../refusal.js";
import type { Node, Tree } from "../../tree.js";
import { declaring, isNumber, withoutConst } from "./types.js";

export const isBraced = ({ type }: Node): boolean => /^(?:compound_statement|block|constructor_body)$/.test(type);

/** Whether it is C's `(int[]){1, 2}` or `&(struct point){1, 2}`, which lasts as long as its block. */
export const isUnnamedObject = ({ type, parts, parent }: Node): boolean =>
  type === "compound_literal_expression" && (parts[0].text.includes("[") || parent.type === "pointer_expression");

/** Puts braces around a body, given the indentation of its header. */
export type Bracing = (indent: string, body: (indent: string) => string) => string;

/** In the style of the first of `models` that spans lines. */
export function bracingLike({ text }: Tree, models: readonly Node[]): Bracing {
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
  return (indent, body) => {
    const opening =
      model && startsLine(text, model.start)
        ? `\n${indent}${closing}`
        : !model || /\s/.test(text[model.start - 1])
          ? " "
          : "";
    return `${opening}{\n${indent}${unit}${body(indent + unit)}\n${indent}${closing}}`;
  };
}

export interface LoopRules {
  /** Declares an array of `values`. */
  array(type: Type, name: string, values: string): string;
  /** The header of a loop over one array, where the language has one. */
  each(type: Type, name: string, array: string): string | undefined;
  /** Whether it matters when the declaration's variables end. */
  hasLifetime(declaration: Node): boolean;
  /** Whether a whole number of the type can index an array, where not all can. */
  canIndex?(type: Type): boolean;
}

/** Longer tables have a value to a line. */
const LINE_LENGTH = 80;

export function bracedStatements(tree: Tree, rules: LoopRules): Statements {
  const space = /\b(?:for|if|while)\(/.test(tree.text) && !/\b(?:for|if|while) \(/.test(tree.text) ? "" : " ";
  const counting = (name: string, first: number, last: number, step: number): string => {
    const test = step < 0 ? `>= ${last}` : first === 0 && step === 1 ? `< ${last + 1}` : `<= ${last}`;
    const sign = step > 0 ? "+" : "-";
    return `for${space}(int ${name} = ${first}; ${name} ${test}; ${name}${Math.abs(step) === 1 ? sign + sign : ` ${sign}= ${Math.abs(step)}`})`;
  };
  const array = ({ type, plural, values }: Column, indent: string): string => {
    if ((type?.kind !== "scalar" && !/string/.test(type?.base ?? "")) || !type || type.dimensions.length > 0)
      refuse(`a table cannot hold ${quoted(values[0])}`);
    const isShort = values.join(", ").length < LINE_LENGTH - indent.length;
    const inner = `\n${indent}${indent.includes("\t") ? "\t" : "    "}`;
    return rules.array(type, plural, isShort ? values.join(", ") : `${inner}${values.join(`,${inner}`)}\n${indent}`);
  };
  return {
    counting,
    lookup({ name, type }, keys, columns, indent): Lookup {
      const codes = keys.map(({ text }) =>
        /^'[^\\]'$/.test(text) ? text.charCodeAt(1) : /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : Number.NaN,
      );
      const isWhole = isNumber(type) && !/float|double|bool/.test(type?.base ?? "");
      if (!isWhole || !codes.every((code, at) => code === codes[0] + at))
        refuse("the cases are not whole numbers in a row, which an array needs");
      if (rules.canIndex?.(type as Type) === false) refuse(`${quoted(name)} is too wide to index an array`);
      return {
        declarations: columns.map((column) => array(column, indent)),
        test: `${name} >= ${keys[0].text} && ${name} <= ${keys[keys.length - 1].text}`,
        cell: ({ plural }) => `${plural}[${codes[0] === 0 ? name : `${name} - ${keys[0].text}`}]`,
      };
    },
    over(columns: readonly Column[], index: string, indent: string): LoopHead {
      const before = columns.map((column) => array(column, indent));
      const [{ type, name, plural, values }] = columns;
      const each = columns.length === 1 && rules.each(type as Type, name, plural);
      if (each) return { before, header: `for${space}(${each})`, cells: [name] };
      return {
        before,
        header: counting(index, 0, values.length - 1, 1),
        cells: columns.map((one) => `${one.plural}[${index}]`),
      };
    },
    compound(header, indent, body): string {
      const isControl = ({ parent }: Node): boolean => /^(?:for|while|if)_statement$/.test(parent.type);
      return header + bracingLike(tree, [...tree.bodies.filter(isControl), ...tree.bodies])(indent, body);
    },
    test: (condition) => `if${space}(${condition})`,
    seek(columns, index, condition, indent) {
      const test = `${index} < ${columns[0].values.length}`;
      const search = [`int ${index} = 0;`, `while${space}(${test} && !(${condition})) ${index}++;`];
      return { declarations: [...columns.map((column) => array(column, indent)), ...search], test };
    },
    stop: "break;",
    loopsHaveElse: false,
    assign: (name, value) => `${name} = ${value};`,
    declare: (name, type) => [
      `${declaring(type?.kind === "object" ? { ...type, base: withoutConst(type.base) } : (type as Type), name)};`,
    ],
    either: (tests): string =>
      tests
        .map((test) =>
          /^(?:conditional|ternary|assignment|comma)_/.test(test.type) || test.child("&&")
            ? `(${test.text})`
            : test.text,
        )
        .join(" || "),
    checkRescoped({ nodes }: Passage): void {
      if (!isBraced(nodes[0].parent)) refuse("the copies have no braces of their own");
      const kept = nodes.find((node) => /declaration|definition|specifier/.test(node.type) && rules.hasLifetime(node));
      if (kept) refuse(`it matters when ${quoted(kept)} goes out of scope`);
      for (const node of nodes.flatMap((one) => one.all())) {
        if (/lambda|class_body|^static$/.test(node.type) || isUnnamedObject(node))
          refuse(`${quoted(node)} would not mean the same there`);
      }
    },
  };
}
