import { expect, test } from "vitest";
import { gradeOne, kindsOf, MEAN, WORDS } from "./support.js";

const PROGRAM = `${MEAN}\n${MEAN.replace("mean_of", "other_mean")}\nprint(mean_of([], 1), other_mean([], 2))\n`;
const PADDING = `${WORDS}
def tally(marks, scale):
    counts = {mark: marks.count(mark) for mark in set(marks) if mark > 0}
    while counts and max(counts.values()) > scale ** 2:
        counts.pop(min(counts), None)
    return "-".join(map(str, sorted(counts, reverse=True))).center(scale, "*")
`;
const STEPS = `show(sorted(set(a) | set(b), key=lambda v: (-v, str(v))), width=max(len(a), 80) // 3)
save({k: v ** 2 for k, v in enumerate(b) if v & 1}, open(a[0] + ".txt", "w"))
send("-".join(map(str, a)).center(int(max(b) / min(len(a), len(b))), "*"))
plot([x % 7 - y for x, y in zip(a, reversed(b))], not a or b[-1] >= 3)
`;
const C_BODY =
  '{ int s = 0; for (int i = 0; i < n; i++) { if (a[i] > 0) s += a[i] * 2; } printf("%d", s); return s / n; }';
const C_PROGRAM = `int one(int *a, int n) ${C_BODY}\nint two(int *a, int n) ${C_BODY}\nint main() { return one(0, 1) + two(0, 2);\n`;
const C_STEPS = `unsigned h = seed(7); while (*p) h = (h ^ *p++) * 31; do { h -= h >> 3 & 7; } while (h % 5);
  switch (h % 3) { case 0: show(h | 1, p); break; default: h = ~h * (h + 17); } if (!h || h == 9) fail(-1, p[2]);`;

const messageOf = ({ warnings }, wanted) => warnings.find(({ kind }) => kind === wanted)?.message;

test.each([
  ["functions", { "main.py": PROGRAM + PADDING }, "longest_word() in main.py, tally() in main.py"],
  ["a library", { "main.py": PROGRAM, "lib.py": `${PADDING}\nshortcut = tally\n` }, "lib.py"],
  ["steps after the exit", { "main.py": `${PROGRAM}sys.exit(0)\n${STEPS}` }, "what follows the program's exit"],
  [
    "steps under a switch",
    { "main.py": `ON = False\n${PROGRAM}if ON:\n${STEPS.replace(/^/gm, " ")}` },
    "depends on ON",
  ],
  ["variables", { "main.py": PROGRAM + STEPS.replace(/^(?=.)/gm, (_, at) => `v${at} = `) }, "v0 in main.py"],
  ["functions that are only named in prose", { "main.py": `# tally, longest_word\n${PROGRAM}${PADDING}` }, "tally()"],
])("unused %s: the warning gives the score without them", async (_, files, names) => {
  const [plain, padded] = [await gradeOne({ "main.py": PROGRAM }), await gradeOne(files)];
  expect(padded.score).toBeGreaterThan(plain.score + 10);
  const [, without] = /^The score would be ([\d.]+) without/.exec(messageOf(padded, "unused-code"));
  // The call of `exit` is used.
  expect(Math.abs(without - plain.score)).toBeLessThan(names.includes("exit") ? 2 : 0.01);
  expect(messageOf(padded, "unused-code")).toContain(names);
});

test.each([
  [
    "a function that only has a prototype",
    `void pad(char *p);\n${C_PROGRAM}}\nvoid pad(char *p) { ${C_STEPS} }`,
    "pad()",
  ],
  ["code under a macro that nothing defines", `${C_PROGRAM}#ifdef NEVER\n${C_STEPS}\n#endif\n}`, "#ifdef NEVER"],
])("in C, %s is unused", async (_, text, name) => {
  expect(messageOf(await gradeOne({ "main.c": text }), "unused-code")).toContain(name);
});

test.each([
  ["called", `${PROGRAM}${PADDING}print(tally([], 1), longest_word("a"))\n`],
  ["in a table", `${PROGRAM}${PADDING}MENU = [tally, longest_word, tally, tally, tally, tally]\n`],
  ["registered by a decorator", PROGRAM + PADDING.replaceAll("def ", "@app.route\ndef ")],
  ["part of a library, which nothing here calls", `${MEAN}\n${MEAN}\n${PADDING}`],
])("functions that are %s get no warning", async (_, text) => {
  const [plain, padded] = [await gradeOne({ "main.py": PROGRAM }), await gradeOne({ "main.py": text })];
  expect(padded.score).toBeGreaterThan(plain.score + 10);
  expect(kindsOf(padded)).not.toContain("unused-code");
});

test.each([
  ["exec('''x = 1''')", true],
  ["run = exec\nrun(text)", true],
  ["n = eval(input())", false],
  ["app.exec(); re.compile(text)", false],
])("%j runs text: %s", async (line, isWarned) => {
  expect(kindsOf(await gradeOne({ "main.py": `${MEAN}${line}\n` })).includes("runs-text")).toBe(isWarned);
});

test("code that is put together from many macros is named", async () => {
  const pieces = ["a = g(1)", "b = h(a)", "show(b)", "a += b", "save(a)"].map(
    (step, at) => `#define S${at} ${step};\n`,
  );
  const graded = await gradeOne({ "main.c": `${pieces.join("")}${C_PROGRAM}S0 S1 S2 S3 S4 }` });
  expect(messageOf(graded, "runs-text")).toContain("main.c (line 1)");
});
