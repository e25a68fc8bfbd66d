import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { forced, rewritten } from "../rewrite/support.js";

/** All that a reader is told of the file's blocks. */
async function told(name) {
  const { blocks } = await rewritten(name, readFileSync(new URL(`hints/${name}`, import.meta.url), "utf8"));
  for (const { differences, occurrences, linesToSave } of blocks) {
    for (const row of differences) expect(row).toHaveLength(occurrences.length);
    expect(linesToSave).toBeGreaterThan(0);
  }
  const lines = blocks.flatMap(({ remedy, hint, differences, rewrite }) => [
    `${remedy}: ${hint}`,
    ...differences.map((row) => row.join(" | ")),
    ...(rewrite ? [rewrite.code, ...rewrite.calls.map(({ code }) => code)] : []),
  ]);
  return lines.join("\n");
}

test.each([
  ["table-for-function.c", /^function:.*`"Day: "` or `"Month: "`\. Have it return `day`/],
  ["silent-io.c", /Have it hand back `hours`, `mins` and `secs` through pointers/],
  ["outparam.c", /`home` or `away`\. Have it return `homeGoals`/],
  ["names.py", /\(count, factor, amount\):.*\(count, 2, 2\).*\(count, 5, 8\)/s],
  ["missed-call.py", /^call:.*return grow\(years, 0\.09\)/s],
  ["fragment.c", /^temps\[d\] <= 0 \| temps\[d\] > 5 && temps\[d\] < 20$/m],
  ["declaration.c", /^int a = rand\(\) % 6 \+ 1 \| a = rand\(\) % 6 \+ 1$/m],
  ["loop-omits.py", /^function: Move what these branches do/],
  ["eval-in-comment.py", /^function:.*def \w+\(hours, \w+, rate, label\)/s],
  ["yield-in-text.py", /^function: Move the body of `wheat`.*def \w+\(area, rain/s],
  ["same-lambda.py", /^call:.*return best_sellers\(books, least\)/s],
  ["nonparam.c", /^function:.*choose between `pets\[i\].age > pets\[best\].age` and/],
  ["type-as-parameter.cpp", /^template:.*type parameter for `Bus` or `Driver`/],
  ["call-constructor.cpp", /^function: Move the code that begins with `for/],
  ["template-wrong.cpp", /^merge: Catch a base class/],
  ["test-macro.cpp", /^function: Move the body of these functions/],
  ["jump.py", /^function:.*Leave the `continue` to the caller/],
  ["hoist-wrong.py", /^function:.*def show_team\(home\)/s],
  ["Tally.java", /^function:.*Keep `sum` and `best` in fields/],
  ["Scan.java", /^function: Move what these branches do into one method/],
  ["State.java", /^function: Move the code that begins with `if \(c == 39\)` into one method/],
  ["Flags.java", /^table:.*Saves about 11 lines/],
  ["notes.cpp", /^call: Keep one of these functions, such as the `const` one/],
  ["reader.py", /^def \w+\(reader, /m],
  ["tk_variables.py", /^\w+\(width, sizes\)/m],
  ["unhashable.py", /if kind == wanted_kind/],
  ["Writes.java", /\(byte\[\] items\) throws IOException/],
  ["spare_comment.c", /int sum; \/\* rain so far \*\//],
])("%s is told what a teacher would say", async (name, expected) => {
  expect(await told(name)).toMatch(expected);
});

test.each(["merge-unrelated.cpp", "call-wrong.cpp", "hidden-difference.c", "subexpr.c"])(
  "%s is alike only in form, and has no block",
  async (name) => expect(await told(name)).toBe(""),
);

test("functions that call themselves are told to pass what differs on", async () => {
  const series = (name, first) =>
    `def ${name}(n):\n    log("term", n, depth(n) + 1)\n    if n == 0:\n        return ${first}\n` +
    `    elif n == 1:\n        return 1\n    return ${name}(n - 1) + ${name}(n - 2)\n`;
  const { blocks } = await rewritten("series.py", series("fibonacci", 0) + series("lucas", 2));
  expect(blocks.map(({ hint, rewrite }) => [hint, rewrite])).toEqual([
    [expect.stringContaining("pass those on when it calls itself"), undefined],
  ]);
});

const source = (name) => readFileSync(new URL(`hints/${name}`, import.meta.url), "utf8");

test.each(["SuperArgument.java", "constexpr_table.cpp", "ladder_comment.py", "round_comments.py"])(
  "%s has a block that no patch can safely follow",
  async (name) => {
    const { blocks, text } = await rewritten(name, source(name));
    expect([blocks.length > 0, text]).toEqual([true, source(name)]);
  },
);

test("a new method goes above the documentation of its caller", async () => {
  const copy = (rain) =>
    `        «for (int day : ${rain}) {\n            System.out.println("Squared: " + day * day);\n        }»\n`;
  const { text } = await forced(
    "Rain.java",
    `class Rain {\n    /** Prints the rain. */\n\n    public static void main(int[] north, int[] south) {\n${copy("north")}${copy("south")}    }\n}\n`,
  );
  expect(text).toMatch(/private static void.*\/\*\*.*\*\/\s+public static void main/s);
});

test("one patch gives a class only one new parent, which a module with `__all__` keeps private", async () => {
  const shared = (name, field) =>
    `    def ${name}(self, key):\n        for mark in self.${field}:\n            if key == mark[0]:\n                return mark[1:]\n`;
  const tell = `    def tell(self):\n        size = self.width * self.rate // 8\n        print("at", self.place, "of", size)\n        return self.place / max(size, 1)\n`;
  const wave = (name, own) =>
    `class ${name}:\n    def __init__(self):\n        self.marks = []\n\n${shared("find", "marks")}        raise KeyError("no mark " + repr(key))\n\n    def work(self):\n${own.map((line) => `        ${line}\n`).join("")}\n${tell}\n`;
  const reading = [
    "while self.more():",
    "    yield self.file.read(4)",
    "del self.buffer[:]",
    "assert self.done, 1",
    "with lock:",
    "    self.file.close()",
  ];
  const { blocks, text } = await rewritten(
    "wave.py",
    `__all__ = []\ndef _open(): pass\n${wave("WaveIn", reading)}${wave("WaveOut", ["pass"])}`,
  );
  expect(blocks.filter(({ rewrite }) => rewrite)).toHaveLength(2);
  expect(text.match(/^class .*/gm)).toEqual(["class _Wave:", "class WaveIn(_Wave):", "class WaveOut(_Wave):"]);
});
