import { readdirSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cacheFolder } from "../../src/scan/cache/location.ts";
import { Store } from "../../src/scan/cache/store.ts";
import { folderWith } from "../support/run.js";

const key = (number) => String(number).padStart(40, "0");
const BYTES = Uint8Array.from({ length: 40 }, (_, index) => index);
const BLOCK = 4096;

test("refuses an entry that is cut short or changed anywhere, or is under another key", () => {
  const folder = folderWith();
  const store = new Store(folder);
  store.write(key(1), BYTES);
  expect(store.read(key(1))).toEqual(BYTES);
  const path = join(folder, key(1));
  const whole = readFileSync(path);
  for (let at = 0; at < whole.length; at++) {
    for (const damaged of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]) {
      writeFileSync(path, damaged);
      expect(store.read(key(1))).toBeUndefined();
    }
  }
  store.write(key(1), BYTES);
  expect(store.read(key(1))).toEqual(BYTES);
  renameSync(path, join(folder, key(2)));
  expect(store.read(key(2))).toBeUndefined();
});

test("stays bounded over many runs, keeps what is in use, and deletes only its own files", () => {
  const folder = folderWith({ "notes.txt": "mine" });
  const blocks = 32;
  for (let run = 0; run < 5 * blocks; run++) {
    const store = new Store(folder, blocks * BLOCK);
    store.write(key(run), BYTES);
    store.flush();
    utimesSync(join(folder, key(run)), run, run);
    expect(store.read(key(0))).toEqual(BYTES);
    expect(readdirSync(folder).filter((name) => name.length === 40).length).toBeLessThanOrEqual((blocks * 9) / 8);
  }
  expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("mine");
});

test("a run larger than the limit keeps its first entries", () => {
  const store = new Store(folderWith(), 4 * BLOCK);
  const keys = [0, 1, 2, 3, 4, 5].map(key);
  for (const each of keys) store.write(each, BYTES);
  expect(keys.filter((each) => store.read(each))).toEqual(keys.slice(0, 4));
});

test.skipIf(process.platform === "win32")("is private to its user", () => {
  const folder = join(folderWith(), "cache");
  new Store(folder).write(key(1), BYTES);
  expect(statSync(folder).mode & 0o077).toBe(0);
});

test.skipIf(process.platform === "win32").each([
  [{ DRYMETER_CACHE_DIR: "/own", XDG_CACHE_HOME: "/xdg" }, "linux", /^\/own$/],
  [{ XDG_CACHE_HOME: "/xdg" }, "linux", /^\/xdg\/drymeter$/],
  [{ XDG_CACHE_HOME: "relative" }, "linux", /\/\.cache\/drymeter$/],
  [{}, "darwin", /\/Library\/Caches\/drymeter$/],
  [{ LOCALAPPDATA: "/local" }, "win32", /^\/local\/drymeter\/Cache$/],
])("the folder for %j on %s", (env, platform, expected) => {
  expect(cacheFolder(env, platform)).toMatch(expected);
});
