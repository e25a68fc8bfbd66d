// What a language lets a function take, give back and be placed beside. Each proof ends at its first obstacle.

import type { Proof } from "../data/obstacle.js";
import type { Edit } from "./edits.js";
import type { Hierarchy } from "./hierarchy.js";
import type { Column, Definition, Signature } from "./printer.js";
import type { Binding, Handler, Passage, Type } from "./semantics.js";
import type { Node } from "./tree.js";

/** One node for each copy. */
export type Row = readonly Node[];

/** The variables that play one part, one for each copy. */
export interface Slot {
  readonly bindings: readonly Binding[];
  readonly places: Row[];
  isWritten: boolean;
}

/** The one type that differs between the copies, as a template's parameter. */
export interface Generic {
  readonly name: string;
  /** For each copy. */
  readonly types: readonly string[];
}

/** Where a new function can stand. */
export interface Home {
  readonly generic?: Generic;
  /** Whether the function can name the slot's variable itself. */
  sees(slot: Slot): boolean;
  /** Whether all that the function names is known there. */
  admits?(signature: Signature): Proof;
  /** `body` is given its indentation. */
  define(signature: Signature, body: (indent: string) => string): Definition;
  /** What the copy at `index` calls it by. */
  callee(name: string, index: number): string;
}

/** A function that is there already. */
export interface Callee {
  readonly parameters: readonly Binding[];
  /** For a constructor: the edits that call it from another, beside the lines that take the copy's place. */
  delegate?(passage: Passage, values: readonly string[]): Proof<{ lines: string[]; edits: Edit[] }>;
  isReachedFrom?(passage: Passage): Proof;
  takes?(parameter: Binding, value: Node): Proof;
  /** Whether its variable `inner` can stand for `outer`, and if `isReturned` be handed back to it. */
  standsFor?(inner: Binding, outer: Binding, isReturned: boolean): Proof;
}

/** For a language whose declarations have types. */
export interface Typing {
  readonly wholeNumber: Type;
  /** The type that takes each of `types` with no change of meaning. `what` has one of them. */
  common(types: readonly (Type | undefined)[], what: string, generic?: Generic): Proof<Type>;
  /** The type of a parameter that can stand in all of `places`. */
  ofArgument(places: readonly Row[]): Proof<Type>;
  /** The same for a part of the text of the strings at `places`. */
  ofText(places: readonly Node[]): Proof<Type>;
  /** The type of a function that can stand for the expressions. */
  ofValue(row: Row): Proof<Type>;
  /** What the function returns, if that can come from another. */
  resultOf(definition: Node): Proof<Type>;
  /** Whether a parameter does all that the slot's variables do. */
  passes(slot: Slot, isByReference: boolean): Proof;
}

export interface Limits {
  readonly hasReferences: boolean;
  readonly returnsSeveral: boolean;
  /** Whether a declaration may follow the label of a `case`. */
  readonly declaresInCases: boolean;
  readonly typing?: Typing;
  /** `types` are where the copies name different types. */
  homeFor(passages: readonly Passage[], slots: readonly Slot[], types: readonly Row[]): Proof<Home>;
  calleeFor(definition: Node, passages: readonly Passage[]): Proof<Callee>;
  /** Whether a loop that counts can be written in this file. */
  counts?(): Proof;
  readonly hierarchy?: Hierarchy;
  /** Whether one handler can stand for all these. */
  joins?(handlers: readonly Handler[]): Proof;
  canTabulate(column: Column): boolean;
  /** Whether looking the variable up among `keys` is the same as comparing it with each. */
  canLookUp(subject: Pick<Binding, "type" | "uses">, keys: readonly Node[]): boolean;
}
