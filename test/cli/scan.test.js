import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { encrypted, notebook, PROGRAMS, zip } from "../input/forms.js";
import { drymeter, folderWith, ROOT } from "../support/run.js";

const REPEATS = PROGRAMS["game.py"]();
const [FIRST, SECOND] = REPEATS.split("\n\n");
const CLEAN = "print(sum(range(10)))\n";
const BINARY = Buffer.alloc(100, 1);

const run = (files, args, options) => drymeter(args, { cwd: folderWith(files), ...options });
const report = (files, args = [], options = {}) =>
  JSON.parse(run(files, ["--format", "json", ...args], options).stdout);

test("--version and --help", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(drymeter(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { status, stdout } = drymeter(["--help"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("drymeter grade")]);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  const manual = readFileSync(join(ROOT, "docs/cli.md"), "utf8");
  for (const flag of stdout.match(/--[a-z-]+/g)) expect(manual).toContain(flag);
});

test.each([
  ["text", "game.py:1-9"],
  ["json", '"schemaVersion"'],
  ["html", "<html"],
  ["sarif", '"2.1.0"'],
])("--format %s", (format, mark) => {
  const { status, stdout, stderr } = run({ "game.py": REPEATS }, ["--format", format]);
  expect([status, stderr, stdout]).toEqual([0, "", expect.stringContaining(mark)]);
  expect(stdout).not.toContain("\x1b");
});

test.each([
  [["none.py", "a.py"], "none.py: no such file or directory"],
  [[""], "a path is empty"],
  [["docs"], "nothing to analyse: no Python, C, C++ or Java files in docs; passed over .md (1)"],
  [["data.c"], "skipped data.c: binary data, not text"],
  [["locked.zip"], "skipped locked.zip/a.py: encrypted with a password"],
  [["a.rar"], "skipped a.rar: a rar archive; only zip archives can be opened"],
  [["--window", "0"], '--window must be a whole number, 1 or more, not "0"'],
  [["--min-lines", "2.5"], '--min-lines must be a whole number, 0 or more, not "2.5"'],
  [["--fail-under", ""], '--fail-under must be a number from 0 to 100, not ""'],
  [["--format", "xml"], '--format must be one of text, json, html, sarif, diff, markdown, github, gitlab, not "xml"'],
  [["--detectors", "ast,x"], '--detectors must be a list of one or more of lines, compression, ast, not "ast,x"'],
  [["--fail-undr", "3"], "unknown option '--fail-undr' (Did you mean --fail-under?)"],
  [["--staged", "--since", "main"], "option '--staged' cannot be used with option '--since <ref>'"],
  [["--config", "bad.toml"], 'bad.toml: unknown key "windw"; did you mean "window"?'],
])("%j is one line and exit 2", (args, message) => {
  const files = {
    "a.py": CLEAN,
    "docs/a.md": "",
    "data.c": BINARY,
    "locked.zip": encrypted(zip({ "a.py": CLEAN })),
    "a.rar": "Rar!\x1a\x07\0",
    "bad.toml": "windw = 1",
  };
  expect(run(files, args)).toMatchObject({ status: 2, stdout: "", stderr: `drymeter: ${message}\n` });
});

test("a bad file never stops the others, and is exit 2 only if it was named", () => {
  const files = { "a.py": CLEAN, "data.c": BINARY };
  const outcome = {
    stdout: expect.stringContaining("a.py"),
    stderr: "drymeter: skipped data.c: binary data, not text\n",
  };
  expect(run(files, ["--format", "json"])).toMatchObject({ ...outcome, status: 0 });
  expect(run(files, ["--format", "json", "a.py", "data.c"])).toMatchObject({ ...outcome, status: 2 });
  expect(report(files).skipped).toEqual([{ path: "data.c", reason: "binary data, not text" }]);
});

test("escapes in a name never reach standard error raw", () => {
  const { stderr } = run({ "a.zip": zip({ "\x1b[2J.py": BINARY }) }, ["a.zip"]);
  expect(stderr).toBe("drymeter: skipped a.zip/\\x1b[2J.py: binary data, not text\n");
});

test("--fail-under names the files that fail, and a score equal to it passes", () => {
  const files = { "game.py": REPEATS, "clean.py": CLEAN, "empty.py": "" };
  const { score } = report(files).files.find(({ path }) => path === "game.py");
  expect(run(files, ["--fail-under", String(score)])).toMatchObject({ status: 0, stderr: "" });
  expect(run(files, ["--fail-under", "100"])).toMatchObject({
    status: 1,
    stderr: `drymeter: game.py scores ${score}, below --fail-under 100\n`,
  });
});

describe("settings", () => {
  test("reach the analysis", () => {
    const files = { "a.py": FIRST, "b.py": SECOND };
    expect(report(files).blocks).toHaveLength(1);
    for (const args of [
      ["--scope", "file"],
      ["--min-lines", "50"],
      ["--min-tokens", "500"],
    ]) {
      expect(report(files, args), args[0]).toMatchObject({ score: 100, blocks: [] });
    }
    expect(report(files, ["--detectors", "ast"]).blocks[0].detectors).toEqual(["ast"]);
  });

  test("come from flags before the file, and patterns from both", () => {
    const toml = 'window = 5\nmin-lines = 2\nfail-under = 100\nignore = false\nexclude = ["src/a.py"]';
    const folder = folderWith({
      "drymeter.toml": toml,
      ".gitignore": "*.py",
      "src/a.py": "",
      "src/b.py": "",
      "src/c.py": REPEATS,
    });
    const args = ["--format", "json", "--window", "4", "--detectors", "ast,lines,ast", "--exclude", "b.py"];
    const { status, stdout } = drymeter(args, { cwd: join(folder, "src") });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      settings: { window: 4, minLines: 2, detectors: ["lines", "ast"] },
      files: [{ path: "c.py" }],
      passedOver: { excluded: 2 },
    });
  });
});

describe("standard input", () => {
  test.each([
    ["code", REPEATS, "<stdin>"],
    ["a notebook", notebook([FIRST, SECOND]), "<stdin>"],
    ["a zip", zip({ "a.py": REPEATS }), "<stdin>/a.py"],
  ])("may be %s", (_, input, path) => {
    const { score } = report({ "a.py": REPEATS });
    expect(report({}, ["-"], { input }).files).toMatchObject([{ path, language: "python", score }]);
  });

  test("of no clear language is text, with a warning that --language ends", () => {
    expect(run({}, ["-"], { input: "x = 1" }).stderr).toContain("--language");
    expect(run({}, ["-", "--language", "python"], { input: "x = 1" })).toMatchObject({ status: 0, stderr: "" });
  });
});

test("other text is analysed when named or included", () => {
  const files = { "game.js": PROGRAMS["game.c"](), "a.py": CLEAN };
  expect(report(files)).toMatchObject({ blocks: [], passedOver: { ".js": 1 } });
  for (const args of [
    ["a.py", "game.js"],
    ["--include", "*.js"],
  ]) {
    expect(report(files, args)).toMatchObject({ files: [{}, { path: "game.js", language: "text" }], blocks: [{}] });
  }
});
