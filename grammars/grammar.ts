import type { Traits } from "./traits.js";

/** What drymeter knows about one language's parser. Each list is a string of space-separated names. */
export interface Grammar {
  /** The WebAssembly file, which the build copies from the npm package of the same name. */
  readonly file: string;
  /** Valid code that the parser stumbles over, and that is read properly all the same. */
  readonly gaps: readonly RegExp[];
  /** The role of each named node type. Any other node only groups its children. */
  readonly roles: Readonly<Partial<Record<RoleName, string>>>;
  readonly traits: Traits;
}

export const Role = {
  none: 0,
  comment: 1,
  /** Left out with all that it holds. */
  ignored: 2,
  import: 3,
  /** Left out with the `:` or `->` before it. */
  annotation: 4,
  /** One token, however it is quoted or split. */
  string: 5,
  stringText: 6,
  /** Code inside a string. */
  interpolation: 7,
  /** A macro's body, which the grammar leaves as raw text. */
  rawCode: 8,
  name: 9,
  typeName: 10,
  number: 11,
  /** One token if it turns out to be a data table. */
  collection: 12,
  statement: 13,
  /** A statement that declares variables, fields or prototypes. */
  declaration: 14,
  function: 15,
  /** Braces that hold declarations rather than statements. */
  members: 16,
  /** Sets the names among its children, up to an `=`, `in`, `:` or `[`. */
  binder: 17,
  /** Its first child labels the rest. */
  labelled: 18,
  parentheses: 19,
  /** Binds its operands tightly enough for parentheses to matter. */
  operation: 20,
  call: 21,
  /** Holds logic, so that no collection around it is a table. */
  computation: 22,
  /** Its `<` and `>` are brackets. */
  typeArguments: 23,
  macro: 24,
  /** A loop whose header sets variables: both a statement and a binder. */
  bindingLoop: 25,
  /** Part of the statement's text, but no token of it. */
  modifiers: 26,
} as const;

export type RoleName = Exclude<keyof typeof Role, "none">;
