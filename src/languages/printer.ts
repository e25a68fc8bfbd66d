// Writes code as the file's author does. A printer knows nothing of plans, and cannot refuse.
import type { TextRange } from "../data/source.js";
import type { Edit } from "./edits.js";
import type { Type } from "./semantics.js";
import type { Node } from "./tree.js";

export interface Variable {
  readonly name: string;
  readonly type?: Type;
}

export interface Parameter extends Variable {
  /** "argument": it takes the place of a value, where the others take that of a variable. */
  readonly passing: "argument" | "value" | "reference";
  readonly isWritten?: boolean;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
  /** Those that its body must declare anew. */
  readonly locals: readonly Variable[];
}

export interface Definition {
  /** The new function, with its indentation. */
  readonly code: string;
  readonly edits: readonly Edit[];
}

export interface Column extends Variable {
  /** The name for all its values. */
  readonly plural: string;
  readonly values: readonly string[];
}

/** The lines that open a loop, and how its body names each column. */
export interface LoopHead {
  readonly before: readonly string[];
  readonly header: string;
  readonly cells: readonly string[];
}

/** The lines that find a table's row, the condition that there is one, and how to name each column in it. */
export interface Lookup {
  readonly before: readonly string[];
  readonly test: string;
  readonly cells: readonly string[];
}

/** The text of a string literal, from which a part can be cut out. */
export interface Wording extends TextRange {
  /** Absent where no part can be. */
  readonly quote?: string;
  /** "must": it cannot be passed whole. "format": it had better not be. */
  readonly need: "must" | "format" | "may";
  /** Puts `code` in place of `core`, a part of the text. */
  splice(core: TextRange, code: string, isNumber: boolean): Edit[];
}

export interface Printer {
  /** Names that no new variable may have. */
  readonly reserved: ReadonlySet<string>;
  readonly prefersCamelCase?: boolean;
  /** The name for a counter that nothing reads. */
  readonly idleName?: string;
  /** The name by which a method knows its object, where that is a variable. */
  readonly selfName?: string;
  /** An expression or a jump as a statement. */
  statement(code: string): string;
  /** The variable as its declaration names it. */
  declaring(variable: Variable): string;
  /** The lines that declare variables without a value. */
  declare(variables: readonly Variable[]): string[];
  /** How a call passes a variable by reference, and how the function then names it. */
  reference?(name: string): string;
  dereference?(place: Node, name: string): Edit;
  /** Whether a sum needs no parentheses there, if that is not told by the parent's traits. */
  takesSum?(place: Node): boolean | undefined;
  /** Code that spans lines, as one operand. */
  operand(code: string): string;
  wordingOf(literal: Node): Wording | undefined;
  /** `header` and `body` as one statement that begins at `indent`. `body` is given its indentation. */
  compound(header: string, indent: string, body: (indent: string) => string): string;
  /** The library's swap, and the edits that make it known. */
  readonly swap?: { line(one: string, other: string): string; readonly needs: readonly Edit[] };
  /** Several types, as one handler names them. */
  anyOf?(types: readonly Node[]): string;
  /** A function as an expression, where a call can pass one that needs no type. */
  closure?(parameters: readonly string[], body: string): string;
  /** The header of an `if`. */
  test(condition: string): string;
  either(tests: readonly Node[]): string;
  counting(name: string, first: number, last: number, step: number): string;
  over(columns: readonly Column[], index: string, indent: string): LoopHead;
  lookup(name: string, keys: readonly Node[], columns: readonly Column[], indent: string): Lookup;
  /** Finds the first row for which `condition` holds. A language whose loops have an `else` needs none. */
  seek?(columns: readonly Column[], index: string, condition: (cells: string[]) => string, indent: string): Lookup;
}
