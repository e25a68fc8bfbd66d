import type { LanguageName } from "../data/source.js";
import { dialectOf } from "../languages/guess.js";
import { firstLanguage, LANGUAGES, rulesOfAll } from "../languages/index.js";

const LANGUAGE_BY_ENDING = new Map(
  Object.entries(LANGUAGES).flatMap(([language, { endings }]) =>
    endings.split(" ").map((ending) => [ending, language as LanguageName]),
  ),
);
const NOTEBOOK_ENDINGS = rulesOfAll("notebooks").map(({ ending }) => ending);
const ARCHIVE_ENDINGS = new Set([".zip", ".rar", ".7z", ".tar", ".gz", ".tgz", ".bz2", ".xz"]);

/** In small letters, with its dot; "" for `Makefile` and `.gitignore`. */
export function endingOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") + 1 ? path.slice(dot).toLowerCase() : "";
}

/** A file's name without its ending. */
export function stemOf(path: string): string {
  return path.replace(/^.*\/|\.[^./]*$/g, "");
}

export function hasCodeEnding(path: string): boolean {
  return LANGUAGE_BY_ENDING.has(endingOf(path));
}

/** By name alone. A file with no ending may be a script. */
export function mayBeCode(path: string): boolean {
  return hasCodeEnding(path) || endingOf(path) === "";
}

export function isNotebook(path: string): boolean {
  return NOTEBOOK_ENDINGS.includes(endingOf(path));
}

/** Also the kinds that `readZip` can only refuse by name, such as rar. */
export function isArchive(path: string): boolean {
  return ARCHIVE_ENDINGS.has(endingOf(path));
}

/** Enough for the interpreter's path. */
export const SHEBANG_BYTES = 256;

/** Looks past a byte-order mark and the zeros of UTF-16, so that a file need not be decoded to be passed over. */
export function languageOfScript(bytes: Uint8Array): LanguageName | undefined {
  const ascii = String.fromCharCode(...bytes.subarray(0, SHEBANG_BYTES).filter((byte) => byte > 0 && byte < 0x80));
  return firstLanguage(({ shebang }) => shebang?.test(ascii));
}

/** The language that a file's ending stands for. `text` settles it where several share the ending. */
export function languageOf(path: string, text: string): LanguageName | undefined {
  const language = LANGUAGE_BY_ENDING.get(endingOf(path));
  return language && dialectOf(language, path, text);
}
