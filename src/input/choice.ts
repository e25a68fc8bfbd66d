// Which files count, by their paths: the same for a folder, a zip, a git tree and a submission.
// Paths are relative to what is scanned, with `/`, and a folder's ends in "/".
import { clutterByName } from "./clutter.js";
import { endingOf, hasCodeEnding, isArchive } from "./language.js";
import type { Matcher } from "./patterns.js";
import type { PathFilter } from "./selection.js";

export const EXCLUDED = "excluded";
const IGNORED = "ignored by git";

/** Why a file or folder is left out, if the folders around it are not. `gitRules` are those of its own folder. */
export function reasonToLeave(path: string, filter: PathFilter, gitRules?: Matcher): string | undefined {
  const name = path.slice(path.lastIndexOf("/", path.length - 2) + 1);
  // Asked first, so that a pattern which names clutter is known to match.
  const isExcluded = filter.excludes(path);
  const clutter = clutterByName(name.endsWith("/") ? name.slice(0, -1) : name);
  if (clutter) return clutter;
  if (isExcluded) return EXCLUDED;
  return gitRules?.matches(name) ? IGNORED : undefined;
}

/** What a caller can tell of a file without reading it, and what it can do with one. */
export interface Reach {
  /** Asked only of a file with no ending. */
  mayBeScript(): boolean;
  readonly opensArchives?: boolean;
}

/** Whether to read a file that is not left out. Its content may still show that it is no code. */
export function isWorthReading(path: string, filter: PathFilter, { mayBeScript, opensArchives }: Reach): boolean {
  if (hasCodeEnding(path) || filter.includes(path)) return true;
  return endingOf(path) === "" ? mayBeScript() : Boolean(opensArchives) && isArchive(path);
}
