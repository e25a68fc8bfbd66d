// A program can include or load a file of any name, from any folder. Whatever it runs is analysed, or else named.

import type { DigestedFile } from "../../data/digest.js";
import { isMachineFault } from "../../data/errors.js";
import type { Skipped } from "../../data/report.js";
import type { LanguageName, Source } from "../../data/source.js";
import { decode } from "../../input/decode.js";
import type { Placed } from "../../input/entries.js";
import { endingOf, hasCodeEnding, languageOf } from "../../input/language.js";
import { LIMITS } from "../../input/limits.js";
import { guessLanguage, hasStatementEnd, looksLikeCode, readsAsScript } from "../../languages/guess.js";
import { rulesOfAll } from "../../languages/index.js";
import type { Contents, Unread } from "../contents.js";
import { type Commands, type References, referencesOf, resolverFor } from "./references.js";

/** A search of unread files stops at these, since it is for what a student wrote by hand. */
const SEARCH = { files: 10_000, reads: 200, fileBytes: 1024 * 1024 } as const;
const MODULES = rulesOfAll("modules");

interface Referrer extends References {
  readonly path: string;
  readonly language: LanguageName;
}

/** `own`, and the unread code that they or a build file bring in. The code that they may bring in is named as left out. */
export async function withLoaded(
  own: readonly DigestedFile[],
  contents: Contents,
  digestOf: (source: Source) => Promise<DigestedFile[]>,
): Promise<DigestedFile[]> {
  const { unread, commands, leftOut } = contents;
  const all = [...own];
  if (unread.length === 0) return all;
  const queue = [...own, ...contents.buildFiles].map((file) => referrerOf(file, commands));
  const loadsCode = (): boolean => queue.some((referrer) => referrer.loadsCode);
  const words = queue.flatMap(({ imports, mentions }) => [...imports, ...mentions]).join(" ");
  // A repository's own folder is large, so it is only searched when something points into it.
  const mayPointInto = ({ entry }: Placed): boolean => words.includes(entry.name.toLowerCase()) || loadsCode();
  const files = filesIn(unread.filter((one) => one.entry.kind !== "folder" || mayPointInto(one)));
  const read = [...contents.intake.sources, ...contents.vendored];
  const resolve = resolverFor([...read, ...files].map(({ path }) => path));
  const left = new Set(files);
  for (const { path, language: ofReferrer, imports, mentions } of queue) {
    for (const [at, reference] of [...imports, ...mentions].entries()) {
      const file = files[(resolve(reference, path) ?? -1) - read.length];
      if (!left.has(file)) continue;
      const isImported = at < imports.length;
      const text = textIn(file);
      if (text === undefined ? !isImported || isProgramFile(file) : !readsAsCode(text, isImported)) continue;
      left.delete(file);
      if (text === undefined) leftOut.push({ path: file.path, reason: "imported, but not readable as source" });
      else {
        const language = (!isImported && (languageOf(file.path, text) ?? guessLanguage(text))) || ofReferrer;
        const source = contents.admit({ path: file.path, language, text }, file.reason);
        const digested = source ? await digestOf(source) : [];
        all.push(...digested);
        queue.push(...digested.map((one) => referrerOf(one, commands)));
      }
    }
  }
  if (loadsCode()) leftOut.push(...mayBeLoaded([...left]));
  return all;
}

function referrerOf(file: DigestedFile | string, commands: Commands): Referrer {
  if (typeof file === "string") return { path: file, language: "text", ...referencesOf(file, commands) };
  const { path, language } = file.source;
  return { path, language, ...referencesOf(path, commands, file.digest) };
}

/** As `stack`, compiled from a file that has `#include <stack>`. */
function isProgramFile({ entry, path }: Placed): boolean {
  return (
    entry.kind === "file" &&
    endingOf(path) === "" &&
    ifReadable(() => decode(entry.read(LIMITS.fileBytes))) === undefined
  );
}

/** An included list of numbers is data, and so is most of what a string names. */
function readsAsCode(text: string, isImported: boolean): boolean {
  return looksLikeCode(text) || readsAsScript(text) || (isImported && hasStatementEnd(text));
}

function mayBeLoaded(files: readonly Unread[]): Skipped[] {
  const isProgram = (file: Unread): boolean => {
    const text = textIn(file);
    if (text === undefined || !looksLikeCode(text)) return false;
    return hasCodeEnding(file.path) || readsAsScript(text);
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
  if (entry.kind !== "file" || MODULES.some(({ compiledEnding }) => compiledEnding.test(endingOf(path))))
    return undefined;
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
