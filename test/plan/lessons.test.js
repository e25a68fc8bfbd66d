import { join } from "node:path";
import { expect, test } from "vitest";
import { drymeter, folderWith, ROOT } from "../support/run.js";

const blocksIn = (cwd, scope = "project") =>
  JSON.parse(drymeter(["-f", "json", "--rewrites", "--scope", scope], { cwd }).stdout).blocks;
let lessons;
function lessonBlocks() {
  lessons ??= blocksIn(join(ROOT, "test/plan/lessons"), "file");
  return lessons;
}

test.each([
  ["c-sort-up-or-down.c", "select", "only where they differ"],
  ["py-week-of-variables.py", "function", "first gather"],
  ["cpp-fall-through-stars.cpp", "loop", "falls through"],
  ["java-numbered-votes.java", "table", "Keep `votes1`"],
  ["cpp-longest-jump-by-hand.cpp", "library", "`std::max_element`"],
])("%s is told of a %s", (name, remedy, words) => {
  const block = lessonBlocks().find(({ occurrences }) => occurrences[0].path === name);
  expect(block).toMatchObject({ remedy, hint: expect.stringContaining(words) });
});

test.each([
  ["cpp-braced-cases.cpp", "table", /"tea"/],
  ["java-three-catches.java", "merge", /NumberFormatException \| ArithmeticException/],
  ["py-bakery-order.py", "table", /^for /],
  ["java-banner-overloads.java", "call", /banner\(text, '\*'\)/],
  ["cpp-timer-constructors.cpp", "call", /: Timer\(total\)/],
  ["java-weekday-key-is-index.java", "table", /"Monday"/],
  ["cpp-sort-three-swaps.cpp", "library", /swap\(/],
  ["c-read-two-arrays.c", "function", /int read_numbers\(int items\[\]\)/],
  ["c-digit-sums-scratch.c", "function", /int compute_sum\(int rest\)\n\{\n {4}int sum = 0;/],
  ["py-loan-formula-thrice.py", "variable", /^\w+ = loan \* rate/m],
])("%s is rewritten as a %s", (name, remedy, code) => {
  const block = lessonBlocks().find(({ occurrences }) => occurrences[0].path === name);
  expect(block.remedy).toBe(remedy);
  expect([block.rewrite.code, ...block.rewrite.calls.map((call) => call.code)].join("\n")).toMatch(code);
});

test("every hint begins with what to do", () => {
  for (const { hint } of lessonBlocks())
    expect(hint).toMatch(/^(Move|Write|Put|Keep|Use|Let|Call|Name|Work|Join|Give) /);
});

test("the patch leaves out a rewrite that only adds a line", () => {
  const cwd = join(ROOT, "test/plan/lessons");
  expect(drymeter(["-f", "diff", "py-loan-formula-thrice.py"], { cwd })).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  [
    "java-vehicle-siblings",
    "Move `rent` and `giveBack`, with the fields `plate`, `kilometres` and `rented`, from `Car` and `Van`",
  ],
  ["cpp-account-siblings", "Move `deposit` and `print`, with the fields `owner` and `balance`"],
])("%s are told to share a parent", (name, words) => {
  const [block] = blocksIn(join(ROOT, "test/plan/lessons", name));
  expect(block).toMatchObject({ remedy: "superclass", hint: expect.stringContaining(words) });
});

const animal = (name, age, between) => `class ${name} extends Animal {
    static final int BREEDING_AGE = ${age};
    int breed(Random dice) {
        int births = 0;
        if (getAge() >= BREEDING_AGE && dice.nextDouble() <= chance()) {
            births = dice.nextInt(litter()) + 1;
            log("born", births, getAge());
        }
        return births;
    }
${between}
    void wander(Field field) {
        Place next = field.freeBeside(getPlace());
        if (next == null) {
            die("crowded", field.count(getPlace()));
        } else {
            field.move(this, getPlace(), next);
            setPlace(next);
        }
    }
}
`;

test("the methods of one pasted class are one lesson, which names the parent that is there", () => {
  const own = (lines) => `    void act() {\n${lines.map((line) => `        ${line}\n`).join("")}    }`;
  const cwd = folderWith({
    "Animal.java": "abstract class Animal { Animal() { start(); } }\n",
    "Fox.java": animal(
      "Fox",
      15,
      own([
        "for (Hen hen : near()) hen.flee(this, 2);",
        "while (hungry()) dig(depth++);",
        "try { hunt(); } catch (Miss miss) { rest(miss.cost); }",
        "switch (mood) { case 1: bark(); }",
        "hunger = Math.min(9, hunger + 1);",
      ]),
    ),
    "Rabbit.java": animal("Rabbit", 5, own(["graze();"])),
  });
  const [lead, ...rest] = blocksIn(cwd);
  expect(lead.hint).toMatch(
    /^Move `\w+` and `\w+` from `Fox` and `Rabbit` into `Animal`\. Let each give its own `BREEDING_AGE`/,
  );
  expect(rest.map(({ partOf }) => partOf)).toEqual([lead.id]);
  expect(drymeter([], { cwd }).stdout.match(/^ {2}hint/gm)).toHaveLength(1);
});

test("a new method takes no name that a parent in another file has", () => {
  const [{ rewrite }] = blocksIn(join(ROOT, "test/plan/inherited-name"));
  expect(rewrite.code).not.toContain("computeTotal(");
});
