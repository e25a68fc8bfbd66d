import type { TextRange } from "../data/source.js";
import type { OutlineRules } from "./outline.js";

/** How a language's files are named, kept and told apart. */
export interface FileRules {
  /** In small letters, each with its dot. */
  readonly endings: string;
  /** Whether it takes a file that seems to be in another language of its family. `path` is "" if there is none. */
  claims?(path: string, text: string): boolean;
  /** Lines that give away a text with no name. It is global. */
  readonly typicalLines?: RegExp;
  /** A line that no other language with braces has. */
  readonly ownLine?: RegExp;
  /** The first line of a script. */
  readonly shebang?: RegExp;
  /** Captures the encoding that a file declares. */
  readonly declaredEncoding?: RegExp;
  /** Where it is given, a file is only reached by importing it, and a call alone reaches no other. */
  readonly modules?: ModuleRules;
  readonly notebooks?: NotebookRules;
  readonly outline: OutlineRules;
  readonly commentedCode: CommentedCode;
  readonly tests: TestConventions;
  /** The names of libraries that are copied in as a file or two, wherever there is room. */
  readonly libraries?: RegExp;
  /** The names that tools give to what they write, and what their leading comments say. */
  readonly generated?: { readonly name: RegExp; readonly comment: RegExp; readonly header?: RegExp };
  /** For each reason, the names of files and folders that are nobody's own work. */
  readonly clutter?: Readonly<Record<string, string>>;
  /**
   * A folder of any name that holds `marker`, or `script` in one of its `folders`.
   * If a project shares it, only those are the environment's.
   */
  readonly environment?: {
    readonly reason: string;
    readonly marker: string;
    readonly script: string;
    readonly folders: RegExp;
  };
  readonly buildFolders: readonly BuildFolder[];
  /** A project's own file, in which tools keep their settings. */
  readonly projectFile?: string;
  /** The names of files that only a project has. */
  readonly projectParts?: RegExp;
}

export interface ModuleRules {
  /** What an import leaves off a file's path. */
  readonly ending: RegExp;
  readonly compiledEnding: RegExp;
  /** The name, without its ending, of the file that runs when its folder is imported. */
  readonly index: string;
}

/** What a code cell holds that is not in the notebook's text: all of it, or its lines for the kernel and the shell. */
export interface Aside {
  readonly cell: number;
  /** What makes the whole cell something else: its magic, as `writefile a.c`, or the language that an editor gave it. */
  readonly kind?: string;
  readonly lines: readonly string[];
}

export interface NotebookRules {
  readonly ending: string;
  /** What notebooks and editors call the language. */
  readonly kernel: RegExp;
  /** Parts the cells. No copy reaches across it, so each lies within one cell. */
  readonly boundary: string;
  /** The magic that makes a cell something else, if it has one. */
  foreignMagicOf(lines: readonly string[]): string | undefined;
  /** A cell's lines, with those meant for the kernel or the shell made blank. */
  withoutMagics(lines: readonly string[]): string[];
  /** Its lines are numbered as in the cell. */
  fileWrittenBy(aside: Aside): { readonly name: string; readonly text: string } | undefined;
  /** How many of its lines run as code. */
  codeLinesIn(aside: Aside): number;
}

/** How code is put out of use, and how to tell a line of it from a line of prose. */
export interface CommentedCode {
  /** What makes a line a comment. It is global, and captures the indentation. */
  readonly lineMarks: RegExp;
  /** The start of a comment or string that may hold many lines, and all of the marks in it. */
  readonly blockStart: RegExp;
  readonly blockMarks: RegExp;
  /** Blocks that are neither. */
  disabledIn?(text: string): TextRange[];
  readonly statement: RegExp;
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
  /** Other functions that check something. */
  readonly checkers?: RegExp;
}

/** A folder with one of `names` is a tool's own if it lies `beside` one of that tool's files. */
export interface BuildFolder {
  readonly reason: string;
  readonly names: string;
  readonly beside: string;
}

/** `test_tank`, `tank-tests`, `TankTest`, `testtank`, `unittest2`; not `contest`, `latest` or `testimony`. */
export const TEST_NAME =
  /(?:^|[\W_\d])(?:(?:[Uu]nit|UNIT)_?)?(?:[Tt]est(?:s|er|ing|[Cc]ases?|[Ss]uite)?|TESTS?)(?![a-z])|[a-z]Test(?:s|er)?(?![a-z])|^test(?!i[fm]|ament)/;

export const SLASHED_CODE: CommentedCode = {
  lineMarks: /^([ \t]*)\/\/+/gm,
  blockStart: /^\/\*/,
  blockMarks: /\/\*+|\*+\/|^[ \t]*(?:\* |#.*)/gm,
  statement:
    /(?:[;{}]|^\s*(?:else|do|(?:case .*|default):|(?:else )?(?:if|for|while|switch)\s*\(.*|[\w:<>*& ]+\(.*[,)]))\s*(?:\/\/.*)?$/,
};
