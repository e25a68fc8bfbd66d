import { groupBy } from "../../data/collections.js";
import { type Entry, textOf } from "../../input/entries.js";
import { type Claim, type Layout, namedBy } from "./layout.js";

// Lab 1_alee_attempt_2025-03-02-14-05-59_main.py, beside the receipt Lab 1_alee_attempt_2025-03-02-14-05-59.txt.
// The word "attempt" is in the teacher's language.
const NAMES =
  /^(?<prefix>.+?_.+?)_(?<word>[\p{L}\p{M} '-]+)_(?<time>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|(?<receipt>\.txt)|\.zip)?$/su;
// A receipt opens with "Name: Ann Lee (alee)". Only its first line is read: the student writes what comes later.
const RECEIPT = /^[^:\n]*: *(?<name>[^\n]+) \((?<user>[^\n()]+)\)[ \r]*(?:\n|$)/;

interface Person {
  readonly id: string;
  readonly name: string;
}

const byName = namedBy("blackboard", NAMES, (named) => {
  const people = new Map<string, Person>();
  for (const [entry, { prefix, receipt }] of named) {
    const person = receipt && personIn(entry, prefix);
    if (person) people.set(prefix, person);
  }
  const assignment = assignmentIn(
    named.map(([, { prefix }]) => prefix),
    people,
  );
  const claims = named.map(([entry, { prefix, time, file, receipt }]): Claim => {
    const id = prefix.slice(assignment.length);
    const { name } = people.get(prefix) ?? { name: id };
    return { id, name, entry: receipt ? undefined : entry, fileName: file, attempt: { label: time, order: time } };
  });
  return { claims, own: named.map(([entry]) => entry), assignment: assignment.slice(0, -1) || undefined };
});

export const blackboard: Layout = {
  ...byName,
  recognise(entries: readonly Entry[]): Entry[] {
    const byWord = groupBy(byName.recognise(entries), ({ name }) => NAMES.exec(name)?.groups?.word);
    // One download has one word. Where it varies, as in hw_ann_lee_2025-03-02-14-05-59.zip, it is a part of the name.
    const [commonest = [], ...others] = [...byWord.values()].sort((a, b) => b.length - a.length);
    return byWord.get("attempt") ?? (commonest.length > others.flat().length ? commonest : []);
  },
};

function personIn(receipt: Entry, prefix: string): Person | undefined {
  try {
    const fields = RECEIPT.exec(textOf(receipt))?.groups;
    return fields && prefix.endsWith(`_${fields.user}`) ? { id: fields.user, name: fields.name } : undefined;
  } catch {
    // The user name in the file's own name will do.
    return undefined;
  }
}

/** The start of every prefix, with its "_". Assignments and user names both may hold one, so no single name tells. */
function assignmentIn(prefixes: readonly string[], people: ReadonlyMap<string, Person>): string {
  const [first] = people;
  let shared = first ? first[0].slice(0, -first[1].id.length) : prefixes[0];
  for (const prefix of prefixes) {
    while (shared && !(shared.endsWith("_") && prefix.startsWith(shared) && prefix !== shared))
      shared = shared.slice(0, -1);
  }
  return shared;
}
