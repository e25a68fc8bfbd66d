// A small edit to one copy moves the score a little: it never takes a clear repeat from wholly charged to free.
import fc from "fast-check";
import { expect, test } from "vitest";
import { reportOf } from "../support/core.js";

const RUNS = { seed: 23, numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
const WORDS = "name colour width depth owner price stock label".split(" ");
/** An edit may cost the repeat one of its copies, or its margin, and no more. */
const LEAST_KEPT = 1 / 3;

/** What a copy is made from, and what each edit puts in its place. `extra` is a further statement. */
const PLAIN = { type: "int", operator: "+", number: 2, message: "is wrong", extra: "" };
const EDITS = {
  type: { type: "float" },
  operator: { operator: "*" },
  literal: { number: 75 },
  message: { message: "will never do" },
  statement: { extra: "audit(base)" },
};

const py = (indent, extra) => (extra ? `${" ".repeat(indent)}${extra}\n` : "");
const braced = (extra) => (extra ? ` ${extra};` : "");
const rungs = (make) => WORDS.slice(0, 6).map(make);

/** Each is a file, how many copies it may have, a copy, and the program around them all. */
const REPEATS = {
  setters: [
    "a.py",
    [4, 8],
    (at, { type, operator, number, message, extra }) =>
      `    def set_${WORDS[at]}(self, value):\n        if not isinstance(value, ${type}):\n` +
      `            raise TypeError("${WORDS[at]} ${message}")\n${py(8, extra)}` +
      `        self.${WORDS[at]} = value ${operator} ${number}\n`,
    (copies) => `class Parcel:\n${copies}`,
  ],
  "filter loops": [
    "a.cpp",
    [3, 6],
    (at, { type, operator, number, extra }) =>
      `vector<Bike> by_${WORDS[at]}(${type} wanted) {\n vector<Bike> found;\n for (auto& bike : bikes) {\n` +
      `  if (bike.${WORDS[at]} ${operator} ${number} == wanted) {${braced(extra)} found.push_back(bike); }\n }\n` +
      " return found;\n}\n",
    (copies) => copies,
  ],
  "pasted ladders": [
    "a.c",
    [2, 3],
    (at, { type, operator, number, message, extra }) =>
      `void edit${at}(Plant* plant${at}, int key, int base) {\n${rungs((word, rung) =>
        rung === 3
          ? `if (key == 'h') {${braced(extra)} plant${at}->high = (${type}) base ${operator} ${number}; puts("${message}"); }\n`
          : `if (key == '${word[0]}') plant${at}->${word} = base;\n`,
      ).join("else ")}${at === 0 ? "" : "else abort();\n"}}\n`,
    (copies) => copies,
  ],
  "cases that count": [
    "A.java",
    [6, 8],
    (at, { type, operator, number, message, extra }) =>
      `case ${at + 1}:${braced(extra)} text = "${WORDS[at]} ${message}" ${operator} (${type}) ${number}; break;\n`,
    (copies) =>
      `class A { String f(int key, int base) { String text = g();\nswitch (key) {\n${copies}}\nreturn text; } }\n`,
  ],
  "lines that count": [
    "a.py",
    [6, 8],
    (at, { type, operator, number, message, extra }) =>
      `mark${at + 1} = ${type}(input("${at + 1} ${message}")) ${operator} ${number}\n${py(0, extra)}`,
    (copies) => copies,
  ],
  "one body under several conditions": [
    "a.c",
    [4, 7],
    (at, { type, operator, number, message, extra }) =>
      `if (is_${WORDS[at]}(base)) {${braced(extra)} printf("%d ${message}", (${type}) base ${operator} ${number}); } else `,
    (copies) => `void check(int base) {\n${copies.replaceAll("else ", "\nelse ")}accept(base);\n}\n`,
  ],
  "pasted steps": [
    "a.py",
    [2, 4],
    (at, { type, operator, number, message, extra }) =>
      `def ${WORDS[at]}(rows, base):\n    total = ${type}(base)\n    for row in rows:\n        if row.ready:\n` +
      `            total += row.size ${operator} ${number}\n${py(4, extra)}    print("${message}", total)\n    rows.clear()\n`,
    (copies) => copies,
  ],
};

test.each(Object.entries(REPEATS))("%s stay charged after an edit to one copy", async (_, repeat) => {
  const [path, [min, max], copyAt, around] = repeat;
  const chargeOf = async (count, edited, edit) => {
    const copies = Array.from({ length: count }, (_, at) => copyAt(at, at === edited ? { ...PLAIN, ...edit } : PLAIN));
    return (await reportOf({ [path]: around(copies.join("")) })).redundantTokens;
  };
  const edits = fc.noBias(fc.tuple(fc.integer({ min, max }), fc.nat(max), fc.constantFrom(...Object.keys(EDITS))));
  const staysCharged = async ([count, at, edit]) => {
    const before = await chargeOf(count);
    expect(before).toBeGreaterThan(0);
    expect(await chargeOf(count, at % count, EDITS[edit])).toBeGreaterThan(LEAST_KEPT * before);
  };
  await fc.assert(fc.asyncProperty(edits, staysCharged), RUNS);
});
