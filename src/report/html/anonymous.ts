import { LANGUAGES } from "../../languages/index.js";
import { anyOf } from "../../languages/lexer.js";
import type { Work } from "./work.js";

/** Cuts at "_", at digits and within camelCase, as a name is written in code. */
const WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+/gu;
/** Shorter numbers and small-letter words are everywhere in code, and name nobody. */
const TOO_SHORT = /^(?:\d{1,3}|[a-z]{1,2}|[A-Z])$/;
/** Canvas's leeann and the user name alee hold a name that the code spells "Lee". */
const CAPITALISED = /^\p{Lu}\p{L}{2,}$/u;
/** "# Author: Ann Lee", whose name the download may not give at all. */
const LABELS = [
  /(?:AUTHOR|Authors?|(?<!^ +)author|Dev(?:eloper)?|(?:\w+ by|By)|Student|(?:Student )?Name) *:|@author/,
  ...Object.values(LANGUAGES).flatMap(({ byline }) => byline ?? []),
];
const BYLINE = new RegExp(String.raw`^([^\p{L}\n]{0,40}(?:${anyOf(...LABELS).source}))(.*)`, "gmu");
/** Any other ending may be part of a name. */
const ENDINGS = Object.values(LANGUAGES).flatMap(({ endings }) => endings.split(" "));
/** The fields that the views look up, and do not show. */
const KEYWORDS = ["kind", "language"];
const HIDDEN = "hidden along with the names.";

/**
 * The work as a room may see it. A file's name can give a student away by initials or a nickname, so every file is
 * renamed. In the code, the words of the student's name and id are blotted out, letter for letter, so offsets hold.
 */
export function anonymous(work: Work): Work {
  const rename = renamer(work);
  const blot = blotter(work);
  const hide = (value: unknown, key: string): unknown => {
    if (typeof value === "string") return KEYWORDS.includes(key) ? value : blot(key === "text" ? value : rename(value));
    if (Array.isArray(value)) return value.map((item: unknown) => hide(item, key));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, hide(field, name)]));
  };
  // Notes and reasons name files that the page does not hold, such as a zip that could not be read.
  return {
    ...(hide(work, "") as Work),
    reason: work.files.length > 0 ? work.reason : `the reason is ${HIDDEN}`,
    notes: work.notes.length + work.caveats.length > 0 ? [`The notes are ${HIDDEN}`] : [],
    caveats: [],
  };
}

function renamer({ files }: Work): (text: string) => string {
  const aliases = new Map<string, string>();
  for (const [at, { path }] of files.entries()) {
    const alias = `file${at + 1}${ENDINGS.find((ending) => path.endsWith(ending)) ?? ""}`;
    const name = path.slice(path.lastIndexOf("/") + 1);
    aliases.set(path, alias).set(name, aliases.get(name) ?? alias);
  }
  const longestFirst = [...aliases.keys()].sort((a, b) => b.length - a.length);
  const paths = longestFirst.map((path: string): string =>
    path.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`),
  );
  const pattern = new RegExp(`(?<!\\w)(?:${paths.join("|")})(?!\\w)`, "gu");
  return (text: string): string => text.replace(pattern, (path: string): string => aliases.get(path) ?? path);
}

function blotter({ title, subtitle = "", knownAs = [] }: Work): (text: string) => string {
  const folded = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = new Set<string>();
  for (const name of [...title.split(", "), subtitle, ...knownAs]) {
    const parts = (name.replace(/@.*/, "").match(WORD) ?? []).map(folded);
    const [first = "", last = ""] = [parts[0], parts.at(-1)];
    // Ann Lee also writes annlee, leeann and alee.
    const joined = parts.length > 1 ? [parts.join(""), last + first, first[0] + last, first + last[0]] : [];
    for (const word of [...parts, ...joined]) words.add(word);
  }
  const isPart = (word: string): boolean => [...words].some((whole) => whole.startsWith(word) || whole.endsWith(word));
  const isName = (word: string): boolean =>
    CAPITALISED.test(word) ? isPart(folded(word)) : words.has(folded(word)) && !TOO_SHORT.test(word);
  const dots = (word: string): string => "•".repeat(word.length);
  return (text: string): string =>
    text
      .replace(BYLINE, (_, label: string, name: string): string => label + name.replace(WORD, dots))
      .replace(WORD, (word: string): string => (isName(word) ? dots(word) : word));
}
