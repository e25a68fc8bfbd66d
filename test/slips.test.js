import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { analyze } from "../dist/index.js";
import { repositoryWith } from "./support/repository.js";
import { drymeter, folderWith, ROOT } from "./support/run.js";

const slipsIn = async (files, options) =>
  (await analyze(".", { cwd: folderWith(files), ...options })).slips?.map(
    ({ path, line, found, expected }) => `${path}:${line} ${found} ${expected}`,
  );

const clamp = (name, last = name) => `    if ${name} < 0:
        ${name} = 0
    if ${name} > limit:
        ${name} = limit
    print("size", round(${last} * scale, 2))
    sizes.append(${name} + margin)
`;
const resize = (body) => `def fit(width, height, depth, limit):\n${body}`;
const SLIPPED = resize(clamp("width") + clamp("height", "width"));

const braced = (name, last = name) => `  if (${name} < 0) ${name} = 0;
  if (${name} > limit) ${name} = limit;
  show(${last} * scale, 2);
  total += ${name} + margin;
`;
const inC = (parameters, second = braced("height", "width")) =>
  `void fit(${parameters}) {\n${braced("width")}${second}}\n`;

const scoped = (name, other) =>
  `  if (ready()) {\n    int ${name} = next();\n    use(${name}, ${name} + 1);\n    put(${name} * 2, 3);\n  }\n  draw(w, 0);\n  note(${other});\n  keep(${other}, 1);\n`;

describe("found", () => {
  test.each([
    ["a.py", SLIPPED, 12],
    ["a.c", inC("int width, int height"), 8],
    ["a.cpp", inC("double &width, double &height"), 8],
    ["A.java", `class A { ${inC("int width, int height")}}\n`, 8],
  ])("a variable in %s", async (path, code, line) => {
    expect(await slipsIn({ [path]: code })).toEqual([`${path}:${line} width height`]);
  });

  test("in the earlier copy", async () => {
    expect(await slipsIn({ "a.py": resize(clamp("height", "width") + clamp("width")) })).toEqual([
      "a.py:6 width height",
    ]);
  });

  test("a field, across files, unless each file is compared alone", async () => {
    const files = {
      "a.py": `def wide(box):\n${clamp("box.width")}`,
      "b.py": `def high(box):\n${clamp("box.height", "box.width")}`,
    };
    expect(await slipsIn(files)).toEqual(["b.py:6 width height"]);
    expect(await slipsIn(files, { scope: "file" })).toEqual([]);
  });

  test("a called function", async () => {
    const corner = (name, pick, third = pick) =>
      `def ${name}(a, b):\n    x = ${pick}(a.x, b.x)\n    y = ${pick}(a.y, b.y)\n    z = ${third}(a.z, b.z)\n    return Point(x, y, z, ${pick}(a.t, b.t))\n`;
    expect(await slipsIn({ "a.py": corner("low", "min") + corner("high", "max", "min") })).toEqual(["a.py:9 min max"]);
  });

  test("two changes are enough only where a third copy changed that place", async () => {
    const ask = (name, last = name) =>
      `  scanf("%d", &${name});\n  if (${name} > 20 || ${last} < 0) return 1;\n  puts("ok");\n`;
    const main = (...copies) => ({ "a.c": `int main() {\n  int a, b, c;\n${copies.join("")}  return a + b + c;\n}\n` });
    expect(await slipsIn(main(ask("a"), ask("c", "a")))).toEqual([]);
    expect(await slipsIn(main(ask("a"), ask("b"), ask("c", "a")))).toEqual(["a.c:10 a c"]);
  });

  test("in a copy's last line", async () => {
    const series = (name, list, last = list) =>
      `def ${name}(n):\n    ${list} = [1, 1]\n    for i in range(n):\n        ${list}.append(${list}[-1] + ${list}[-2])\n    return ${last}[n]\n`;
    expect(await slipsIn({ "a.py": series("one", "fib") + series("two", "luc", "fib") })).toEqual(["a.py:10 fib luc"]);
  });

  test("in copies that are too small to be charged", async () => {
    const code = "def f(a, b):\n    show(a.x * a.x + a.y * a.y)\n    show(b.x * b.x + a.y * b.y)\n";
    const { blocks, slips } = await analyze(".", { cwd: folderWith({ "a.py": code }) });
    expect([blocks.length, slips.map(({ line }) => line)]).toEqual([0, [3]]);
  });
});

test.each([
  ["every name was changed", "a.py", resize(clamp("width") + clamp("height"))],
  ["every copy keeps the name", "a.py", resize(clamp("width") + clamp("height", "width") + clamp("depth", "width"))],
  [
    "the new name is made from the old",
    "a.py",
    resize(`    height = width.next\n${clamp("width")}${clamp("height", "width")}`),
  ],
  [
    "the old name counts a loop around it",
    "a.py",
    resize(`    for width in sizes:\n${(clamp("width") + clamp("height", "width")).replace(/^ /gm, "     ")}`),
  ],
  ["the types differ", "a.c", inC("int width, double height")],
  ["the new name is not in scope", "a.c", `void f(int w, int p, int q) {\n${scoped("w", "p")}${scoped("h", "q")}}\n`],
  [
    "the copy compares the two",
    "a.c",
    inC("int width, int height", braced("height"))
      .replace("show(width * scale", "show(width < width")
      .replace("show(height * scale", "show(width < height"),
  ],
  [
    "like lines only seem to be copies",
    "a.py",
    ["f", "g"].flatMap((name) => [1, 2, 3, 4, 5].map((n) => `print("result", ${name}(${n}, rows), end="")\n`)).join(""),
  ],
  [
    "it is a macro's word, and no variable",
    "a.c",
    ["node", "n"]
      .map(
        (name) =>
          `void ${name}_f(struct l *${name}) {\n  while (${name}) {\n    use(entry(${name}, node), 1);\n    ${name} = after(${name});\n  }\n}\n`,
      )
      .join(""),
  ],
  ["it is a test", "tests/a.py", SLIPPED],
  [
    "a comment hides it",
    "a.py",
    SLIPPED.replace(/(height > limit:\n.*\n)(.*\n)/, "$1    # drymeter: off\n$2    # drymeter: on\n"),
  ],
])("no slip where %s", async (_why, path, code) => expect(await slipsIn({ [path]: code })).toEqual([]));

describe("reported", () => {
  const QUESTION = "Line 12 has `width`. Everywhere else this copy has `height` for it. Did you mean `height`?";
  const run = (args, files = { "a.py": SLIPPED }) => drymeter(args, { cwd: folderWith(files) });

  test("as a question, with both lines", () => {
    const { status, stdout } = run([]);
    expect(stdout.replace(/\s+/g, " ")).toContain(
      `a.py:12 may have a slip. ${QUESTION} 12 │ print("size", round(width * scale, 2)) like a.py:6 6 │ print(`,
    );
    expect(status).toBe(0);
  });

  test("as a rule of its own in the formats for pull requests", () => {
    expect(run(["-f", "github"]).stdout).toContain(
      `::warning file=a.py,line=12,endLine=12,title=Possible slip::a.py:12: ${QUESTION}`,
    );
    expect(run(["-f", "markdown"]).stdout).toContain(QUESTION);
    expect(JSON.parse(run(["-f", "gitlab"]).stdout)[0]).toMatchObject({
      check_name: "unchanged-name",
      location: { lines: { begin: 12 } },
    });
    const [{ results, tool }] = JSON.parse(run(["-f", "sarif"]).stdout).runs;
    const { ruleId, ruleIndex, locations } = results.at(-1);
    expect([ruleId, tool.driver.rules[ruleIndex].id]).toEqual(["unchanged-name", "unchanged-name"]);
    expect(locations[0].physicalLocation.region).toEqual({
      startLine: 12,
      startColumn: 25,
      endLine: 12,
      endColumn: 30,
    });
  });

  test("in JSON, where turning slips off changes nothing else", () => {
    const { slips, ...rest } = JSON.parse(run(["-f", "json"]).stdout);
    const isValid = new Ajv({ strict: false }).compile(
      JSON.parse(readFileSync(join(ROOT, "schema/report.schema.json"))),
    );
    expect([slips.length, isValid({ ...rest, slips })]).toEqual([1, true]);
    expect(JSON.parse(run(["-f", "json", "--no-slips"]).stdout)).toEqual(rest);
    expect(run([], { "a.py": SLIPPED, "drymeter.toml": "slips = false" }).stdout).not.toContain("slip");
  });

  test("and no rewrite hides it", () => {
    const files = { "a.py": SLIPPED.replace(/^ {8}(\w+) = (.*)/gm, '        print("out of range", $1, $2)') };
    expect(run(["-f", "diff", "--no-slips"], files).stdout).toContain("@@");
    expect(run(["-f", "diff"], files).stdout).toBe("");
    expect(JSON.parse(run(["-f", "json", "--rewrites"], files).stdout).blocks[0].obstacle).toContain(
      "`width` may be a slip",
    );
  });

  test("to the student alone who made it", () => {
    const files = { "class/ada/a.py": SLIPPED, "class/bo/a.py": resize(clamp("width") + clamp("height")) };
    const cwd = folderWith(files);
    const { submissions } = JSON.parse(
      drymeter(["grade", "class", "-f", "json", "--feedback", "pages"], { cwd }).stdout,
    );
    expect(Object.fromEntries(submissions.map(({ id, slips }) => [id, slips.map(({ path }) => path)]))).toEqual({
      ada: ["a.py"],
      bo: [],
    });
    const asks = (name) =>
      readFileSync(join(cwd, `pages/${name}.html`), "utf8").includes("Did you mean <code>height</code>?");
    expect([asks("ada"), asks("bo")]).toEqual([true, false]);
  });

  test("by the gate, only in the lines that a change adds, and without failing it", () => {
    const repository = repositoryWith({ "a.py": resize(clamp("width") + clamp("height")) });
    repository.stage({ "a.py": SLIPPED });
    expect(repository.run(["--staged"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("a.py:12 may have a slip"),
    });
    for (const format of ["sarif", "markdown", "html"])
      expect(repository.run(["--staged", "-f", format]).stdout).toContain("Did you mean");
    repository.commit({});
    repository.stage({ "a.py": SLIPPED.replaceAll("margin", "border") });
    expect(repository.run(["--staged"])).toMatchObject({ status: 0, stdout: "" });
  });
});
