// Each folder of `marks` is a class in which the wrong files were once scored, or a warning misled.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { drymeter, ROOT } from "../support/run.js";
import { gradeAt, gradeOne, kindsOf, MEAN, PASTED, pathsOf, WORDS } from "./support.js";

const at = (name, part) => join(ROOT, "test/grade/marks", name, part);
const graded = (name, options) =>
  gradeAt(at(name, "class"), {
    starter: existsSync(at(name, "starter")) ? at(name, "starter") : undefined,
    ...options,
  });
const byFolder = { settings: { ...DEFAULT_SETTINGS, scope: "folder", include: [], exclude: [] } };

test.each([
  ["cpp-header-read-as-c", []],
  ["cpp-sibling-classes", []],
  ["entry-point-dropped", ["twin-files"]],
  ["half-an-old-folder", ["twin-files"]],
  ["old-virtualenv", []],
  ["routine-warnings", []],
  ["untouched-starter-beside-work", []],
])("%s: the same program gets the same score", async (name, kinds) => {
  const { submissions, summary } = await graded(name);
  expect([...new Set(submissions.map(({ score }) => score))]).toEqual([expect.any(Number)]);
  expect(submissions.flatMap(kindsOf)).toEqual(kinds);
  expect(summary.notices.join()).not.toContain("--starter");
});

test.each([
  ["java-sibling-classes", [true, false]],
  ["python-loaded-by-name", [true, true, true]],
  ["two-programs-one-makefile", [true, false]],
  ["numbered-starter-hints", [false]],
])("%s: only a paste costs points", async (name, pasted) => {
  const { submissions } = await graded(name);
  expect(submissions.map(({ score }) => score < 100)).toEqual(pasted);
  expect(submissions.flatMap(({ skipped }) => skipped)).toEqual([]);
});

test.each([
  ["own-package-named-vendor", "left-out"],
  ["unused-script-lowers-score", "separate-programs"],
])("%s: a warning gives the classmate's score", async (name, kind) => {
  const [ann, bob] = (await graded(name)).submissions;
  expect(ann.warnings).toEqual([{ kind, message: expect.stringContaining(`would be ${bob.score.toFixed(1)}`) }]);
});

test("code that a test case calls is used", async () => {
  expect((await graded("unused-though-tested")).submissions.flatMap(kindsOf)).toEqual([]);
});

test("--only offers the pattern that would find the work", async () => {
  const [one] = (await graded("only-misses-a-file", { fairness: { only: "lab3" } })).submissions;
  expect(one.reason).toBe("It has no lab3, only lab2/, lab1.py, lab3.py. --only 'lab3*' would take in lab3.py.");
});

test("a folder that holds the class is named, and hides no cluster", () => {
  const { stdout } = drymeter(["grade", at("folder-holding-the-class", "class"), "--similar", "-f", "json"]);
  const { submissions, similarity } = JSON.parse(stdout);
  expect(submissions.filter((one) => kindsOf(one).includes("holds-class")).map(({ id }) => id)).toEqual(["results"]);
  expect(similarity.clusters.map(({ members }) => members)).toEqual([["s01", "s02"]]);
});

test("separate tasks get a warning, and --scope folder parts them", async () => {
  const [one] = (await graded("separate-tasks")).submissions;
  expect(one.warnings[0].message).toMatch(/task1\/, task2\/\. With --scope folder, the score would be 100\.0/);
  expect((await graded("separate-tasks", byFolder)).submissions[0]).toMatchObject({ score: 100, warnings: [] });
  const scan = drymeter([at("separate-tasks", "class/one"), "--scope", "folder", "-f", "json"]);
  expect(JSON.parse(scan.stdout).score).toBe(100);
});

test("with --scope folder, a task is no version of the next, but a backup still is", async () => {
  const files = { "one/main.py": MEAN, "old/main.py": MEAN };
  expect(pathsOf((await gradeOne({ "one/main.py": MEAN, "two/main.py": MEAN }, byFolder)).skipped)).toEqual([]);
  expect(pathsOf((await gradeOne(files, byFolder)).skipped)).toContain("old/main.py");
});

test.each([
  ["within a task", { "task1/a.py": `import b\n${MEAN}`, "task1/b.py": MEAN, "task2/a.py": WORDS }],
  ["within the only task", { "task1/a.py": `import lib.b\n${MEAN}`, "task1/lib/b.py": MEAN }],
  ["among the loose files", { "a.py": `import b\n${MEAN}`, "b.py": MEAN, "task2/a.py": WORDS }],
])("--scope folder still finds a paste %s", async (_, files) => {
  expect((await gradeOne(files, byFolder)).blocks).toHaveLength(1);
});

test.each([
  ["Streamlit's pages", "import streamlit\n", "pages"],
  [
    "plug-ins",
    'import importlib, os\nfor name in os.listdir("plugins"):\n    importlib.import_module(name)\n',
    "plugins",
  ],
])("%s are used, though nothing imports them", async (_, main, folder) => {
  const ann = await gradeOne({ "main.py": main + WORDS, [`${folder}/books.py`]: MEAN, [`${folder}/films.py`]: MEAN });
  expect([ann.files.length, ann.blocks.length]).toEqual([3, 1]);
});

test("a test framework that only the tests use is a note", async () => {
  const ann = await gradeOne({
    "main.py": WORDS,
    "tests/test_main.py": "import main\nfrom third_party import kit\ndef test_it():\n    assert kit.mean_of(main)\n",
    "third_party/kit.py": PASTED,
  });
  expect([ann.warnings, pathsOf(ann.files)]).toEqual([[], ["main.py"]]);
  expect(ann.notes.join()).toContain("kit.py");
});
