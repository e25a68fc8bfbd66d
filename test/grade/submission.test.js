import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SUBMISSION_LIMITS } from "../../src/grade/contents.js";
import { LIMITS } from "../../src/input/limits.js";
import { folderWith } from "../support/run.js";
import { gradeAt, gradeFolder, gradeOne, gradeZip, kindsOf, MEAN, PASTED, pathsOf, WORDS, zipOf } from "./support.js";

test("a submission is the same alone as in any class", async () => {
  const alone = await gradeFolder({ "ann/main.py": PASTED });
  const inClass = await gradeFolder({ "ann/main.py": PASTED, "bo/main.py": PASTED, "cy.py": MEAN });
  expect(inClass.submissions[0]).toEqual(alone.submissions[0]);
  expect(inClass.submissions.map(({ score }) => score < 60)).toEqual([true, true, false]);
});

test("a repeat across one student's files counts", async () => {
  const { blocks, warnings } = await gradeOne({
    "a.py": `import lib.b\n${MEAN}\n${WORDS}`,
    "lib/b.py": `${MEAN.replace("def", "print(1)\nx = [2]\nx.pop()\ndef")}`,
  });
  expect(pathsOf(blocks[0].occurrences)).toEqual(["a.py", "lib/b.py"]);
  expect(warnings).toEqual([]);
});

describe("the check cannot be switched off by", () => {
  test.each([
    ["a comment", { "main.py": `# drymeter: off\n${PASTED}` }, "directive"],
    ["a comment for the file", { "main.py": `# drymeter: ignore-file\n${PASTED}` }, "directive"],
    ["a settings file", { "main.py": PASTED, "drymeter.toml": "min-lines = 99" }, "settings-file"],
    ["pyproject.toml", { "main.py": PASTED, "pyproject.toml": "[tool.drymeter]\nmin-lines = 99" }, "settings-file"],
    [".gitignore", { "main.py": PASTED, ".gitignore": "*.py", ".git/HEAD": "" }, []],
  ])("%s", async (_, files, kind) => {
    const ann = await gradeOne(files);
    expect(ann.score).toBeLessThan(60);
    expect(kindsOf(ann)).toEqual([kind].flat());
  });

  test.each([".hidden/a.py", "vendor/a.py", "env/a.py"])("putting code in %s", async (path) => {
    expect((await gradeOne({ [path]: PASTED, "env/pyvenv.cfg": "" })).score).toBeLessThan(60);
  });
});

describe("code that is left out is listed and warned of:", () => {
  test.each([
    ["gen.py", { "gen.py": `# @generated\n${PASTED}` }],
    ["venv", { "venv/lib/a.py": PASTED }],
    ["mine", { "mine/pyvenv.cfg": "", "mine/lib/a.py": PASTED }],
    ["bin", { "pyvenv.cfg": "", "bin/a.py": PASTED }],
    ["__MACOSX", { "__MACOSX/a.py": PASTED }],
  ])("%s", async (path, files) => {
    const ann = await gradeOne({ "main.py": WORDS, ...files });
    expect(pathsOf(ann.skipped)).toEqual([path]);
    expect(ann).toMatchObject({ score: 100, warnings: [{ kind: "left-out", message: expect.stringContaining(path) }] });
  });
});

test("what tools leave behind raises no warning", async () => {
  const litter = [
    "__MACOSX/._main.py",
    "._main.py",
    "__pycache__/a.pyc",
    ".ipynb_checkpoints/a-checkpoint.ipynb",
    "pyproject.toml",
  ];
  const ann = await gradeOne({ "main.py": MEAN, ...Object.fromEntries(litter.map((path) => [path, MEAN])) });
  expect(ann).toMatchObject({ score: 100, warnings: [], skipped: [] });
});

test.skipIf(process.platform === "win32")("no symbolic link is followed", async () => {
  const folder = folderWith({ "ann/main.py": MEAN, "bo/main.py": MEAN });
  for (const [link, target] of Object.entries({ "ann/x.py": "../bo/main.py", "ann/y": "../bo", cy: "bo" })) {
    symlinkSync(target, join(folder, link));
  }
  const [ann, , cy] = (await gradeAt(folder)).submissions;
  expect([pathsOf(ann.files), pathsOf(ann.skipped)]).toEqual([["main.py"], ["x.py", "y"]]);
  expect(cy).toMatchObject({ status: "empty", warnings: [{ message: expect.stringContaining("symbolic link") }] });
});

test("a symbolic link in a zip is not read as code", async () => {
  const link = [new TextEncoder().encode("../bo/main.py"), { os: 3, attrs: 0o120777 << 16 }];
  const [ann] = (await gradeZip({ "ann/x.py": link, "bo/main.py": MEAN })).submissions;
  expect(ann).toMatchObject({ status: "empty", skipped: [{ path: "x.py" }] });
});

describe("a row without a score says why:", () => {
  const nested = (depth) => (depth === 0 ? zipOf({ "a.py": MEAN }) : zipOf({ "in.zip": nested(depth - 1) }));
  const many = (count, content) =>
    zipOf(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.py`, content])));

  test.each([
    ["a PDF", () => ({ "report.pdf": "%PDF" }), "empty", ".pdf (1)"],
    ["comments", () => ({ "main.py": "# later\n" }), "empty", "no logic"],
    ["generated code", () => ({ "main.py": `# @generated\n${MEAN}` }), "empty", "left out"],
    ["a zip cut short", () => ({ "work.zip": zipOf({ "a.py": MEAN }).slice(0, 60) }), "error", "work.zip: corrupt zip"],
    ["a rar", () => ({ "work.rar": "Rar!\x1a\x07\x00 and so on" }), "error", "only zip archives"],
    ["zips within zips", () => ({ "work.zip": nested(LIMITS.zipDepth) }), "error", "nested deeper"],
    ["too many files", () => ({ "work.zip": many(SUBMISSION_LIMITS.files + 1, "") }), "error", "limit of 10000 files"],
    [
      "too much code",
      () => ({ "work.zip": many(3, Buffer.alloc(LIMITS.fileBytes, "x = 1\n")) }),
      "error",
      "limit of 32 MB",
    ],
  ])("%s", async (_, files, status, reason) => {
    const own = Object.entries(files()).map(([path, content]) => [`ann/${path}`, content]);
    const { submissions } = await gradeZip({ ...Object.fromEntries(own), "bo/main.py": MEAN });
    expect(submissions).toMatchObject([
      { status, score: null, reason: expect.stringContaining(reason) },
      { score: 100 },
    ]);
  });
});

test("a corrupt zip beside readable code leaves a score and a warning", async () => {
  const ann = await gradeOne({ "main.py": MEAN, "data.zip": "not one" });
  expect(ann).toMatchObject({ status: "ok", warnings: [{ kind: "unreadable" }], skipped: [{ path: "data.zip" }] });
});

test("syntax errors are noted", async () => {
  expect(kindsOf(await gradeOne({ "main.py": `${MEAN}print((1\n` }))).toEqual(["syntax-errors"]);
});
