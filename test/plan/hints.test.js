import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rewritten } from "../rewrite/support.js";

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
  ["table-for-function.c", /^function:.*int read_value\(const char \*prompt\).*day = read_value\("Day: "\);/s],
  ["silent-io.c", /\(int total, int \*hours, int \*mins, int \*secs\)/],
  ["outparam.c", /homeGoals = \w+\("Home goals[^"]*", home, homeGoals\);/],
  ["names.py", /\(count, factor, amount\):.*\(count, 2, 2\).*\(count, 5, 8\)/s],
  ["missed-call.py", /^call:.*return grow\(years, 0\.09\)/s],
  ["fragment.c", /^temps\[d\] <= 0 \| temps\[d\] > 5 && temps\[d\] < 20$/m],
  ["declaration.c", /^int a = rand\(\) % 6 \+ 1 \| a = rand\(\) % 6 \+ 1$/m],
  ["loop-omits.py", /return \w+\(q, r\).*return \w+\(p, r\)/s],
  ["eval-in-comment.py", /^function:.*def \w+\(hours, \w+, rate, label\)/s],
  ["yield-in-text.py", /^function: Write their body once.*def \w+\(area, rain/s],
  ["same-lambda.py", /^call:.*return best_sellers\(books, least\)/s],
  ["nonparam.c", /^function: The copies use different operators/],
  ["type-as-parameter.cpp", /^template: The types differ \(`Bus` and `Driver`\)/],
  ["call-constructor.cpp", /^function: Write it once/],
  ["template-wrong.cpp", /^merge: These handlers/],
  ["test-macro.cpp", /^function: Write their body once/],
  ["jump.py", /^function: The copies use `continue`/],
  ["hoist-wrong.py", /^function: Write it once/],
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
    [expect.stringContaining("each call themselves"), undefined],
  ]);
});
