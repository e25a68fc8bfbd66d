import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fencesIn, textOf } from "../docs/pages.js";
import { CLI, drymeter, folderWith } from "../support/run.js";
import { expectValid, gradeFolder, gradeOne, MEAN, PASTED, WORDS, zipOf } from "./support.js";

const named = (name, code = MEAN) => code.replace(/def \w+/, `def ${name}`);
const BOTH = named("at") + named("get");
const RULES = '[grade]\nstarter = "handout"\nonly = "week2"\nbands = "90=10,75=8,0=5"\nstub-tokens = 20\n';
const COURSE = {
  "drymeter.toml": RULES,
  "handout/words.py": WORDS,
  "class/ann/week1/a.py": MEAN,
  "class/ann/week2/a.py": WORDS + BOTH,
  "class/ann/drymeter.toml": "[grade]\nmin-lines = 99\n",
  "class/bo.zip": zipOf({ "week2/a.py": WORDS + MEAN }),
};

function reportOf(args, cwd) {
  const { stdout, stderr } = drymeter(["grade", ...args, "-f", "json"], { cwd });
  expect(stdout, stderr).not.toBe("");
  const report = JSON.parse(stdout);
  expectValid(report);
  return report;
}

describe("[grade]", () => {
  test("means what its flags mean, with paths from the file, and a flag overrides it", () => {
    const cwd = folderWith(COURSE);
    const flags = ["--starter", "handout", "--only", "week2", "--bands", "90=10,75=8,0=5", "--stub-tokens", "20"];
    const { submissions } = reportOf(["."], join(cwd, "class"));
    expect(submissions.map(({ mark }) => mark)).toEqual([5, 10]);
    expect(reportOf(["class", ...flags], folderWith({ ...COURSE, "drymeter.toml": "" })).submissions).toEqual(
      submissions,
    );
    expect(reportOf(["class", "--max-mark", "20"], cwd).submissions[1].mark).toBe(20);
    expect(drymeter(["class"], { cwd }).status).toBe(0);
  });

  test.each([
    ['[grade]\nstartr = "a"', 'drymeter.toml: [grade]: unknown key "startr"; did you mean "starter"?'],
    ["[grad]", 'did you mean "grade"?'],
    ['[grade]\nbands = "90=10"', "[grade]: bands: add a band from 0"],
    ['[grade]\nbands = "0=1"\nmax-mark = 3', "bands cannot go with max-mark"],
    ['[[grade.excuse]]\nfunction = ["at"]', 'excuse 1: unknown key "function"; did you mean "functions"?'],
    ['[[grade.excuse]]\nfunctions = ["at"]', "needs why"],
    ['[grade.excuse]\nwhy = "so"', "double brackets"],
  ])("%j is an error", (text, message) => {
    const { status, stderr } = drymeter(["grade", "class"], { cwd: folderWith({ ...COURSE, "drymeter.toml": text }) });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("--single", () => {
  test.each([
    ["ann", "class/ann", "."],
    ["ann", ".", "class/ann"],
    ["bo", "class/bo.zip", "."],
  ])("gives %s the row and the page of the class's run, as %s from %s", (id, path, from) => {
    const cwd = folderWith(COURSE);
    const { submissions } = reportOf(["class", "--feedback", "all"], cwd);
    const alone = reportOf(["--single", path, "--feedback", join(cwd, "one")], join(cwd, from));
    expect(alone.submissions).toEqual(submissions.filter((one) => one.id === id));
    const [one, all] = ["one", "all"].map((folder) => readFileSync(join(cwd, folder, `${id}.html`), "utf8"));
    expect(one).toBe(all);
  });

  test.each([
    [["class/bo.zip", "--fail-under", "90"], 0, ""],
    [["class/ann", "--fail-under", "90"], 1, "below --fail-under 90"],
    [["handout", "--fail-under", "1"], 1, "has no score"],
    [["class/ann", "--shared", "starter"], 2, "needs the whole class"],
    [["class/ann", "--config", "class/ann/drymeter.toml"], 2, "inside the submission"],
  ])("%j exits %i", (args, code, message) => {
    const { status, stderr } = drymeter(["grade", "--single", ...args], { cwd: folderWith(COURSE) });
    expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
  });

  test.skipIf(process.platform === "win32")("the manual's Gradescope recipe writes the mark", () => {
    const { body } = fencesIn(textOf("docs/gradebook.md")).find(({ body }) => body.includes("/autograder"));
    const root = folderWith({
      "source/drymeter.toml": RULES,
      "source/handout/words.py": WORDS,
      "submission/week2/a.py": WORDS + BOTH,
      "submission/drymeter.toml": "[grade]\nmin-lines = 99\n",
    });
    mkdirSync(join(root, "results"));
    const script = `drymeter() { node "${CLI}" "$@" --no-cache; }\n${body.replaceAll("/autograder", root)}`;
    execFileSync("bash", ["-c", script], { stdio: "pipe" });
    const results = JSON.parse(readFileSync(join(root, "results/results.json"), "utf8"));
    expect(results).toEqual({ score: 5, output: expect.stringContaining("Block 1"), output_format: "text" });
  });
});

describe("an excuse", () => {
  const why = "The interface asks for both.";
  const excusing = (excuse) => ({ excuses: [{ ...excuse, why }] });
  const AT = (suffix) => `  ${suffix} int &at(int i) ${suffix} {
    if (i < 0 || i >= size) throw std::out_of_range("no such item");
    int *page = pages[i / width];
    log(i, page, size - 1);
    return page[i % width];
  }\n`;

  test.each([
    [{ functions: ["at", "get()"] }, { "a.py": BOTH }],
    [{ files: ["problem6/**"] }, { "mine.zip": zipOf({ "problem6/a.py": BOTH }) }],
    [{ functions: ["Row::at"], students: ["ann"] }, { "a.cpp": `class Row {\n${AT("")}${AT("const")}};\n` }],
  ])("%j lifts the block, which is still listed", async (excuse, files) => {
    const ann = await gradeOne(files, excusing(excuse));
    expect(ann).toMatchObject({ score: 100, linesToSave: 0, blocks: [{ excused: why }] });
  });

  test("does nothing for code that is pasted into the function", async () => {
    const files = { "a.py": MEAN + named("at") };
    expect(await gradeOne(files, excusing({ functions: ["at"] }))).toEqual(await gradeOne(files));
  });

  test("is only for its students, and is named if it fits nobody", async () => {
    const files = { "ann/a.py": BOTH, "bo/a.py": BOTH };
    const excuses = [
      { functions: ["at", "get"], students: ["bo", "cy"], why },
      { functions: ["att"], why },
    ];
    const { submissions, summary } = await gradeFolder(files, { excuses });
    expect(submissions.map(({ score }) => score === 100)).toEqual([false, true]);
    expect(summary.notices).toEqual([
      expect.stringMatching(/Excuse 1.*: cy/),
      expect.stringMatching(/\(att\) fits nobody/),
    ]);
  });
});

test("common repeats go by shape, the commonest first, with their cost and an excuse that works", () => {
  const renamed = BOTH.replaceAll("total", "sum_so_far").replaceAll("row", "line").replace("def at", "def first");
  const words = named("one", WORDS) + named("other", WORDS);
  const work = { ann: BOTH, bo: renamed, cy: BOTH + words, di: words, ed: MEAN };
  const files = Object.fromEntries(Object.entries(work).map(([id, code]) => [`class/${id}.py`, code]));
  const { summary, submissions } = reportOf(["class"], folderWith(files));
  expect(summary.common.map(({ students }) => students.join())).toEqual(["ann,bo,cy", "cy,di"]);
  const [{ excuse, points }] = summary.common;
  const lifted = reportOf(["class"], folderWith({ ...files, "drymeter.toml": excuse }));
  const gains = [0, 1, 2].map((at) => lifted.submissions[at].score - submissions[at].score);
  expect(Math.abs((gains[0] + gains[1] + gains[2]) / 3 - points)).toBeLessThan(1);
  expect(lifted.summary.common.map(({ students }) => students.join())).toEqual(["cy,di"]);
});

describe("--before", () => {
  const words = named("one", WORDS) + named("other", WORDS);
  const moved = { "main.py": `import stats\n${WORDS}`, "stats.py": BOTH.replaceAll("total", "amount") };

  test.each([
    ["fixed", { "a.py": MEAN }, [1, 0, 0]],
    ["renamed and moved", moved, [0, 1, 0]],
    ["pasted once more", { "a.py": PASTED + MEAN }, [0, 1, 0]],
    ["traded for another", { "a.py": MEAN + words }, [1, 0, 1]],
  ])("a block that is %s", async (_, files, [fixed, kept, added]) => {
    const earlier = { "ann/a.py": PASTED, "cy/a.py": MEAN };
    const { score } = (await gradeFolder(earlier)).submissions[0];
    const ann = await gradeOne(files, { before: folderWith(earlier) });
    expect(ann.before).toMatchObject({ score, fixed, kept, added });
  });

  test("finds a student under a new number, and leaves a newcomer without", async () => {
    const at = (name, id) => `${name}_${id}_assignsubmission_file/a.py`;
    const before = folderWith({ [at("Ann Lee", 41)]: PASTED, [at("Cy Roe", 52)]: PASTED });
    const { submissions, notes } = await gradeFolder(
      { [at("Ann Lee", 51)]: MEAN, [at("Bo Ek", 52)]: MEAN },
      { before },
    );
    expect(submissions.map((one) => one.before?.fixed)).toEqual([1, undefined]);
    expect(notes).toEqual(["--before has no scored work of Bo Ek"]);
  });

  test("goes with --single", () => {
    const cwd = folderWith({ "first.py": PASTED, "second.py": MEAN });
    expect(reportOf(["--single", "second.py", "--before", "first.py"], cwd).submissions[0].before.fixed).toBe(1);
  });
});
