import { availableParallelism } from "node:os";
import type { Digest, DigestedFile } from "../../data/digest.js";
import { unpack } from "../../data/packed-digest.js";
import type { Skipped } from "../../data/report.js";
import type { Source } from "../../data/source.js";
import type { Cache } from "../cache/cache.js";
import { threadsThatFit } from "./address-space.js";
import { costOf, type Job, runPool } from "./pool.js";
import type { Outcome } from "./task.js";

/** A new thread loads its own parser and warms its own code, which takes as long as parsing this many characters. */
const WORK_PER_WORKER = 400_000;
/** Each thread holds a parser's memory, and beyond this many the comparison takes most of the time anyway. */
const MOST_DEFAULT_THREADS = 8;

export interface DigestAllOptions {
  readonly suppressions: boolean;
  /** The most threads to use, this one included. */
  readonly jobs?: number;
  /** Whether to use the cache on disk; off unless asked for. */
  readonly cache?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface Digested {
  files: DigestedFile[];
  skipped: Skipped[];
}

/** Digests each source. `files` keeps the order and identity of `sources`, less those in `skipped`. */
export async function digestAll(sources: readonly Source[], options: DigestAllOptions): Promise<Digested> {
  const cache: Cache | undefined = options.cache ? (await import("../cache/cache.js")).openCache() : undefined;
  const results = new Array<Digest | string>(sources.length);
  const jobs: Job[] = [];
  let done = 0;
  const settle = (index: number, outcome: Outcome): void => {
    results[index] = typeof outcome === "string" ? outcome : unpack(outcome);
    options.onProgress?.(++done, sources.length);
  };

  sources.forEach(({ text, language }, index) => {
    const task = { text, language, suppressions: options.suppressions };
    const key = cache?.digestKey(task) ?? "";
    const finish = (outcome: Outcome): void => {
      if (typeof outcome !== "string") cache?.write(key, outcome);
      settle(index, outcome);
    };
    const stored = cache?.read(key);
    if (stored) settle(index, stored);
    else jobs.push({ ...task, finish });
  });
  await runPool(jobs, workersFor(jobs, options.jobs), new URL("worker.js", import.meta.url));
  cache?.flush();

  const digested: Digested = { files: [], skipped: [] };
  sources.forEach((source, index) => {
    const result = results[index];
    if (typeof result === "string") digested.skipped.push({ path: source.path, reason: result });
    else digested.files.push({ source, digest: result });
  });
  return digested;
}

function workersFor(jobs: readonly Job[], threads = Math.min(availableParallelism(), MOST_DEFAULT_THREADS)): number {
  const repaid = Math.floor(jobs.reduce((sum, job) => sum + costOf(job), 0) / WORK_PER_WORKER);
  return Math.max(0, Math.min(threads - 1, threadsThatFit() - 1, jobs.length - 1, repaid));
}
