import { UsageError } from "./errors.js";
import type { Gates } from "./gates.js";
import { DEFAULT_SETTINGS, DETECTORS, type Detector, SCOPES, type Scope, type Settings } from "./settings.js";
import { LANGUAGE_NAMES, type LanguageName, type Role } from "./source.js";

/** What a flag, the settings file and a caller of `analyze` can all set. */
export interface Options {
  /** "file" compares each file with itself alone, and "folder" each top folder. Default "project". */
  readonly scope?: Scope;
  /** Default: all. */
  readonly detectors?: readonly Detector[];
  /** How many logical lines the `lines` detector hashes at once. Default 3. */
  readonly window?: number;
  /** Hide blocks whose copies have fewer lines. */
  readonly minLines?: number;
  /** Hide blocks whose copies have fewer tokens. */
  readonly minTokens?: number;
  /** Whether to look for names that a paste left unchanged. Default true. */
  readonly slips?: boolean;
  /** Read every file as this language. */
  readonly language?: LanguageName;
  /** Patterns, as in .gitignore, of further files to take from folders and zips. */
  readonly include?: readonly string[];
  /** Patterns, as in .gitignore, of files and folders to leave out. */
  readonly exclude?: readonly string[];
  /** Whether to leave out what git ignores. Default true. */
  readonly ignore?: boolean;
  /** The most threads to use. */
  readonly jobs?: number;
  /** Whether to keep each file's parse on disk for the next run. */
  readonly cache?: boolean;
}

export interface GateOptions extends Options, Partial<Gates> {}

export interface Rule {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export function oneOf(choices: readonly string[]): Rule {
  return { expected: `one of ${choices.join(", ")}`, accepts: (value) => choices.includes(value as string) };
}

function atLeast(least: number): Rule {
  return {
    expected: `a whole number, ${least} or more`,
    accepts: (value) => Number.isSafeInteger(value) && (value as number) >= least,
  };
}

function listOf(choices: readonly string[]): Rule {
  return {
    expected: `a list of one or more of ${choices.join(", ")}`,
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(oneOf(choices).accepts),
  };
}

const SCORE: Rule = {
  expected: "a number from 0 to 100",
  accepts: (value) => typeof value === "number" && value >= 0 && value <= 100,
};
const SWITCH: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const PATTERNS: Rule = {
  expected: "a list of patterns",
  accepts: (value) => Array.isArray(value) && value.every((pattern) => typeof pattern === "string"),
};

export const GATE_RULES: Readonly<Record<keyof Gates, Rule>> = {
  failUnder: SCORE,
  failUnderProject: SCORE,
  gateRoles: listOf(["source", "test", "vendored", "generated"] satisfies Role[]),
  minSaving: atLeast(0),
};

export const RULES: Readonly<Record<keyof GateOptions, Rule>> = {
  scope: oneOf(SCOPES),
  detectors: listOf(DETECTORS),
  window: atLeast(1),
  minLines: atLeast(0),
  minTokens: atLeast(0),
  slips: SWITCH,
  ...GATE_RULES,
  language: oneOf(LANGUAGE_NAMES),
  include: PATTERNS,
  exclude: PATTERNS,
  ignore: SWITCH,
  jobs: atLeast(1),
  cache: SWITCH,
};

/** `values` as options. `names` maps each key that may be used to its option; `where` begins any error. */
export function checkOptions(
  values: object,
  names: ReadonlyMap<string, keyof GateOptions>,
  where: string,
): GateOptions {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const checked = given.map(([key, value]): [string, unknown] => {
    const name = names.get(key);
    if (!name) throw new UsageError(`${where}: unknown key "${key}"; ${suggestion(key, [...names.keys()])}`);
    if (!RULES[name].accepts(value)) throw new UsageError(`${where}: ${key} must be ${RULES[name].expected}`);
    return [name, value];
  });
  return Object.fromEntries(checked);
}

export function suggestion(key: string, known: readonly string[]): string {
  const distances = known.map((other) => editDistance(key.toLowerCase(), other.toLowerCase()));
  const least = Math.min(...distances);
  const nearest = known[distances.indexOf(least)];
  const isNear = least <= Math.max(key.length, nearest.length) / 2;
  return isNear ? `did you mean "${nearest}"?` : `the keys are ${known.join(", ")}`;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const character of from) {
    const row = [above[0] + 1];
    for (let at = 0; at < to.length; at++) {
      row.push(Math.min(row[at] + 1, above[at + 1] + 1, above[at] + (character === to[at] ? 0 : 1)));
    }
    above = row;
  }
  return above[to.length];
}

export function settingsFrom(options: Options): Settings {
  const { scope, detectors, window, minLines, minTokens } = { ...DEFAULT_SETTINGS, ...options };
  const ordered = DETECTORS.filter((detector) => detectors.includes(detector));
  return { ...DEFAULT_SETTINGS, scope, detectors: ordered, window, minLines, minTokens };
}
