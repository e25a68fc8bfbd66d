import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { TomlError } from "smol-toml";
import { UsageError } from "../data/errors.js";
import { checkOptions, type GateOptions, RULES } from "../data/options.js";
import { decode } from "../input/decode.js";
import { causeOf, readWhole, shownPath, upwardsFrom } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { load } from "../input/packages.js";
import { valueAt } from "../input/values.js";
import { rulesOfAll } from "../languages/index.js";

const OWN_FILE = "drymeter.toml";
/** A project's own files, which may have a table for drymeter. */
export const SHARED_FILES = rulesOfAll("projectFile");

/** Keys are spelled as the flags are: `min-lines`. */
const KEYS = new Map(
  Object.keys(RULES).map((name) => [name.replace(/[A-Z]/g, "-$&").toLowerCase(), name as keyof GateOptions]),
);

export interface Config {
  readonly options: GateOptions;
  /** Absolute. The file's patterns are relative to it. */
  readonly folder: string;
  /** What it has under `[grade]`, not yet checked, and the file's path for messages. */
  readonly grade?: { readonly table: unknown; readonly path: string };
}

/** The settings in the file `named`, or else in the nearest settings file from the folder `from` upwards, if there is one. */
export function loadConfig(cwd: string, named?: string, from: string = cwd): Config {
  if (named !== undefined) {
    const config = readConfig(resolve(cwd, named), cwd);
    if (!config) throw new UsageError(`${named}: has no [tool.drymeter] table`);
    return config;
  }
  for (const folder of upwardsFrom(from)) {
    for (const file of [OWN_FILE, ...SHARED_FILES].map((name) => join(folder, name))) {
      const config = statSync(file, { throwIfNoEntry: false })?.isFile() && readConfig(file, cwd);
      if (config) return config;
    }
  }
  return { options: {}, folder: cwd };
}

function readConfig(file: string, cwd: string): Config | undefined {
  const path = shownPath(file, cwd);
  let text: string;
  try {
    text = decode(readWhole(file, LIMITS.fileBytes));
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`);
  }
  const parsed = parseConfig(text, path);
  if (!parsed) return undefined;
  const { grade: table, ...options } = parsed;
  return { options, folder: dirname(file), grade: table === undefined ? undefined : { table, path } };
}

/** Undefined for a shared file that has nothing for drymeter. */
export function parseConfig(text: string, path: string): (GateOptions & { grade?: unknown }) | undefined {
  const isShared = SHARED_FILES.includes(basename(path));
  // Faults in a file that only other tools use are theirs to report.
  if (isShared && !text.includes("drymeter")) return undefined;
  const document = parseToml(text, path);
  const nested = valueAt(document, "tool", "drymeter");
  const hasOwnKeys = Object.keys(document).some((key) => KEYS.has(key) || key === "grade");
  const table = isShared || (nested !== undefined && !hasOwnKeys) ? nested : document;
  if (table === undefined) return undefined;
  if (typeof table !== "object" || Array.isArray(table)) throw new UsageError(`${path}: tool.drymeter must be a table`);
  const { grade, ...others } = table as { grade?: unknown };
  // `grade` is among the keys only to be offered for a misspelt one.
  const keys = new Map([...KEYS, ["grade", "scope"] as const]);
  return { ...checkOptions(others, keys, path), grade };
}

function parseToml(text: string, path: string): object {
  try {
    return load("smol-toml").parse(text);
  } catch (error) {
    // The message goes on to quote the lines around the fault.
    const { line, message } = error as TomlError;
    throw new UsageError(`${path}:${line ?? 1}: ${message.split("\n")[0]}`);
  }
}
