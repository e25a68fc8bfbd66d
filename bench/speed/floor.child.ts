// The parse floor: reads and parses each file with web-tree-sitter on every core, and does nothing else.
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import type { Parser, Tree } from "web-tree-sitter";
import type { Language } from "../shared/corpora.js";
import { loadParser } from "../shared/parser.js";
import type { SampleFile } from "./sample.js";

interface Queue {
  readonly files: readonly SampleFile[];
  /** Shared by the threads: the index of the next file. */
  readonly next: Int32Array;
}

function startWorkers(): Queue {
  const files = JSON.parse(readFileSync(process.argv[2], "utf8"));
  const queue: Queue = { files, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  for (let core = 1; core < availableParallelism(); core++) new Worker(new URL(import.meta.url), { workerData: queue });
  return queue;
}

const { files, next }: Queue = isMainThread ? startWorkers() : workerData;
const parsers: Partial<Record<Language, Parser>> = {};
for (let index = Atomics.add(next, 0, 1); index < files.length; index = Atomics.add(next, 0, 1)) {
  const { path, language } = files[index];
  parsers[language] ??= await loadParser(language);
  (parsers[language].parse(readFileSync(path, "utf8")) as Tree).delete();
}
