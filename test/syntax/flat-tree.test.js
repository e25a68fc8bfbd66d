// flat-tree.ts reads tree-sitter's private memory, so an upgrade of the runtime or a grammar must pass this.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { GRAMMARS } from "../../grammars/index.js";
import { ERROR_SYMBOL } from "../../src/core/syntax/flat-tree.js";
import { parserFor } from "../../src/core/syntax/parser.js";
import { grammarBytes } from "../../src/languages/grammar-bytes.js";
import { ENDINGS } from "../support/core.js";
import { ROOT } from "../support/run.js";

function walked(parser, text) {
  const tree = parser.parse(text);
  const cursor = tree.walk();
  const nodes = [];
  const visit = (parent) => {
    const index = nodes.length;
    const node = {
      type: cursor.nodeType,
      field: cursor.currentFieldName,
      start: cursor.startIndex,
      end: cursor.endIndex,
      parent,
    };
    nodes.push(node);
    if (cursor.gotoFirstChild()) {
      do visit(index);
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    node.after = nodes.length;
  };
  visit(-1);
  const isBroken = tree.rootNode.hasError;
  tree.delete();
  return { nodes, isBroken };
}

function flattened(parser, { types }, text) {
  const { size, symbol, field, start, end, parent, after, broken } = parser.parse(text);
  const nodes = Array.from({ length: size }, (_, at) => ({
    type: symbol[at] === ERROR_SYMBOL ? "ERROR" : types[symbol[at]],
    field: parser.fieldNames[field[at]],
    start: start[at],
    end: end[at],
    parent: parent[at],
    after: after[at],
  }));
  return { nodes, isBroken: broken[0] === 1 };
}

test.each(Object.entries(ENDINGS))("the flat tree is what a TreeCursor sees: %s", async (language, ending) => {
  const ours = await parserFor(GRAMMARS[language]);
  await Parser.init();
  const theirs = new Parser().setLanguage(await Language.load(grammarBytes(GRAMMARS[language])));
  const folder = join(ROOT, "test/cases");
  const whole = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(`.${ending}`))
    .map((path) => readFileSync(join(folder, path), "utf8"));
  expect(whole.length).toBeGreaterThan(5);
  const damaged = whole.flatMap((text) => [text.slice(0, text.length / 2), text.replace(/\)/, "").replace(/,/, " ` ")]);
  const odd = ["", "\n", `x = "é😀";${" ".repeat(300)}${"\n".repeat(20)}${"y".repeat(300)} = 1;`];
  for (const text of [...whole, ...damaged, ...odd])
    expect(flattened(ours, theirs.language, text)).toEqual(walked(theirs, text));
});
