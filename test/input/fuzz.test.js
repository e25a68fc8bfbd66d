import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConfig } from "../../src/cli/settings-file.js";
import { UsageError } from "../../src/data/errors.js";
import { pathFilter, selectionFrom } from "../../src/input/selection.js";
import { toSource } from "../../src/input/source.js";
import { readZip } from "../../src/input/zip.js";
import { digestText } from "../../src/scan/pool/digest-text.js";
import { notebook, PROGRAMS, RESAVED, zip } from "./forms.js";

const RUNS = { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const check = (arbitrary, property) =>
  fc.assert(
    fc.property(arbitrary, (value) => void property(value)),
    RUNS,
  );
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((list) => list.join(""));

/** One of the `samples` with a few bytes overwritten, and perhaps cut short. */
function damaged(samples) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), { maxLength: 6 });
  return fc
    .tuple(fc.constantFrom(...samples), edits, fc.option(fc.nat(), { freq: 2 }))
    .map(([sample, changes, cut]) => {
      const bytes = Buffer.from(sample);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      return cut === null ? bytes : bytes.subarray(0, cut % bytes.length);
    });
}

// toSource turns any exception into a reason, so a crash would show as a reason that is not one of these.
const REFUSALS = /not text$|not plain text$|^not a valid notebook: |^a notebook in /;

function expectCleanOrRefused({ source, skipped }) {
  if (skipped) expect(skipped.reason).toMatch(REFUSALS);
  else expect(source.text).not.toMatch(/[\r\0\cZ\u00a0\ufeff]/);
}

test("any bytes give clean text or a cause", () => {
  const samples = Object.values(RESAVED).map((save) => save(`# coding: gbk\n${PROGRAMS["game.py"]("größe", "数字")}`));
  check(fc.oneof(fc.uint8Array({ size: "medium" }), damaged(samples)), (bytes) =>
    expectCleanOrRefused(toSource("a.h", bytes)),
  );
});

test("any coding line gives clean text", () => {
  const names = fc.constantFrom(
    "hex",
    "base64",
    "utf-7",
    "utf-32",
    "constructor",
    "__proto__",
    "_dbcs",
    "_sbcs",
    "_internal",
    "binary",
  );
  check(names, (name) => expectCleanOrRefused(toSource("a.py", Buffer.from(`# coding: ${name}\ncaf\xe9\n`, "latin1"))));
});

test("any notebook gives clean text or a cause", () => {
  const json = fc.jsonValue({ maxDepth: 2 });
  const cell = fc.oneof(json, fc.record({ cell_type: fc.constant("code"), source: json, metadata: json }));
  const odd = fc.tuple(fc.array(cell), json).map(([cells, metadata]) => notebook(cells, metadata));
  check(fc.oneof(fc.json(), odd, damaged([notebook(["!ls\nx = 1"])])), (content) =>
    expectCleanOrRefused(toSource("a.ipynb", Buffer.from(content))),
  );
});

test("each line of a cell keeps its place, or is blank", () => {
  let kept = 0;
  check(fc.array(textOf("%", "!", "?", "\\", "\n", "x", " = ", '"', '"""', "(", ")", "#")), (cells) => {
    const { source } = toSource("a.ipynb", Buffer.from(notebook(cells)));
    const lines = source.text.split("\n");
    for (const { number, firstLine } of source.cells) {
      const written = cells[number - 1].replace(/\n$/, "").split("\n");
      for (const [index, line] of written.entries()) expect([line, ""]).toContain(lines[firstLine - 1 + index]);
    }
    kept += lines.filter(Boolean).length;
  });
  expect(kept).toBeGreaterThan(RUNS.numRuns);
});

test("a damaged zip gives the right bytes or a cause", () => {
  const code = PROGRAMS["game.c"]();
  check(
    damaged([0, 6].map((level) => zip({ "a.c": code, "dir/é.c": code }, { level, mtime: "2020-02-02" }))),
    (bytes) => {
      let texts = [];
      try {
        texts = readZip(bytes).map((entry) => Buffer.from(entry.read()).toString());
      } catch (error) {
        expect(error.message).toMatch(
          /^corrupt zip: |^not a zip|^encrypted|^packed with|split zip|only zip|the limit of/,
        );
      }
      for (const text of texts) expect(text).toBe(code);
    },
  );
});

test("any settings file gives options or a one-line error", () => {
  const pieces = [
    "[tool.drymeter]",
    "window",
    "exclude",
    "__proto__",
    "tool",
    " = ",
    ".",
    "\n",
    "3",
    "1e999",
    '"a"',
    "[",
    "]",
    "{",
    "}",
  ];
  const valid = 'window = 3\nexclude = ["a"]\nfail-under = 2020-01-01\n';
  check(fc.oneof(textOf(...pieces), damaged([valid]).map(String)), (text) => {
    try {
      expect(parseConfig(text, "drymeter.toml")).toBeTypeOf("object");
    } catch (error) {
      expect(error).toBeInstanceOf(UsageError);
      expect(error.message).toMatch(/^drymeter\.toml:/);
    }
  });
});

test("any pattern can be matched against", () => {
  check(textOf(..."[]{}()*?!\\/^$-+.,az "), (pattern) => {
    const folder = process.cwd();
    const filter = pathFilter(selectionFrom({ options: { exclude: [pattern] }, folder }), folder);
    expect(filter.excludes("a/.../z.py")).toBeTypeOf("boolean");
  });
});

test("any text gives tokens in order, with no word lost between them", async () => {
  const pieces = [..."\"'\\\n\t #/*<>=-.(){};_9aé数🎲\u0301\u2028\ud83c", "/*", "<<=", "drymeter"];
  const texts = fc.oneof(textOf(...pieces), fc.string({ unit: "binary" }));
  const property = fc.asyncProperty(texts, async (text) => {
    const { tokenStart, tokenEnd, firstToken } = await digestText(text, "text", { suppressions: true });
    expect(firstToken.at(-1)).toBe(tokenStart.length);
    let end = 0;
    for (const [at, start] of tokenStart.entries()) {
      expect([start >= end, tokenEnd[at] > start]).toEqual([true, true]);
      expect(text.slice(end, start)).not.toMatch(/[\p{L}\p{N}]/u);
      end = tokenEnd[at];
    }
    expect(end).toBeLessThanOrEqual(text.length);
    expect(text.slice(end)).not.toMatch(/[\p{L}\p{N}]/u);
  });
  await fc.assert(property, RUNS);
});
