import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.js";
import { replaceProse, tokensOf } from "../../src/languages/lexer.js";

const read = (text, language, ...range) =>
  Array.from(tokensOf(text, LANGUAGES[language]?.lexical, ...range), (token) => {
    return `${token.kind} ${text.slice(token.start, token.end)}`;
  });

test.each([
  [
    "c",
    "n->größe <<= .5; // it's",
    ["word n", "symbol ->", "word größe", "symbol <<=", "number .5", "symbol ;", "comment // it's"],
  ],
  ["c", '"open\nx /* y\nz', ['string "open', "word x", "comment /* y\nz"]],
  ["cpp", `1'000 R"x(")\n)x" '"'`, ["number 1'000", 'string R"x(")\n)x"', `string '"'`]],
  ["java", 'a$b """\n"// """', ["word a$b", 'string """\n"// """']],
  [
    "python",
    `rb'#' """a\\"""\n""" // 2 # "`,
    ["string rb'#'", 'string """a\\"""\n"""', "symbol /", "symbol /", "number 2", 'comment # "'],
  ],
  ["text", "it's 2nd # drymeter: off", ["word it", "symbol '", "word s", "number 2nd", "comment # drymeter: off"]],
])("%s: %j", (language, text, tokens) => expect(read(text, language)).toEqual(tokens));

test("a range is read by itself, and keeps its offsets", () =>
  expect(read('"ab cd" ef', "c", 4, 6)).toEqual(["word cd"]));

test("two texts can be read at once", () => {
  const outer = "a b c";
  const counts = Array.from(tokensOf(outer), () => [...tokensOf("longer than the other")].length);
  expect(counts).toEqual([4, 4, 4]);
});

test("only comments and strings are replaced", () =>
  expect(replaceProse(`f(1'000, "//", 'x'); // "`, LANGUAGES.cpp.lexical, (_, kind) => kind)).toBe(
    "f(1'000, string, string); comment",
  ));

test.each(Object.keys(LANGUAGES))("%s: a long string that is never closed is one token", (language) => {
  for (const opening of ['"', '"""']) expect(read(opening + "a\\\\b".repeat(500_000), language).length).toBeLessThan(3);
});
