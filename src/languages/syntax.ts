import { hashSet } from "../data/hash.js";
import type { TextRange } from "../data/source.js";
import type { Draft } from "./draft.js";
import type { Lexemes } from "./lexemes.js";
import type { LexicalRules } from "./lexer.js";

/** How a language's text becomes tokens and statements. Each list is a string of space-separated names. */
export interface SyntaxRules extends SyntaxSteps {
  readonly lexical: LexicalRules;
  /** A string that serves as a comment. */
  readonly docstring?: RegExp;
  /** Matches the letters before a quote that make the string another type. */
  readonly stringEncoding?: RegExp;
  /** What stands before the author's name, where that is code and no comment. */
  readonly byline?: RegExp;
  /** What delimits a body. */
  readonly bodies: "braces" | "indentation";
  /** `->` starts the body of a lambda or a `case`, and never selects a member. */
  readonly hasLambdaArrows?: true;
  /** Bare braces among a class's members hold code that runs. */
  readonly hasInitializerBlocks?: true;
  /** Any statement may stand among a class's members, so only an assignment is a field. */
  readonly classBodiesRun?: true;
  /** Reserved words, so that they are known in broken code too. */
  readonly keywords: string;
  /** Words that name or qualify a type. */
  readonly typeWords: string;
  /** Words that are values. */
  readonly literalWords: string;
  /** Keywords to a reader, though the logic has no use for them. */
  readonly otherKeywords: string;
  /** A word right after it looks like a keyword too. */
  readonly keywordMark?: string;
  /** The number that each literal word stands for in a condition. */
  readonly truthValues: Readonly<Record<string, number>>;
  /** Besides arithmetic's: endings that change no value, each an operator and its operand. */
  readonly identities: readonly string[];
  readonly words: Words;
  readonly macros?: MacroRules;
}

/** Where a language's own code has a say, in the order of the calls. */
interface SyntaxSteps {
  /** What the parser is given in place of the text. Every offset stays as it is. */
  prepare?(text: string): Prepared;
  /** The same for a second try, without the valid code that is known to throw the parser. */
  mend?(code: string): string;
  /** Whether two keywords are one operator. */
  joinsKeywords?(first: number, second: number): boolean;
  /** In place of the reader that follows `;` and braces. */
  readStatements?(lexemes: Lexemes): Draft[];
  /** The text before a brace that only opens a scope, which adds no depth. */
  readonly namespace?: RegExp;
  /** For a brace at the top with no header: makes one of the last statements, if that is what they are. */
  reopenHeader?(drafts: Draft[], lexemes: Lexemes): Draft | undefined;
  /** In place of the three-part `for`. */
  readonly forLoops?: ForLoops;
  /** Without the functions that every class must spell out. */
  withoutBoilerplate?(drafts: Draft[], lexemes: Lexemes): Draft[];
  /** The steps of a statement that holds several, in place of those that commas part. */
  split?(draft: Draft, lexemes: Lexemes): Draft[] | undefined;
  /** For each second name of a function, its first; in place of those that macros give. */
  aliasesIn?(drafts: readonly Draft[], lexemes: Lexemes): ReadonlyMap<number, number>;
  /** Spells out the owners that names may leave out. */
  qualify?(drafts: readonly Draft[], lexemes: Lexemes): void;
  /** Gives one form to the ways to print. */
  respellPrint(draft: Draft, lexemes: Lexemes): void;
  /** The headers whose bodies count as the top of the file. One with no logic under it is none itself. */
  scriptHeaders?(drafts: readonly Draft[], lexemes: Lexemes): ReadonlySet<Draft>;
  /** Joins statements that say one thing. */
  join?(drafts: Draft[], lexemes: Lexemes): Draft[];
  /** Settles the kinds of a statement's lexemes, once nothing more is respelled. */
  mark?(draft: Draft, lexemes: Lexemes): void;
}

const NO_LISTS = {
  /** A statement that starts with one is the last to run in its body. */
  exits: "",
  /** Functions that end the program, and the modules that they are called through. */
  stops: "",
  /** Functions that talk to the user. */
  talks: "",
  /** What a statement that prints starts with, once it is respelled. */
  prints: "",
  /** Functions that only give a value, so that a call whose value is not used does nothing. */
  pure: "",
  /** What those may be called through. */
  pureModules: "",
  /** Functions whose call is no step of the logic if it has only literals, as in `srand(1)`. */
  settings: "",
  /** Functions that run text as code. */
  runsText: "",
  /** A statement that starts with one does nothing. */
  inert: "",
  /** Headers that may catch what their bodies throw. */
  catches: "",
  /** Besides the usual ones: words that take a condition in parentheses, and then a body. */
  takesCondition: "",
  /** Besides the usual ones: operators that give a truth value. */
  tests: "",
  /** Names that are no functions, yet read as themselves under an alias, as a function does. */
  streams: "",
  /** Namespaces that may as well be left out. */
  impliedScopes: "",
};

/** A language's lists of words, as hashes. */
export type Words = { readonly [List in keyof typeof NO_LISTS]: ReadonlySet<number> };

export function wordsOf(lists: Partial<typeof NO_LISTS>): Words {
  const sets = Object.entries({ ...NO_LISTS, ...lists }).map(([name, list]) => [
    name,
    list ? hashSet(list) : new Set(),
  ]);
  return Object.fromEntries(sets);
}

/** All that a reader takes for keywords. */
export const reservedWordsOf = ({ keywords, typeWords, literalWords, otherKeywords }: SyntaxRules): string =>
  [keywords, typeWords, literalWords, otherKeywords].join(" ");

export interface ForLoops {
  /** How many rounds a loop has, if it plainly has fewer than two. */
  rounds(header: Draft, lexemes: Lexemes): 0 | 1 | undefined;
  /** The lexemes of a header that counts as `loop` does, if there is one. */
  header(loop: CountingLoop, lexemes: Lexemes): number[] | undefined;
}

/** A `while` loop, with the statements that give its counter its first value and its next. */
export interface CountingLoop {
  readonly start: Draft;
  readonly header: Draft;
  readonly step: Draft;
  /** Makes a lexeme that the loop has no text for. A target is quoted as the counter, any other as the whole header. */
  make(kind: number, text: number): number;
}

/** The parser cannot see through a macro, so the text must say what one is. */
export interface MacroRules {
  /** What a directive starts with. */
  readonly mark: string;
  /** Whether the call in the lexemes from `first` up to and including `close` heads the statement after it. */
  headsLoop(lexemes: Lexemes, first: number, close: number): boolean;
  /** Whether a statement outside any function is a macro that declares something. */
  declares(draft: Draft, lexemes: Lexemes): boolean;
  /** For a file, whether a macro may be what threw the parser before the offset `end`, with the code `near` it. */
  explainer(text: string): (near: string, end: number) => boolean;
}

/** A line for the preprocessor. */
export interface Directive extends TextRange {
  /** Such as `include`. */
  readonly name: string;
  /** The rest, on one line and without comments. */
  readonly argument: string;
}

export interface Prepared {
  readonly code: string;
  readonly directives: readonly Directive[];
  /** For each macro that is just another name, the hash of that name. */
  readonly aliases: ReadonlyMap<number, number>;
  /** A word such as `return` has been given another meaning, so no code can be known not to run. */
  readonly redefinesFlow: boolean;
}
