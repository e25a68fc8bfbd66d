import { addTo } from "../../data/collections.js";
import type { LayoutName } from "../types.js";
import { type Row, textAt } from "./csv.js";
import type { Gradebook } from "./gradebook.js";
import { cellKeys, nameKeys, soughtKeys, squeezed, wordsOf } from "./keys.js";
import type { Person } from "./people.js";

/** One way to find a person's row. More than one row means that it cannot tell. */
export interface Lookup {
  readonly columns: readonly number[];
  find(person: Person): readonly Row[];
}

/** One student may have changed their name; this many with no name in common are other people. */
const FEWEST_STRANGERS = 2;

/** The ways to try, the surest first. `team` is the column of teams, if there is one. */
export function lookupsFor(book: Gradebook, people: readonly Person[], layout: LayoutName, team?: number): Lookup[] {
  const { chosenId, ownId, system } = book;
  // "Participant 41" and a team's number need the system's own rules.
  if (chosenId !== undefined && !(chosenId === ownId && system === "moodle")) {
    const byId = lookup(book, [chosenId], cellKeys, ({ ids, submission }) =>
      [...ids, submission.id].flatMap(soughtKeys),
    );
    return [byId, lookup(book, [chosenId], nameKeys, ({ name }) => nameKeys(name))];
  }
  const isNumbered = (person: Person): boolean => system === layout && /^\d+$/.test(person.submission.id);
  const others = people.filter((person) => !isNumbered(person));
  // A folder of the teacher's own making may bear the system's id too.
  const columns = [...book.ids, ...(ownId !== undefined && /plain|pattern/.test(layout) ? [ownId] : [])];
  const byIds = idLookups(book, columns, others);
  // Where ids find the class, someone whose id is missing is not given a namesake's row.
  const mayGoByName = (person: Person): boolean =>
    !isNumbered(person) && (byIds.length === 0 || person.ids.every((id) => id === person.name));
  const byName = lookup(book, book.names, nameKeys, (person) => (mayGoByName(person) ? nameKeys(person.name) : []));
  return [...(system === layout ? [ownLookup(book, people, team)] : []), ...byIds, byName];
}

function lookup(
  { rows }: Gradebook,
  columns: readonly number[],
  keysOfCell: (text: string) => string[],
  keysOf: (person: Person) => string[],
): Lookup {
  const index = new Map<string, Row[]>();
  for (const row of rows) for (const key of new Set(keysOfCell(joined(row, columns)))) addTo(index, key, row);
  const find = (person: Person): Row[] =>
    keysOf(person)
      .map((key) => index.get(key))
      .find(Boolean) ?? [];
  return { columns, find };
}

export function joined(row: Row, columns: readonly number[]): string {
  return columns.flatMap((column) => textAt(row, column) || []).join(" ");
}

/** Only the column that finds the most is trusted with numbers: in another, the same number is a coincidence. */
function idLookups(book: Gradebook, columns: readonly number[], people: readonly Person[]): Lookup[] {
  const by = (column: number, takesNumbers: boolean): Lookup =>
    lookup(
      book,
      [column],
      (text) => [...cellKeys(text), ...(column === book.ownId ? [digitsOf(text)] : [])],
      ({ ids }) => ids.filter((id) => takesNumbers || /\D/.test(id)).flatMap(soughtKeys),
    );
  const hits = new Map(
    columns.map((column): [number, number] => {
      const { find } = by(column, true);
      return [column, people.filter((person) => find(person).length === 1).length];
    }),
  );
  const ranked = [...hits].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  return ranked.map(([column], rank) => by(column, rank === 0));
}

/** By the id that the sheet's system put in the download. */
function ownLookup(book: Gradebook, people: readonly Person[], team: number | undefined): Lookup {
  const { columns, find } = lookup(
    book,
    [book.ownId ?? []].flat(),
    (text) => [digitsOf(text)].filter(Boolean),
    ({ submission }) => [submission.id],
  );
  if (book.system !== "moodle") return { columns, find };
  // Moodle numbers teams and students apart, from 1. A team's folder has a student's id only as "Team A-Ann Lee_41".
  const isOwn = (row: Row, { name }: Person): boolean => {
    const prefix = squeezed(textAt(row, team));
    return team === undefined || (name.includes("-") && squeezed(name).startsWith(prefix) && squeezed(name) !== prefix);
  };
  const isOtherClass = areStrangers(book, people, find);
  return { columns, find: (person) => find(person).filter((row) => !isOtherClass && isOwn(row, person)) };
}

/** Whether the ids agree by chance alone, as those of teams do with a worksheet that has no column of teams. */
function areStrangers({ names }: Gradebook, people: readonly Person[], find: Lookup["find"]): boolean {
  const verdicts = people.flatMap((person) =>
    find(person).flatMap((row): boolean[] => {
      // Other letters may have been read in the wrong code page.
      const words = wordsOf(joined(row, names).replace(/\S*[^ -~]\S*/g, ""));
      return words.length > 0 ? [words.some((word) => squeezed(person.name).includes(word))] : [];
    }),
  );
  const isAnonymous = new Set(people.map(({ name }) => name)).size === 1;
  return verdicts.length >= FEWEST_STRANGERS && !verdicts.includes(true) && !isAnonymous;
}

function digitsOf(identifier: string): string {
  return /(\d+)(?:[.,]0+)?$/.exec(identifier)?.[1] ?? "";
}
