import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { pack, unpack } from "../../src/data/packed-digest.ts";
import { digestAll } from "../../src/scan/pool/digest-all.ts";
import { runPool } from "../../src/scan/pool/pool.ts";
import { invoice, search, settings } from "../support/repository.js";
import { drymeter, folderWith } from "../support/run.js";

vi.mock("../../src/scan/pool/digest-text.ts", () => ({
  async digestText(text) {
    if (text === "stall") throw new Error("the parse stalled");
    return { lines: text.length };
  },
}));

/** A worker that answers each task with its first word, unless that tells it to die. */
const MORTAL_WORKER = `
import { parentPort } from "node:worker_threads";
parentPort.postMessage(true);
parentPort.on("message", (batch) => {
  for (const { text } of batch) {
    if (text.startsWith("exit")) process.exit(7);
    if (text.startsWith("throw")) throw new Error("out of luck");
    parentPort.postMessage(text.trim());
  }
});`;

/** The outcomes that each job was given. Earlier words make larger jobs. */
async function outcomes(words, script, workers) {
  const results = words.map(() => []);
  const jobs = words.map((word, index) => ({
    text: word.padEnd(1000 - index),
    finish: (outcome) => results[index].push(typeof outcome === "string" ? outcome : "main thread"),
  }));
  await runPool(jobs, workers, pathToFileURL(join(folderWith({ "worker.mjs": script }), "worker.mjs")));
  return results;
}

test.each([
  ["exit", "exit code 7"],
  ["throw", "out of luck"],
])("a worker that dies by %s costs one file", async (word, cause) => {
  const [first, second, ...rest] = await outcomes(["largest", word, ...Array(20).fill("other")], MORTAL_WORKER, 1);
  expect(first).toEqual(["largest"]);
  expect(second).toEqual([`the thread that parsed it died (${cause})`]);
  expect(rest).toEqual(Array(20).fill([expect.stringMatching(/^(other|main thread)$/)]));
});

test("workers that cannot start cost no file", async () => {
  expect(await outcomes(["a", "b", "c"], "throw new Error()", 2)).toEqual(Array(3).fill(["main thread"]));
});

test("a worker that the machine fails hands its files back", async () => {
  const script = MORTAL_WORKER.replace("process.exit(7)", "{ parentPort.postMessage(false); process.exit(); }");
  expect(await outcomes(["exit", "b", "c"], script, 1)).toEqual(Array(3).fill(["main thread"]));
});

test("digestAll keeps the order, reports progress and names a file that stalls", async () => {
  const sources = ["long text", "stall", ""].map((text) => ({ path: `${text}.py`, language: "python", text }));
  const onProgress = vi.fn();
  const { files, skipped } = await digestAll(sources, { suppressions: true, onProgress });
  expect(files.map(({ digest }) => digest.lines)).toEqual([9, 0]);
  expect(files[1].source).toBe(sources[2]);
  expect(skipped).toEqual([{ path: "stall.py", reason: "the parse stalled" }]);
  expect(onProgress.mock.calls).toEqual([1, 2, 3].map((done) => [done, 3]));
});

test("packing keeps every kind of field", () => {
  const arrays = { odd: Uint8Array.of(1, 2, 3), part: Int32Array.of(1, -2, 3).subarray(1), none: new Uint16Array() };
  const digest = { ...arrays, wide: Float64Array.of(0.1), flag: false, ratio: 1 / 3, unknown: Number.NaN };
  expect(unpack(pack(digest))).toStrictEqual(digest);
});

test("the output is the same for any --jobs", () => {
  const padding = `# ${"-".repeat(100)}\n`.repeat(300);
  const code = (index) => [invoice, search, settings][index % 3](`f${index}`) + padding;
  const cwd = folderWith(Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.py`, code(index)])));
  const [one, three] = ["1", "3"].map((jobs) => drymeter(["--format=json", "--jobs", jobs], { cwd }).stdout);
  expect(JSON.parse(one).files).toHaveLength(30);
  expect(three).toBe(one);
});
