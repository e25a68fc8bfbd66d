import type { OutlineRules } from "./outline.js";

/** How a language's files are named, kept and told apart. */
export interface FileRules {
  /** In small letters, each with its dot. */
  readonly endings: string;
  readonly outline: OutlineRules;
  readonly tests: TestConventions;
  readonly buildFolders: readonly BuildFolder[];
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

/** `test_tank`, `tank-tests`, `TankTest`, `testtank`, `unittest2`; not `contest`, `latest` or `testimony`. */
export const TEST_NAME =
  /(?:^|[\W_\d])(?:(?:[Uu]nit|UNIT)_?)?(?:[Tt]est(?:s|er|ing|[Cc]ases?|[Ss]uite)?|TESTS?)(?![a-z])|[a-z]Test(?:s|er)?(?![a-z])|^test(?!i[fm]|ament)/;
