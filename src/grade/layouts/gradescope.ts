import { messageOf } from "../../model/errors.js";
import { type Entry, textOf } from "../entries.js";
import { type Claim, type Layout, namedBy } from "./layout.js";

const NAMES = /^submission_(?<id>\d+)(?:\.zip)?$/;
const METADATA = "submission_metadata.yml";

export const gradescope: Layout = namedBy("gradescope", NAMES, async (named, beside) => {
  const metadata = beside.find(({ name }) => name === METADATA);
  const notes: string[] = [];
  let names = new Map<string, string>();
  try {
    if (metadata) names = await namesIn(metadata);
    else notes.push(`${METADATA} is missing, so the rows have no names`);
  } catch (error) {
    notes.push(`${METADATA} cannot be read, so the rows have no names: ${messageOf(error).split("\n")[0]}`);
  }
  const present = named.map(([entry, { id }]): Claim => ({ id, name: names.get(id) ?? entry.name, entry }));
  const listed = [...names].map(([id, name]): Claim => ({ id, name }));
  return { claims: [...listed, ...present], own: metadata && [metadata], notes };
});

/** The submitters' names by submission id. The file is Ruby's YAML, whose keys begin with a colon. */
async function namesIn(metadata: Entry): Promise<Map<string, string>> {
  const { parse } = await import("yaml");
  // Every value stays a string. Aliases are shared, not expanded, so any number of them is safe.
  const options = { schema: "failsafe", logLevel: "error", uniqueKeys: false, maxAliasCount: -1 } as const;
  const names = new Map<string, string>();
  for (const [folder, record] of Object.entries(parse(textOf(metadata), options) ?? {})) {
    const id = NAMES.exec(folder)?.groups?.id;
    const people = [field(record, "submitters")].flat().map((person) => field(person, "name"));
    const name = people.filter((one) => one && typeof one === "string").join(", ");
    if (id && name) names.set(id, name.normalize());
  }
  return names;
}

function field(record: unknown, key: string): unknown {
  const fields = Object(record) as Record<string, unknown>;
  return fields[`:${key}`] ?? fields[key];
}
