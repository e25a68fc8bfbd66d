// Analyses built by hand, so that the reporters' tests do not move when the detectors are tuned.
import { lineAt, lineStarts, placeOf } from "../../src/data/lines.ts";
import { DEFAULT_SETTINGS } from "../../src/data/settings.ts";

const NEW_FUNCTION = { kind: "function", of: "statements", hosts: [], results: [], crowd: [] };
/** A remedy whose hint quotes `callee` whole. */
export const calling = (callee) => ({ kind: "call", of: "function", callee });

const TOOL = { name: "drymeter", version: "1.2.3" };

export const joined = (chunks) => [...chunks].join("");

/** A copy is `[path, firstLine, lastLine]`, or `[path, { start, end }]`. It varies wherever it holds one of `values`. */
function copyOf({ text, starts }, [, first, last], values) {
  const start = first.start ?? starts[first - 1] + text.slice(starts[first - 1]).search(/\S/);
  const end = first.end ?? (starts[last] ?? text.length) - 1;
  const code = text.slice(start, end);
  const varying = values.filter(Boolean).flatMap((value) => {
    const pattern = new RegExp(`(?<!\\w)${value.replace(/[^\w\s]/g, "\\$&")}(?!\\w)`, "g");
    return [...code.matchAll(pattern)].map(({ index }) => ({
      start: start + index,
      end: start + index + value.length,
    }));
  });
  return { start, end, varying: varying.sort((a, b) => a.start - b.start), firstStatement: 0, endStatement: 0 };
}

/** `files` maps a path to its text, with any fields of its source or its report that differ from the usual. */
export function analysisOf(files, blocks = [], totals = {}) {
  const sources = new Map();
  const reports = Object.entries(files).map(([path, { text, cells, language = "python", score = 100, ...rest }]) => {
    const starts = lineStarts(text);
    sources.set(path, { path, language, text, cells, starts, plot: new Float32Array(starts.length) });
    const counts = { tokens: score === null ? 0 : 1000, redundantTokens: 1000 - 10 * (score ?? 100), linesToSave: 0 };
    const usual = { lines: starts.length, compressionRatio: 0.5, syntaxErrors: false, hiddenLines: 0 };
    return { path, language, score, ...counts, ...usual, ...rest };
  });
  const copies = new Map();
  for (const [number, { copies: places, differences = [], ...rest }] of blocks.entries()) {
    const ranges = places.map((place, at) =>
      copyOf(
        sources.get(place[0]),
        place,
        differences.map((row) => row[at]),
      ),
    );
    const occurrences = ranges.map(({ start, end }, at) => {
      const source = sources.get(places[at][0]);
      const [first, last] = [start, end - 1].map((offset) => lineAt(source.starts, offset));
      source.plot.fill(1 - 1 / places.length, first - 1, last);
      const { cell, line } = placeOf(source, first);
      return { path: source.path, ...(cell && { cell }), startLine: line, endLine: line + last - first };
    });
    const id = (0x9f2c41d7 + number).toString(16);
    const { remedy = NEW_FUNCTION, ...fields } = rest;
    const holes = differences.map((values) => ({ sort: "value", values }));
    const [lead] = sources.get(places[0][0]).text.slice(ranges[0].start, ranges[0].end).split("\n");
    const plan = {
      language: sources.get(places[0][0]).language,
      copies: ranges,
      lead,
      holes,
      remedy: { ...remedy, moving: holes },
    };
    copies.set(
      { id, kind: "renamed", detectors: ["ast"], occurrences, differences, plan, linesToSave: 4, ...fields },
      ranges,
    );
  }
  const report = {
    schemaVersion: 1,
    tool: TOOL,
    settings: DEFAULT_SETTINGS,
    score: blocks.length > 0 ? 72.4 : 100,
    tokens: 1000,
    redundantTokens: blocks.length > 0 ? 276 : 0,
    linesToSave: [...copies.keys()].reduce((sum, block) => sum + block.linesToSave, 0),
    files: reports,
    blocks: [...copies.keys()],
    skipped: [],
    passedOver: {},
    ...totals,
  };
  return {
    report,
    source: (path) => sources.get(path),
    copies: (block) => copies.get(block),
    extents: (block) => copies.get(block),
    redundancyOf: (block) => ({ added: 10 * block.linesToSave, alone: 10 * block.linesToSave }),
    plot: (path) => sources.get(path).plot,
  };
}

const turn = (number, name) => `    input("Player ${number}, press enter")
    ${name} = random.randint(1, 6)
    if ${name} == 6:
        print("A six! Roll again.")  # once only
        ${name} += random.randint(1, 6)
    print(f"You scored", ${name})
`;

const GAME = `"""A dice game for two."""
import random

def play():
${turn(1, "first")}${turn(2, "second")}    return first > second

def draw(board):
${[0, 1, 2, 3, 4, 5, 6, 7].map((row) => `    print("|".join(board[${row}]).center(40))\n`).join("")}`;

const mean = (name, extra) => `double ${name}(const int *values, int count) {
\tdouble sum = 0;
\tint used = 0;
\tfor (int i = 0; i < count; i++) {
${extra}\t\tsum += values[i];
\t\tused++;
\t}
\t/* nothing to divide by */
\tif (used == 0) return 0;
\treturn sum / used;
}
`;
const SKIP = "if (values[i] < 0) continue;";
const LOAD = 'table = read_csv("marks.csv")\ntable = table.dropna()\nprint(table.describe())\n';

/** A project with every kind of block, and everything that a summary can tell of. */
export const PROJECT = analysisOf(
  {
    "__init__.py": { text: "import game\n", score: null },
    "game.py": { text: GAME, score: 48.5, linesToSave: 10 },
    "lib/marks.c": {
      text: `#include "marks.h"\n\n${mean("mean_mark", `\t\t${SKIP}\n`)}`,
      language: "c",
      score: 61.2,
      linesToSave: 5,
    },
    "lib/stats.c": {
      text: `${mean("mean", "")}\nEXPORT(mean\n`,
      language: "c",
      score: 74,
      syntaxErrors: true,
      linesToSave: 4,
    },
    "main.py": { text: "import game\n\nprint(game.play())\n", hiddenLines: 12 },
    "marks.ipynb": {
      text: `${LOAD}plot(table)\n${LOAD}`,
      cells: [
        { number: 2, firstLine: 1 },
        { number: 5, firstLine: 4 },
      ],
      score: 55,
      linesToSave: 3,
    },
  },
  [
    {
      kind: "near",
      copies: [
        ["lib/marks.c", 3, 14],
        ["lib/stats.c", 1, 11],
      ],
      differences: [
        ["mean_mark", "mean"],
        [SKIP, ""],
      ],
      remedy: calling("mean"),
      linesToSave: 9,
    },
    {
      kind: "run",
      copies: [0, 1, 2, 3, 4, 5, 6, 7].map((row) => ["game.py", 20 + row, 20 + row]),
      differences: [["0", "1", "2", "3", "4", "5", "6", "7"]],
      remedy: { kind: "loop", of: "numbers", first: 0, last: 7, step: 1 },
      linesToSave: 6,
    },
    {
      copies: [
        ["game.py", 5, 10],
        ["game.py", 11, 16],
      ],
      differences: [
        ['"Player 1, press enter"', '"Player 2, press enter"'],
        ["first", "second"],
      ],
    },
    {
      kind: "exact",
      copies: [
        ["marks.ipynb", 1, 3],
        ["marks.ipynb", 5, 7],
      ],
      linesToSave: 3,
    },
  ],
  { skipped: [{ path: "a.out.c", reason: "it is binary" }], passedOver: { ".md": 2, node_modules: 1, ".png": 14 } },
);

/** What would act on a terminal or a page if it got through. */
export const HOSTILE = `</script><img src=x onerror="document.title='ran'">'&amp;<!--\x1b[2J\x07\x9b\r\u202e\u2066`;

/** `text` in a file's name, its code, a difference, a hint and each note. */
export function analysisHolding(text) {
  const path = `${text}.py`;
  return analysisOf(
    { [path]: { text: `show(${text}, 1)\nshow(other, 2)\n`, score: 50, syntaxErrors: true, hiddenLines: 1 } },
    [
      {
        copies: [
          [path, 1, 1],
          [path, 2, 2],
        ],
        differences: [[text, "other"]],
        remedy: calling(text),
      },
    ],
    { skipped: [{ path, reason: text }], passedOver: { [text]: 1 } },
  );
}

/** `fileCount` files, and `blockCount` blocks that each have a one-line copy in `copyCount` of them. */
export function largeAnalysis(fileCount, blockCount, copyCount) {
  const pathOf = (file) => `src/module${String(file % fileCount).padStart(5, "0")}.py`;
  const lines = Math.ceil(blockCount / fileCount);
  const text = "total = total + price * count\n".repeat(lines);
  return analysisOf(
    Object.fromEntries(Array.from({ length: fileCount }, (_, file) => [pathOf(file), { text, score: 50 }])),
    Array.from({ length: blockCount }, (_, block) => {
      const line = 1 + Math.floor(block / fileCount);
      const paths = Array.from({ length: copyCount }, (_, copy) => pathOf(block + copy)).sort();
      return { kind: "exact", copies: paths.map((path) => [path, line, line]) };
    }),
  );
}

/** One file that is a single line of a megabyte, with a copy at each end of it. */
export function longLineAnalysis() {
  const text = `first(a + b); ${"x = 1; ".repeat(150_000)}second(a + b);\n`;
  const copies = [
    ["min.c", { start: 0, end: 13 }],
    ["min.c", { start: text.length - 15, end: text.length - 1 }],
  ];
  return analysisOf({ "min.c": { text, language: "c", score: 99 } }, [{ copies, differences: [["first", "second"]] }]);
}

/** A class. Each student is `{ name, analysis }`, with any fields of a submission that differ from the usual. */
export function gradingOf(students) {
  const analyses = new Map(
    students.map(({ analysis, ...student }, index) => {
      const { schemaVersion, tool, settings, ...found } = (analysis ?? analysisOf({}, [], { score: null })).report;
      const usual = { id: String(1001 + index), status: "ok", reason: null, lines: 40, starterTokens: 0, warnings: [] };
      return [{ ...usual, ...found, ...student }, analysis];
    }),
  );
  const submissions = [...analyses.keys()];
  const scores = submissions.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const [min, lowerQuartile, median, upperQuartile, max] = [0, 1, 2, 3, 4].map(
    (quarter) => scores[Math.round(((scores.length - 1) * quarter) / 4)],
  );
  const count = (status) => submissions.filter((submission) => submission.status === status).length;
  const summary = {
    layout: "moodle",
    submissions: submissions.length,
    ok: count("ok"),
    empty: count("empty"),
    error: count("error"),
    scores: scores.length > 0 ? { min, lowerQuartile, median, upperQuartile, max, mean: median } : null,
    histogram: Array.from({ length: 10 }, (_, bin) => ({
      from: 10 * bin,
      to: 10 * bin + 10,
      count: scores.filter((score) => Math.min(9, Math.floor(score / 10)) === bin).length,
    })),
    unassigned: [],
  };
  const report = { schemaVersion: 1, tool: TOOL, settings: DEFAULT_SETTINGS, summary, submissions };
  return { report, analysis: (submission) => analyses.get(submission) };
}

export function scored(score) {
  return { ...PROJECT, report: { ...PROJECT.report, score } };
}

export const CLASS = gradingOf([
  {
    name: "Ada Byron",
    analysis: PROJECT,
    warnings: [{ kind: "attempts", message: "Only the latest of 2 attempts counts." }],
  },
  { name: "Chen Wei", status: "error", reason: "the zip file is cut short" },
  { name: "Émile Roux", analysis: analysisOf({ "dice.py": { text: "print(roll())\n" } }) },
  { name: "Farah Aziz", status: "empty", reason: "it holds only the starter code" },
  { name: "Zoe Park", analysis: scored(9.5) },
]);
