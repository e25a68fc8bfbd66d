import type { TextRange } from "../data/source.js";
import type { LexicalRules } from "./lexer.js";

/** How a language's text becomes tokens and statements. Each list is a string of space-separated names. */
export interface SyntaxRules {
  readonly lexical: LexicalRules;
  /** What the parser is given in place of the text. Every offset stays as it is. */
  prepare?(text: string): Prepared;
  /** What delimits a body. */
  readonly bodies: "braces" | "indentation";
  /** Whether C's preprocessor runs first. */
  readonly preprocessor: boolean;
  /** `->` starts the body of a lambda or a `case`, and never selects a member. */
  readonly hasLambdaArrows?: true;
  /** The word that a constructor may leave out before its own fields. */
  readonly impliedSelf?: string;
  /** Reserved words, so that they are known in broken code too. */
  readonly keywords: string;
  /** Words that name or qualify a type. */
  readonly typeWords: string;
  /** Words that are values. */
  readonly literalWords: string;
  readonly words: {
    /** A statement that starts with one is the last to run in its body. */
    readonly exits: string;
    /** Functions that end the program, and the modules that they are called through. */
    readonly stops: string;
    /** Functions that talk to the user. */
    readonly talks: string;
    /** Functions that only give a value, so that a call whose value is not used does nothing. */
    readonly pure: string;
    /** Functions whose call is no step of the logic if it has only literals, as in `srand(1)`. */
    readonly settings: string;
    /** Functions that run text as code. */
    readonly runsText: string;
  };
  /** Matches the letters before a quote that make the string another type. */
  readonly stringEncoding?: RegExp;
  /** Where it is given, getters and setters are no logic, nor are these `methods` if they make only such `calls`. */
  readonly boilerplate?: { readonly methods: string; readonly calls: RegExp };
  readonly highlight: Highlighting;
}

/** A line for the preprocessor. */
export interface Directive extends TextRange {
  /** Such as `include`. */
  readonly name: string;
  /** The rest, on one line and without comments. */
  readonly argument: string;
}

export interface Prepared extends Macros {
  readonly code: string;
  readonly directives: readonly Directive[];
}

/** What a file's macros say about the rest of it. */
export interface Macros {
  /** For each macro that is just another name, the hash of that name. */
  readonly aliases: ReadonlyMap<number, number>;
  /** A word such as `return` has been given another meaning, so no code can be known not to run. */
  readonly redefinesFlow: boolean;
}

export const NO_MACROS: Macros = { aliases: new Map(), redefinesFlow: false };

/** How the pages colour code. The patterns have no capturing groups. */
export interface Highlighting {
  readonly comment: RegExp;
  readonly string: RegExp;
  /** Coloured as keywords, besides the reserved words: `words`, and what `marked` matches, such as `#include`. */
  readonly words: string;
  readonly marked?: RegExp;
}

// A string or comment that is never closed runs to the end of its line or file, so no pattern has to backtrack far.
export const QUOTED = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;
export const SLASHED_COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
