import { describe, expect, test } from "vitest";
import { reportOf } from "../support/core.js";
import { bodyReading, inFunction, readingOf, syntaxOf } from "./support.js";

const BRACED = [
  ["a = a + b * 2;", "a += b * 2;"],
  ["a = a * (b + 1);", "a *= b + 1;"],
  ["x[n] = 1 + x[n];", "x[n]++;"],
  ["--a;", "a -= 1;"],
  ["for (a = 0; a < n; a = a + 1) g(a);", "for (a = 0; a < n; ++a) g(a);"],
  ["if (5 <= a && b < x[n]) g();", "if (a >= 5 && x[n] > b) g();"],
  ["int i = 0; while (i < n) { g(i); i++; }", "for (int i = 0; i < n; i++) g(i);"],
  ["int ok = a < b; if (ok) g();", "if (a < b) g();"],
  ["if (a < b && true) a = b * 1;", "if (a < b) a = b;"],
  ["if (true) g(); else h();", "g();"],
  ["if (false) g(); else if (a > 1) h();", "if (a > 1) h();"],
  ["do { g(); h(); } while (false);", "g(); h();"],
  ["for (int k = 0; k < 1; k++) g(); for (; false; ) h();", "g();"],
  ["if (true) return g(a); h();", "return g(a);"],
  ["while (true) { g(); break; }", "g();"],
  ["g(); return a; h(); if (a > 1) h();", "g(); return a;"],
];
const C = [
  ["g(), a = h(b, n), b++;", "g(); a = h(b, n); b++;"],
  [
    'puts("a"); fprintf(stdout, "%d", a); fscanf(stdin, "%d", &a);',
    'printf("a\\n"); printf("%d", a); scanf("%d", &a);',
  ],
  ["abs(0); g(); rand(); srand(1); a + 1;", "g();"],
  ['#define SAY printf\nSAY("a");', 'printf("a");'],
  ["#if 1\ng();\n#else\nh();\n#endif", "g();"],
  ["/* a *\\\n/ g(); /* b */", "g();"],
  ["#if 0\nh();\n/**/#endif\ng();", "g();"],
];
const ALIKE = {
  python: [
    ["a = a - b / 2", "a -= b / 2"],
    ["if 0 == a: g()", "if a == 0: g()"],
    ["i = 0\nwhile i < n:\n  g(i)\n  i += 1", "for i in range(n):\n  g(i)"],
    ["i = 1\nb = h()\nwhile i <= n:\n  g(i)\n  i = i + 1", "b = h()\nfor i in range(1, n + 1):\n  g(i)"],
    ["ok = a < b\nif ok: g()\nok = n > 1\nif ok: h()", "if a < b: g()\nif n > 1: h()"],
    ["say, size = print, len\nsay(size(a))", "print(len(a))"],
    ["a, b = g(), h(n)", "a = g()\nb = h(n)"],
    ["[(a := g()), h(a)]", "a = g()\nh(a)"],
    ["_ = g(a)\n_: (b := h(a))", "g(a)\nb = h(a)"],
    ["if True: g()\nfor _ in [0]: h()\nif 1 > 2: k()", "g()\nh()"],
    ["try: g()\nfinally: pass\nfor k in []: h()\nfor k in range(0): h()", "g()"],
    ["from math import sqrt as root\ng(root(a))", "g(sqrt(a))"],
    ["id(0); g(); str(a); list()", "g()"],
  ],
  c: [...BRACED, ...C],
  cpp: [
    ...BRACED,
    ...C,
    ['cout << "a"; cout << a; cout << endl; cout << b;', 'std::cout << "a" << a << "\\n"; cout << b;'],
    ['cout << "a\\n";', 'cout << "a" << endl;'],
  ],
  java: [...BRACED, ["Math.abs(a); g();", "g();"], ["switch (a) { case 1 -> g(); }", "switch (a) { case 1: g(); }"]],
};
const UNLIKE = {
  python: [
    ["a = a - b + 1", "a -= b + 1"],
    ["a = b + a", "a += b"],
    ["a = a + 1 if b else 0", "a += 1 if b else 0"],
    ["if 0 < a < n: g()", "if a > 0 < n: g()"],
    ["a, b = b, a + b", "a = b\nb = a + b"],
    ["ok = a < b\nif ok: g()\nreturn ok", "if a < b: g()\nreturn ok"],
    ["i = 0\nwhile i < n:\n  if g(i): continue\n  i += 1", "for i in range(n):\n  if g(i): continue"],
    ["a = n * 1\nb = n * 2\ng(a, b)", "a = n\nb = n * 2\ng(a, b)"],
    ['print("a" + b)', 'print("a", b)'],
    ["g(b'a')", "g('a')"],
    ["try:\n  g()\n  int(a)\nexcept E: h()", "try:\n  g()\nexcept E: h()"],
    ["a.round(); g()", "g()"],
    ["def round(): h()\nround()", "def round(): h()"],
  ],
  cpp: [
    ['g(L"a");', 'g(u"a");'],
    ["*p++;", "*p += 1;"],
    ["do { if (a) break; g(); } while (0);", "if (a) break; g();"],
    ["return a; out: g();", "return a;"],
    ["if (0) { again: g(); } h();", "h();"],
    ["#ifdef X\nreturn a;\n#endif\ng();", "return a;"],
    ["EACH(a) return a; g();", "EACH(a) return a;"],
    ["#define return if (0) return\nreturn a; g();", "return a;"],
    ["cout << x[0]; cout << x[1];", "cout << x[0] << x[1];"],
    ["#define ROWS SIZE\ng(ROWS);", "g(SIZE);"],
  ],
  java: [["g('a');", "g('b');"]],
};

describe.each(Object.keys(ALIKE))("%s", (language) => {
  test.each(ALIKE[language])("%j reads as %j", async (one, other) => {
    const reading = await bodyReading(language, one);
    expect(reading).not.toEqual([]);
    expect(reading).toEqual(await bodyReading(language, other));
  });

  test.each(ALIKE[language])("each token of %j lies within its statement", async (body) => {
    const { firstToken, tokenStart, tokenEnd, statementStart, statementEnd } = await syntaxOf(
      language,
      inFunction(language, body),
    );
    // A counter's first value may stand a few lines before its loop.
    const slack = body.includes("i = 1\n") ? 30 : 0;
    statementStart.forEach((start, at) => {
      for (let token = firstToken[at]; token < firstToken[at + 1]; token++) {
        expect(tokenStart[token]).toBeGreaterThanOrEqual(start - slack);
        expect(tokenEnd[token]).toBeLessThanOrEqual(statementEnd[at]);
      }
    });
  });
});

describe.each(Object.keys(UNLIKE))("%s", (language) => {
  test.each(UNLIKE[language])("%j does not read as %j", async (one, other) => {
    expect(await bodyReading(language, one)).not.toEqual(await bodyReading(language, other));
  });
});

test.each([
  'f"Mean {g(a)} of {b}"',
  '"Mean {} of {}".format(g(a), b)',
  '"Mean %d of %d" % (g(a), b)',
  '"Mean " + str(g(a)) + b',
])("print(%s) has the form of a text and its values", async (printed) => {
  const shapeOf = (items) => bodyReading("python", `print(${items})`, "statementShape");
  expect(await shapeOf(printed)).toEqual(await shapeOf('"Mean", g(a), b'));
});

describe("steps are logic wherever they stand", () => {
  const steps = (n) => [
    `a${n} = float(input())`,
    `b${n} = float(input())`,
    `c${n} = (a${n} ** 2 + b${n} ** 2) ** 0.5`,
    `print("Side:", round(c${n}, 2), round(a${n} * b${n} / 2, 2))`,
  ];
  const asExpressions = (n) => steps(n).map((step) => `(${step.replace(" = ", " := ")})`);
  test.each([
    [
      "a class's body",
      `class Rest:\n${steps(2)
        .map((step) => `    ${step}\n`)
        .join("")}`,
    ],
    ["a list", `[${asExpressions(2).join(",\n")}]`],
    [
      "defaults",
      `def rest(${asExpressions(2)
        .map((step, at) => `p${at}=${step}`)
        .join(",\n")}): pass`,
    ],
    [
      "annotations",
      asExpressions(2)
        .map((step) => `_: ${step}`)
        .join("\n"),
    ],
  ])("%s", async (_, second) => {
    expect((await reportOf({ "a.py": `${steps(1).join("\n")}\n${second}\n` })).score).toBeLessThan(65);
  });

  test.each([
    ["a macro with no parameters", "#define STEP g(a); h(b + 1);\n"],
    ["the #else after an unbalanced branch", "#ifdef X\nif (a) {\n#else\nif (b) { g(a); h(b + 1);\n#endif\n}"],
  ])("%s", async (_, body) => {
    const hashesOf = async (text) => [...(await syntaxOf("c", inFunction("c", text))).statementText];
    expect(await hashesOf(body)).toEqual(expect.arrayContaining(await hashesOf("g(a); h(b + 1);")));
  });
});

test.each([
  ["[Point(0, 1), Point(1, 2), Point(2, 3), Point(3, 4), Point(4, 5), Point(5, 6)]", true],
  ["{1: add, 2: drop, 3: show, 4: load, 5: save, 6: stop}", true],
  ["[g(a), g(b), g(n), a + 1, b + 1, n + 1]", false],
])("%s is a data table: %s", async (collection, isTable) => {
  const tokensOf = async (value) => (await syntaxOf("python", `g(${value})`)).tokenKind.length;
  expect((await tokensOf(collection)) === (await tokensOf("1"))).toBe(isTable);
});

test("a Java constructor's field reads the same with or without `this`", async () => {
  const constructorWith = (line) => readingOf("java", `class A { int n; A(int m) { ${line} } }`);
  expect(await constructorWith("n = m * 2;")).toEqual(await constructorWith("this.n = m * 2;"));
  expect(await constructorWith("m = m / n;")).not.toEqual(await constructorWith("this.m /= n;"));
});

test.each([
  ['return "Side " + a + ", " + b;', false],
  ['int c = a * a; int d = b * b; int e = c + d; int area = a * b / 2; return e + " " + area;', true],
  ["for (int a : all) text += a; return text;", true],
])("Java's toString() { %s } is logic: %s", async (body, isLogic) => {
  expect((await readingOf("java", `class A { String toString() { ${body} } }`)).length > 0).toBe(isLogic);
});

test.each([
  ["python", 'puts("a")', 'printf("a\\n")'],
  ["java", 'puts("a");', 'printf("a\\n");'],
  ["java", 'cout << "\\n";', "cout << endl;"],
])("%s is not respelled as another language is: %s", async (language, one, other) => {
  expect(await bodyReading(language, one)).not.toEqual(await bodyReading(language, other));
});
