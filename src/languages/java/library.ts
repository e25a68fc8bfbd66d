// What is known of the standard library.
import { setOf } from "../tree.js";

/** Methods of `Math` and `String` that only work out a value. */
export const COMPUTES = setOf("abs sqrt pow exp log sin cos tan floor ceil round min max hypot length charAt");

/** The common exceptions, each with the one that it extends. */
export const EXCEPTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "": "Runtime IO Interrupted Parse",
    Runtime:
      "Arithmetic NullPointer IllegalArgument IllegalState ClassCast IndexOutOfBounds NoSuchElement UnsupportedOperation",
    IllegalArgument: "NumberFormat",
    IndexOutOfBounds: "ArrayIndexOutOfBounds StringIndexOutOfBounds",
    NoSuchElement: "InputMismatch",
    IO: "FileNotFound EOF",
  }).flatMap(([parent, children]) =>
    children.split(" ").map((child) => [`${child}Exception`, `${parent}Exception`] as const),
  ),
);

/** The exception and those that it extends, as far as they are known. */
export const lineageOf = (name: string): string[] => [
  name,
  ...(EXCEPTIONS.has(name) ? lineageOf(EXCEPTIONS.get(name) as string) : []),
];
