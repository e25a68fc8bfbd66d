import { spawnSync } from "node:child_process";
import { cpSync, realpathSync } from "node:fs";
import type { Report } from "../../src/index.js";
import { inClone, scratchFolder } from "../shared/files.js";

/** A corpus as it was, and with drymeter's patch applied. */
export interface Patched {
  readonly before: string;
  readonly after: string;
  readonly blocks: number;
  /** For each patched file, how many of its blocks have a rewrite. */
  readonly rewrites: ReadonlyMap<string, number>;
}

/** What came of checking a patched corpus. Each entry is a file. */
export interface Findings {
  readonly checked: readonly string[];
  readonly broken: readonly string[];
}

const MOST_OUTPUT = 2 ** 30;

export function run(cwd: string, [program, ...args]: readonly string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: MOST_OUTPUT,
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout;
}

export function patch(corpus: string): Patched {
  const [before, after] = [scratchFolder(), scratchFolder()];
  for (const folder of [before, after]) cpSync(realpathSync(corpus), folder, { recursive: true });
  const drymeter = (...args: string[]): string =>
    run(after, [process.execPath, inClone("dist/drymeter.js"), "--no-cache", "--scope", "file", ...args]);
  const { blocks }: Report = JSON.parse(drymeter("--format", "json", "--rewrites"));
  run(after, ["git", "apply", "--whitespace=nowarn"], drymeter("--format", "diff"));
  const rewrites = new Map<string, number>();
  for (const { occurrences, rewrite } of blocks) {
    const [{ path }] = occurrences;
    if (rewrite) rewrites.set(path, (rewrites.get(path) ?? 0) + 1);
  }
  return { before, after, blocks: blocks.length, rewrites };
}
