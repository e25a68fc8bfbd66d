// Inputs that are read as the tools that made them would read them.
import { expect, test } from "vitest";
import { decodeNames } from "../../src/input/file-names.ts";
import { readNotebook } from "../../src/input/notebook.ts";
import { load } from "../../src/input/packages.ts";
import { guessLanguage } from "../../src/languages/guess.ts";

const cell = (source) => ({ cell_type: "code", source });

test.each([
  ['found["py"] = !ls\nx = a[1] != 2', "\nx = a[1] != 2\n"],
  [">>> if x:\n...     go()\n...\n>>> !ls", "if x:\n    go()\n\n\n"],
  ["In [3]: if x:\n   ...:     go()", "if x:\n    go()\n"],
  ['"""\n>>> go()\n"""\n...', '"""\n>>> go()\n"""\n...\n'],
])("IPython runs %j as %j", (source, text) =>
  expect(readNotebook(JSON.stringify({ cells: [cell(source)] })).text).toBe(text),
);

test("all the worksheets of an old notebook are read", () => {
  const worksheets = [{ cells: [cell("one()")] }, { cells: [cell("two()")] }];
  expect(readNotebook(JSON.stringify({ worksheets })).text).toMatch(/one.*two/s);
});

test("a legacy name that is valid UTF-8 by chance goes with its neighbours, unless it is marked as UTF-8", () => {
  const names = ["张敏/a.py", "谢伟/a.py", "王芳/a.py", "李娜/a.py"];
  const bytes = names.map((name) => load("iconv-lite").encode(name, "gbk"));
  expect(decodeNames(bytes, () => true)).toEqual(names);
  expect(decodeNames(bytes, () => false)[1]).toBe(bytes[1].toString());
});

test.each([
  ["public class Tally {\n  int sum = 0;\n}\n", "java"],
  ["import java.util.List;\nclass A { int x; }\n", "java"],
  ["int n = 1;\nSystem.out.println(n);\n", "java"],
  ["class A {\n public:\n  int x;\n};\n", "cpp"],
  ["def f(x):  \n    return x  \n", "python"],
  ["int n = 1;\nn++;\n", "c"],
  ['import os\nprint("""\npublic class A {\n""")\n', "python"],
])("%j with no name is %s", (text, language) => expect(guessLanguage(text)).toBe(language));
