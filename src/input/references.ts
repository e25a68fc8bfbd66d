import { posix } from "node:path";
import type { Source } from "../data/source.js";
import { languageNamed } from "../languages/index.js";

/** The other files that a file names. Each is the end of a path, in small letters, and may lack its ending. */
export interface References {
  /** What it imports or includes. */
  readonly imports: readonly string[];
  /** The words of its strings, if it has a way to run a file by name. */
  readonly mentions: readonly string[];
  /** Whether it runs code under names that it may compute, so that any file could be meant. */
  readonly loadsCode: boolean;
}

// Each branch takes an unclosed comment or string too, so that none is ever scanned twice.
const QUOTED = String.raw`"(?:\\.|[^"\\\n]){0,2000}"?|'(?:\\.|[^'\\\n]){0,2000}'?`;
const PYTHON_NON_CODE = new RegExp(String.raw`#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|${QUOTED}`, "g");
const C_NON_CODE = new RegExp(String.raw`//.*|/\*[\s\S]*?(?:\*/|$)|${QUOTED}`, "g");

const IMPORT = /\b(?:from[ \t]+([^\s;]+)[ \t]+)?import\b[ \t]*(\([^()]*\)|[^\n;]+)/g;
const LOADS_PYTHON =
  /(?<![.\w])(?:exec|execfile|__import__)\b|\b(?:importlib|runpy|zipimport|imp\.load_\w+|builtins\.exec)\b|(?<![.\w])eval\([^\n]{0,200}\b(?:open|read)\w*\(/;
const STARTS_PROGRAMS = /\b(?:subprocess|os\.(?:system|popen|exec\w+)|sys\.path|pytest\.main)\b/;
const INCLUDE = /^[ \t]*(?:#|%:)[ \t]*(?:include\w*|import)[ \t]*(?:[<"]([^>"\n]+)|\w)/gm;

export function referencesOf({ language, text }: Source): References {
  const joined = text.replaceAll("\\\n", "");
  if (language === "python") return ofPython(joined);
  return languageNamed(language)?.macros ? ofC(joined) : { imports: [], mentions: [], loadsCode: false };
}

/** The words of a command or a string that could be paths. */
export function wordsOf(text: string): string[] {
  return (text.match(/[\p{L}\p{N}_./\\+-]+/gu) ?? []).map(pathEnd);
}

function pathEnd(written: string): string {
  const path = written.toLowerCase().replaceAll("\\", "/");
  return (path.includes("/") ? posix.normalize(path) : path).replace(/^(?:\.{0,2}\/)+/, "");
}

function ofPython(text: string): References {
  const strings: string[] = [];
  // A zip on the module path is imported from, whatever its ending.
  const searched: string[] = [];
  const code = text.replace(PYTHON_NON_CODE, (found: string, at: number): string => {
    if (found.startsWith("#")) return " ";
    strings.push(found);
    if (/\bsys\.path\b.*$/.test(text.slice(Math.max(0, at - 80), at))) searched.push(...wordsOf(found));
    return " ";
  });
  const imports = [...code.matchAll(IMPORT)].flatMap(([, from = "", list]): string[] => {
    const names = list.split(",").map((item) => /[^\s()]+/.exec(item)?.[0] ?? "");
    return [from, ...names.map((name) => `${from}.${name}`)].map(modulePath).filter(Boolean);
  });
  const loads = LOADS_PYTHON.test(code);
  const words = loads || STARTS_PROGRAMS.test(code) ? strings.flatMap(wordsOf) : [];
  const loadsCode = loads || words.some((word) => /^python[\d.]*$/.test(word)) || /\bsys\.executable\b/.test(code);
  return {
    imports: [...imports, ...searched],
    mentions: [...new Set([...words, ...words.map(modulePath)])],
    loadsCode,
  };
}

function modulePath(dotted: string): string {
  return pathEnd(dotted.replaceAll(".", "/"));
}

function ofC(text: string): References {
  const code = text.replace(C_NON_CODE, (found: string): string => (found.startsWith("/") ? " " : found));
  const included = [...code.matchAll(INCLUDE)].map(([, path]): string | undefined => path);
  // As in `#include HEADER`.
  const loadsCode = included.includes(undefined);
  return {
    imports: included.flatMap((path) => (path ? pathEnd(path) : [])),
    mentions: loadsCode ? (code.match(C_NON_CODE) ?? []).flatMap(wordsOf) : [],
    loadsCode,
  };
}

const MODULE_ENDING = /(?:\/__init__)?\.(?:py[wcdx]?|ipynb|so)$/;

/** Gives a function that finds which of `paths` a reference means, by its index: the one nearest to the file `from`. */
export function resolverFor(paths: readonly string[]): (reference: string, from: string) => number | undefined {
  const byEnd = new Map<string, number[]>();
  paths.forEach((path: string, index: number): void => {
    const whole = path.toLowerCase();
    for (const spelling of new Set([whole, whole.replace(MODULE_ENDING, "")])) {
      const parts = spelling.split("/");
      for (const end of parts.map((_, at) => parts.slice(at).join("/"))) {
        if (!byEnd.get(end)?.push(index)) byEnd.set(end, [index]);
      }
    }
  });
  return (reference: string, from: string): number | undefined => {
    const beside = byEnd.get(from.slice(0, from.lastIndexOf("/") + 1).toLowerCase() + reference);
    const [first, ...others] = (beside ?? byEnd.get(reference) ?? []).filter((index) => paths[index] !== from);
    const away = (index: number): number => distance(from, paths[index]);
    return others.reduce((nearest, index) => (away(index) < away(nearest) ? index : nearest), first);
  };
}

/** In steps from one file's folder to the other's. A step up is the longer, since imports look downwards first. */
function distance(from: string, to: string): number {
  const [up, down] = [from, to].map((path) => path.split("/").slice(0, -1));
  let shared = 0;
  while (shared < up.length && up[shared] === down[shared]) shared++;
  return 1000 * (up.length - shared) + down.length - shared;
}
