import { expect, test } from "vitest";
import { code, reportOf } from "../support/core.js";

async function blockOf(text, path = "main.py") {
  const { blocks } = await reportOf({ [path]: text });
  expect(blocks).toHaveLength(1);
  return blocks[0];
}

const summing = (total, items, rate) =>
  `    ${total} = 0\n    for item in ${items}:\n        if item.price > 0:\n` +
  `            ${total} += round(item.price * ${rate}, 2) - item.rebate * ${rate}\n            log(item.name, ${total})\n`;

test("differences list each thing once, and no name that is local to the copies", async () => {
  const { differences } = await blockOf(
    `def bill(food, books):\n${summing("one", "food", 1.07)}    pause()\n${summing("two", "books", 1.19)}`,
  );
  expect(differences).toEqual([
    ["food", "books"],
    ["1.07", "1.19"],
  ]);
});

test("a variable that the code after the copy reads is returned, not passed in", async () => {
  const { advice, hint } = await blockOf(
    `def bill(food, books):\n${summing("one", "food", 1.07)}    pause()\n${summing("two", "books", 1.19)}    show(one, two)\n`,
  );
  expect(advice).toBe("function");
  expect(hint).toMatch(/Pass in what differs: `food` or `books`.* Have it return `one`/);
});

test("a copy of a function's body is told to call it, if the parameters allow", async () => {
  const helper = `def taxed(items, rate):\n${summing("total", "items", "rate")}    return total\n`;
  const caller = `def bill(food):\n    greet()\n${summing("due", "food", 1.07)}    show(due)\n`;
  expect(await blockOf(helper + caller)).toMatchObject({ advice: "call", hint: expect.stringContaining("taxed") });
  const fixed = helper.replace(", rate", "").replaceAll("rate", "1.19");
  expect((await blockOf(fixed + caller)).advice).toBe("function");
});

test("two functions that do the same work are told to keep one", async () => {
  const { advice, hint } = await blockOf(
    `def first(a):\n${summing("x", "a", 2)}def second(b):\n${summing("y", "b", 2)}`,
  );
  expect([advice, hint]).toEqual(["call", expect.stringContaining("Call `first` in place")]);
});

test.each([
  ["1 2 3 4", "loop that counts from 1 to 4"],
  ["10 20 30 40", "from 10 to 40 in steps of 10"],
  ["3 7 8 20", "loop over `3`, `7`, `8` and `20`"],
  ["5 5 5 5", "loop that runs 4 times"],
])("a run with the values %s: %s", async (values, words) => {
  const text = values
    .split(" ")
    .map((value) => `pen.draw(size * ${value}, shade(angle) + offset)\n`)
    .join("");
  expect(await blockOf(text)).toMatchObject({ kind: "run", advice: "loop", hint: expect.stringContaining(words) });
});

test("branches with one body are told to join their conditions", async () => {
  const { advice, hint } = await blockOf(code`
    if answer == "y":
        save(document, path + ".bak")
        document.changed = False
        recent.insert(0, path)
        window.set_title(document.name)
        print("Saved", len(document.lines), "lines")
    elif answer == "yes":
        save(document, path + ".bak")
        document.changed = False
        recent.insert(0, path)
        window.set_title(document.name)
        print("Saved", len(document.lines), "lines")
  `);
  expect([advice, hint]).toEqual(["hoist", expect.stringContaining("Join the conditions")]);
});

test("a template is advised in C++, and not in C", async () => {
  const largest = (type) =>
    `${type} largest_${type}(${type} *all, int n) {\n  ${type} best = all[0];\n  for (int i = 1; i < n; i++)\n` +
    "    if (all[i] > best && all[i] < limit(n)) best = all[i];\n  return best;\n}\n";
  const text = largest("long") + largest("float");
  expect((await blockOf(text, "main.cpp")).advice).toBe("template");
  expect((await blockOf(text, "main.c")).advice).toBe("function");
});

const hintOf = async (text, path) => (await blockOf(text, path)).hint;

test("a bound that differs is not mistaken for something that the loop sets", async () => {
  const freeing = (name, bound) =>
    `void ${name}(int **rows, int n, int m) {\n  for (int i = 0; i < ${bound}; i++) {\n    log_row(rows[i], i, n);\n` +
    "    scrub(rows[i], m * sizeof(int));\n    free(rows[i]);\n    rows[i] = NULL;\n  }\n  free(rows);\n}\n";
  const { differences, hint } = await blockOf(freeing("all", "n") + freeing("some", "n - m"), "main.c");
  expect([differences, hint]).toEqual([
    [["n", "n - m"]],
    expect.stringContaining("Pass in what differs: `n` or `n - m`"),
  ]);
});

test("the operators that a hint quotes are ones that differ", async () => {
  const scan = (name, operator) =>
    `def ${name}(rows):\n    best = rows[0]\n    for row in rows:\n        log(row.name, row.size * 2)\n` +
    `        if row.size ${operator} best.size:\n            best = row\n            log(best.name, len(rows))\n    return best\n`;
  expect(await hintOf(scan("a", "<") + scan("b", "<") + scan("c", ">="))).toMatch(
    /`row.size < best.size` or `row.size >= best.size`/,
  );
});

test("branches that use the value they test for are told to use the variable", async () => {
  const rung = (n) => `    if side == ${n}:\n        return 2 * area(a, b, c) / length(${n}) + margin(a, ${n})\n`;
  expect(await hintOf(`def height(side, a, b, c):\n${[1, 2, 3].map(rung).join("")}`)).toContain(
    "use the variable that is tested",
  );
});

test("C can be told which function to call", async () => {
  const listing = (test) =>
    `    for (i = 0; i < n; i++)\n        for (j = i + 1; j < n; j++)\n            if (${test}(shapes[i], shapes[j])) {\n` +
    `                show(shapes[i]);\n                printf(" and %d\\n", j);\n                found++;\n            }\n`;
  const { hint } = await blockOf(
    `void pairs(int n) {\n${listing("equal")}    wait();\n${listing("similar")}}\n`,
    "main.c",
  );
  expect(hint).toContain("`equal` or `similar`, as a pointer to a function");
});

test("drifted copies are told which lines can move", async () => {
  const { hint } = await blockOf(
    ["del cache[key]", "raise_flag(owner, 3, True)"]
      .map(
        (own, at) =>
          `def bill${at}(food):\n${summing("total", "food", 1.07).replace("    for", `    ${own}\n    for`)}    return total\n`,
      )
      .join(""),
  );
  expect(hint).toContain("Move lines 4-8 (from `for item in food`)");
});

test("rows are not columns", async () => {
  const same = (name, one, other) =>
    `int ${name}(int m[9][9], int n, int i, int j) {\n  int q, same = 1;\n  for (q = 0; q < n; q++) {\n` +
    `    trace("step", q, n, same);\n    if (m${one} != m${other}) same = 0;\n  }\n  report(same, i, j);\n  return same;\n}\n`;
  const block = await blockOf(same("rows", "[i][q]", "[j][q]") + same("columns", "[q][i]", "[q][j]"), "main.c");
  expect(block).toMatchObject({ remedy: "function", hint: expect.stringContaining("`m[i][q]` and `m[q][i]`") });
});

test("branches that use what their conditions differ in do not do the same", async () => {
  const branch = (memo) =>
    `    if a == ${memo}[0] and b == ${memo}[1]:\n        if n in ${memo}:\n            return ${memo}[n]\n` +
    `        term = series(n - 1, a, b) + series(n - 2, a, b)\n        ${memo}[n] = term\n        return term\n`;
  expect((await blockOf(`def series(n, a, b):\n${branch("fibs")}${branch("lucas")}`)).remedy).not.toBe("merge");
});

test("functions are told to call the one that is their general case", async () => {
  const series = (name, more, first) =>
    `def ${name}(n${more}):\n    log("term", n, depth(n) + 1)\n    if n == 0:\n        return ${first}\n` +
    `    elif n == 1:\n        return 1\n    return ${name}(n - 1) + ${name}(n - 2)\n`;
  expect(await hintOf(series("lucas", "", 2) + series("series", ", first=0", "first"))).toMatch(
    /^(Call|Let `lucas` only call) `series`/,
  );
});

const eating = (prey, at) =>
  `        ${at ? "else " : ""}if (seen instanceof ${prey}) {\n            ${prey} meal = (${prey}) seen;\n            if (meal.isAlive()) {\n` +
  `                meal.setDead();\n                food += ${prey.toUpperCase()}_VALUE;\n                log("ate", food, meal.age());\n            }\n        }\n`;

test("branches that each test for a class are told to test for one that only those share", async () => {
  const text = `class Lion {\n    void eat(Object seen) {\n${["Zebra", "Gnu", "Hare"].map(eating).join("")}    }\n}\n`;
  expect(await hintOf(text, "Lion.java")).toMatch(/^Write one branch .* which only `Zebra`, `Gnu` and `Hare` share/);
});

test("lines that jump out of their loop are not told to move without it", async () => {
  const asking = (name, none) =>
    `def ${name}():\n    while True:\n        text = input("Amount: ")\n        if not text:\n            ${none}\n` +
    `        try:\n            amount = float(text.strip())\n        except ValueError:\n` +
    `            print("Not a number:", text, len(text))\n            continue\n        return round(amount, 2)\n`;
  expect(await hintOf(asking("least", "return 0") + asking("most", "raise Cancelled(text, 2)"))).not.toMatch(
    /Move lines? \d/,
  );
});

test("branches that all do the same are told to drop their test", async () => {
  const body = `        total = price * count + fee(price, count)\n        log("sold", count, total)\n        stock.take(item, count)\n`;
  expect(await hintOf(`def sell(item, price, count):\n    if count > 1:\n${body}    else:\n${body}`)).toContain(
    "the test decides nothing",
  );
});

test("a renamed parameter is no difference", async () => {
  const { differences } = await blockOf(
    `def first(a):\n${summing("x", "a", 2)}def second(b):\n${summing("y", "b", 3)}`,
  );
  expect(differences).toEqual([["2", "3"]]);
});

test("branches that each set a field of their own do not do the same", async () => {
  const rung = (field, at) =>
    `        ${at ? "else " : ""}if (dice.nextDouble() <= chance(${at}, season) * scale) {\n            ${field} = true;\n` +
    `            log("weather", season, day + 1);\n            day += Math.max(1, season / 2);\n        }\n`;
  const text =
    `class Sky {\n    boolean wind, rain, snow;\n    void turn() {\n${["wind", "rain", "snow"].map(rung).join("")}    }\n` +
    "    boolean calm() { return !wind && !rain && !snow; }\n}\n";
  const { remedy, differences } = await blockOf(text, "Sky.java");
  expect(differences).toContainEqual(["wind", "rain", "snow"]);
  expect(remedy).not.toBe("merge");
});
