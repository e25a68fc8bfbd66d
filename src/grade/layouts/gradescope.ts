import { messageOf } from "../../data/errors.js";
import type { Entry } from "../../input/entries.js";
import { LIMITS } from "../../input/limits.js";
import { type Claim, type Layout, namedBy } from "./layout.js";
import { submittersIn } from "./submitters.js";

const NAMES = /^submission_(?<id>\d+)(?:\.zip)?$/;
const METADATA = "submission_metadata.yml";

export const gradescope: Layout = namedBy("gradescope", NAMES, async (named, beside) => {
  const metadata = beside.find(({ name }) => name === METADATA);
  const notes: string[] = [];
  let listed = new Map<string, Claim>();
  try {
    if (metadata) listed = await claimsIn(metadata);
    else notes.push(`${METADATA} is missing, so the rows have no names`);
  } catch (error) {
    notes.push(`${METADATA} cannot be read, so the rows have no names: ${messageOf(error).split("\n")[0]}`);
  }
  const present = named.map(([entry, { id }]): Claim => ({ id, name: entry.name, ...listed.get(id), entry }));
  return { claims: [...listed.values(), ...present], own: metadata && [metadata], notes };
});

/** By submission id. */
async function claimsIn(metadata: Entry): Promise<Map<string, Claim>> {
  if (metadata.kind !== "file") throw new Error("not a regular file");
  const claims = new Map<string, Claim>();
  for (const [folder, members] of await submittersIn(metadata.read(LIMITS.archiveBytes))) {
    const id = NAMES.exec(folder)?.groups?.id;
    if (id && members.length > 0) claims.set(id, { id, name: members.map(({ name }) => name).join(", "), members });
  }
  return claims;
}
