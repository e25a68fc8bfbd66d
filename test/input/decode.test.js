import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode } from "../../src/input/decode.js";
import { LEGACY, PROGRAMS, RESAVED, zip } from "./forms.js";

describe.each(Object.entries(PROGRAMS))("%s", (_, program) => {
  test.each(Object.entries(RESAVED))("saved with %s", (_, save) => {
    const text = program("größe", "数字 🎲");
    expect(decode(Buffer.from(save(text)))).toBe(text);
  });

  test.each(LEGACY)("saved in %s with the name %s", (page, name, words) => {
    expect(decode(iconv.encode(program(name, words), page))).toBe(program(name, words));
  });
});

test.each([
  ["shift_jis", 'puts("表");'],
  ["shift_jis", "// 可能\nint x;"],
  ["gbk", 'puts("数字乗");'],
  ["big5", 'puts("成功");'],
  ["windows-1252", 'puts("café\\n");'],
  ["windows-1252", 'puts("\\"olé\\"");'],
  ["windows-1252", "x[é] = 1; // it’s 20°"],
  ["windows-1252", 'print("¿Cuál?")'],
  ["windows-1250", "stała = 1"],
  ["windows-1250", "łącza = 1"],
  ["windows-1251", "ч = 1"],
  ["shift_jis", "屏東 = 1"],
  ["euc-kr", "s을 = 1 # 입력하세요"],
])("a few characters are enough to tell %s: %s", (page, text) => {
  expect(decode(iconv.encode(text, page))).toBe(text);
});

test("UTF-16 without a BOM is known under a long Chinese comment", () => {
  const text = `# ${"请输入一个数字然后按回车".repeat(3)}\n`.repeat(200);
  expect(decode(iconv.encode(text, "utf-16le"))).toBe(text);
});

test("lines that a second editor saved in UTF-8 stay right", () => {
  const bytes = Buffer.concat([iconv.encode("größe = 1\n", "windows-1252"), Buffer.from("print(größe)\n")]);
  expect(decode(bytes)).toBe("größe = 1\nprint(größe)\n");
});

describe("a coding line", () => {
  test.each([
    ["koi8-r", "# -*- coding: koi8-r -*-\nимя = 1\n"],
    ["iso-8859-7", "#!/usr/bin/python\n# vim: set fileencoding=iso8859_7 :\nόνομα = 1\n"],
    ["euc-jp", "# coding=euc_jp\n名前 = 1\n"],
  ])("names %s", (page, text) => {
    expect(decode(iconv.encode(text, page))).toBe(text);
  });

  test.each([
    ["utf-8", "windows-1251", "имя"],
    ["latin-1", "utf8", "größe"],
    ["latin-1", "windows-1252", "cœur"],
    ["utf-16", "windows-1252", "café"],
    ["nonsense", "windows-1252", "café"],
  ])("that says %s yields to bytes in %s", (declared, page, name) => {
    const text = `# coding: ${declared}\n${name} = 1\n`;
    expect(decode(iconv.encode(text, page))).toBe(text);
  });
});

test.each([
  [Buffer.from(Array.from({ length: 3000 }, (_, at) => (at * 37) % 256)), "binary data, not text"],
  [Buffer.alloc(500), "binary data, not text"],
  [zip({ "word/document.xml": "" }), "a zip archive or an office document, not plain text"],
  [Buffer.from("{\\rtf1\\ansi print(1)}"), "a rich text (RTF) document, not plain text"],
  [Buffer.from("%PDF-1.7\n"), "a PDF document, not plain text"],
  [Buffer.from("version https://git-lfs.github.com/spec/v1\n"), "a Git LFS pointer, not plain text"],
])("what is not text is refused with its cause (%#)", (bytes, cause) => {
  expect(() => decode(bytes)).toThrow(cause);
});

test("an empty file and one with escape sequences are text", () => {
  expect(decode(Buffer.alloc(0))).toBe("");
  const coloured = 'print("\x1b[31m\x1b[0m")\n'.repeat(20);
  expect(decode(Buffer.from(coloured))).toBe(coloured);
});
