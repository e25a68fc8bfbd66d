import type { Obstacle } from "./obstacle.js";
import type { LanguageName, TextRange } from "./source.js";

/** How a block would be written once. Its `remedy`, `advice`, hint and patch are all printed from this. */
export interface Plan {
  readonly language: LanguageName;
  /** What the remedy applies to, each in its own file. */
  readonly copies: readonly TextRange[];
  readonly isExpression: boolean;
  /** Whether the block has further copies, which have drifted too far for this remedy. */
  readonly isForClosest: boolean;
  /** The first copy's first line, or all of it if it is an expression. */
  readonly lead: string;
  readonly holes: readonly Hole[];
  readonly remedy: Remedy;
}

/** One of the smallest whole expressions or statements that differ. */
export interface Hole {
  readonly sort: Sort;
  /** Its code in each copy; empty where a copy has none. */
  readonly values: readonly string[];
}

export type Sort =
  | "literal"
  /** A variable, or an expression that could be worked out before the copy. */
  | "value"
  /** A variable that the copy sets for the code after it. */
  | "result"
  /** An expression over a variable that the copy sets. */
  | "dependent"
  | "callee"
  | "method"
  | "field"
  | "type"
  | "operator"
  /** Only where the result goes, or whether its variable is declared. */
  | "destination"
  /** The functions' own signatures. */
  | "signature"
  /** The statements are of different forms. */
  | "statement"
  /** Some copies lack the statements. */
  | "extra";

/** What a few statements do that a library may have a word for. */
export type Idiom = "swap" | "maximum" | "minimum" | "sum" | "fill";

/** `kind` is the report's `remedy`, and `of` says what it is applied to. */
export type Remedy =
  | { readonly kind: "call"; readonly of: "function" | "overload" | "twin" | "namesake"; readonly callee: string }
  | { readonly kind: "call"; readonly of: "constructor" | "constructors"; readonly callee: string }
  | Inherited
  | { readonly kind: "library"; readonly of: Idiom; readonly calls: readonly string[] }
  | { readonly kind: "variable"; readonly of: "expression" }
  | { readonly kind: "merge"; readonly of: "conditions" | "cases" | "handlers"; readonly areNeighbours: boolean }
  | { readonly kind: "merge"; readonly of: "ifs" | "all" | "neighbours" | "tested value" }
  | { readonly kind: "hoist"; readonly of: "beginning" | "end" }
  | { readonly kind: "select"; readonly of: "values" | "statements"; readonly choices: readonly Hole[] }
  | { readonly kind: "merge"; readonly of: "classes"; readonly classes: Classes }
  | { readonly kind: "select"; readonly of: "classes"; readonly classes: Classes }
  | { readonly kind: "table"; readonly of: "branches" | "rounds" | "actions" | "scattered" }
  | { readonly kind: "table"; readonly of: "branch variables" | "round variables"; readonly names: readonly string[] }
  | { readonly kind: "loop"; readonly of: "times" | "values" | "operands" | "tests" | "cases" }
  | {
      readonly kind: "loop";
      readonly of: "numbers";
      readonly first: number;
      readonly last: number;
      readonly step: number;
    }
  | Superclass
  | { readonly kind: "template"; readonly of: "function" | "class" }
  | { readonly kind: "function"; readonly of: "text" | "branches" }
  | NewFunction;

/** The classes that the copies work on, one each, and what they do with them. */
export interface Classes {
  readonly names: readonly string[];
  readonly are: "made" | "tested" | "used";
}

/** A class repeats what its parent has. */
export interface Inherited {
  readonly kind: "call";
  readonly of: "inherited";
  readonly callee: string;
  readonly parent: string;
  readonly children: readonly string[];
  readonly isOverride: boolean;
  readonly isSame: boolean;
}

export interface Superclass {
  readonly kind: "superclass";
  /** Whole methods, or some steps within them. */
  readonly of: "members" | "steps";
  readonly classes: readonly string[];
  /** The nearest that they all have, and whether a new class is needed all the same. */
  readonly parent?: string;
  readonly isNew: boolean;
  /** The parent's other children, which would inherit what moves. */
  readonly others: readonly string[];
  readonly methods: readonly string[];
  /** Those that have drifted too far to move, and those that make an object of their own class. */
  readonly staying: readonly string[];
  readonly making: readonly string[];
  /** What differs within the methods that move. */
  readonly differing: readonly Hole[];
  readonly hasConstructor: boolean;
  readonly fields: readonly string[];
  /** The fields to which each child gives a value of its own. */
  readonly supplied: readonly string[];
}

export interface NewFunction {
  readonly kind: "function";
  /** "behaviour": it takes a test, a key or an operator. "part": `obstacle` keeps the copies from moving whole. */
  readonly of: "statements" | "expression" | "recursion" | "general" | "classes" | "behaviour" | "part";
  readonly areApart: boolean;
  /** The function that each copy is or lies in, if all have a name to go by. */
  readonly hosts: readonly string[];
  readonly areFunctions: boolean;
  readonly idiom?: Idiom;
  readonly classes?: Classes;
  /** Whether the copies are branches, whose conditions stay; and the holes in what moves. */
  readonly isLadder: boolean;
  readonly moving: readonly Hole[];
  /** The function that already has parameters for what differs. */
  readonly general?: string;
  /** The variables that the first copy sets for later code, and those that it reads if they are too many to pass. */
  readonly results: readonly string[];
  readonly crowd: readonly string[];
  readonly obstacle?: Obstacle;
  /** How many differences are in the way, of which `obstacle` is the first. */
  readonly obstacles?: number;
  /** What ties the copies to their place. */
  readonly tie?: Obstacle;
  /** What can move as it is, where that is not all: some stretches of the first copy, or else one expression. */
  readonly stretches?: readonly Stretch[];
  readonly phrase?: string;
}

export interface Stretch {
  readonly lead: string;
  readonly startLine: number;
  readonly endLine: number;
  readonly holes: readonly Hole[];
  readonly results: readonly string[];
  /** Whether it may return, and may also run on. */
  readonly returns: boolean;
}

/** The remedies that say exactly what the new code is, so that its lines can be counted. */
const EXACT: { readonly [Kind in Remedy["kind"]]: readonly Extract<Remedy, { kind: Kind }>["of"][] } = {
  call: ["function", "overload", "constructor"],
  library: ["swap"],
  variable: ["expression"],
  merge: ["conditions", "cases", "handlers"],
  hoist: ["beginning", "end"],
  select: ["values"],
  table: ["branches", "rounds"],
  loop: ["times", "values", "numbers"],
  superclass: ["members"],
  template: ["function"],
  function: ["statements", "expression", "branches"],
};

export const isExact = ({ kind, of }: Remedy): boolean => (EXACT[kind] as readonly string[]).includes(of);
