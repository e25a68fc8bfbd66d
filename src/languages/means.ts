/** What a language has for writing code once. A plan advises nothing that it lacks, and a hint uses its words. */
export interface Means {
  /** What its programmers call a sequence, and a table that is looked up. */
  readonly list: string;
  readonly map: string;
  /** Whether a loop can hold its own list of values, so that a table takes no line. */
  readonly loopsOverLiterals?: true;
  readonly or: string;
  readonly passesFunctions?: "freely" | "by pointer";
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
