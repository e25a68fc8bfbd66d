import type { Grammar } from "../../grammars/grammar.js";

/** All that drymeter knows about one language. Each list is a string of space-separated names. */
export interface Language extends Grammar {
  /** As messages write it. */
  readonly name: string;
  /** Code is only compared within a family. */
  readonly family: string;
  /** In small letters, each with its dot. */
  readonly endings: string;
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
  readonly tests: TestConventions;
  readonly buildFolders: readonly BuildFolder[];
  readonly highlight: Highlighting;
}

/** How a language's programmers name and write tests. */
export interface TestConventions {
  /** A test file's name, without its ending. */
  readonly name: RegExp;
  /** Names that no program has, whatever the content, such as pytest's `conftest`. */
  readonly sureName?: RegExp;
  /** A line that brings in a test framework. */
  readonly framework: RegExp;
  /** The start of a test case. */
  readonly testCase: RegExp;
  /** An assertion, anywhere in a file. */
  readonly check: RegExp;
  /** The start of the name that an assertion calls. It is sticky. */
  readonly assertion: RegExp;
}

/** A folder with one of `names` is a tool's own if it lies `beside` one of that tool's files. */
export interface BuildFolder {
  readonly reason: string;
  readonly names: string;
  readonly beside: string;
}

/** How the pages colour code. The patterns have no capturing groups. */
export interface Highlighting {
  readonly comment: RegExp;
  readonly string: RegExp;
  /** Coloured as keywords, besides the reserved words: `words`, and what `marked` matches, such as `#include`. */
  readonly words: string;
  readonly marked?: RegExp;
}
