// A work as a room may see it. Looking for names always misses some, so prose is not shown at all, and every file is
// renamed. What remains is masked letter for letter, so that offsets hold.
import { remembered } from "../../data/collections.js";
import type { LanguageName } from "../../data/source.js";
import { LANGUAGES, languageNamed } from "../../languages/index.js";
import { anyOf, tokensOf } from "../../languages/lexer.js";
import { literally, withStrings } from "./strings.js";
import type { Work, WorkBlock } from "./work.js";

export type Mask = (text: string) => string;

/** The id of the element that carries every name, id and address in the class. */
export const NAMES_ID = "class-names";

const RUN = /[\p{L}\p{M}\p{N}]+/gu;
/** Cuts at "_", at digits and within camelCase, as a name is written in code. */
const WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+/gu;
/** From this length a name is sought within other words too. Shorter ones are in half the dictionary. */
const SOUGHT_WITHIN = { least: 4, most: 40 } as const;
/** Student numbers and addresses, which the download may not give at all. */
const PERSONAL = /(?<![\d.])\d{5,}|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/g;
/** Canvas's leeann and the user name alee hold a name that the code spells "Lee". */
const CAPITALISED = /^\p{Lu}\p{L}{2,}$/u;
const LABELS = [
  /(?:AUTHOR|Authors?|(?<!^ +)author|Dev(?:eloper)?|(?:\w+ by|By)|Student|(?:Student )?Name) *:|@author/,
  ...Object.values(LANGUAGES).flatMap(({ byline }) => byline ?? []),
];
const BYLINE = new RegExp(String.raw`^([^\p{L}\n]{0,40}(?:${anyOf(...LABELS).source}))(.*)`, "gmu");
/** In a language with no grammar, what begins a comment in most. */
const LIKELY_COMMENT = /\/\*[\s\S]*?\*\/|(?:\/\/|#|--\s|^[ \t]*[;%]).*/gm;
/** Any other ending may be part of a name. */
const ENDINGS = Object.values(LANGUAGES).flatMap(({ endings }) => endings.split(" "));
/** The fields that the views look up, or that only drymeter and the bands have written. */
const KEYWORDS = ["kind", "language", "remedy", "mark"];
export const HIDDEN = "hidden along with the names.";

const folded = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const dots = (word: string): string => "•".repeat(word.length);
const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Masks `names`, their parts, and the ways in which people join those. */
export function maskFor(names: readonly string[]): Mask {
  const words = new Set<string>();
  /** The beginnings and ends of names that are written as one word. */
  const pieces = new Set<string>();
  for (const name of names) {
    const runs = (name.replace(/@.*/, "").match(RUN) ?? []).map(folded);
    const parts = (name.replace(/@.*/, "").match(WORD) ?? []).map(folded);
    const [first = "", last = ""] = [parts[0], parts.at(-1)];
    // Ann Lee also writes annlee, leeann and alee.
    const joined = runs.length > 1 ? [runs.join(""), last + first, first[0] + last, first + last[0]] : [];
    const telling = parts.filter((part) => !/^\d{1,3}$/.test(part));
    for (const word of [...(runs.length === 1 ? runs : []), ...telling, ...joined])
      if (word.length > 1) words.add(word);
    if (parts.length === 1)
      for (let at = 3; at < first.length; at++) pieces.add(first.slice(0, at)).add(first.slice(-at));
  }
  const isName = (word: string): boolean =>
    CAPITALISED.test(word)
      ? words.has(folded(word)) || pieces.has(folded(word))
      : words.has(folded(word)) && !/^[a-z]{2}$/.test(word);
  const holdsName = (word: string): boolean => {
    const text = folded(word);
    for (let start = 0; start < text.length; start++)
      for (let end = start + SOUGHT_WITHIN.least; end <= Math.min(text.length, start + SOUGHT_WITHIN.most); end++)
        if (words.has(text.slice(start, end))) return true;
    return false;
  };
  const maskRun = remembered((run: string): string => {
    const masked = run.replace(WORD, (word) => (isName(word) ? dots(word) : word));
    return masked.replace(RUN, (rest) => (isName(rest) || holdsName(rest) ? dots(rest) : rest));
  });
  return (text) =>
    text
      .replace(BYLINE, (_, label: string, name: string): string => label + name.replace(WORD, dots))
      .replace(PERSONAL, dots)
      .replace(RUN, (run) => maskRun(run));
}

/** With spaces in place of its comments, its disabled code, and each string that stands as a statement. */
export function withoutProse(text: string, name: LanguageName): string {
  const language = languageNamed(name);
  if (!language) return text.replace(LIKELY_COMMENT, blank);
  const tokens = [...tokensOf(text, language.lexical)];
  const ranges = [...(language.commentedCode.disabledIn?.(text) ?? [])];
  let depth = 0;
  let previous: (typeof tokens)[number] | undefined;
  for (const token of tokens) {
    const { kind, start, end } = token;
    const beginsLine = !previous || text.slice(previous.end, start).includes("\n");
    const standsAlone = kind === "string" && depth === 0 && (beginsLine || text[(previous?.end ?? 0) - 1] === ":");
    if (kind === "comment" || (standsAlone && /^[ \t]*(?:$|\n|#)/.test(text.slice(end, end + 200)))) ranges.push(token);
    if (kind === "symbol")
      for (const mark of text.slice(start, end))
        depth = Math.max(0, depth + +"([{".includes(mark) - +")]}".includes(mark));
    if (kind !== "comment") previous = token;
  }
  let shown = "";
  for (const { start, end } of ranges.sort((one, other) => one.start - other.start))
    if (end > shown.length)
      shown += text.slice(shown.length, start) + blank(text.slice(Math.max(start, shown.length), end));
  return shown + text.slice(shown.length);
}

export function anonymous(work: Work, mask: Mask): Work {
  const rename = renamer(work);
  const files = work.files.map((file) => ({ ...file, text: file.text && withoutProse(file.text, file.language) }));
  const blocks = work.blocks.map((block) => blockWithoutProse(block, work.files[block.home].language));
  const slips = work.slips?.map((slip) => {
    const language = work.files.find(({ path }) => path === slip.path)?.language ?? "text";
    return withStrings(slip, (text, key) => (key === "code" ? withoutProse(text, language) : text));
  });
  const hide = (text: string, key: string): string =>
    KEYWORDS.includes(key) ? text : mask(key === "text" ? text : rename(text));
  // Notes and reasons name files that the page does not hold, such as a zip that could not be read.
  return {
    ...withStrings({ ...work, files, blocks, slips, lesson: work.lesson && { ...work.lesson, fixed: [] } }, hide),
    reason: work.files.length > 0 ? work.reason : `the reason is ${HIDDEN}`,
    notes: work.notes.length + work.caveats.length > 0 ? [`The notes are ${HIDDEN}`] : [],
    caveats: [],
  };
}

function blockWithoutProse(block: WorkBlock, language: LanguageName): WorkBlock {
  // A lone string in a sentence is a value, and in brackets it is not taken for a docstring.
  const quoted = (code: string): string => withoutProse(`(${code}\n)`, language).slice(1, -2);
  return withStrings(block, (text, key) =>
    key === "code"
      ? withoutProse(text, language)
      : text.replace(/(?<=`)[^`]+(?=`)/g, (code) =>
          code.includes("\n") || /#|\/[/*]/.test(code) ? quoted(code) : code,
        ),
  );
}

function renamer({ files }: Work): (text: string) => string {
  const aliases = new Map<string, string>();
  for (const [at, { path }] of files.entries()) {
    const alias = `file${at + 1}${ENDINGS.find((ending) => path.endsWith(ending)) ?? ""}`;
    const name = path.slice(path.lastIndexOf("/") + 1);
    aliases.set(path, alias).set(name, aliases.get(name) ?? alias);
  }
  const paths = [...aliases.keys()].sort((a, b) => b.length - a.length).map(literally);
  const pattern = new RegExp(`(?<!\\w)(?:${paths.join("|")})(?!\\w)`, "gu");
  return (text: string): string => text.replace(pattern, (path: string): string => aliases.get(path) ?? path);
}
