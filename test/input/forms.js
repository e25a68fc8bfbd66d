import { zipSync } from "fflate";
import iconv from "iconv-lite";

/** Two functions that are one repeat, with `name` among their variables and `words` in strings and comments. */
export const PROGRAMS = {
  "game.py": (name = "total", words = "points") =>
    twice(
      (which) => `def ${which}(rolls, limit):
    # ${words}
    ${name} = 0
    for roll in rolls:
        if roll > limit:
            print("${words}", roll)
        ${name} += roll * 2
    rolls[${name}] = max(${name}, limit)
    return ${name} / len(rolls)
`,
    ),
  "game.c": (name = "total", words = "points") => braced(name, words, `printf("${words}", rolls[i]);`),
  "game.cpp": (name = "total", words = "points") => braced(name, words, `std::cout << "${words}" << rolls[i];`),
};

const twice = (code) => `${code("first")}\n${code("second")}`;

const braced = (name, words, output) =>
  twice(
    (which) => `int ${which}(int *rolls, int count, int limit) {
    // ${words}
    int ${name} = 0;
    for (int i = 0; i < count; i++) {
        if (rolls[i] > limit) ${output}
        ${name} += rolls[i] * 2;
    }
    rolls[${name}] = limit;
    return ${name} / count;
}
`,
  );

/** Code page, a variable's name, some words. The last character of each Asian one ends in the byte of `\\` or `]`. */
export const LEGACY = [
  ["windows-1252", "größe", "“café” coûte 5 €"],
  ["windows-1250", "łączna_ilość", "zażółć gęślą jaźń"],
  ["windows-1250", "součet", "příliš žluťoučký kůň"],
  ["windows-1251", "счёт", "Введите число"],
  ["gbk", "总数慮", "请输入一个数字乗"],
  ["shift_jis", "ゾーン余", "点数の一覧表"],
  ["big5", "總數也", "輸入成功"],
  ["euc-kr", "합계", "숫자를 입력하세요"],
];

const encoded = (encoding, addBOM) => (text) => iconv.encode(text, encoding, { addBOM });
const alternating = (text, ends) =>
  text.replace(/[^\n]*\n/g, (line, at) => line.replace("\n", line === "\n" ? "\r\n" : ends[at % ends.length]));

/** Ways to save a text that decoding undoes exactly. */
export const RESAVED = {
  "UTF-8 with BOM": encoded("utf8", true),
  "UTF-16LE with BOM": encoded("utf-16le", true),
  "UTF-16BE with BOM": encoded("utf-16be", true),
  "UTF-16LE": encoded("utf-16le", false),
  "UTF-16BE": encoded("utf-16be", false),
  "UTF-32LE with BOM": encoded("utf-32le", true),
  "UTF-32BE with BOM": encoded("utf-32be", true),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CRLF twice": (text) => text.replaceAll("\n", "\r\r\n"),
  "lone CR": (text) => text.replaceAll("\n", "\r"),
  "mixed line ends": (text) => alternating(text, ["\n", "\r", "\r\n"]),
  "a stray NUL": (text) => text.replace("\n", "\n\0"),
  "NUL padding": (text) => text + "\0".repeat(2000),
  "Ctrl-Z": (text) => `${text}\x1a`,
  "non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "zero-width spaces": (text) => text.replaceAll("\n\n", "\n\u200b\n"),
};

/** Ways that change the text, but not the code or its lines. */
export const RELAID = {
  "no last newline": (text) => text.trimEnd(),
  "form feeds": (text) => text.replaceAll("\n\n", "\n\f\n"),
  tabs: (text) => text.replaceAll("    ", "\t"),
};

/** A string stands for a code cell. */
export function notebook(cells, metadata = { kernelspec: { language: "python" } }) {
  const full = cells.map((cell) =>
    typeof cell === "string" ? { cell_type: "code", source: cell.split(/(?<=\n)/) } : cell,
  );
  return JSON.stringify({ cells: full, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1);
}

export function zip(files, options) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** `archive`, after `change` has been given the bytes from its first directory record on. */
export function patched(archive, change) {
  const copy = Buffer.from(archive);
  change(copy.subarray(copy.readUInt32LE(copy.length - 6)));
  return copy;
}

export const encrypted = (archive) => patched(archive, (record) => record.writeUInt16LE(1, 8));
