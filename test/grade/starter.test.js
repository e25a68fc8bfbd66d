import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { starterMarker } from "../../src/grade/starter/given.js";
import { digestText } from "../../src/scan/pool/digest-text.js";
import { folderWith } from "../support/run.js";
import { gradeOne, kindsOf, MEAN, PASTED, WORDS, zipOf } from "./support.js";

async function digested(text, language) {
  return { source: { path: "a", language, text }, digest: await digestText(text, language, { suppressions: false }) };
}

/** In `texts`, a line that should be found to be the starter's begins with "|". Checks that just those are. */
async function expectGiven(starter, texts, language = "python") {
  const files = await Promise.all(texts.map((text) => digested(text.replaceAll(/^\|/gm, ""), language)));
  const marked = starterMarker([await digested(starter, language)])(files).map(
    ({ source: { text }, digest, given }) => {
      const starts = [...given.keys()].filter((at) => given[at]).map((at) => digest.tokenStart[digest.firstToken[at]]);
      const lines = new Set(starts.map((start) => text.slice(0, start).split("\n").length - 1));
      return text
        .split("\n")
        .map((line, at) => (lines.has(at) ? `|${line}` : line))
        .join("\n");
    },
  );
  expect(marked).toEqual(texts);
}

const given = (text) => text.replaceAll(/^(?=.)/gm, "|");
const indented = (text) => text.replaceAll(/^(?=.)/gm, "    ");
const bodyOf = (text) => text.slice(text.indexOf("\n") + 1);
const withLineAfter = (text, count, line) => text.split("\n").toSpliced(count, 0, line).join("\n");

describe("the starter's statements are found", () => {
  test("after reformatting", () =>
    expectGiven(
      "int sum(int *a,int n){int s=0;for(int i=0;i<n;i++){s+=a[i];}return s;}",
      [
        "|int sum (int *a,\n         int n)\n{\n|  int s = 0; // so far\n|  for (int i = 0; i < n; i++)\n|    s += a[i];\n|  return s;\n}\n",
      ],
      "c",
    ));

  test("when functions swap places", () => expectGiven(MEAN + WORDS, [given(WORDS + MEAN)]));

  test("when methods swap places", () =>
    expectGiven(`class A:\n${indented(MEAN + WORDS)}`, [given(`class A:\n${indented(WORDS + MEAN)}`)]));

  test("when the file is split", () => expectGiven(MEAN + WORDS, [given(WORDS), given(MEAN)]));

  test("when a function is renamed", () => expectGiven(MEAN, [`def average(rows, key):\n${given(bodyOf(MEAN))}`]));

  test("when a body is wrapped in the student's own statement", () =>
    expectGiven(MEAN, [
      `|def mean_of(rows, key):\n    try:\n${given(indented(bodyOf(MEAN)))}    except KeyError:\n        pass\n`,
    ]));

  test("when statements swap places", () =>
    expectGiven("def f(a):\n    x = 0\n    y = 1\n    show(a, x, y)\n", [
      given("def f(a):\n    y = 1\n    x = 0\n    show(a, x, y)\n"),
    ]));

  test("among the student's own lines, wherever those go", () =>
    fc.assert(
      fc.asyncProperty(fc.subarray([...Array(13).keys()]), fc.boolean(), (places, swapped) => {
        const lines = (swapped ? WORDS + MEAN : MEAN + WORDS).split("\n");
        const mixed = lines.flatMap((line, at) =>
          places.includes(at) ? [`${/^ */.exec(line)}log(${at})`, given(line)] : given(line),
        );
        return expectGiven(MEAN + WORDS, [mixed.join("\n")]);
      }),
      { seed: 1, numRuns: 40 },
    ));
});

describe("of two copies, one is excused whole:", () => {
  test("the one with the starter's name", () =>
    expectGiven(MEAN, [`def again(rows, key):\n${bodyOf(MEAN)}${given(MEAN)}`]));

  test("though the student has written in both", () => {
    const first = withLineAfter(given(MEAN), 2, "    log(1)");
    return expectGiven(MEAN, [first + withLineAfter(MEAN, 6, "    log(2)")]);
  });

  test("also in a script without functions", () => {
    const script = "a = read(1, 2)\nb = clean(a, 3)\nc = merge(a, b)\nshow(a, b, c)\n";
    const longer = withLineAfter(script, 3, "log(1)\nlog(2)");
    return expectGiven(script, [longer + withLineAfter(given(script), 1, "log(3)")]);
  });

  test("also among thousands of equal lines", () =>
    expectGiven("step(1, 2)\n".repeat(300), [given("step(1, 2)\n".repeat(300)) + "step(1, 2)\n".repeat(3000)]));
});

describe("a common line stays the student's own", () => {
  const STUB = "int count(int n) {\n  return 0;\n}\n";

  test("in another function", () =>
    expectGiven(STUB, ["int own(int n) {\n  return 0;\n}\n|int count(int n) {\n  return n + 1;\n}\n"], "c"));

  test("in a branch that the student wrote", () =>
    expectGiven(STUB, ["|int count(int n) {\n  if (n < 0)\n    return 0;\n  return n + 1;\n}\n"], "c"));

  test("beside the starter's own", () =>
    expectGiven(STUB, ["|int count(int n) {\n  if (n < 0)\n    return 0;\n|  return 0;\n}\n"], "c"));
});

describe("with a starter", () => {
  const starter = (files = { "skeleton.py": PASTED }) => ({ starter: folderWith(files) });

  test("an untouched skeleton is empty", async () => {
    const ann = await gradeOne({ "renamed.py": `# Ann\n${PASTED}` }, starter());
    expect(ann).toMatchObject({ status: "empty", score: null, tokens: 0, reason: expect.stringContaining("starter") });
  });

  test("the score is that of the student's own code", async () => {
    const own = await gradeOne({ "a.py": WORDS + WORDS });
    const handedOut = await gradeOne({ "a.py": PASTED });
    const both = await gradeOne({ "a.py": WORDS + PASTED + WORDS }, starter());
    expect(both).toMatchObject({ score: own.score, tokens: own.tokens, starterTokens: handedOut.tokens });
  });

  test("a second paste is a repeat", async () => {
    const { score, blocks } = await gradeOne({ "a.py": MEAN + WORDS + MEAN }, starter({ "a.py": MEAN }));
    expect(score).toBeLessThan(90);
    expect(blocks).toMatchObject([{ occurrences: [{ startLine: 1 }, { startLine: 14 }] }]);
  });

  test("twin files that were handed out raise no warning", async () => {
    const files = { "a.py": MEAN, "b.py": MEAN };
    expect(kindsOf(await gradeOne({ ...files, "c.py": WORDS }, starter(files)))).toEqual([]);
  });

  test.each(["a.py", "a.zip"])("the starter may be %s", async (name) => {
    const folder = folderWith({ "a.py": MEAN, "a.zip": zipOf({ "lab/a.py": MEAN }) });
    expect((await gradeOne({ "a.py": MEAN }, { starter: join(folder, name) })).status).toBe("empty");
  });

  test.each([
    [{ "task.pdf": "" }, "has no Python, C, C++ or Java code"],
    [{ "a.py": MEAN, "more.zip": "broken" }, "cannot read more.zip"],
  ])("a starter of %j is refused", async (files, message) => {
    await expect(gradeOne({ "a.py": MEAN }, starter(files))).rejects.toThrow(message);
  });
});
