import type { LanguageName } from "../data/source.js";
import { LANGUAGES } from "../languages/index.js";

const LANGUAGE_BY_ENDING = new Map(
  Object.entries(LANGUAGES).flatMap(([language, { endings }]) =>
    endings.split(" ").map((ending) => [ending, language as LanguageName]),
  ),
);
const ARCHIVE_ENDINGS = new Set([".zip", ".rar", ".7z", ".tar", ".gz", ".tgz", ".bz2", ".xz"]);

/** In small letters, with its dot; "" for `Makefile` and `.gitignore`. */
export function endingOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") + 1 ? path.slice(dot).toLowerCase() : "";
}

export function hasCodeEnding(path: string): boolean {
  return LANGUAGE_BY_ENDING.has(endingOf(path));
}

/** By name alone. A file with no ending may be a Python script. */
export function mayBeCode(path: string): boolean {
  return hasCodeEnding(path) || endingOf(path) === "";
}

export function isNotebook(path: string): boolean {
  return endingOf(path) === ".ipynb";
}

/** Also the kinds that `readZip` can only refuse by name, such as rar. */
export function isArchive(path: string): boolean {
  return ARCHIVE_ENDINGS.has(endingOf(path));
}

/** Enough for the interpreter's path. */
export const SHEBANG_BYTES = 256;

/** Looks past a byte-order mark and the zeros of UTF-16, so that a file need not be decoded to be passed over. */
export function hasPythonShebang(bytes: Uint8Array): boolean {
  const ascii = bytes.subarray(0, SHEBANG_BYTES).filter((byte) => byte > 0 && byte < 0x80);
  return /^#![^\r\n]*(?:python|pypy|\buv run\b)/.test(String.fromCharCode(...ascii));
}

/** The language that a file's ending stands for. `text` settles whether a `.h` is C or C++. */
export function languageOf(path: string, text: string): LanguageName | undefined {
  if (path.endsWith(".C")) return "cpp";
  return endingOf(path) === ".h" ? dialectOf(text) : LANGUAGE_BY_ENDING.get(endingOf(path));
}

// Each branch takes an unclosed comment or string too, so that none is ever scanned twice.
const COMMENTS_AND_STRINGS = /\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n]*|"(?:\\.|[^"\\\n]){0,2000}"?|'\\?"'/g;
// C may use any C++ keyword as a name, so each sign is a keyword in a place where C could not have it.
const CPP_SIGNS = [
  /\bclass\s+\w+(?:\s+\w+)?\s*[:{]/,
  /^[ \t]*class[ \t]+\w+;/m,
  /\bnamespace(?:\s+\w+)?\s*\{/,
  /\btemplate\s*<\s*(?:typename\b|class\b|>|\w+\s+\w)/,
  /\busing\s+(?:namespace\b|\w+\s*=)/,
  /^[ \t]*(?:public|private|protected)[ \t]*:/m,
  /^[ \t]*#[ \t]*include[ \t]*<\w+>/m,
  /\bstruct\s+\w+\s*:\s*[a-z_]/i,
  /\b(?:virtual\s+[\w~]|operator\s*(?:[-+*/<>=!]=|<<|>>|[-+*/<>]|\[\]|\(\))\s*\(|(?:static|reinterpret)_cast\s*<)/,
  /[(,]\s*(?:const\s+)?(?:int|char|bool|long|float|double|string)\s*&/,
  /\)\s*const\s*[;{]/,
  // Not the `::` of inline assembly or of a C attribute such as [[gnu::cold]].
  /(?<!\[\[)\b(?!gnu::)\w+::[a-z_~]/i,
];

function dialectOf(text: string): LanguageName {
  const code = text.replace(COMMENTS_AND_STRINGS, '""');
  return CPP_SIGNS.some((sign) => sign.test(code)) ? "cpp" : "c";
}

const PYTHON_LINES =
  /^[ \t]*(?:(?:async )?(?:def|class|if|elif|else|for|while|with|try|except)\b.*:|import [\w., ]+|from \S+ import .*|print\(.*\))$/gm;
const C_LINES = /^[ \t]*#[ \t]*(?:include[ \t]*[<"]|define\b)|;[ \t]*\}?$/gm;

/** For code that comes with no name. */
export function guessLanguage(text: string): LanguageName | undefined {
  const [python, c] = [PYTHON_LINES, C_LINES].map((lines) => text.match(lines)?.length ?? 0);
  if (python === c) return undefined;
  return python > c ? "python" : dialectOf(text);
}

const STATEMENT_LIKE = /[;:{}]\s*$|\w\(|[\w\]]\s*[-+*/]?=|^\s*(?:import|from|return|#\s*define)\b/;
const COMMENT_OR_BLANK = /^\s*(?:$|#(?!\s*define)|\/[/*]|\*)/;

/** Whether at least half of a text's lines have the form of statements, as those of prose and data do not. */
export function looksLikeCode(text: string): boolean {
  const lines = text.split("\n").filter((line) => !COMMENT_OR_BLANK.test(line));
  return lines.length > 0 && 2 * lines.filter((line) => STATEMENT_LIKE.test(line)).length >= lines.length;
}
