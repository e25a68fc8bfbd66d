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

/** `kind` is the report's `remedy`, and `of` says what it is applied to. */
export type Remedy =
  | { readonly kind: "call"; readonly of: "function" | "namesake" | "constructor"; readonly callee: string }
  | { readonly kind: "merge"; readonly of: "conditions"; readonly areNeighbours: boolean }
  | { readonly kind: "merge"; readonly of: "cases" | "handlers" | "neighbours" | "tested value" }
  | { readonly kind: "hoist"; readonly of: "beginning" | "end" }
  | { readonly kind: "select"; readonly of: "values" }
  | { readonly kind: "select"; readonly of: "statements"; readonly obstacle?: Obstacle }
  | { readonly kind: "table"; readonly of: "branches" | "rounds" }
  | { readonly kind: "table"; readonly of: "branch variables" | "round variables"; readonly names: readonly string[] }
  | { readonly kind: "loop"; readonly of: "times" | "values" | "operands" }
  | {
      readonly kind: "loop";
      readonly of: "numbers";
      readonly first: number;
      readonly last: number;
      readonly step: number;
    }
  | { readonly kind: "template"; readonly of: "function" | "class" }
  | { readonly kind: "function"; readonly of: "text" | "branches" }
  /** For only what the copies share, since `obstacle` keeps them from moving whole. */
  | { readonly kind: "function"; readonly of: "part"; readonly obstacle: Obstacle; readonly takesFunction: boolean }
  | NewFunction;

export interface NewFunction {
  readonly kind: "function";
  readonly of: "statements" | "expression" | "functions" | "recursion" | "classes";
  /** Whether the copies are in several files, or in the methods of several classes. */
  readonly areApart: boolean;
  readonly areInSiblings: boolean;
  /** The names of the copies that are functions, if they tell those apart. */
  readonly names: readonly string[];
}

/** The remedies that say exactly what the new code is, so that its lines can be counted and a patch can be sought. */
const EXACT: { readonly [Kind in Remedy["kind"]]: readonly Extract<Remedy, { kind: Kind }>["of"][] } = {
  call: ["function"],
  merge: ["conditions"],
  hoist: ["beginning", "end"],
  select: ["values"],
  table: ["branches", "rounds"],
  loop: ["times", "values", "numbers"],
  template: ["function"],
  function: ["statements", "expression", "functions", "branches"],
};

export const isExact = ({ kind, of }: Remedy): boolean => (EXACT[kind] as readonly string[]).includes(of);
