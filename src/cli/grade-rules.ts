// The table `[grade]` of the settings file: the rules of one assignment.
import { resolve } from "node:path";
import { messageOf, UsageError } from "../data/errors.js";
import { oneOf, RULES, type Rule, suggestion } from "../data/options.js";
import { readBands } from "../grade/gradebook/marks.js";
import { LAYOUT_NAMES } from "../grade/layouts/detect.js";
import { type Excuse, SHARED_MODES } from "../grade/types.js";
import { shownPath } from "../input/files.js";
import type { Config } from "./settings-file.js";

const TEXT: Rule = { expected: "text in quotes", accepts: (value) => typeof value === "string" && value.trim() !== "" };
const SWITCH = RULES.cache;
const NAMES: Rule = {
  expected: "a list of one or more names in quotes",
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(TEXT.accepts),
};
const TABLES: Rule = {
  expected: "written as [[grade.excuse]], in double brackets",
  accepts: (value) => Array.isArray(value) && value.every(isTable),
};
export const POSITIVE: Rule = {
  expected: "a number above 0",
  accepts: (value) => Number.isFinite(value) && (value as number) > 0,
};

/** By the flags' names. */
const KEYS: Readonly<Record<string, Rule>> = {
  starter: TEXT,
  assignment: TEXT,
  layout: oneOf(LAYOUT_NAMES),
  pattern: TEXT,
  only: TEXT,
  "count-tests": SWITCH,
  "count-twins": SWITCH,
  "count-vendored": SWITCH,
  "starter-comments": SWITCH,
  "no-starter-comments": SWITCH,
  shared: oneOf(SHARED_MODES),
  "stub-tokens": RULES.minTokens,
  bands: TEXT,
  "max-mark": POSITIVE,
  "fail-under": RULES.failUnder,
  scope: RULES.scope,
  detectors: RULES.detectors,
  window: RULES.window,
  "min-lines": RULES.minLines,
  "min-tokens": RULES.minTokens,
  language: RULES.language,
  include: RULES.include,
  exclude: RULES.exclude,
  excuse: TABLES,
};
const EXCUSE_KEYS: Readonly<Record<keyof Excuse, Rule>> = {
  functions: NAMES,
  files: NAMES,
  students: NAMES,
  why: TEXT,
};
/** Of each pair, one may be set, and a flag replaces both. */
const RIVALS = [
  ["bands", "maxMark"],
  ["layout", "pattern"],
];

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checked(table: object, rules: Readonly<Record<string, Rule>>, where: string): Record<string, unknown> {
  for (const [key, value] of Object.entries(table)) {
    if (!Object.hasOwn(rules, key))
      throw new UsageError(`${where}: unknown key "${key}"; ${suggestion(key, Object.keys(rules))}`);
    if (!rules[key].accepts(value)) throw new UsageError(`${where}: ${key} must be ${rules[key].expected}`);
  }
  const camelCase = (key: string): string => key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [camelCase(key), value]));
}

function excuseFrom(table: Record<string, unknown>, where: string): Excuse {
  // A student's number is easily typed without its quotes.
  const students = Array.isArray(table.students) ? { students: table.students.map(String) } : {};
  const excuse = checked({ ...table, ...students }, EXCUSE_KEYS, where);
  if (!excuse.functions && !excuse.files) throw new UsageError(`${where}: needs functions or files`);
  if (!excuse.why) throw new UsageError(`${where}: needs why, which the student will read`);
  return excuse as unknown as Excuse;
}

export function readPattern(text: string): RegExp {
  try {
    // The names that it meets have their accents composed.
    return new RegExp(text.normalize(), /\\p\{/i.test(text) ? "u" : "");
  } catch (error) {
    throw new UsageError(`--pattern: ${messageOf(error)}`);
  }
}

/** `flags` over the rules of the settings file, which are given as their flags would be. */
export function withRules<Flags extends object>(flags: Flags, config: Config): Flags & { excuses?: Excuse[] } {
  if (!config.grade) return flags;
  const { table, path } = config.grade;
  const where = `${path}: [grade]`;
  if (!isTable(table)) throw new UsageError(`${where} must be a table, in single brackets`);
  const { excuse, noStarterComments, ...rules } = checked(table, KEYS, where);
  if (noStarterComments !== undefined) rules.starterComments ??= !noStarterComments;
  if (rules.starter) rules.starter = shownPath(resolve(config.folder, rules.starter as string), process.cwd()) || ".";
  try {
    if (rules.bands) rules.bands = readBands(rules.bands as string);
    if (rules.pattern) rules.pattern = readPattern(rules.pattern as string);
  } catch (error) {
    throw new UsageError(`${where}: ${messageOf(error).replace(/^--/, "")}`);
  }
  for (const names of RIVALS) {
    if (names.every((name) => name in rules))
      throw new UsageError(`${where}: ${names.join(" cannot go with ").replace("maxMark", "max-mark")}`);
    if (names.some((name) => name in flags)) for (const name of names) delete rules[name];
  }
  const patterns = ["include", "exclude"].map((key) => [
    key,
    [rules, flags as Record<string, unknown>].flatMap((from) => from[key] ?? []),
  ]);
  const excuses = (excuse as Record<string, unknown>[] | undefined)?.map((one, at) =>
    excuseFrom(one, `${path}: excuse ${at + 1}`),
  );
  return { ...rules, ...flags, ...Object.fromEntries(patterns), excuses };
}
