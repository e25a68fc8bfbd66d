// What the remedies must know of a language. Each record in `languages/` answers for one parsed file.
import type { TextRange } from "../../../data/source.js";
import type { Edit } from "./edits.js";
import type { Node, Tree } from "./tree.js";
import type { Pattern, Slot } from "./unify.js";

/** One copy, as whole statements of one body, or as one expression. */
export interface Passage extends TextRange {
  readonly nodes: readonly Node[];
  /** The function that it lies in, or else the root. */
  readonly host: Node;
  readonly isExpression: boolean;
}

export interface Type {
  /** Such as `const unsigned int`. */
  readonly base: string;
  /** Such as `*`. */
  readonly pointer: string;
  /** Each with its brackets. */
  readonly dimensions: readonly string[];
  /** A scalar is copied without running any code: a number, a pointer, a Java reference. */
  readonly kind: "scalar" | "array" | "object";
}

export interface Variable {
  readonly name: string;
  /** The function, class or root that it belongs to. */
  readonly owner: Node;
  readonly uses: Use[];
  isParameter?: boolean;
  /** Other code may read it while its owner runs: through a pointer or a closure, or as a global. */
  isWatched?: boolean;
  /** Other code may set it. */
  isVolatile?: boolean;
  /** It is another name for something else, as a C++ reference is. */
  isAlias?: boolean;
  /** Absent where the language has no declarations, or this one is not understood. */
  type?: Type;
  /** The declaration, and the part of it that is this variable's, initial value included. */
  declaration?: Node;
  declarator?: Node;
}

/** "change" may read and may write. "declare" leaves the variable without a value. */
export type Access = "read" | "set" | "change" | "declare";

export interface Use {
  readonly node: Node;
  readonly variable: Variable;
  readonly access: Access;
}

export interface Rung {
  /** Absent in an `else`. */
  readonly test?: Node;
  readonly body?: Node;
}

type Some = readonly (Node | undefined)[];

/** How control passes through a node. A node without one runs its parts in order. */
export type Control =
  | { readonly is: "sequence"; readonly parts: Some }
  | { readonly is: "choice"; readonly rungs: readonly Rung[] }
  | {
      readonly is: "loop";
      readonly start?: Some;
      readonly test?: Node;
      readonly round: Some;
      readonly step?: Some;
      readonly otherwise?: Node;
      readonly runs?: "always" | "once at least";
    }
  | { readonly is: "switch"; readonly subject: Node; readonly cases: Some; readonly hasDefault: boolean }
  | {
      readonly is: "guard";
      readonly body: Some;
      readonly handlers: Some;
      readonly otherwise?: Node;
      readonly always?: Node;
    }
  | { readonly is: "break" | "continue" | "return" | "throw"; readonly parts: Some };

/** How a slot's variables meet the code around their copies. */
export interface Traffic {
  readonly slot: Slot;
  /** The value from before the copy matters. */
  readonly isInput: boolean;
  /** The value after the copy matters. */
  readonly isResult: boolean;
  /** Other code can see a write at once: a handler, a closure, a pointer. */
  readonly isExposed: boolean;
}

/** What a helper does with a slot. */
export interface Handling {
  readonly slot: Slot;
  readonly passing: "local" | "value" | "reference";
  readonly isReturned: boolean;
  readonly type?: Type;
}

/** Something other than a variable that each copy supplies. */
export interface Argument {
  /** The code for each copy. */
  readonly values: readonly string[];
  readonly type?: Type;
  /** Where it stands in the first copy. */
  readonly places: readonly Node[];
  /** Makes the first copy use `code` in its place. */
  edits(code: string): Edit[];
}

/** A string literal whose differing part can be cut out. */
export interface Wording extends TextRange {
  readonly quote: string;
  /** "must": it cannot be passed whole. "format": it had better not be. */
  readonly need: "must" | "format" | "may";
  /** Puts `code` in place of `core`, a part of the text. */
  splice(core: TextRange, code: string, isNumber: boolean): Edit[];
}

export interface Helper {
  readonly name: string;
  readonly pattern: Pattern;
  readonly handlings: readonly (Handling & { readonly name: string })[];
  readonly supplied: readonly (Argument & { readonly name: string })[];
  /** Whether its own `return`s give the caller's result, or it is one expression. */
  readonly gives: "results" | "return" | "expression";
  /** Whether anything still names the variable once the copies are calls. */
  isStillUsed(variable: Variable): boolean;
}

/** Where a helper goes, and how it is written there. */
export interface Site {
  /** Whether the helper can name the slot's one variable itself. */
  sees(slot: Slot): boolean;
  /** `isResultTaken` if the helper returns something other than its variables. */
  handle(traffic: readonly Traffic[], isResultTaken: boolean): Handling[];
  /** Inserts the helper. The first edit holds its code. */
  define(helper: Helper): Edit[];
  /** The lines that take the place of the copy at `index`. */
  call(helper: Helper, index: number): string[];
}

/** A function that a copy could call. */
export interface Callee {
  readonly parameters: readonly Variable[];
  /** Refuses unless `value` can be passed as `parameter` with the same meaning. */
  check(parameter: Variable, value: Node): void;
  /** Refuses unless its variable `inner` can stand for `outer`, and if `isReturned` be handed back to it. */
  checkSameType(inner: Variable, outer: Variable, isReturned: boolean): void;
  call(passage: Passage, values: readonly string[], result: Variable | "return" | undefined): string[];
}

export interface Column {
  readonly name: string;
  /** The name for all its values. */
  readonly plural: string;
  readonly values: readonly string[];
  readonly type?: Type;
}

/** The lines that open a loop, and how its body names each column. */
export interface LoopHead {
  readonly before: readonly string[];
  readonly header: string;
  readonly cells: readonly string[];
}

export interface Lookup {
  readonly declarations: readonly string[];
  /** The condition that the variable is one of the keys. */
  readonly test: string;
  cell(column: Column): string;
}

export interface Statements {
  /** The name for a counter that nothing reads. */
  readonly idleName?: string;
  counting(name: string, first: number, last: number, step: number): string;
  over(columns: readonly Column[], index: string, indent: string): LoopHead;
  /** `header` and `body` as one statement that begins at `indent`. `body` is given its indentation. */
  compound(header: string, indent: string, body: (indent: string) => string): string;
  /** Tables in which `variable` is looked up among `keys`. Refuses if that could differ from comparing it with each. */
  lookup(variable: Variable, keys: readonly Node[], columns: readonly Column[], indent: string): Lookup;
  /** Lines that leave `index` at the first row for which `condition` holds, and the test that there is one. */
  seek?(columns: readonly Column[], index: string, condition: string, indent: string): Omit<Lookup, "cell">;
  /** The header of an `if`. */
  test(condition: string): string;
  /** The statement that leaves a loop. */
  readonly stop: string;
  readonly loopsHaveElse: boolean;
  /** Lines that give `name` a value, and that declare it. */
  assign(name: string, value: string): string;
  declare(name: string, type: Type | undefined): string[];
  either(tests: readonly Node[]): string;
  /** Refuses unless the statements can change their scope, into a loop or out of a branch. */
  checkRescoped(passage: Passage): void;
}

export interface Dialect {
  readonly tree: Tree;
  /** Names that no new variable may have. */
  readonly reserved: ReadonlySet<string>;
  /** Whether reading a variable that has no value is an error, so that it may not even be passed. */
  readonly needsValues: boolean;
  readonly prefersCamelCase: boolean;
  readonly statements: Statements;
  isFunction(node: Node): boolean;
  nameOf(definition: Node): string;
  /** A function's statements, without its docstring. */
  bodyOf(definition: Node): readonly Node[];
  /** Absent unless the node is a list of statements. */
  statementsIn(node: Node): readonly Node[] | undefined;
  control(node: Node): Control | undefined;
  useOf(name: Node): Use | undefined;
  /** Whether an argument could stand for this node. */
  isValue(node: Node): boolean;
  /** Whether it is compared as a whole. */
  isAtom(node: Node): boolean;
  isLiteral(node: Node): boolean;
  /** Whether it can neither fail nor do anything, given that its parts cannot. */
  isHarmless(node: Node): boolean;
  /** Whether it compares or joins its parts by their own values alone. */
  isPlainTest(node: Node): boolean;
  /** Whether it is a type that a template could stand for. */
  isType(node: Node): boolean;
  /** A statement that only gives one variable a value, whether or not it declares it. */
  assignmentIn(statement: Node): { readonly target: Node; readonly value: Node } | undefined;
  wordingOf(literal: Node): Wording | undefined;
  /** The type of a parameter for each row of `places`. Refuses if there is none, or if a constant is needed. */
  typeFor(places: readonly (readonly Node[])[], isVariable?: boolean): Type | undefined;
  typeOfText(isNumber: boolean, places: readonly Node[]): Type | undefined;
  /** Whether the passage may run code, or write through a pointer, that changes a variable unseen. */
  reachesFar(passage: Passage): boolean;
  /** Refuses unless all that bears on the passage's variables and jumps is understood. */
  checkUnderstood(passage: Passage): void;
  /** Refuses unless the passage means the same in another function. */
  checkMovable(passage: Passage): void;
  /** The names that a new variable beside the passage must not have. */
  namesNear(passage: Passage): Iterable<string>;
  siteFor(pattern: Pattern): Site;
  /** `returns` if the copies return for their own functions. */
  calleeFor(definition: Node, pattern: Pattern, returns: boolean): Callee;
}
