import { groupBy, naturally } from "../../data/collections.js";
import type { Entry } from "../../input/entries.js";
import { visibleIn } from "../download.js";
import { sortableDate } from "./dates.js";
import { type Claim, type Fields, type Layout, namedBy } from "./layout.js";
import { isWork } from "./plain.js";

// 41-700 - Ann Lee - Mar 2, 2025 205 PM/, or flat with " - main.py" after it. A name may itself hold " - ".
const NAMES =
  /^(?<user>\d+)-(?<task>\d+) - (?<name>.+?) ?- (?<date>(?:(?! - ).){0,30}?\b20\d\d\b(?:(?! - ).)*?\d\d(?:(?! - ).)*)(?: - (?<file>.+))?$/s;

type HandIn = readonly [Entry, Fields];

export const brightspace: Layout = namedBy("brightspace", NAMES, (named) => {
  // The vendor's meaning of the two numbers is unconfirmed, so two people are not merged on the first one alone.
  const firstIsNoUser = [...groupBy(named, ([, { user }]) => user).values()].some(([[, one], ...others]) =>
    others.some(([, other]) => other.task !== one.task && other.name !== one.name),
  );
  const students = groupBy(named, ([, { user, task }]) => (firstIsNoUser ? `${user}-${task}` : user));
  return { claims: [...students].flatMap(([id, handIns]) => claimsOfStudent(id, handIns)) };
});

/** Students send their files one at a time, so a hand-in replaces only the earlier files of the same name. */
function claimsOfStudent(id: string, handIns: readonly HandIn[]): Claim[] {
  const orderOf = ([, { date }]: HandIn): string => sortableDate(date) ?? date;
  const newestFirst = handIns.toSorted((a, b) => naturally(orderOf(b), orderOf(a)));
  const student = { id, name: newestFirst[0][1].name };
  const latestDates = new Map<string, string>();
  const datesWithCode = new Set<string>();
  const replaced: Claim[] = [];

  /** `key` is the file's name, or "" for a hand-in that is one nameless zip. */
  const isLatest = (entry: Entry, key: string, date: string): boolean => {
    const latest = latestDates.get(key) ?? date;
    latestDates.set(key, latest);
    if (latest !== date) replaced.push({ ...student, entry, fileName: key || undefined, replaced: again(latest) });
    else if (isWork(entry)) datesWithCode.add(date);
    return latest === date;
  };
  const counted = newestFirst.flatMap(([entry, { date, file }]): Claim[] => {
    if (entry.kind !== "folder")
      return isLatest(entry, file ?? "", date) ? [{ ...student, entry, fileName: file }] : [];
    const stale = new Set(visibleIn(entry).flatMap((child) => (isLatest(child, child.name, date) ? [] : child.name)));
    return [{ ...student, entry: { ...entry, list: () => entry.list().filter(({ name }) => !stale.has(name)) } }];
  });
  const together = `The code of ${datesWithCode.size} hand-ins counts together, each file in its latest version.`;
  return [...counted, ...replaced, ...(datesWithCode.size > 1 ? [{ ...student, warning: together }] : [])];
}

function again(date: string): string {
  return `handed in again on ${date}${sortableDate(date) ? "" : " (that date could not be read: check that it is the latest)"}`;
}
