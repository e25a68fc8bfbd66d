// A marker's folder, or a stray copy of the download, looks like one more student who copied from everyone.
import { addTo } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import { hashRange } from "../data/hash.js";
import type { Submission } from "./types.js";

/** A student who holds fewer others' work is a matter for `--similar`. */
const FEWEST_HELD = 3;
/** A file that more submissions have was handed out, and shows nothing. */
const MOST_HOLDERS = 4;

export const holdsClass = ({ warnings }: Submission): boolean => warnings.some(({ kind }) => kind === "holds-class");

/** Warns of each submission that has all the files of several others. `files` are by submission. */
export function warnOfCollections(
  submissions: readonly Submission[],
  files: readonly (readonly DigestedFile[])[],
): void {
  const hashes = files.map(
    (own) => new Set(own.map(({ digest: { statementText } }) => hashRange(statementText, 0, statementText.length))),
  );
  const holders = new Map<number, number[]>();
  for (const [at, own] of hashes.entries()) for (const hash of own) addTo(holders, hash, at);
  for (const [at, own] of hashes.entries()) {
    if (own.size < FEWEST_HELD) continue;
    const rare = [...own].map((hash) => holders.get(hash) as number[]).filter(({ length }) => length <= MOST_HOLDERS);
    const isHeld = (other: number): boolean =>
      2 * hashes[other].size <= own.size && [...hashes[other]].every((hash) => own.has(hash));
    const held = [...new Set(rare.flat())].filter(isHeld).length;
    if (held < FEWEST_HELD) continue;
    const message = `It contains ${held} other submissions, so it may be no student's work. It is left out of --similar.`;
    submissions[at].warnings.push({ kind: "holds-class", message });
  }
}
