// The rules of docs/architecture.md that a change could break without any other test noticing.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/run.js";

const FOLDERS = ["data", "languages", "input", "core", "scan", "gate", "grade", "report", "cli"];
const STAGES = ["syntax", "semantics", "corpus", "detectors", "merger", "score", "plan"];

const FILES = readdirSync(join(ROOT, "src"), { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, text: readFileSync(join(ROOT, "src", path), "utf8") }));
const IMPORTS = FILES.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, name]) => [
    path,
    name.startsWith(".") ? posix.join(posix.dirname(path), name) : name,
  ]),
);

/** The imports that go from an earlier folder of `order` to a later one. A file beside the folders comes last. */
function backwards(order, prefix) {
  const inside = (path) => FILES.some((file) => file.path === path.replace(/\.js$/, ".ts")) && path.startsWith(prefix);
  const rank = (path) => order.indexOf(path.slice(prefix.length).split("/")[0]) >>> 0;
  const own = IMPORTS.filter((pair) => pair.every(inside));
  expect(own.length).toBeGreaterThan(100);
  return own.filter(([from, to]) => rank(to) > rank(from));
}

test("the source is nine folders and the library's entry", () =>
  expect(readdirSync(join(ROOT, "src")).sort()).toEqual([...FOLDERS, "index.ts"].sort()));

test("each folder imports only from those before it", () => expect(backwards(FOLDERS, "")).toEqual([]));

test("each stage of the core imports only from those before it", () => expect(backwards(STAGES, "core/")).toEqual([]));

test("the core has no files, threads or terminal", () => {
  const impure = /^node:(?:fs|worker_threads|child_process|tty|process|os)/;
  expect(IMPORTS.filter(([from, to]) => from.startsWith("core/") && impure.test(to))).toEqual([]);
});
