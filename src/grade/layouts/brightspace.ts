import { groupBy } from "../collections.js";
import { sortableDate } from "./dates.js";
import { type Claim, type Layout, namedBy } from "./layout.js";

// 41-700 - Ann Lee - Mar 2, 2025 205 PM/, or flat with " - main.py" after it. A name may itself hold " - ".
const NAMES =
  /^(?<user>\d+)-(?<task>\d+) - (?<name>.+?) ?- (?<date>(?:(?! - ).){0,30}?\b20\d\d\b(?:(?! - ).)*?\d\d(?:(?! - ).)*)(?: - (?<file>.+))?$/s;

export const brightspace: Layout = namedBy("brightspace", NAMES, (named) => {
  // The vendor's meaning of the two numbers is unconfirmed, so two people are not merged on the first one alone.
  const firstIsNoUser = [...groupBy(named, ([, { user }]) => user).values()].some(([[, one], ...others]) =>
    others.some(([, other]) => other.task !== one.task && other.name !== one.name),
  );
  return {
    claims: named.map(
      ([entry, { user, task, name, date, file }]): Claim => ({
        id: firstIsNoUser ? `${user}-${task}` : user,
        name,
        entry,
        fileName: file,
        attempt: { label: date, order: sortableDate(date) },
      }),
    ),
  };
});
