// What a language tells the model of one file: a table for the binder, and facts about single nodes.
import type { Obstacle } from "../data/obstacle.js";
import type { TextRange } from "../data/source.js";
import type { Limits } from "./limits.js";
import type { Printer } from "./printer.js";
import type { Directive } from "./syntax.js";
import type { Node, Tree } from "./tree.js";

export type Semantics = (tree: Tree, directives: readonly Directive[]) => Dialect;

export interface Dialect {
  readonly scopes: ScopeTable;
  /** Called once the names outside functions are bound. */
  read(names: Names): { readonly facts: Facts; readonly limits: Limits; readonly printer: Printer };
}

export interface Type {
  /** As the file spells it, without qualifiers, pointers or dimensions: `std::vector<int>`. */
  readonly base: string;
  /** `vector`. */
  readonly name: string;
  readonly arguments: readonly Type[];
  readonly isConst: boolean;
  /** Such as `*` or `*const*`. */
  readonly pointer: string;
  /** Each with its brackets. */
  readonly dimensions: readonly string[];
  /** A scalar is copied without running any code: a number, a pointer, a reference to an object. */
  readonly kind: "scalar" | "array" | "object";
}

/** What a name is declared as. Where a language has no declarations, each assignment gives just the name. */
export interface Declared {
  readonly name: Node;
  /** It belongs to another scope than the one that it stands in: the file's, an outer function's, or its function's. */
  readonly scope?: "file" | "outer" | "function";
  readonly isParameter?: boolean;
  /** The part of the declaration that is this variable's, with its first `value`. */
  readonly declarator?: Node;
  readonly value?: Node;
  /** Absent where it is not written, or not understood. */
  readonly type?: Type;
  /** It is another name for something else, as a reference is. */
  readonly isAlias?: boolean;
  /** It outlives its function's call. */
  readonly isLasting?: boolean;
  readonly isConstant?: boolean;
}

export interface Binding extends Omit<Declared, "name" | "scope" | "isLasting"> {
  readonly name: string;
  /** The function, closure, class or root that it belongs to. */
  readonly owner: Node;
  readonly declaration?: Node;
  readonly uses: readonly Use[];
  /** Other code may read it while its owner runs: through a pointer or a closure, or as a global. */
  readonly isWatched: boolean;
  /** Other code may set it. */
  readonly isVolatile: boolean;
}

/** "change" may read and may write. "declare" leaves the variable without a value. */
export type Access = "read" | "set" | "change" | "declare";

export interface Use {
  readonly node: Node;
  readonly binding: Binding;
  readonly isDeclaration: boolean;
  /** It lies in code that may run at another time than the binding's owner does. */
  readonly isCaptured: boolean;
  readonly access: Access;
}

export interface Names {
  /** Absent for what is no variable of this file, or may be hidden by a member of a class that is not. */
  use(node: Node): Use | undefined;
  /** The variable that `name` would mean if it stood at the node. */
  bindingAt(node: Node, name: string): Binding | undefined;
  /** The variable that the root or a class has under that name. */
  memberOf(scope: Node, name: string): Binding | undefined;
}

export type ScopeKind = "function" | "closure" | "comprehension" | "class" | "block";

export interface ScopeTable {
  /** By node type. */
  readonly kinds: ReadonlyMap<string, ScopeKind>;
  /** Whether a name is known only after its declaration. The members of a class never are. */
  readonly isOrdered: boolean;
  /** Whether a method can name its class's members by themselves. */
  readonly seesMembers: boolean;
  /** Whether the node belongs to the scope around the one that it stands in, as a parameter's default does. */
  isOutside(node: Node): boolean;
  /** Whether the node may name a variable. */
  isName(node: Node): boolean;
  /** `isVariable` tells a name in scope from a type's. */
  declaredBy(node: Node, isVariable: (name: string) => boolean): readonly Declared[];
  /** The bodies of the other classes whose members are known in this scope; undefined for one that is not in the file. */
  inheritedBy?(scope: Node): readonly (Node | undefined)[];
  /** Whether the function may give the file a variable. */
  declaresOutside?(definition: Node): boolean;
  /** Whether a closure is known to run where it stands. */
  runsAtOnce?(scope: Node): boolean;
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
  | { readonly is: "switch"; readonly subject: Node; readonly cases: readonly Node[]; readonly hasDefault: boolean }
  | {
      readonly is: "guard";
      readonly body: Some;
      readonly handlers: Some;
      readonly otherwise?: Node;
      readonly always?: Node;
    }
  | { readonly is: "break" | "continue" | "return" | "throw"; readonly parts: Some };

/** Whole statements of one body, or one expression. */
export interface Stretch extends TextRange {
  readonly nodes: readonly Node[];
}

/** A stretch, with what the model knows of it. */
export interface Passage extends Stretch {
  /** The function that it lies in, or else the root. */
  readonly host: Node;
  readonly all: readonly Node[];
  /** Whether it may run code, or write through a pointer, that changes a variable unseen. */
  readonly reachesFar: boolean;
  /** Whether the variable has a value here, leaving aside the writes within `ignored`. */
  hasValue(binding: Binding, ignored?: readonly Stretch[]): boolean;
}

export interface Handler {
  readonly name?: Node;
  readonly types: readonly Node[];
  readonly body: Node;
}

/** What a well-known name of the library is for. */
export type Purpose = "reads" | "prints" | "opens" | "counts" | "collection";

export interface Facts {
  /** Whether reading a variable that has no value is an error, so that it may not even be passed. */
  readonly needsValues: boolean;
  readonly purposes: ReadonlyMap<string, Purpose>;
  /** `exposes` if other code can then read the variable, or set it too. */
  accessOf(use: Use): { readonly access: Access; readonly exposes?: "read" | "set" };
  control(node: Node): Control | undefined;
  typeOf(node: Node): Type | undefined;
  nameOf(definition: Node): string;
  /** A function's statements, without its documentation. */
  bodyOf(definition: Node): readonly Node[];
  /** Absent unless the node is a list of statements. */
  statementsIn(node: Node): readonly Node[] | undefined;
  /** The variable in which a handler has what it caught, the types that it catches, and its body. */
  handlerIn?(node: Node): Handler | undefined;
  /** The values that a case of a `switch` is for; undefined for the default. */
  labelsOf?(branch: Node): Some;
  /** A statement that only gives one variable a value, whether or not it declares it. */
  assignmentIn(statement: Node): { readonly target: Node; readonly value: Node } | undefined;
  /** Whether an argument could stand in its place. */
  isValue(node: Node): boolean;
  isLiteral(node: Node): boolean;
  /** Whether it is compared as a whole, though it is no literal. */
  isAtom?(node: Node): boolean;
  /** Whether it is a type that a template could stand for. */
  isType?(node: Node): boolean;
  /** Whether the name belongs to something else, as a member's does. */
  isLabel(name: Node): boolean;
  isNumber(type: Type | undefined): boolean;
  /** What a call of the library does, where that is all that it does. */
  callDoes(call: Node): "computes" | "prints" | undefined;
  /** Whether the node sets a member, an element or what a pointer points to. */
  storesWithin(node: Node): boolean;
  /** Whether it can neither fail nor do anything, given that its parts cannot. */
  isHarmless(node: Node): boolean;
  /** Whether it compares or joins its parts by their own values alone. */
  isPlainTest(node: Node): boolean;
  /** Whether making, copying and destroying a value of the type runs none of the program's code. */
  isPlain(type: Type | undefined): boolean;
  /** Whether this one node may run code, or write through a pointer, that changes a variable unseen. */
  reachesFar(node: Node): boolean;
  /** What makes all of the node's function doubtful. */
  doubtIn(node: Node): Obstacle | undefined;
  /** What the model does not know of a node that is to be replaced. */
  doubtAbout?(node: Node): Obstacle | undefined;
  /** What ties a node of the passage to its function. */
  tieOf(node: Node, passage: Passage): Obstacle | undefined;
  /** Whether it would mean something else in a closure. */
  isTiedToFrame?(node: Node): boolean;
  /** Whether it would mean something else in another block of its function. */
  isTiedToBlock?(node: Node): boolean;
}
