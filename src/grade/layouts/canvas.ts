import { groupBy } from "../collections.js";
import type { Entry } from "../entries.js";
import { type Claim, type Fields, type Layout, namedBy } from "./layout.js";

// leeann_41_9001_main.py, leeann_LATE_41_9001_main.py, or anon_x7Yz2_9001_main.py under anonymous grading.
// A typed answer or a link has no file id: leeann_41_text.html.
const NAMES =
  /^(?:(?:LATE_)?(?<anonymous>anon_[A-Za-z0-9]{5})|(?<name>.+?)(?:_LATE|_late)?_(?<user>\d+))_(?=\d+_.|(?:text|link)\.html$)(?:(?<upload>\d+)_)?(?<file>.+)$/s;
const AGAIN = /-\d+(?=(?:\.[^.]+)*$)/;

const byName = namedBy("canvas", NAMES, (named) => {
  const students = groupBy(named, ([, fields]) => idOf(fields));
  return { claims: [...students.values()].flatMap(claimsOfStudent) };
});

export const canvas: Layout = {
  ...byName,
  recognise(entries: readonly Entry[]): Entry[] {
    const named = byName.recognise(entries);
    // Numbers that every name shares, as in ann_2025_01_hw.py and bo_2025_01_hw.py, are no ids.
    const numbers = new Set(named.map(({ name }) => /_\d+_\d+_/.exec(name)?.[0] ?? name));
    return named.length > 1 && numbers.size === 1 ? [] : named;
  },
};

function idOf({ anonymous, user }: Fields): string {
  return anonymous ?? user;
}

/** main-1.py replaces an older main.py. Without that original, part-1.py and part-2.py are just two files. */
function claimsOfStudent(named: readonly (readonly [Entry, Fields])[]): Claim[] {
  const oldestFirst = named.toSorted(([, a], [, b]) => Number(a.upload ?? 0) - Number(b.upload ?? 0));
  const latest = new Map<string, Fields>();
  const originals = oldestFirst.map(([, fields]): string => {
    const stripped = fields.file.replace(AGAIN, "");
    const original = latest.has(stripped) ? stripped : fields.file;
    latest.set(original, fields);
    return original;
  });
  return oldestFirst.map(([entry, fields], at): Claim => {
    const last = latest.get(originals[at]);
    const id = idOf(fields);
    return {
      id,
      name: fields.name ?? id,
      entry,
      fileName: fields.file,
      replacedBy: last === fields ? undefined : last?.file,
    };
  });
}
