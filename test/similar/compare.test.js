import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/run.js";
import { classOf, compared, ENDINGS, functionsOf, idsOf, membersOf, program, renamed } from "./fixture.js";

/** After every third line. */
function withJunk(text, language) {
  const junk = (line, at) =>
    `${/^ */.exec(line)[0]}spare${at} = ${at} * abs(${at % 7})${language === "python" ? "" : ";"}`;
  const lines = text.split("\n");
  return lines.map((line, at) => (at % 3 === 0 && /^ +\w/.test(line) ? `${junk(line, at)}\n${line}` : line)).join("\n");
}

describe.each(Object.keys(ENDINGS))("in %s", (language) => {
  const ending = ENDINGS[language];

  test("a class in which all work alone has no finding", async () => {
    const { similarity, pairs } = await compared(classOf(12, language));
    expect(similarity.clusters).toEqual([]);
    expect([...pairs, ...similarity.closest].filter(({ standsOut }) => standsOut)).toEqual([]);
    expect(similarity.closest).toHaveLength(12);
    expect(similarity.histogram.reduce((sum, { count }) => sum + count, 0)).toBe(66);
  });

  test("a copy that is renamed, reordered, padded and split is the one finding", async () => {
    const [one, two, three, four] = functionsOf(3, language).map((text) => withJunk(renamed(text), language));
    const copy = { [`copy/a.${ending}`]: four + two, [`copy/b.${ending}`]: three + one };
    const { similarity, pairs } = await compared({ ...classOf(12, language), ...copy });
    expect(membersOf(similarity)).toEqual([["copy", "own3"]]);
    expect(pairs[0]).toMatchObject({ a: "copy", b: "own3", standsOut: true, identical: false, matched: { b: 100 } });
    expect(pairs[0].matched.a).toBeLessThan(90);
    expect(pairs[0].functions.map(({ a, b }) => [a.path, a.name, b.name]).sort()).toEqual([
      [`a.${ending}`, "my_task2", "task2"],
      [`a.${ending}`, "my_task4", "task4"],
      [`b.${ending}`, "my_task1", "task1"],
      [`b.${ending}`, "my_task3", "task3"],
    ]);
  });
});

test("identical code comes first and is wholly matched, whatever its comments and layout", async () => {
  const { pairs } = await compared({
    ...classOf(8),
    "near/main.py": `${program(2)}print(1)\n`,
    "same/other.py": `# All my own work.\n"""So is this."""\n${program(5).replaceAll(" = ", "=")}`,
  });
  expect(pairs[0]).toMatchObject({ a: "own5", b: "same", likeness: 1, identical: true, matched: { a: 100, b: 100 } });
  expect(pairs[0].functions.map(({ distance }) => distance)).toEqual([0, 0, 0, 0]);
  expect(pairs[1]).toMatchObject({ a: "near", b: "own2", identical: false, matched: { b: 100 } });
  expect(Math.max(pairs[1].likeness, pairs[1].matched.a / 100)).toBeLessThan(1);
});

test.each([2, 4, 30])("eight copies beside %i others are one cluster", async (others) => {
  const ids = Array.from({ length: 8 }, (_, at) => `copy${at + 1}`);
  const copies = ids.map((id) => [`${id}/main.py`, renamed(program(99)).replaceAll("my_", id)]);
  const { similarity } = await compared({ ...classOf(others), ...Object.fromEntries(copies) });
  expect(membersOf(similarity)).toEqual([ids]);
  expect(similarity.clusters[0].links).toHaveLength(7);
});

test("each cluster's pairs are listed, however many closer ones there are", async () => {
  const copies = Array.from({ length: 12 }, (_, at) => [`copy${at + 1}/main.py`, program(99)]);
  const files = { ...classOf(8), ...Object.fromEntries(copies), "late/main.py": renamed(program(1)) };
  expect((await compared(files)).pairs.map(idsOf).at(-1)).toEqual(["late", "own1"]);
  const { pairs, similarity } = await compared(files, { pairs: 3 });
  expect([pairs.length, similarity.clusters.length]).toEqual([3, 2]);
});

test("two who each took half of one program are linked through it", async () => {
  const source = functionsOf(1);
  const { pairs } = await compared({
    ...classOf(10),
    "front/main.py": source[0] + source[1] + functionsOf(50)[2],
    "back/main.py": source[2] + source[3] + functionsOf(51)[0],
  });
  expect(pairs[2]).toMatchObject({ a: "back", b: "front", through: "own1" });
  expect(pairs.slice(0, 2).map(({ through }) => through)).toEqual([null, null]);
});

test("starter code is neither likeness nor evidence", async () => {
  const given = `# Fill in the rest of this file.\n${program(99)}`;
  const files = { ...classOf(8), "ann/main.py": given + program(41), "bo/main.py": given + program(42) };
  const unnamed = await compared(files);
  expect(membersOf(unnamed.similarity)).toEqual([["ann", "bo"]]);
  expect(unnamed.pairs[0].rare.map(({ kind }) => kind)).toContain("comment");
  const { similarity, pairs } = await compared(files, { starter: folderWith({ "main.py": given }) });
  expect(similarity.clusters).toEqual([]);
  const pair = pairs.find(({ a, b }) => a === "ann" && b === "bo");
  expect(pair.matched.a).toBeLessThan(30);
  expect(pair.rare.filter(({ kind }) => kind === "comment")).toEqual([]);
});

test("what the whole class has makes no finding, even with no starter named", async () => {
  const files = Object.entries(classOf(24)).map(([path, own]) => [path, renamed(program(99)) + own]);
  expect((await compared(Object.fromEntries(files))).similarity.clusters).toEqual([]);
});

test("stubs and empty work are not ranked, and broken code is", async () => {
  const { similarity, pairs } = await compared({
    ...classOf(6, "c"),
    "stub1/main.c": 'int main() { puts("to do"); return 0; }',
    "stub2/main.c": 'int main() { puts("to do"); return 0; }',
    "none/main.c": "// Sorry.\n",
    "broken/main.c": program(2, "c").replace(") {", " {").replace("return", "@ return"),
  });
  expect(similarity).toMatchObject({ compared: 7, notCompared: ["none", "stub1", "stub2"] });
  expect(idsOf(pairs[0])).toEqual(["broken", "own2"]);
});

test("a for loop is matched with the while loop that it became", async () => {
  const around = (loop) => `${program(7, "c")}int sum(int *v, int n) { int s = 0, i; ${loop} return s; }\n`;
  const { pairs } = await compared({
    "ann/main.c": around("for (i = 0; i < n; i++) s += v[i];"),
    "bo/main.c": around("i = 0; while (i < n) { s += v[i]; i++; }"),
  });
  expect(pairs[0].functions.find(({ a }) => a.name === "sum").distance).toBeLessThan(0.2);
});

test("the rare things are those that few others have", async () => {
  const common = '# Exercise 4: some sums\nprint("Enter a number")\n';
  const odd = '# dont forget the remainder\nlenght = 31337\nprint("Somthing is wrong", lenght)\n';
  const files = Object.entries(classOf(8)).map(([path, own], at) => [path, common + own + (at < 2 ? odd : "")]);
  const { pairs } = await compared(Object.fromEntries(files));
  const { rare } = pairs.find(({ a, b }) => a === "own1" && b === "own2");
  expect(rare.filter(({ kind }) => kind !== "statement")).toEqual([
    { kind: "comment", text: "# dont forget the remainder", holders: 2 },
    { kind: "string", text: '"Somthing is wrong"', holders: 2 },
    { kind: "name", text: "lenght", holders: 2 },
    { kind: "number", text: "31337", holders: 2 },
  ]);
});

test("short programs that all come out alike make no finding", async () => {
  const names = ["n", "k", "num", "x", "value", "top", "last", "m"];
  const solution = (name) =>
    `${name} = int(input())\nfor i in range(1, ${name} + 1):\n    if i % 3 == 0 and i % 5 == 0:\n        print(i, i * i, i / ${name})\n    elif i % 3 == 0:\n        print(i + ${name})\n`;
  const { similarity } = await compared(Object.fromEntries(names.map((name) => [`${name}/a.py`, solution(name)])));
  expect(similarity).toMatchObject({ compared: 8, short: true, threshold: null, clusters: [] });
});

test("members of one team are not paired", async () => {
  const entry = (id, ...emails) =>
    `submission_${id}:\n  :submitters:\n${emails.map((email) => `  - :name: ${email[0]}\n    :email: ${email}\n`).join("")}`;
  const { pairs } = await compared({
    "submission_metadata.yml":
      entry(1, "a@example.org", "b@example.org") +
      entry(2, "b@example.org", "c@example.org") +
      entry(3, "d@example.org"),
    "submission_1/main.py": program(1),
    "submission_2/main.py": program(1),
    "submission_3/main.py": program(3),
  });
  expect(pairs.map(({ identical }) => identical)).toEqual([false, false]);
});

test("earlier work is compared with the class, but not with itself or its own author", async () => {
  const years = folderWith({
    "2020/old1/main.py": renamed(program(1)),
    "2020/old2/main.py": program(70),
    "2020/old3/main.py": program(70),
    "2020/own2/main.py": program(2),
  });
  const { grading, similarity, pairs, similar } = await compared(classOf(6), { earlier: [join(years, "2020")] });
  expect(grading.report.submissions).toHaveLength(6);
  expect(membersOf(similarity)).toEqual([["own1", "2020/old1"]]);
  expect(pairs).toHaveLength(15 + 6 * 4 - 1);
  expect(similarity.closest).toHaveLength(6);
  expect(similar.notes).toEqual([expect.stringMatching(/not compared with their own work: own2$/)]);
});

test("a class of one has no pairs", async () => {
  const { similarity, pairs, similar } = await compared(classOf(1));
  expect([pairs, similarity.closest, similar.verdict]).toEqual([[], [], "There are no two submissions to compare."]);
});

test("junk that keeps to its own variables costs a copy no more than typing it anew", async () => {
  const likeness = async (copy) => (await compared({ ...classOf(8), "copy/main.py": copy })).pairs[0].likeness;
  const copy = renamed(program(3));
  expect(await likeness(withJunk(copy, "python"))).toBeCloseTo(await likeness(copy), 1);
});

test("a statement keeps the braces of its data", async () => {
  const text = `${program(7, "c")}void fill() { int grid[2][2] = {{1, 2}, {3, 4}}, north = 0, south = 0, east = 0, west = 0; show(grid); }\n`;
  const { pairs } = await compared({ ...classOf(6, "c"), "ann/main.c": text, "bo/main.c": text });
  expect(pairs[0].rare.map(({ text }) => text)).toContain(
    "int grid[2][2] = {{1, 2}, {3, 4}}, north = 0, south = 0, east = 0, west = 0",
  );
});

test("a Java method is found under another name, in another class", async () => {
  const methods = (seed) =>
    functionsOf(seed, "c").map((text) => `public static ${text.replaceAll("printf", "System.out.printf")}`);
  const inClass = (name, members) => `public class ${name} {\n${members.join("")}}\n`;
  const { similarity, pairs } = await compared({
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((seed) => [`own${seed}/Main.java`, inClass("Main", methods(seed))])),
    "copy/Front.java": renamed(inClass("Front", methods(2).slice(2))),
    "copy/Back.java": renamed(inClass("Back", methods(2).slice(0, 2))),
  });
  expect(membersOf(similarity)).toEqual([["copy", "own2"]]);
  expect(pairs[0].functions.map(({ a, b, distance }) => [a.name, b.name, distance])).toContainEqual([
    "my_task3",
    "task3",
    0,
  ]);
});
