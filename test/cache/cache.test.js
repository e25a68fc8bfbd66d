import { execFile, spawnSync } from "node:child_process";
import { appendFileSync, chmodSync, cpSync, readdirSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { Cache } from "../../src/scan/cache/cache.ts";
import { invoice, search } from "../support/repository.js";
import { CLI, folderWith, ROOT } from "../support/run.js";

function project(cache = folderWith()) {
  const cwd = folderWith({ "a.py": invoice(), "b.py": search() + invoice("bill") });
  const options = { cwd, encoding: "utf8", env: { ...process.env, DRYMETER_CACHE_DIR: cache } };
  const scan = (flags = [], cli = CLI) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [cli, "--format=json", ...flags], options);
    return { status, stdout, stderr };
  };
  const folder = join(cache, "entries");
  const entries = () => readdirSync(folder).flatMap((name) => (name === "tally" ? [] : join(folder, name)));
  const expected = scan(["--no-cache"]);
  expect(JSON.parse(expected.stdout).blocks).toHaveLength(1);
  return { cache, options, scan, entries, expected };
}

test("the output is the same cold, warm, and after a kill while writing", () => {
  const { cache, scan, entries, expected } = project();
  expect(readdirSync(cache)).toEqual([]);
  expect(scan()).toEqual(expected);
  const stat = (field) => entries().map((entry) => statSync(entry)[field]);
  const [times, sizes] = [stat("mtimeMs"), stat("size")];
  expect(times).toHaveLength(2);
  expect(scan()).toEqual(expected);
  expect(stat("mtimeMs")).toEqual(times);
  for (const entry of entries()) truncateSync(entry, 100);
  expect(scan()).toEqual(expected);
  expect(stat("size")).toEqual(sizes);
});

test("runs can share a cold cache", async () => {
  const { options, expected } = project();
  const runs = [1, 2, 3].map(() => promisify(execFile)(process.execPath, [CLI, "--format=json"], options));
  for (const run of await Promise.all(runs)) expect(run).toEqual({ stdout: expected.stdout, stderr: "" });
});

test("a folder that cannot be written changes nothing", () => {
  const parent = folderWith({ file: "" });
  chmodSync(parent, 0o500);
  // Root may write anywhere, but not below a file.
  for (const cache of [parent, join(parent, "file", "cache")]) {
    const { scan, expected } = project(cache);
    expect(scan()).toEqual(expected);
  }
  chmodSync(parent, 0o700);
});

test("another build of the same version has its own entries", () => {
  const { scan, entries, expected } = project();
  const other = folderWith({ "package.json": '{"type": "module"}' });
  cpSync(join(ROOT, "dist"), join(other, "dist"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(other, "node_modules"), "junction");
  appendFileSync(join(other, "dist/worker.js"), "// changed\n");
  scan();
  expect(scan([], join(other, "dist/drymeter.js"))).toEqual(expected);
  expect(entries()).toHaveLength(4);
});

test("a key depends on the text, the language and the suppressions", () => {
  const task = { text: "x = '\ud800'", language: "python", suppressions: true };
  const variants = [{}, { text: "x = '\ud801'" }, { language: "c" }, { suppressions: false }];
  const keys = variants.map((variant) => new Cache("", "build").digestKey({ ...task, ...variant }));
  expect(new Set(keys).size).toBe(variants.length);
});
