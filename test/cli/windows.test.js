import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { expandWildcards } from "../../src/cli/windows.ts";
import { folderWith } from "../support/run.js";

test.each([
  ["*.py", ["B.PY", "a.py"]],
  ["?.p?", ["B.PY", "a.py"]],
  ["*/c[1].*", [join("lib", "c[1].py")]],
  ["*.java", ["*.java"]],
])("%s stands for %j", (pattern, paths) => {
  const folder = folderWith({ "a.py": "", "B.PY": "", ".hidden.py": "", "lib/c[1].py": "" });
  expect(expandWildcards(join(folder, pattern)).map((path) => relative(folder, path))).toEqual(paths);
});
