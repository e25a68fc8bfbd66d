import { Corpus } from "../../src/core/corpus/corpus.js";
import { searchFor } from "../../src/core/detectors/index.js";
import { findBlocks } from "../../src/core/find-blocks.js";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { toSource } from "../../src/input/source.js";
import { printed } from "../../src/report/printed.js";
import { digestText } from "../../src/scan/pool/digest-text.js";

export const ENDINGS = { python: "py", c: "c", cpp: "cpp", java: "java" };

export function digested(files) {
  return Promise.all(
    Object.entries(files).map(async ([path, text]) => {
      const { source } = toSource(path, Buffer.from(text), { allowText: true });
      return { source, digest: await digestText(source.text, source.language, { suppressions: true }) };
    }),
  );
}

/** The report on `files` (path to text), without a disk. */
export const reportOf = async (files, settings, options) =>
  printed(findBlocks(await digested(files), { ...DEFAULT_SETTINGS, ...settings }, options).report);

/** What a detector is given. */
export const searchOf = async (files) => searchFor(new Corpus(await digested(files)), DEFAULT_SETTINGS);

export const listed = ({ first, second, length, size }) =>
  Array.from({ length: size }, (_, at) => ({
    first: first.items[at],
    second: second.items[at],
    length: length.items[at],
  }));

/** Each block as its places, such as "a.py:1-3 a.py:7-9". */
export const placesIn = ({ blocks }) =>
  blocks.map(({ occurrences }) => occurrences.map((at) => `${at.path}:${at.startLine}-${at.endLine}`).join(" "));

/** Takes the common indentation off a template literal, and its first line break. */
export function code([text]) {
  const margin = /^\n( *)/.exec(text)[1];
  return text.replaceAll(`\n${margin}`, "\n").slice(1).trimEnd().concat("\n");
}
