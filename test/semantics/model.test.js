// In each program, `name@1` marks a use of a name, and « and » mark a region.
import { describe, expect, test } from "vitest";
import { modellerFor } from "../../src/core/semantics/model.js";

async function read(language, marked) {
  const marks = new Map();
  let text = "";
  for (const piece of marked.split(/(@\d|[«»])/)) {
    if (/^(?:@\d|[«»])$/.test(piece)) marks.set(piece, text.length);
    else text += piece;
  }
  const model = (await modellerFor(language))(text);
  expect(model.tree.root.isBroken).toBe(false);
  const nodes = model.tree.root.all();
  const node = (mark) => nodes.findLast(({ end, isNamed }) => isNamed && end === marks.get(`@${mark}`));
  const first = nodes.find(({ start, parent }) => start === marks.get("«") && model.facts.statementsIn(parent));
  const region =
    first && model.region(first.parent.parts.filter(({ start, end }) => start >= first.start && end <= marks.get("»")));
  return { model, node, region, binding: (mark) => model.use(node(mark))?.binding, marks };
}

const java = (members) => `class A { ${members} }`;

// The marked uses, with one letter for each variable, and `?` where the model does not know.
test.each([
  [
    "python",
    "a local shadows a global",
    "x@1 = 1\ndef f():\n  print(x@2)\n  x@3 = 2\ndef g():\n  return x@4\n",
    "abba",
  ],
  [
    "python",
    "global and nonlocal",
    "x@1 = 1\ndef f():\n  x@2 = 2\n  def g():\n    nonlocal x\n    x@3 = 3\n  def h():\n    global x\n    x@4 = 4\n",
    "abba",
  ],
  ["python", "a comprehension, and its first source", "x@1 = []\ny = [x@2 for x@3 in x@4]\n", "abba"],
  ["python", "a walrus leaves its comprehension", "def f(r):\n  [(n@1 := v) for v in r]\n  return n@2\n", "aa"],
  ["python", "a default", "n@1 = 1\nf = lambda n@2=n@3: n@4\n", "abab"],
  [
    "python",
    "a method does not see its class",
    "n@1 = 1\nclass A:\n  n@2 = 2\n  def f(self):\n    return n@3, self.n@4, len@5\n",
    "aba??",
  ],
  [
    "c",
    "a block shadows from its declaration on",
    "int n@1; void f(void) { n@2++; { int n@3; n@4++; } n@5++; }",
    "aabba",
  ],
  [
    "c",
    "a prototype's parameter and a field are no variables",
    "void g(int n@1); void f(struct s *p, int n@2) { p->n@3 = n@4; }",
    "?a?a",
  ],
  ["cpp", "a range is looked up outside its loop", "void f(vector<int> v@1) { for (int v@2 : v@3) g(v@4); }", "abab"],
  [
    "cpp",
    "members, later and outside",
    "int n@1; class A { int f() { return n@2; } int g(); int n@3; }; int A::g() { return n@4; }",
    "abbb",
  ],
  ["cpp", "an inherited member", "int n@1; struct A { int n@2; }; struct B : A { int f() { return n@3; } };", "abb"],
  [
    "cpp",
    "a base from a header may hide any name",
    "int n@1; struct B : A { int f() { return n@2; } }; int C::g() { return n@3; }",
    "a??",
  ],
  ["java", "a local shadows a field", java("int n@1; void f() { n@2++; int n@3 = 0; n@4++; this.n@5++; }"), "aabb?"],
  ["java", "a lambda's parameter", java("int n@1; void f() { g(n@2 -> n@3); g(() -> n@4); }"), "abba"],
  ["java", "an inherited field", "class A { int n@1; } class B extends A { int f() { return n@2; } }", "aa"],
  [
    "java",
    "a parent from another file may hide any name",
    java("int n@1; class B extends C { int f() { return n@2; } }"),
    "a?",
  ],
])("%s: %s", async (language, _, code, expected) => {
  const { binding, marks } = await read(language, code);
  const bindings = [...marks.keys()].map((mark) => binding(mark.slice(1)));
  const distinct = [...new Set(bindings.filter(Boolean))];
  expect(bindings.map((one) => "abc"[distinct.indexOf(one)] ?? "?").join("")).toBe(expected);
});

test.each([
  ["python", "def f(x):\n  x@1 += 1\n", "change"],
  ["python", "def f(x):\n  return lambda: x@1\n", "read, watched"],
  ["python", "def f(x, r):\n  return sorted(r, key=lambda v: x@1), sum(x for v in r)\n", "read"],
  ["python", "def f(x):\n  def g():\n    nonlocal x\n    x@1 = 1\n", "set, watched, volatile"],
  ["c", "void f(void) { int x@1; }", "declare"],
  ["c", 'void f(int x) { scanf("%d", &x@1); }', "change"],
  ["c", "void f(int x) { int *p = &x@1; }", "change, watched, volatile"],
  ["cpp", "void g(int v) {} void f(int x) { g(x@1); }", "read"],
  ["cpp", "void g(int &v) { v++; } void f(int x) { g(x@1); }", "change"],
  ["cpp", "void g(int v); void g(int &v, int w); void f(int x) { g(x@1); }", "change, watched, volatile"],
  ["cpp", "void f(int x) { unknown(x@1); }", "change, watched, volatile"],
  ["cpp", "void f(int x) { int &r = x@1; }", "change, watched, volatile"],
  ["cpp", "void f(int x) { auto g = [&] { return x@1; }; }", "change, watched, volatile"],
  ["java", java("void f(int x) { g(() -> x@1); }"), "read, watched"],
  ["java", java("int x; void f() { x@1 = 1; }"), "set, watched, volatile"],
])("%s: %j does this to x: %s", async (language, code, expected) => {
  const { model, node } = await read(language, code);
  const { access, binding } = model.use(node(1));
  expect([access, binding.isWatched && "watched", binding.isVolatile && "volatile"].filter(Boolean).join(", ")).toBe(
    expected,
  );
});

test.each([
  ["c", "struct p { double x; }; void f(struct p *a) { g((a[1].x * 2)); }", { name: "double" }],
  ["c", "#define N 3\nvoid f(void) { g(N); }", { name: "int" }],
  [
    "cpp",
    "void f(const std::vector<vector<long>> &v) { g(v[0]); }",
    { name: "vector", isConst: true, arguments: [{ name: "long" }] },
  ],
  ["cpp", "int h(int); int h(char); void f() { g(h(1)); }", { name: "int" }],
  ["cpp", "int h(int); double h(char); void f() { g(h(1)); }", undefined],
  ["cpp", "void f() { auto x = 1; g(x); }", undefined],
  ["java", java("void f(int[] a[]) { g(a[0]); }"), { name: "int", dimensions: ["[]"] }],
  ["java", java("void f() { var x = 1; g(x); }"), undefined],
  ["python", "x = 1\ng(x)\n", undefined],
])("%s: the type of what g is given in %j", async (language, code, expected) => {
  const { model } = await read(language, code);
  const isArgument = ({ parent }) => parent.type === "argument_list";
  const argument = model.tree.root
    .all()
    .find((one) => one.isNamed && isArgument(one) && one.parent.parent.parts[0].text === "g");
  expect({ type: model.facts.typeOf(argument) }).toMatchObject({ type: expected });
});

describe.each([
  ["python", "def f(a, b, c):\n  while a:\n    «b = a + 1\n    c = b\n    if c:\n      break»\n  return c\n"],
  ["c", "int f(int a, int b, int c) { while (a) { «b = a + 1; c = b; if (c) break;» } return c; }"],
  ["cpp", "int f(int a, int b, int c) { do { «b = a + 1; c = b; if (c) break;» } while (a); return c; }"],
  ["java", java("int f(int a, int b, int c) { for (; a > 0; ) { «b = a + 1; c = b; if (c > 0) break;» } return c; }")],
])("a region in %s", (language, code) => {
  test("has its inputs, outputs and jumps", async () => {
    const { region } = await read(language, code);
    const names = (test) =>
      [...new Set(region.uses.map(({ binding }) => binding))].filter(test).map(({ name }) => name);
    expect(names((one) => region.isInput(one))).toEqual(["a"]);
    expect(names((one) => region.writes(one) && region.isOutput(one))).toEqual(["c"]);
    expect([region.jumps.map(({ kind }) => kind), region.reachesFar, region.opaque]).toEqual([["break"], false, []]);
  });

  test("may do anything once it has an unknown call", async () =>
    expect((await read(language, code.replace("a + 1", "g(a)"))).region.reachesFar).toBe(true));
});

test.each([
  ["python", "def f(x):\n  «print(x)»\n  eval('x')\n", ["by-name"]],
  ["python", "def f(x, eval):\n  «print('eval(x)')»  # locals()\n  eval('x')\n", []],
  ["python", "def f(x):\n  class A:\n    «y = x»\n", ["not-in-function"]],
  ["c", "void f(int x) { «x++;» goto end; end: ; }", ["unknown", "unknown"]],
  ["c", "#define STOP return\nvoid f(int x) { «x++;» STOP; }", ["macro"]],
  ["cpp", '#include "own.h"\nvoid f(int x) { «CHECK(x); check(x);» }', ["macro"]],
  ["java", java("void f(Object o) { «g(o);» if (o instanceof String s) g(s); }"), ["unknown"]],
])("%s: what the model does not know of %j", async (language, code, kinds) => {
  expect((await read(language, code)).region.opaque.map(({ kind }) => kind)).toEqual(kinds);
});
