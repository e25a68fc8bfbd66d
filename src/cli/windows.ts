// What a shell does for a program elsewhere, and leaves to it on Windows.
import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

/** Elsewhere, a backslash in a pattern escapes the next character. */
export const patternFrom = (typed: string): string => (IS_WINDOWS ? typed.replaceAll("\\", "/") : typed);

const WILDCARD = /[*?]/;

/** The paths that `*` and `?` stand for, in any letter case. As in a shell, an argument that matches nothing stays. */
export function expandWildcards(typed: string): string[] {
  const { root } = parse(typed);
  const steps = typed.slice(root.length).split(/[/\\]/);
  if (!steps.some((step) => WILDCARD.test(step))) return [typed];
  const follow = (folders: string[], step: string): string[] =>
    folders.flatMap((folder) =>
      (WILDCARD.test(step) ? namesLike(step, folder) : [step]).map((name) => join(folder, name)),
    );
  // With its folder, a file named "-" is not standard input.
  const found = steps.reduce(follow, [root || "."]).filter((path) => existsSync(path));
  return found.length > 0 ? found.map((path) => (path === "-" ? "./-" : path)) : [typed];
}

function namesLike(step: string, folder: string): string[] {
  const source = step
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${step.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "iu");
  try {
    return readdirSync(folder)
      .filter((name) => pattern.test(name))
      .sort();
  } catch {
    return [];
  }
}
