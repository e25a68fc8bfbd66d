import type { DigestedFile } from "../model/digest.js";
import { addTo } from "./collections.js";

/** Two drafts of one file share about this much of their statements; two files that share a function share less. */
const TWIN_SHARE = 0.7;
/** Below this many statements, files are alike by chance. */
const FEWEST_STATEMENTS = 3;
/** A statement points to no more than this many files, which keeps the search linear. */
const MOST_HOLDERS = 16;

interface Original {
  readonly file: DigestedFile;
  readonly size: number;
}

/** The pairs of paths whose files are nearly the same as wholes. Each later twin is paired with the first of its kind. */
export function twinsAmong(files: readonly DigestedFile[]): [string, string][] {
  const twins: [string, string][] = [];
  const holders = new Map<number, Original[]>();
  for (const file of files.length > 1 ? files : []) {
    const { statementText } = file.digest;
    if (statementText.length < FEWEST_STATEMENTS) continue;
    const hashes = new Set(statementText);
    const shared = new Map<Original, number>();
    for (const hash of hashes) {
      for (const holder of holders.get(hash)?.slice(-MOST_HOLDERS) ?? [])
        shared.set(holder, (shared.get(holder) ?? 0) + 1);
    }
    const twin = [...shared].find(
      ([other, count]) => (2 * count) / (other.size + hashes.size) >= TWIN_SHARE && !bothHandedOut(other.file, file),
    );
    if (twin) {
      twins.push([twin[0].file.source.path, file.source.path]);
      continue;
    }
    const original = { file, size: hashes.size };
    for (const hash of hashes) addTo(holders, hash, original);
  }
  return twins;
}

/** Files that are alike because the teacher handed out two such files. */
function bothHandedOut(...files: DigestedFile[]): boolean {
  return files.every(({ given }) => given && given.filter(Boolean).length >= TWIN_SHARE * given.length);
}
