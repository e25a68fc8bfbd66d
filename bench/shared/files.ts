import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** A path from the root of the clone. This code runs from bench/dist. */
export function inClone(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

let scratchRoot: string | undefined;

/** A new empty folder, outside any repository, that is removed when the benchmark ends. */
export function scratchFolder(): string {
  if (!scratchRoot) {
    const root = mkdtempSync(join(tmpdir(), "drymeter-bench-"));
    process.on("exit", () => rmSync(root, { recursive: true, force: true }));
    process.on("SIGINT", () => process.exit(130));
    scratchRoot = root;
  }
  return mkdtempSync(join(scratchRoot, "d"));
}

/** A path that the user typed. npm runs a script from the root of the clone, wherever that was. */
export function typedPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

/** The folder that `--keep` names, or else a scratch folder. */
export function keptFolder(keep?: string): string {
  const folder = keep ? typedPath(keep) : scratchFolder();
  if (existsSync(folder) && readdirSync(folder).length > 0) throw new Error(`--keep: ${folder} is not empty`);
  return folder;
}

/** The regular files under `folder`: relative to it, with `/`, sorted. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Writes each path and its content, and gives the folder. */
export function writeFiles(
  files: Iterable<readonly [string, string | Uint8Array]>,
  folder: string = scratchFolder(),
): string {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function copyFiles(from: string, paths: readonly string[], folder: string = scratchFolder()): string {
  for (const path of paths) writeFiles([[path, readFileSync(join(from, path))]], folder);
  return folder;
}
