// The rules of docs/architecture.md that a change could break without any other test noticing.

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { parserFor } from "../src/core/syntax/parser.js";
import { LANGUAGES } from "../src/languages/index.js";
import { ROOT } from "./support/run.js";

const FOLDERS = ["data", "languages", "input", "core", "scan", "gate", "grade", "report", "cli"];
const STAGES = ["syntax", "semantics", "corpus", "detectors", "merger", "score", "slips", "plan"];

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

const TABLES = await Promise.all(Object.values(LANGUAGES).map(parserFor));
const NODE_TYPES = TABLES.flatMap(({ nodeTypes }) => nodeTypes.filter((type) => type?.isNamed).map(({ name }) => name));
/** Some grammar has a type of each of these names, but they are also drymeter's own words for things. */
const OWN_WORDS =
  "assignment block call comment declaration false guard lambda none null pair parameters pattern set string superclass true type".split(
    " ",
  );
const NAMES = new Set([...Object.entries(LANGUAGES).flatMap(([key, { name }]) => [key, name]), ...NODE_TYPES]);

/** The languages and node types that some code names: as a string, or anywhere if they have a `_`, as `_statement` has. */
function namedIn(text) {
  const { code } = transformSync(text, { loader: "ts", minifyWhitespace: true });
  const strings = Array.from(code.matchAll(/(?<=")[\w+]+(?=")/g), ([word]) => word).filter((word) => NAMES.has(word));
  const words = (code.replace(/\\[a-zA-Z]/g, " ").match(/\w*_[a-z]\w*/g) ?? []).filter((word) =>
    NODE_TYPES.some((type) => (word.startsWith("_") ? type.endsWith(word) : type === word)),
  );
  const compared = Array.from(code.matchAll(/(?:\btype[=!]==|\.child\()"(\w+)"/g), ([, word]) => word);
  const named = [...strings, ...words].filter((name) => !OWN_WORDS.includes(name));
  return [...new Set([...named, ...compared.filter((name) => NAMES.has(name))])];
}

test.each([
  ['name === "cpp"', ["cpp"]],
  ['type === "identifier"', ["identifier"]],
  ['hashSet("if_statement call_expression")', ["if_statement", "call_expression"]],
  [String.raw`/\bfor_in_clause|_declarator$/.test(type)`, ["for_in_clause", "_declarator"]],
  ['node.type === "call"', ["call"]],
  ['kind === "comment"; // "java", if_statement', []],
])("%s names %j", (code, names) => expect(namedIn(code)).toEqual(names));

test.each([...FOLDERS.filter((name) => name !== "languages"), "index.ts"])(
  "%s names no language and no node type",
  (start) => {
    const files = FILES.filter(({ path }) => path.startsWith(start));
    expect(files).not.toEqual([]);
    expect(files.flatMap(({ path, text }) => namedIn(text).map((name) => `${path}: ${name}`))).toEqual([]);
  },
);
