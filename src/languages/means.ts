import type { Idiom } from "../data/plan.js";

/** What a language has for writing code once. A plan advises nothing that it lacks, and a hint uses its words. */
export interface Means {
  /** What its programmers call a sequence, and a table that is looked up. */
  readonly list: string;
  readonly map: string;
  /** Whether a loop can hold its own list of values, so that a table takes no line. */
  readonly loopsOverLiterals?: true;
  readonly or: string;
  /** What it calls a function of a program's own, and something that holds several values. */
  readonly routine: string;
  readonly record: string;
  /** How a test or an operator is passed. Without `isLight`, a flag is simpler. */
  readonly passesFunctions: { readonly as: string; readonly isLight?: true };
  /** Whether a function can be passed by its name alone. */
  readonly passesNames?: true;
  /** How a function hands back several results, if it can. */
  readonly severalResults?: string;
  /** Its library's word for each idiom that it has one for, and the functions that only work out a value. */
  readonly library: Readonly<Partial<Record<Idiom, string>>>;
  readonly computes: ReadonlySet<string>;
  /** The word that makes a type read-only, and no other type. */
  readonly readOnly?: string;
  /** Where it has classes: the parent that says nothing, and how a child calls its parent's version of a method. */
  readonly inherits?: { readonly root?: string; upwards(parent: string, method: string): string };
  /** The types that a program cannot give a parent of its own. */
  readonly builtIn?: ReadonlySet<string>;
  /** The keyword that tests an object's class, and how such a class is passed. */
  readonly testsClass?: { readonly keyword: string; readonly as: string };
  readonly casesRunOn?: true;
  readonly hasTemplates?: true;
  /** Whether handlers can only be joined by catching a base class. */
  readonly catchesOneType?: true;
  /** Whether a function's header says what it returns. */
  readonly declaresResults?: true;
  /** How a constructor calls another of its class. */
  readonly delegation?: { code(name: string): string; readonly place: "body" | "header" };
  /** The keyword that makes a function a generator, and how another one passes on all that it gives. */
  readonly yields?: { readonly keyword: string; readonly relay: string };
  /** The keyword that makes a variable outlive its call. */
  readonly keeps?: string;
  /** Functions that are not there to be called by name: the program's start, special methods, tests and test macros. */
  readonly uncallable: RegExp;
  /** A macro that stands for a function's header, as in `TEST(Shelf, StartsEmpty)`. Its arguments read as types. */
  readonly headerMacro?: RegExp;
}
