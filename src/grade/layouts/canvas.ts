import { groupBy, sumOf } from "../../data/collections.js";
import type { Entry } from "../../input/entries.js";
import { sizeLimit, toSource } from "../../input/source.js";
import { fieldsOf, NAMES } from "./canvas-names.js";
import type { Claim, Claims, Fields, Layout } from "./layout.js";

/** What Canvas adds to the name of a file that the student has uploaded before. */
const AGAIN = /-\d+(?=(?:\.[^.]+)*$)/;
/** Two drafts of one file share this much of their text; two exercises of one lab share less. */
const DRAFT_SHARE = 0.7;

type Upload = readonly [Entry, Fields];

export const canvas: Layout = {
  name: "canvas",
  recognise(entries: readonly Entry[]): Entry[] {
    const named = entries.filter(({ name }) => NAMES.test(name));
    // Numbers that every name shares, as in ann_2025_01_hw.py and bo_2025_01_hw.py, are no ids.
    const numbers = new Set(named.map(({ name }) => /_\d+_\d+_/.exec(name)?.[0] ?? name));
    return named.length > 1 && numbers.size === 1 ? [] : named;
  },
  claim(entries: readonly Entry[]): Claims {
    const fields = fieldsOf(entries.map(({ name }) => name));
    // Each of a quiz's questions gets a folder, since all their answers may be called main.py.
    const hasFolders = new Set(fields.flatMap(({ question }) => question ?? [])).size > 1;
    const uploads = fields.map((own, at): Upload => {
      const folder = hasFolders && own.question ? `question_${own.question}/` : "";
      return [entries[at], { ...own, file: folder + own.file }];
    });
    const students = groupBy(uploads, ([, { anonymous, user }]) => anonymous ?? user);
    return { claims: [...students].flatMap(([id, own]) => claimsOfStudent(id, own)) };
  },
};

/** Canvas zips only the current attempt, so main-1.py replaces main.py only if it is a later draft of it. */
function claimsOfStudent(id: string, uploads: readonly Upload[]): Claim[] {
  const newestFirst = uploads.toSorted(([, a], [, b]) => Number(b.upload ?? 0) - Number(a.upload ?? 0));
  const names = new Set(uploads.map(([, { file }]) => file));
  const drafts = groupBy(newestFirst, ([, { file }]) => {
    const original = file.replace(AGAIN, "");
    return names.has(original) ? original : file;
  });
  return [...drafts.values()].reverse().flatMap((group) => {
    const lines = group.length > 1 ? group.map(linesOf) : [];
    return group.map(([entry, { name, file }], at): Claim => {
      const later = group.slice(0, at).find((_, other) => sharedPart(lines[other], lines[at]) >= DRAFT_SHARE);
      return { id, name: name || id, entry, fileName: file, replaced: later && `handed in again as ${later[1].file}` };
    });
  });
}

/** None for what is not code, or cannot be read: such a file replaces no other. */
function linesOf([entry, { file }]: Upload): Set<string> {
  try {
    const read =
      entry.kind === "file" && toSource(file, entry.read(sizeLimit(file)), { language: undefined, allowText: false });
    return new Set(read && "source" in read ? read.source.text.split("\n").map((line) => line.trim()) : []);
  } catch {
    return new Set();
  }
}

/** By length, so that braces and `return 0;` weigh little. */
function sharedPart(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const shared = sumOf(one, (line) => (other.has(line) ? line.length : 0));
  return (2 * shared) / sumOf([...one, ...other], ({ length }) => length);
}
