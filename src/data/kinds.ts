import { hashText } from "./hash.js";

export const TokenKind = {
  Punctuation: 0,
  Keyword: 1,
  Operator: 2,
  /** A function or method being called. */
  Callee: 3,
  /** `assert`, or a test framework's call that does the same. */
  Assertion: 4,
  /** A word of a text whose grammar is unknown. */
  Word: 5,
  Type: 6,
  /** The name of a keyword argument, or a namespace: it labels what follows. */
  Label: 7,
  /** From here on, values: what a helper could take as an argument. */
  Member: 8,
  /** A name that this file's logic never sets: a constant, a macro, a module. */
  Constant: 9,
  Number: 10,
  String: 11,
  /** A whole data table. */
  Table: 12,
  /** From here on, names that a copy is free to change. */
  Variable: 13,
  /** A variable where it is declared or assigned. */
  Target: 14,
  /** A function or class where it is defined. */
  Defined: 15,
} as const;

export const isValue = (kind: number): boolean => kind >= TokenKind.Member;
export const isLiteral = (kind: number): boolean => kind >= TokenKind.Number && kind <= TokenKind.Table;
export const isRenameable = (kind: number): boolean => kind >= TokenKind.Variable;

/** Whether two tokens could be one variable under two names. A constant may be a variable that is set elsewhere. */
export function isRenaming(kind: number, otherKind: number): boolean {
  if (!isRenameable(kind)) return kind === TokenKind.Constant && isRenameable(otherKind);
  return isRenameable(otherKind) || otherKind === TokenKind.Constant;
}

const ANY_VALUE = hashText("<value>");
const ANY_TYPE = hashText("<type>");

/** A token with values and types normalized; operators, keywords and called names stay. */
export function shapeOf(kind: number, text: number): number {
  if (isValue(kind)) return ANY_VALUE;
  return kind === TokenKind.Type ? ANY_TYPE : text;
}

export const StatementKind = {
  Simple: 0,
  /** Opens a body: `if`, `for`, `while`, `try`, `with`, `switch`. */
  Header: 1,
  /** Carries on the statement before it: `elif`, `else`, `except`, `case`. A sibling of its `if`, so ladders are flat. */
  Branch: 2,
  Function: 3,
  Class: 4,
} as const;

export const isDefinition = (kind: number): boolean => kind >= StatementKind.Function;
