import type { Type } from "../../dialect.js";

export const scalar = (base: string, pointer = ""): Type => ({ base, pointer, dimensions: [], kind: "scalar" });

export const withoutConst = (base: string): string => base.replace(/^(?:const|final) /, "");

/** As a declaration writes it; without a name, as a message does. */
export function declaring({ base, pointer, dimensions }: Type, name = ""): string {
  return `${base} ${pointer}${/\w$/.test(pointer) ? " " : ""}${name}${dimensions.join("")}`.trimEnd();
}

/** In order of width. Arithmetic on those before `int` is done in `int`. */
const NUMBERS = ["bool", "char", "byte", "short", "int", "long", "long long", "float", "double"];

export const isNumber = (type: Type | undefined): boolean =>
  type?.kind === "scalar" && !type.pointer && type.dimensions.length === 0 && NUMBERS.includes(withoutConst(type.base));

export function arithmetic(operands: readonly (Type | undefined)[]): Type | undefined {
  if (!operands.every(isNumber)) return undefined;
  return scalar(
    NUMBERS[
      Math.max(NUMBERS.indexOf("int"), ...(operands as Type[]).map(({ base }) => NUMBERS.indexOf(withoutConst(base))))
    ],
  );
}

/** Only the forms whose type is the same on every machine. */
export function numberType(text: string): Type | undefined {
  if (/^-?(?:\d{1,9}|0[xX][\da-fA-F]{1,7})$/.test(text)) return scalar("int");
  if (/^-?\d{1,9}[lL]$/.test(text)) return scalar("long");
  const fraction = /^-?(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)([fF]?)$/.exec(text);
  return fraction ? scalar(fraction[1] ? "float" : "double") : undefined;
}
