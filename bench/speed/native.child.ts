// The usual way to read syntax in Node: native tree-sitter and a cursor walk, on one thread. Prints the seconds of each.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { SampleFile } from "./sample.js";

/** The package is optional, since it may need a compiler, so its own types may be absent. */
interface Cursor {
  readonly nodeTypeId: number;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

interface NativeParser {
  setLanguage(language: unknown): void;
  parse(text: string): { walk(): Cursor };
}

/** Reads of each node the least that any syntax stage needs: its type and its place. */
function walk(cursor: Cursor): number {
  let checksum = 0;
  for (;;) {
    checksum ^= cursor.nodeTypeId + cursor.startIndex + cursor.endIndex;
    if (cursor.gotoFirstChild()) continue;
    while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return checksum;
  }
}

const require = createRequire(import.meta.url);
const files: SampleFile[] = JSON.parse(readFileSync(process.argv[2], "utf8"));
const parser: NativeParser = new (require("tree-sitter"))();
const seconds = { parse: 0, walk: 0 };
for (const { path, language } of files) {
  const text = readFileSync(path, "utf8");
  parser.setLanguage(require(`tree-sitter-${language}`));
  const started = performance.now();
  const tree = parser.parse(text);
  const parsed = performance.now();
  walk(tree.walk());
  seconds.parse += (parsed - started) / 1000;
  seconds.walk += (performance.now() - parsed) / 1000;
  // Native trees are freed only between turns of the event loop.
  await new Promise(setImmediate);
}
console.log(JSON.stringify(seconds));
