import { join } from "node:path";
import { expect, test } from "vitest";
import { loadConfig, parseConfig } from "../../src/cli/settings-file.js";
import { RESAVED } from "../input/forms.js";
import { folderWith } from "../support/run.js";

test("every key is read", () => {
  const text = `scope = "file"\ndetectors = ["ast"]\nwindow = 4\nmin-lines = 5\nmin-tokens = 6\nfail-under = 72.5
language = "c"\ninclude = ["*.js"]\nexclude = ["tests"]\nignore = false\njobs = 2\ncache = false`;
  expect(parseConfig(text, "drymeter.toml")).toEqual({
    scope: "file",
    detectors: ["ast"],
    window: 4,
    minLines: 5,
    minTokens: 6,
    failUnder: 72.5,
    language: "c",
    include: ["*.js"],
    exclude: ["tests"],
    ignore: false,
    jobs: 2,
    cache: false,
  });
});

test("the nearest file upwards is used, and drymeter.toml before pyproject.toml", () => {
  const root = folderWith({
    "drymeter.toml": "window = 1",
    "pyproject.toml": "[tool.drymeter]\nwindow = 2",
    "a/pyproject.toml": "[tool.drymeter]\nwindow = 3",
    "a/b/pyproject.toml": '[project]\ndependencies = ["drymeter"]',
    "a/b/c/pyproject.toml": "broken = ",
  });
  expect(loadConfig(root)).toEqual({ options: { window: 1 }, folder: root });
  expect(loadConfig(join(root, "a/b/c"))).toEqual({ options: { window: 3 }, folder: join(root, "a") });
  expect(loadConfig(root, "pyproject.toml").options).toEqual({ window: 2 });
  expect(() => loadConfig(root, "a/b/pyproject.toml")).toThrow("a/b/pyproject.toml: has no [tool.drymeter] table");
  expect(() => loadConfig(root, "none.toml")).toThrow("none.toml: no such file or directory");
});

test.each(Object.entries(RESAVED))("a settings file saved with %s", (_, save) => {
  const folder = folderWith({ "drymeter.toml": save('window = 4\n\nexclude = ["übung"]\n') });
  expect(loadConfig(folder).options).toEqual({ window: 4, exclude: ["übung"] });
});

test.each([
  ["min_lines = 1", 'unknown key "min_lines"; did you mean "min-lines"?'],
  ["failUnder = 1", 'did you mean "fail-under"?'],
  ["[tool.drymeter]\nexlude = []", 'did you mean "exclude"?'],
  ["threshold = 1", "the keys are scope, detectors"],
  ["window = 0", "d.toml: window must be a whole number, 1 or more"],
  ['fail-under = "80"', "fail-under must be a number from 0 to 100"],
  ['exclude = "tests"', "exclude must be a list of patterns"],
  ["detectors = []", "detectors must be a list of one or more of lines, compression, ast"],
  ["tool.drymeter = 1", "tool.drymeter must be a table"],
  ["window = 4\n[tool.drymeter]\njobs = 1", 'unknown key "tool"'],
  ["window = 3\nscope = file", /^d\.toml:2: [^\n]+$/],
])("%j is an error", (text, message) => expect(() => parseConfig(text, "d.toml")).toThrow(message));
