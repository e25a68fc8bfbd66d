// The types that the languages with declarations have in common.
import type { Type } from "../semantics.js";

export const scalar = (name: string): Type => ({
  base: name,
  name,
  arguments: [],
  isConst: false,
  pointer: "",
  dimensions: [],
  kind: "scalar",
});

export const unqualified = (type: Type): Type => ({ ...type, isConst: false });

/** Whether it is `name` itself, and no pointer to it or array of it. */
export const isJust = (type: Type | undefined, ...names: string[]): boolean =>
  type !== undefined && !type.pointer && type.dimensions.length === 0 && names.includes(type.name);

/** In order of width. Arithmetic on those before `int` is done in `int`. */
const NUMBERS = ["bool", "char", "byte", "short", "int", "long", "long long", "float", "double"];

export const isNumber = (type: Type | undefined): boolean => isJust(type, ...NUMBERS);

export function arithmetic(operands: readonly (Type | undefined)[]): Type | undefined {
  if (!operands.every(isNumber)) return undefined;
  const widths = [...(operands as Type[]).map(({ name }) => name), "int"].map((name) => NUMBERS.indexOf(name));
  return scalar(NUMBERS[Math.max(...widths)]);
}

/** Only the forms whose type is the same on every machine. */
export function numberType(text: string): Type | undefined {
  if (/^-?(?:\d{1,9}|0[xX][\da-fA-F]{1,7})$/.test(text)) return scalar("int");
  if (/^-?\d{1,9}[lL]$/.test(text)) return scalar("long");
  const fraction = /^-?(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)([fF]?)$/.exec(text);
  return fraction ? scalar(fraction[1] ? "float" : "double") : undefined;
}

/** The number that a key of a table stands for, if it is a plain whole number or character. */
function codeOf(text: string): number {
  if (/^'[^\\]'$/.test(text)) return text.charCodeAt(1);
  return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : Number.NaN;
}

export const areInARow = (keys: readonly { readonly text: string }[]): boolean =>
  keys.every(({ text }, at) => codeOf(text) === codeOf(keys[0].text) + at);
