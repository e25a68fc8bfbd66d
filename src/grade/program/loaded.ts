// A program can include or load a file of any name, from any folder. Whatever it runs is analysed, or else named.

import { isMachineFault } from "../../data/errors.js";
import type { Skipped } from "../../data/report.js";
import type { Source } from "../../data/source.js";
import { decode } from "../../input/decode.js";
import { endingOf, guessLanguage, hasCodeEnding, languageOf, looksLikeCode } from "../../input/language.js";
import { LIMITS } from "../../input/limits.js";
import { type References, resolverFor } from "../../input/references.js";
import type { Placed } from "../contents.js";

/** A search of unread files stops at these, since it is for what a student wrote by hand. */
const SEARCH = { files: 10_000, reads: 200, fileBytes: 1024 * 1024 } as const;
const COMPILED = /^\.(?:py[cdx]|so)$/;

/** A file or folder that was passed over with no warning, and the reason under which it was counted. */
export interface Unread extends Placed {
  readonly reason: string;
}

export interface Loaded {
  readonly found: (Unread & { readonly source: Source })[];
  readonly named: Skipped[];
}

/** The code among `unread` that `sources` or `buildFiles` bring in, and the code that they may. */
export function findLoaded(
  sources: readonly Source[],
  buildFiles: readonly Source[],
  unread: readonly Unread[],
  referencesOf: (source: Source) => References,
): Loaded {
  const loaded: Loaded = { found: [], named: [] };
  if (unread.length === 0) return loaded;
  const queue = [...sources, ...buildFiles];
  const loadsCode = (): boolean => queue.some((source) => referencesOf(source).loadsCode);
  const words = queue
    .map(referencesOf)
    .flatMap(({ imports, mentions }) => [...imports, ...mentions])
    .join(" ");
  // A repository's own folder is large, so it is only searched when something points into it.
  const mayPointInto = ({ entry }: Placed): boolean => words.includes(entry.name.toLowerCase()) || loadsCode();
  const files = filesIn(unread.filter((one) => one.entry.kind !== "folder" || mayPointInto(one)));
  const resolve = resolverFor([...sources, ...files].map(({ path }) => path));
  const left = new Set(files);
  for (const from of queue) {
    const { imports, mentions } = referencesOf(from);
    for (const [at, reference] of [...imports, ...mentions].entries()) {
      const file = files[(resolve(reference, from.path) ?? -1) - sources.length];
      if (!left.has(file)) continue;
      const isImported = at < imports.length;
      const text = textIn(file);
      // An included list of numbers is data, and so is most of what a string names.
      const isCode =
        text === undefined
          ? isImported && !isProgramFile(file)
          : readsAsCode(text) || (isImported && text.includes(";"));
      if (!isCode) continue;
      left.delete(file);
      if (text === undefined) loaded.named.push({ path: file.path, reason: "imported, but not readable as source" });
      else {
        const language = (!isImported && (languageOf(file.path, text) ?? guessLanguage(text))) || from.language;
        const source = { path: file.path, language, text };
        loaded.found.push({ ...file, source });
        queue.push(source);
      }
    }
  }
  if (loadsCode()) loaded.named.push(...mayBeLoaded([...left]));
  return loaded;
}

/** As `stack`, compiled from a file that has `#include <stack>`. */
function isProgramFile({ entry, path }: Placed): boolean {
  return (
    entry.kind === "file" &&
    endingOf(path) === "" &&
    ifReadable(() => decode(entry.read(LIMITS.fileBytes))) === undefined
  );
}

function readsAsCode(text: string): boolean {
  return looksLikeCode(text) || guessLanguage(text) === "python";
}

function mayBeLoaded(files: readonly Unread[]): Skipped[] {
  const isProgram = (file: Unread): boolean => {
    const text = textIn(file);
    if (text === undefined || !looksLikeCode(text)) return false;
    return hasCodeEnding(file.path) || guessLanguage(text) === "python";
  };
  return files
    .toSorted((a, b) => a.path.split("/").length - b.path.split("/").length)
    .slice(0, SEARCH.reads)
    .filter(isProgram)
    .map(({ path }) => ({ path, reason: "it reads as code, and the program loads code as it runs" }));
}

function filesIn(unread: readonly Unread[]): Unread[] {
  const queue = [...unread];
  for (const { entry, path } of queue) {
    if (entry.kind !== "folder" || queue.length > SEARCH.files) continue;
    for (const inner of ifReadable(entry.list) ?? [])
      queue.push({ entry: inner, path: `${path}/${inner.name}`, reason: "" });
  }
  return queue.filter(({ entry }) => entry.kind !== "folder");
}

function textIn({ entry, path }: Placed): string | undefined {
  if (entry.kind !== "file" || COMPILED.test(endingOf(path))) return undefined;
  return ifReadable(() => decode(entry.read(SEARCH.fileBytes)));
}

/** What cannot be read, or is no text, is no source code. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isMachineFault(error)) throw error;
    return undefined;
  }
}
