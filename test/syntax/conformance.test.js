// What every language must do. A new record needs an entry in EXAMPLES, and then has all of this checked.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Role } from "../../grammars/grammar.js";
import { parserFor } from "../../src/core/syntax/parser.js";
import { StatementKind, TokenKind } from "../../src/data/kinds.js";
import { clutterOf } from "../../src/input/clutter.js";
import { languageOf } from "../../src/input/language.js";
import { roleOf } from "../../src/input/roles.js";
import { ANY_LANGUAGE, LANGUAGES } from "../../src/languages/index.js";
import { highlight, TOKEN_CLASSES } from "../../src/report/html/highlight.js";
import { reportOf } from "../support/core.js";
import { ROOT } from "../support/run.js";
import { bodyReading, inFunction, readingOf, syntaxOf } from "./support.js";

const BRACED = {
  body: 'a = g(b, 1); // why\nif (a > n) { a -= h("text", a * b); } else { k(a, b + n); }\nreturn a * n;',
  facts: "#include <stdio.h>\nint g(int, int);\nconst int LIMIT = 5;\n",
  test: '#include "unity.h"\nvoid test_sum(void) { TEST_ASSERT_EQUAL(2, sum(1, 1)); }\n',
  assertion: "assert(a);",
};
const EXAMPLES = {
  python: {
    body: 'a = g(b, 1) # why\nif a > n:\n  a -= h("text", a * b)\nelse:\n  k(a, b + n)\nreturn a * n',
    facts: '"""About."""\nimport os\nLIMIT = 5\n',
    test: "import pytest\ndef test_sum():\n    assert sum([1, 1]) == 2\n",
    assertion: "assert a",
  },
  c: BRACED,
  cpp: BRACED,
  java: {
    ...BRACED,
    facts: "package p;\nimport java.util.*;\n@Entity class B { static final int LIMIT = 5; abstract int g(int a); }\n",
    test: "import org.junit.Test;\nclass Sums {\n  @Test\n  public void adds() { assertEquals(2, Adder.sum(1, 1)); assertEquals(0, Adder.sum(0, 0)); }\n}\n",
    assertion: "assertTrue(a);",
  },
};
/** Reserved words that the grammar has no token of their own for: it reads them as names or types. */
const READ_AS_NAMES = /^(?:bool|char|double|float|int|void|true|false|null|True|False|None|boolean|this|super|auto)$/;

const wordsIn = (list) => list.split(" ").filter(Boolean);
const fileOf = (path) => readFileSync(join(ROOT, path), "utf8");

test("no ending belongs to two languages", () => {
  const endings = Object.values(LANGUAGES).flatMap(({ endings }) => wordsIn(endings));
  expect(endings).toEqual([...new Set(endings)]);
});

describe.each(Object.entries(LANGUAGES))("%s", (language, grammar) => {
  const example = EXAMPLES[language];
  const [ending] = wordsIn(grammar.endings);
  const code = inFunction(language, example.body);
  const typesOf = async (isNamed) =>
    (await parserFor(grammar)).nodeTypes.filter((type) => type?.isNamed === isNamed).map(({ name }) => name);

  test("each node type in its record is one of its grammar's, and has one role", async () => {
    const known = await typesOf(true);
    const listed = Object.values(grammar.roles).flatMap(wordsIn);
    expect(
      Object.values(grammar.traits)
        .flatMap(wordsIn)
        .filter((name) => !known.includes(name)),
    ).toEqual([]);
    expect(listed.filter((name) => !known.includes(name))).toEqual([]);
    expect(listed.filter((name, at) => listed.indexOf(name) !== at)).toEqual([]);
    expect(Object.keys(Role)).toEqual(expect.arrayContaining(Object.keys(grammar.roles)));
  });

  test("each reserved word is one of its grammar's", async () => {
    const known = await typesOf(false);
    const words = wordsIn(`${grammar.keywords} ${grammar.typeWords} ${grammar.literalWords}`);
    expect(words.filter((word) => !known.includes(word) && !READ_AS_NAMES.test(word))).toEqual([]);
  });

  test("each kind of statement in its grammar has a role", async () => {
    const listed = Object.values(grammar.roles).flatMap(wordsIn);
    // Wrappers, Microsoft's extensions, and statements that are split by their punctuation alone.
    const needsNone = /^(?:compound|attributed|init|seh_\w+|type_alias)_statement$/;
    const statements = (await typesOf(true)).filter((name) => name.endsWith("_statement") && !needsNone.test(name));
    expect(statements.filter((name) => !listed.includes(name))).toEqual([]);
  });

  test("the package, the schema and the hook know it", () => {
    const { dependencies } = JSON.parse(fileOf("scripts/grammar-packages/package.json"));
    expect(Object.keys(dependencies).map((name) => `${name}.wasm`)).toContain(grammar.file);
    expect(JSON.parse(fileOf("package.json")).description).toContain(ANY_LANGUAGE);
    expect(fileOf("schema/report.schema.json")).toContain(`"${language}"`);
    const hooked = new RegExp(/files: &code '\(\?i\)(.*)'/.exec(fileOf(".pre-commit-hooks.yaml"))[1]);
    for (const ending of wordsIn(grammar.endings)) expect(`a${ending}`).toMatch(hooked);
  });

  test("its endings are read as it", () => {
    for (const one of wordsIn(grammar.endings)) expect(languageOf(`a${one}`, "")).toBe(language);
  });

  test("its statements have their kinds and depths", async () => {
    const { statementKind, depth, syntaxErrors } = await syntaxOf(language, code);
    const { Function: definition, Simple, Header, Branch } = StatementKind;
    const top = statementKind.indexOf(definition);
    expect(syntaxErrors).toBe(false);
    expect([...statementKind.subarray(top)]).toEqual([definition, Simple, Header, Simple, Branch, Simple, Simple]);
    expect([...depth.subarray(top)].map((level) => level - depth[top])).toEqual([0, 1, 1, 2, 1, 2, 1]);
  });

  test("its tokens have their kinds and places", async () => {
    const { tokenKind, tokenStart, tokenEnd } = await syntaxOf(language, code);
    const texts = Array.from(tokenStart, (start, at) => code.slice(start, tokenEnd[at]));
    const expected = { f: "Defined", a: "Target", g: "Callee", 1: "Number", '"text"': "String", if: "Keyword" };
    for (const [text, kind] of Object.entries(expected))
      expect([text, tokenKind[texts.indexOf(text)]]).toEqual([text, TokenKind[kind]]);
    expect([...(await syntaxOf(language, inFunction(language, example.assertion))).tokenKind]).toContain(
      TokenKind.Assertion,
    );
  });

  test("imports, constants and comments are no logic", async () => {
    expect(await readingOf(language, example.facts)).toEqual([]);
    expect(await bodyReading(language, example.body.replace("why", "a = b"))).toEqual(await readingOf(language, code));
  });

  test("a drymeter comment hides code", async () => {
    expect((await syntaxOf(language, code.replace("why", "drymeter: ignore-file"))).tokenKind).toHaveLength(0);
  });

  test("it is compared with its own family, and with no other", async () => {
    for (const [other, { family, endings }] of Object.entries(LANGUAGES)) {
      const files = { [`a${ending}`]: code, [`b${wordsIn(endings)[0]}`]: inFunction(other, EXAMPLES[other].body) };
      expect([other, (await reportOf(files)).blocks.length]).toEqual([other, Number(family === grammar.family)]);
    }
  });

  test("its tests are known, and a program is no test", () => {
    expect(roleOf(`SumTest${ending}`, { language, text: example.test })).toBe("test");
    expect(roleOf(`Test${ending}`, { language, text: code })).toBe("source");
  });

  test.each(grammar.buildFolders)(
    "$reason are left out only beside the tool's own files",
    ({ reason, names, beside }) => {
      const path = `app/${wordsIn(names)[0]}/A${ending}`;
      expect(clutterOf(path, new Set([path, `app/${wordsIn(beside)[0]}`]))?.reason).toBe(reason);
      expect(clutterOf(path, new Set([path]))).toBeUndefined();
    },
  );

  test("it is highlighted", () => {
    const kinds = highlight(code, language);
    const classes = ["why", "text", "1", "return", "g("].map((text) => TOKEN_CLASSES[kinds[code.indexOf(text)]]);
    expect(classes).toEqual(["com", "str", "num", "key", "fun"]);
  });
});
