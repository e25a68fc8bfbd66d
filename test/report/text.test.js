import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { changeText } from "../../src/report/change-text.ts";
import { widthOf } from "../../src/report/terminal.ts";
import { textReport } from "../../src/report/text.ts";
import {
  analysisHolding,
  analysisOf,
  calling,
  HOSTILE,
  joined,
  largeAnalysis,
  longLineAnalysis,
  PROJECT,
} from "./fixture.js";

const PLAIN = { colour: false, columns: 80, all: false };
const report = (analysis, options) => joined(textReport(analysis, { ...PLAIN, ...options }));
const failure = (analysis, options, added = new Map(analysis.report.blocks.map((block) => [block, [1]]))) =>
  joined(changeText(analysis, added, { ...PLAIN, ...options }));
const tooWide = (text, columns = 80) => text.split("\n").filter((line) => widthOf(line) > columns);

describe("the terminal report", () => {
  test("of a project", async () => {
    await expect(report(PROJECT)).toMatchFileSnapshot("snapshots/text.txt");
  });

  test("with --all", async () => {
    await expect(report(PROJECT, { all: true })).toMatchFileSnapshot("snapshots/text-all.txt");
  });

  describe("of a project with tests and vendored code", () => {
    const text = "go()\n".repeat(9);
    const files = {
      "deps/z.py": { text, score: 10, role: "vendored" },
      "large.py": { text, score: 95 },
      "small.py": { text, score: 60 },
      "tests/t.py": { text, score: 20, role: "test" },
    };
    const block = (linesToSave, ...paths) => ({ linesToSave, copies: paths.map((path, at) => [path, at + 1, at + 1]) });
    const blocks = [
      block(90, "deps/z.py", "deps/z.py"),
      block(80, "large.py", "tests/t.py"),
      block(30, "small.py", "small.py", "tests/t.py", "tests/t.py"),
      block(20, "large.py", "large.py"),
    ];
    const headings = (options) => report(analysisOf(files, blocks), options).match(/^\S+(?= +DRY +[\d.]+ +[▁-█])/gm);

    test("leads with the block that saves most in the source, and sums up the rest apart", () => {
      expect(headings()).toEqual(["large.py", "small.py"]);
      expect(report(analysisOf(files, blocks))).toMatch(
        /^Source: +DRY 77.5 in 2 files: 2 repeated.*\nTests: +DRY 20.0 in 1 file: 1 repeated.*\nVendored: +DRY 10.0/m,
      );
    });

    test("with --all shows tests next and vendored code last", () => {
      expect(headings({ all: true })).toEqual(["large.py", "small.py", "tests/t.py", "deps/z.py"]);
    });
  });

  test("highlights what varies", () => {
    expect(report(PROJECT, { colour: true })).toContain("if \x1b[1;4;35mfirst\x1b[0m == 6:");
  });

  test("says so where nothing repeats, or there is no logic", () => {
    expect(report(analysisOf({ "a.py": { text: "go()\n" } }))).toBe(
      `a.py  DRY 100.0  ${"▁".repeat(24)}\n\nDRY 100.0 in 1 file: no repeats.\n`,
    );
    expect(report(analysisOf({ "a.py": { text: "", score: null } }, [], { score: null }))).toBe(
      "a.py  no logic\n\nNo score: there is no logic in 1 file.\n",
    );
  });

  test("shows one repeated line of a long file in the plot", () => {
    const copies = [
      ["a.py", 1, 1],
      ["a.py", 5000, 5000],
    ];
    expect(report(analysisOf({ "a.py": { text: "go()\n".repeat(5000), score: 99.9 } }, [{ copies }]))).toContain(
      `▂${"▁".repeat(22)}▂`,
    );
  });

  test("of 10,000 files and 50,000 blocks is short, and reads only the files that it quotes", () => {
    const analysis = largeAnalysis(10_000, 50_000, 2);
    const read = [];
    const source = (path) => read.push(path) && analysis.source(path);
    const text = report({ ...analysis, source });
    expect(text.split("\n").length).toBeLessThan(120);
    expect(text).toContain("Not shown: 49,995 blocks and 9,990 files. Use --all");
    expect(read.length).toBeLessThanOrEqual(5);
  });

  test("with --all lists every block once, in chunks", () => {
    const chunks = [...textReport(largeAnalysis(500, 2_000, 2), { ...PLAIN, all: true })];
    expect(chunks.length).toBeGreaterThan(1);
    expect(joined(chunks).match(/ are\s+2\s+copies,/g)).toHaveLength(2_000);
    expect(joined(chunks)).not.toContain("--all");
  });

  test("lists a few of 2,000 copies, or all of them", () => {
    const analysis = largeAnalysis(2_000, 1, 2_000);
    expect(report(analysis)).toContain("and 1,995 more");
    expect(report(analysis, { all: true }).match(/\.py:1\b/g)).toHaveLength(2_000);
  });

  test("with --all folds a long line and loses none of it", () => {
    const line = `total(${"価格,".repeat(100)})`;
    const copies = [
      ["a.py", 1, 1],
      ["a.py", 2, 2],
    ];
    const text = report(analysisOf({ "a.py": { text: `${line}\n${line}\n` } }, [{ copies }]), { all: true });
    expect([...text.matchAll(/│ (.*)/g)].map(([, row]) => row).join("")).toBe(line);
  });
});

describe("the failure of a change", () => {
  test("names the new copies, the existing ones, the hint and the way to suppress", async () => {
    const [near, run, renamed] = PROJECT.report.blocks;
    const added = new Map([
      [near, [0]],
      [run, [6, 7]],
      [renamed, [0, 1]],
    ]);
    await expect(failure(PROJECT, { all: true }, added)).toMatchFileSnapshot("snapshots/change.txt");
  });

  test("is empty if nothing was added", () => {
    expect(failure(PROJECT, {}, new Map())).toBe("");
  });

  test("stays short for many blocks, unless all are asked for", () => {
    const analysis = largeAnalysis(10, 40, 2);
    expect(failure(analysis)).toContain("repeats existing code");
    expect(failure(analysis).split("\n").length).toBeLessThan(24);
    expect(failure(analysis)).toContain("adds repetition in 40 blocks");
    expect(failure(analysis, { all: true }).match(/repeats existing code/g)).toHaveLength(40);
  });
});

describe.each([
  ["report", report],
  ["failure", failure],
])("the %s", (_, write) => {
  test("is the same text with and without colour", () => {
    const coloured = write(PROJECT, { colour: true });
    expect(coloured).toContain("\x1b[");
    expect(stripVTControlCharacters(coloured)).toBe(write(PROJECT));
  });

  test.each([false, true])("lets no control character through (--all: %s)", (all) => {
    const text = write(analysisHolding(`${HOSTILE}\t`), { all });
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e\u2066]/u);
    expect(text).toContain(String.raw`\x1b[2J\x07\x9b\r\u202e\u2066`);
  });

  test("fits the terminal, whatever the code holds", () => {
    const code = fc.string({
      unit: fc.constantFrom("a", "name", " ", "\t", "王", "🎲", "e\u0301", "\x1b"),
      maxLength: 150,
      size: "max",
    });
    const property = fc.property(code, fc.integer({ min: 40, max: 100 }), fc.boolean(), (value, columns, all) => {
      const line = `\tshow(${value})\n`;
      const block = {
        copies: [
          ["宿題/王.py", 1, 2],
          ["宿題/王.py", 3, 4],
        ],
        differences: [[value, "x"]],
        remedy: calling(value),
      };
      const analysis = analysisOf({ "宿題/王.py": { text: `if a:\n${line}if b:\n${line}`, score: 50 } }, [block], {
        skipped: [{ path: "b.c", reason: value }],
      });
      expect(tooWide(write(analysis, { columns, all }), columns)).toEqual([]);
    });
    fc.assert(property, { seed: 2 });
  });

  test.each([60, 75, 120])("keeps a place whole when its path has %i characters", (length) => {
    const path = `${"my dir/".repeat(20).slice(0, length - 3)}.py`;
    const text = write(
      analysisOf({ [path]: { text: "go()\ngo()\n", score: 50 } }, [
        {
          copies: [
            [path, 1, 1],
            [path, 2, 2],
          ],
        },
      ]),
    );
    expect(text).toContain(`${path}:1`);
    expect(text).toMatch(/\.py:2|\sand\s+2\s+are\s/);
    // Only a path that is itself too wide overflows, and it does so alone.
    for (const line of tooWide(text)) expect([length, line.trim().replace(/:\d,?$/, "")]).toEqual([120, path]);
  });

  test("quotes only the copy from a line of a megabyte", () => {
    const text = write(longLineAnalysis(), { all: true });
    expect(text).toMatch(/│ (first\(a \+ b\);…|…second\(a \+ b\);)\n/);
    expect(text.length).toBeLessThan(1_000);
  });
});
