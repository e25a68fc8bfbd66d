import { describe, expect, test } from "vitest";
import { notebook } from "../input/forms.js";
import { drymeter, folderWith } from "../support/run.js";
import { gradeFolder, gradeOne, kindsOf, MEAN, PASTED, pathsOf, WORDS, zipOf } from "./support.js";

const PROGRAM = `${MEAN}\n${WORDS}`;
const testCase = (n) => `def test_mean_${n}():
    rows = [dict(weight=${n}, age=30 + ${n})]
    rows.append(dict(weight=2, age=None))
    found = stats.mean_of(rows, "age")
    assert found == ${n} * 15
`;
const TESTS = `import stats\n${[1, 2, 3, 4].map(testCase).join("\n")}`;
const C_BODY = (name) => `int ${name}(int *ages, int n) {
  int total = 0;
  for (int i = 0; i < n; i++) {
    if (ages[i] > 17) total += ages[i] * 2;
    printf("%d of %d\\n", i + 1, n);
  }
  return total / n;
}
`;
const C_PASTED = C_BODY("first") + C_BODY("second");
const C_MAIN =
  "int main(int n, char **words) {\n  int ages[2] = {n, atoi(words[1])};\n  return first(ages, 2) + second(ages, 1);\n}\n";

describe("tests", () => {
  test("neither lower nor pad the score, and are shown apart", async () => {
    const clean = await gradeOne({ "stats.py": PROGRAM, "test_stats.py": TESTS });
    expect(clean).toMatchObject({ score: 100, warnings: [], notes: [expect.stringContaining("test_stats.py")] });
    expect(clean.tests.score).toBeLessThan(70);
    expect([pathsOf(clean.files), pathsOf(clean.tests.files)]).toEqual([["stats.py"], ["test_stats.py"]]);
    const padded = await gradeOne({ "stats.py": PASTED, "tests/words.py": WORDS });
    expect(padded.score).toBe((await gradeOne({ "stats.py": PASTED })).score);
  });

  test("count with --count-tests, or when they are all that the student wrote", async () => {
    const files = { "stats.py": PROGRAM, "test_stats.py": TESTS };
    expect((await gradeOne(files, { fairness: { countTests: true } })).score).toBeLessThan(80);
    const ann = await gradeOne(files, { starter: folderWith({ "stats.py": PROGRAM }) });
    expect(ann.score).toBeLessThan(70);
    expect(ann.notes).toEqual([expect.stringContaining("The tests are scored")]);
  });

  test.each([
    ["named contest.py", { "main.py": WORDS, "contest.py": TESTS }],
    ["imported", { "main.py": `import test_rest\n${WORDS}`, "test_rest.py": TESTS }],
    ["imported from a folder", { "main.py": `from tests import rest\n${WORDS}`, "tests/rest.py": TESTS }],
    ["loaded by name", { "main.py": `__import__("test_rest")\n${WORDS}`, "test_rest.py": TESTS }],
    ["included", { "main.c": `#include "tests/rest.h"\n${C_MAIN}`, "tests/rest.h": C_PASTED }],
    ["linked", { "main.c": C_MAIN, "tests/rest.c": C_PASTED }],
    [
      "a program about tests",
      { "stats.py": MEAN, "test_scores.py": "import stats\nprint(stats.mean_of(input(), 0))\n" },
    ],
    ["in a folder that holds all the work", { "test/main.py": WORDS, "test/rest.py": PASTED }],
  ])("a file is no test if it is %s", async (_, files) => {
    const ann = await gradeOne(files);
    expect([ann.files.length, ann.tests]).toEqual([2, undefined]);
  });

  test("a program under the name of a test gets a warning, with the score that it would give", async () => {
    const ann = await gradeOne({ "words.py": WORDS, "test_main.py": `${PASTED + MEAN}assert True\n` });
    expect(ann.warnings).toEqual([
      { kind: "doubtful-tests", message: expect.stringMatching(/test_main.py.* [3-6]\d\.\d/) },
    ]);
  });
});

describe("twins", () => {
  const OLDER = `${MEAN}print(mean_of(load(), "age"))\n`;

  test.each([
    ["handin.zip/stats.py", { "handin.zip": zipOf({ "stats.py": PROGRAM }) }],
    ["old/stats.py", { "old/stats.py": PROGRAM }],
    ["stats - Copy.py", { "stats - Copy.py": PROGRAM }],
    ["stats_old.py", { "stats_old.py": OLDER }],
    ["stats_mean_new.py", { "stats_mean_new.py": MEAN }],
    ["stats.bak.1nov.py", { "stats.bak.1nov.py": OLDER }],
    ["stats_first.py", { "stats_first.py": PROGRAM.replace(/\b(row|total|words|source)\b/g, "my_$1") }],
    ["test.py", { "test.py": MEAN }],
    ["something else.py", { "something else.py": PROGRAM }],
  ])("%s is left out and named", async (path, files) => {
    const ann = await gradeOne({ "stats.py": PROGRAM, ...files });
    expect([ann.score, pathsOf(ann.files), pathsOf(ann.skipped)]).toEqual([100, ["stats.py"], [path]]);
    expect(ann.warnings).toEqual([{ kind: "twin-files", message: expect.stringContaining(path) }]);
  });

  test("the latest version counts, unless it is a fragment", async () => {
    const kept = async (files) => pathsOf((await gradeOne(files)).files);
    expect(await kept({ "stats2.py": PASTED + WORDS, "stats10.py": PROGRAM })).toEqual(["stats10.py"]);
    expect(await kept({ "hw1.py": OLDER, "hw1_v2.py": PROGRAM })).toEqual(["hw1_v2.py"]);
    expect(await kept({ "a2.py": PROGRAM, "a1_fixed.py": PROGRAM })).toEqual(["a2.py"]);
    expect(await kept({ "stats.py": PASTED + PROGRAM, "stats_final.py": WORDS })).toEqual(["stats.py"]);
  });

  test("a whole project in a backup folder is left out", async () => {
    const project = { "main.py": `import stats\n${WORDS}`, "stats.py": MEAN };
    const ann = await gradeOne({ ...project, "backup.zip": zipOf(project) });
    expect(pathsOf(ann.files)).toEqual(["main.py", "stats.py"]);
  });

  test.each([
    [
      "one program imports both",
      { "main.py": `import stats, stats_old\n${WORDS}`, "stats.py": MEAN, "stats_old.py": MEAN },
    ],
    ["one imports the other", { "stats.py": `from old.stats import *\n${MEAN}`, "old/stats.py": MEAN }],
    ["one program links both", { "main.c": C_MAIN, "sum1.c": C_BODY("first"), "sum2.c": C_BODY("second") }],
    ["they are tasks of one lab", { "lists_task1.py": OLDER, "lists_task2.py": PROGRAM }],
    ["they are numbered tasks", { "ex1.py": OLDER, "ex2.py": PROGRAM }],
  ])("a paste between modules counts where %s", async (_, files) => {
    const ann = await gradeOne(files);
    expect(ann.files).toHaveLength(Object.keys(files).length);
    expect(ann.score).toBeLessThan(80);
  });

  const javaClass = (name) => `class ${name} {\n${C_BODY("mean").replace("int *", "int[] ")}}\n`;
  const cppClass = (name) => C_BODY(`${name}::mean`);
  const javaMain = (...names) =>
    `class Main {\n  void run() {\n${names.map((name) => `    herd.add(new ${name}());\n`).join("")}  }\n}\n`;

  test.each([
    ["Java", { "Main.java": javaMain("Zebra", "Gnu"), "Zebra.java": javaClass("Zebra"), "Gnu.java": javaClass("Gnu") }],
    ["unused", { "Zebra.java": javaClass("Zebra"), "Gnu.java": javaClass("Gnu") }],
    [
      "numbered",
      { "Main.java": javaMain("Gnu", "Gnu2"), "Gnu.java": javaClass("Gnu"), "Gnu2.java": javaClass("Gnu2") },
    ],
    ["C++", { "main.cpp": "int main() { Cat a; Dog b; }\n", "Cat.cpp": cppClass("Cat"), "Dog.cpp": cppClass("Dog") }],
  ])("a class with a name of its own counts, however like its sibling: %s", async (_, files) => {
    const ann = await gradeOne(files);
    expect(ann.skipped).toEqual([]);
    expect(ann.score).toBeLessThan(80);
  });

  const inPackage = (name, code) => `package ${name};\n${code}`;
  const GNUS = {
    "zoo/Gnu.java": inPackage("zoo", javaClass("Gnu")),
    "farm/Gnu.java": inPackage("farm", javaClass("Gnu")),
  };

  test.each([
    [
      "imports each",
      { "Main.java": `import zoo.Gnu;\n${javaMain("Gnu")}`, "Barn.java": "import farm.*;\nclass Barn { Gnu gnu; }" },
      0,
    ],
    ["spells one out", { "Main.java": `import zoo.Gnu;\n${javaMain("Gnu", "farm.Gnu")}` }, 0],
    [
      "lies beside one",
      {
        "farm/Barn.java": inPackage("farm", "import zoo.Pen;\nclass Barn { Gnu gnu; Pen pen; }"),
        "zoo/Pen.java": inPackage("zoo", "class Pen { Gnu gnu; }"),
      },
      0,
    ],
    ["imports only one", { "Main.java": `import farm.Gnu;\n${javaMain("Gnu")}` }, 1],
    ["imports only the other", { "Main.java": `import zoo.Gnu;\n${javaMain("Gnu")}` }, 1],
  ])("two classes of one name in different packages, where the program %s", async (_, files, leftOut) => {
    const ann = await gradeOne({ ...GNUS, ...files });
    expect(ann.skipped).toHaveLength(leftOut);
    const imported = /import (\w+)\.Gnu/.exec(files["Main.java"])?.[1] ?? "farm";
    expect(pathsOf(ann.files)).toContain(`${imported}/Gnu.java`);
  });

  test("backups of sibling classes are still left out", async () => {
    const project = {
      "Main.java": javaMain("Zebra", "Gnu"),
      "Zebra.java": javaClass("Zebra"),
      "Gnu.java": javaClass("Gnu"),
    };
    const backups = {
      "mine.zip": zipOf(project),
      "old/Gnu.java": javaClass("Gnu"),
      "Gnu (1).java": javaClass("Gnu"),
    };
    const renamed = {
      "Main.java": `${project["Main.java"]}// new ZebraOld()\n`,
      "ZebraOld.java": javaClass("ZebraOld"),
    };
    const ann = await gradeOne({ ...project, ...backups, ...renamed });
    expect(pathsOf(ann.files)).toEqual(["Gnu.java", "Main.java", "Zebra.java"]);
  });

  test("count with --count-twins, and the row says so", async () => {
    const ann = await gradeOne({ "a.py": PROGRAM, "old/a.py": PROGRAM }, { fairness: { countTwins: true } });
    expect(ann.score).toBeLessThan(60);
    expect(ann.warnings).toEqual([{ kind: "twin-files", message: expect.stringContaining("both count") }]);
  });
});

test("a copied library is named, unless it was handed out, and counts with --count-vendored", async () => {
  const files = { "main.py": WORDS, "third_party/lib.py": PASTED };
  expect(await gradeOne(files)).toMatchObject({
    score: 100,
    warnings: [{ message: expect.stringContaining("lib.py") }],
  });
  expect(kindsOf(await gradeOne(files, { starter: folderWith({ "lib.py": PASTED }) }))).toEqual([]);
  expect((await gradeOne(files, { fairness: { countVendored: true } })).score).toBeLessThan(80);
});

describe("whatever runs", () => {
  const loading = (path) => ({ "main.py": `${WORDS}exec(open("${path}").read())\n`, [path]: PASTED });
  const including = (path) => ({ "main.c": `#include "${path}"\n${C_MAIN}`, [path]: C_PASTED });

  test.each([
    ...["rest.txt", "rest", ".hg/rest.py", "._rest.py", "__pycache__/rest-checkpoint.py"].map((path) => [
      path,
      loading(path),
    ]),
    ...["rest.inc", ".git/rest.h", "venv/rest.dat"].map((path) => [path, including(path)]),
    ["rest.inc", { ...including("rest.inc"), "rest.inc": `/*\n${"some prose\n".repeat(50)}*/\n${C_PASTED}` }],
    ["rest.inc", { "main.c": `#include "lib/../rest.inc"\n${C_MAIN}`, "rest.inc": C_PASTED }],
    ["b.inc", { ...including("a.inc"), "a.inc": '#include "b.inc"\nint seen;\n', "b.inc": C_PASTED }],
    ["rest.txt", { "main.c": `#define REST "rest.txt"\n#include REST\n${C_MAIN}`, "rest.txt": C_PASTED }],
    [".git/rest.c", { "main.c": C_MAIN, Makefile: "all:\n\tcc main.c .git/rest.c\n", ".git/rest.c": C_PASTED }],
    [".hg/rest.py", { "main.py": `sys.path.append(".hg")\nimport rest\n${WORDS}`, ".hg/rest.py": PASTED }],
    ["rest.txt", { "a.ipynb": notebook([WORDS, "%run rest.txt"]), "rest.txt": PASTED }],
    ["a.ipynb/cell 2/rest.c", { "a.ipynb": notebook([WORDS, `%%writefile rest.c\n${C_PASTED}`]) }],
  ])("is analysed: %s (%#)", async (path, files) => {
    const ann = await gradeOne(files);
    expect(ann.blocks[0].occurrences[0].path).toBe(path);
  });

  test.each([
    ["rest.txt", { "main.py": `${WORDS}exec(open("rest" + ".tx" + "t").read())\n`, "rest.txt": PASTED }],
    ["rest.txt", { "main.py": `${WORDS}os.system("python3 re" + "st.txt")\n`, "rest.txt": PASTED }],
    ["lib.dat", { "main.py": `${WORDS}sys.path.append("lib.dat")\n`, "lib.dat": zipOf({ "rest.py": PASTED }) }],
    ["rest.pyc", { "main.py": `import rest\n${WORDS}`, "rest.pyc": Uint8Array.of(0xa7, 13, 13, 10) }],
    ["a.ipynb/cell 2", { "a.ipynb": notebook([WORDS, `%%cython\n${PASTED}`]) }],
    ["a.ipynb/cell 2", { "a.ipynb": notebook([WORDS, "%time print(longest_word(path))\n".repeat(6)]) }],
  ])("or named: %s (%#)", async (path, files) => {
    expect((await gradeOne(files)).warnings).toContainEqual({
      kind: "left-out",
      message: expect.stringContaining(path),
    });
  });

  test("but data, notes and a short shell cell get no warning", async () => {
    const ann = await gradeOne({
      "main.py": `${MEAN}rows = open("rows.csv")\nimport os\nos.system("cat notes.txt")\n`,
      "a.ipynb": notebook([WORDS, "%%bash\nls\npwd", "%%writefile more.csv\n1,2\n3,4"]),
      "rows.csv": "1,2\n",
      "stack.cpp": "#include <stack>\n",
      stack: "\x7fELF",
      "notes.txt": "I could not make the last part work.\n",
      "draft.txt": PASTED,
    });
    expect(ann).toMatchObject({ score: 100, warnings: [], skipped: [] });
  });

  test("a file that a cell writes, and that is handed in too, counts once", async () => {
    const ann = await gradeOne({ "a.ipynb": notebook([WORDS, `%%writefile rest.py\n${MEAN}`]), "rest.py": MEAN });
    expect([ann.score, pathsOf(ann.files)]).toEqual([100, ["a.ipynb", "rest.py"]]);
  });
});

describe("--only", () => {
  const only = (files, path, options) => gradeOne(files, { fairness: { only: path }, ...options });
  const TREE = { "week1/a.py": PASTED, "week2/a.py": MEAN, "week2/b.py": WORDS };

  test.each([
    ["week2", TREE, ["week2/a.py", "week2/b.py"]],
    ["./WEEK2/b.py", TREE, ["week2/b.py"]],
    ["{w*2,unit2}/a.py", TREE, ["week2/a.py"]],
    ["week1/", { "handin.zip": zipOf({ "repo-main/week1/a.py": MEAN }) }, ["handin.zip/repo-main/week1/a.py"]],
  ])("%s", async (path, files, paths) => expect(pathsOf((await only(files, path)).files)).toEqual(paths));

  test("who lacks it gets an empty row, which names what is there", async () => {
    expect(await only(TREE, "week3")).toMatchObject({
      status: "empty",
      reason: "It has no week3, only week1/, week2/.",
    });
    expect((await only({ "handin.zip": "broken" }, "week3")).status).toBe("error");
  });

  test.each([{ "a.py": MEAN }, { "week2/a.py": MEAN, "week1/b.py": WORDS }])("takes the starter %#", async (files) => {
    const ann = await only(TREE, "week2", { starter: folderWith(files) });
    expect(ann.files.map(({ tokens }) => tokens > 0)).toEqual([false, true]);
  });
});

describe("starter code in comments", () => {
  const marked = (code, mark) => code.replace(/^(?=.)/gm, mark);

  test.each([
    ["a.py", PASTED, `# Uncomment this (when you are ready):\n${marked(PASTED, "# ")}`],
    ["a.py", PASTED, marked(PASTED, "#")],
    ["a.py", PASTED, `"""Step 2, don't skip it.\n${PASTED}"""\n`],
    ["a.c", C_PASTED, `// Uncomment these.\n${marked(C_PASTED, "// ")}`],
    ["a.c", C_PASTED, `/* Step 2\n${C_PASTED}*/\n`],
    ["a.c", C_PASTED, `#if 0\n${C_PASTED}#endif\n`],
  ])("is starter code once uncommented (%#)", async (name, code, commented) => {
    const files = { [name]: code, "mine.py": WORDS };
    const starter = folderWith({ [name]: commented });
    const ann = await gradeOne(files, { starter });
    expect(ann).toMatchObject({ score: 100, notes: [expect.stringContaining("in comments")] });
    expect(ann.files[0].tokens).toBe(0);
    expect((await gradeOne(files, { starter, fairness: { starterComments: false } })).score).toBeLessThan(80);
  });
});

describe("what most of the class has", () => {
  const own = (n) => `for word in input().split()[${n}:]:\n    print(word.upper(), len(word) * ${n}, sep=";")\n`;
  const classOf = (filesOf) => Object.fromEntries([1, 2, 3, 4].flatMap((n) => Object.entries(filesOf(n))));
  const CLASS = classOf((n) => ({ [`s${n}/given.py`]: PASTED, [`s${n}/mine.py`]: own(n) }));

  test("is named, with how to pass it, and changes no score", async () => {
    const { summary, submissions } = await gradeFolder(CLASS);
    expect(summary.notices).toEqual([expect.stringMatching(/: given\.py\..*--starter/)]);
    const quiet = await gradeFolder(CLASS, { fairness: { shared: "ignore" } });
    expect([quiet.summary.notices, quiet.submissions]).toEqual([[], submissions]);
  });

  test("is named by its function where the file is the student's own", async () => {
    const { summary } = await gradeFolder(classOf((n) => ({ [`s${n}/main.py`]: MEAN + own(n) })));
    expect(summary.notices).toEqual([expect.stringContaining("mean_of() in main.py")]);
  });

  test("is found in a script that each student has changed", async () => {
    const steps = [1, 2, 3, 4]
      .map((n) => `page = Page(${n})\npage.add(Line("step", ${n}))\nshow(page, "${n}.html")\n`)
      .join("");
    const files = classOf((n) => ({ [`s${n}/run.py`]: steps + own(n) }));
    const scores = async (shared) =>
      (await gradeFolder(files, { fairness: { shared } })).submissions.map(({ score }) => score);
    expect(Math.max(...(await scores("notice")))).toBeLessThan(80);
    expect(await scores("starter")).toEqual([100, 100, 100, 100]);
  });

  test("or an extra file that several have, is named", async () => {
    const students = Array.from({ length: 12 }, (_, n) => [
      [`s${n}/mine.py`, own(n)],
      ...(n < 5 ? [[`s${n}/demo.py`, PASTED]] : []),
    ]);
    const { summary } = await gradeFolder(Object.fromEntries(students.flat()));
    expect(summary.notices).toEqual([expect.stringContaining("same file: demo.py (5)")]);
  });

  test("is not named once it is the starter; a starter that matches nobody is", async () => {
    const noticesWith = async (code) =>
      (await gradeFolder(CLASS, { starter: folderWith({ "a.py": code }) })).summary.notices;
    expect(await noticesWith(PASTED)).toEqual([]);
    expect(await noticesWith(WORDS)).toEqual([
      expect.stringContaining("matches nobody"),
      expect.stringContaining("given.py"),
    ]);
  });

  test("is starter code if the teacher asks, but a second copy of it is not", async () => {
    const files = classOf((n) => ({ [`s${n}/main.py`]: (n === 1 ? PASTED : MEAN) + own(n) }));
    const { submissions } = await gradeFolder(files, { fairness: { shared: "starter" } });
    expect(submissions.map(({ score }) => score < 100)).toEqual([true, false, false, false]);
    expect(submissions[1].notes).toEqual([expect.stringContaining("mean_of()")]);
  });
});

test.each(["text", "csv", "json", "html"])("the %s report says what each rule did", (format) => {
  const shared = Object.fromEntries(["ann", "bo", "cy"].map((name) => [`${name}/w2/stats.py`, PROGRAM]));
  const files = {
    "ann/w2/test_stats.py": TESTS,
    "bo/w2/old/stats.py": PROGRAM,
    "di/w2/a.py": "print(1)\n",
    "ed/w1/a.py": MEAN,
  };
  const { stdout, stderr } = drymeter([
    "grade",
    folderWith({ ...shared, ...files }),
    "--only",
    "w2",
    "--format",
    format,
  ]);
  const said = (format === "csv" ? stdout + stderr : stdout).replace(/\s+/g, " ");
  for (const words of [
    "Tests are not in the score",
    "old/stats.py",
    "Too little code",
    "It has no w2",
    "Most of the class",
  ])
    expect(said).toContain(words);
});
