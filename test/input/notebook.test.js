import { expect, test } from "vitest";
import { placeOf } from "../../src/data/lines.js";
import { LIMITS } from "../../src/input/limits.js";
import { toSource } from "../../src/input/source.js";
import { notebook, RESAVED } from "./forms.js";

const read = (json, options) => toSource("a.ipynb", Buffer.from(json), options);
const textOf = (...cells) => read(notebook(cells)).source.text;

test("code cells are joined, and keep their numbers and lines", () => {
  const cells = [
    { cell_type: "markdown", source: "x = 0" },
    "a = 1\r\nb = 2\n",
    { cell_type: "code", source: "\nc = 3" },
  ];
  const { source } = read(notebook(cells));
  expect(source.text).toBe("a = 1\nb = 2\n# %%\n\nc = 3\n");
  expect([2, 5].map((line) => placeOf(source, line))).toEqual([
    { cell: 2, line: 2 },
    { cell: 3, line: 2 },
  ]);
});

test.each(Object.entries(RESAVED))("a notebook saved with %s", (_, save) => {
  expect(read(save(notebook(["größe = 1", "print(größe)"]))).source.text).toBe("größe = 1\n# %%\nprint(größe)\n");
});

test.each([
  "%matplotlib inline",
  "  !echo it's (",
  "files = !ls",
  "t = %timeit -o f()",
  "len?",
  "?len",
  "pip install numpy",
  "pip list",
  "ls",
  "ls -l",
  "ls *.csv",
  "cd ..",
  "cd /content/drive",
  "pwd",
  "cat data.txt",
  "timeit f(3)",
  "%%script python3",
  "%%time",
])("the line %j is made blank", (line) => expect(textOf(`${line}\nx = 1\n%pwd`)).toBe("\nx = 1\n\n"));

test("a shell line goes on after a backslash", () => {
  expect(textOf("!curl a \\\n  -o b\nx = 1")).toBe("\n\nx = 1\n");
});

test.each([
  "x = (a\n  % b\n  != c)",
  "x = a \\\n  % b",
  's = """\n%d\n!\n"""',
  "x %= 2",
  "cd = 1",
  "ls += [1]",
  "ls - 1",
  "run (3)",
  "cat and feed(cat)",
  "time = 3",
  "y = 1  # why?",
  "s = '\\\n%d'",
])("the Python %j is kept", (code) => expect(textOf(`${code}\n!ls`)).toBe(`${code}\n\n`));

test("cells in other languages are left out", () => {
  const sql = { cell_type: "code", source: "select 1", metadata: { vscode: { languageId: "sql" } } };
  const { source } = read(notebook(["%%bash\nls", sql, "x = 1"]));
  expect(source).toMatchObject({ text: "x = 1\n", cells: [{ number: 3, firstLine: 1 }] });
});

test("Python that an editor labels as another language is read, since the kernel runs it", () => {
  const source = "for row in rows:\n    print(row)";
  expect(textOf({ cell_type: "code", source, metadata: { vscode: { languageId: "sql" } } })).toBe(`${source}\n`);
});

test("format 3, an empty file and a notebook with no kernel are read", () => {
  const old = { worksheets: [{ cells: [{ cell_type: "code", input: ["x = 1"] }] }], nbformat: 3 };
  expect(read(JSON.stringify(old)).source.text).toBe("x = 1\n");
  expect(read("").source.text).toBe("");
  expect(read(notebook(["x = 1"], {})).source.language).toBe("python");
});

test("outputs may hold the numbers that Python writes and JSON lacks", () => {
  const cell = { cell_type: "code", source: "x = NaN,", outputs: [1, 2] };
  const json = JSON.stringify({ cells: [cell] }, null, 1)
    .replace("1,", "NaN,")
    .replace("2", "-Infinity");
  expect(read(json).source.text).toBe("x = NaN,\n");
});

test("another kernel is refused by name, unless a language is forced", () => {
  const json = notebook(["!done || f();"], { kernelspec: { language: "C++17" } });
  expect(read(json).skipped.reason).toBe("a notebook in C++17, not Python");
  expect(read(json, { language: "cpp" }).source).toMatchObject({ language: "cpp", text: "!done || f();\n" });
});

test("outputs do not count against the size limit, but code does", () => {
  const large = "A".repeat(LIMITS.fileBytes);
  expect(textOf({ cell_type: "code", source: "x = 1", outputs: [{ data: { "image/png": large } }] })).toBe("x = 1\n");
  expect(read(notebook([large])).skipped.reason).toBe("larger than the limit of 16 MB");
});

test.each([
  [notebook(["x"]).slice(0, 40), /^not a valid notebook: .*JSON/],
  ["{\n<<<<<<< HEAD\n", /unresolved merge conflict/],
  ["[1]", /no list of cells/],
  [notebook(["x", { cell_type: "code", source: [1] }]), /source of cell 2 is not text/],
])("a broken notebook is refused with its cause (%#)", (json, cause) => {
  expect(read(json).skipped.reason).toMatch(cause);
});
