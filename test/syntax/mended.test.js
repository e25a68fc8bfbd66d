// Valid code that the grammars lack, and names that are keywords only in another language.
import { expect, test } from "vitest";
import { reportOf } from "../support/core.js";

const method = (body) => `class A {\n  int f(Object o, int n) {\n    ${body}\n    return n;\n  }\n}\n`;
const fileOf = async (path, text) => (await reportOf({ [path]: text })).files[0];

test.each([
  ["A.java", method("switch (o) { case Penny(_), Dime(_) -> n++; case Slug _, Token _ when n > 1 -> n--; }")],
  ["A.java", method("switch (o) { case Shape.Ring(Shape.Circle(var r), _) -> n++; case final String s -> n--; }")],
  ["A.java", method("if (n instanceof byte b) for (var _ : all()) n++;")],
  ["A.java", "class A { int count(String @Filled ... names) { return names.length; } }\n"],
  ["A.java", "class A extends B {\n  A(int n) {\n    if (n < 0) throw new Stop();\n    super(n);\n  }\n}\n"],
  ["A.java", 'import module java.base;\nString name = "x";\nvoid main() { IO.println(name); }\n'],
  ["a.py", "class Box[T = int]:\n    size = 1\nprint(Box.size)\n"],
  ["a.py", "type A[T: (int, str) = int, *Ts = *tuple[int, ...], **P = [int]] = list[T]\n"],
  ["a.py", "def f[\n  T = int,\n](x: T = 3):\n    return x\n"],
])("%s parses: %j", async (path, text) => {
  expect((await fileOf(path, text)).syntaxErrors).toBe(false);
});

test("a real error beside such code is still reported, at its own line", async () => {
  const text = method("switch (o) { case Penny(_), Dime(_) -> n++; }\n\n\n    n = = 2;");
  expect(await fileOf("A.java", text)).toMatchObject({ syntaxErrors: true, unparsedAt: { line: 6 } });
});

test.each(["pass", "global", "nonlocal"])("%s is a variable like any other in C and Java", async (name) => {
  for (const path of ["a.c", "A.java"]) {
    const tokensWith = async (variable) => {
      const count = `int f(int ${variable}) { ${variable} += g(2); return ${variable}; }`;
      return (await fileOf(path, path === "a.c" ? count : `class A { ${count} }`)).tokens;
    };
    expect(await tokensWith(name)).toBe(await tokensWith("count"));
  }
});
