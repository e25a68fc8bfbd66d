import { listed } from "../data/collections.js";
import type { Skipped } from "../data/report.js";
import type { Placed } from "../input/entries.js";
import { openZip } from "../input/entries.js";
import { causeOf } from "../input/files.js";
import { hasCodeEnding, isArchive } from "../input/language.js";
import { LIMITS } from "../input/limits.js";
import { expandBraces } from "../input/patterns.js";
import { newZipBudget } from "../input/zip.js";
import { visibleIn } from "./download.js";

/** How many zips and lone folders may lie around a student's tree. */
const MOST_WRAPPERS = 4;

export interface Narrowed {
  readonly placed: readonly Placed[];
  /** If there are none: a sentence that says so, and what lies where the path was looked for. */
  readonly lacking?: string;
  /** The zips that could not be looked into. */
  readonly unreadable?: readonly Skipped[];
}

/** The parts of a submission at the path `only`, in any letter case. It may have `*` and `{a,b}` in it. */
export function narrow(submission: readonly Placed[], only: string): Narrowed {
  const unreadable: Skipped[] = [];
  const open = ({ entry, path }: Placed): Placed[] => {
    try {
      const isZip = entry.kind === "file" && isArchive(path);
      const folder = isZip ? openZip(entry.name, entry.read(LIMITS.archiveBytes), newZipBudget()) : entry;
      const inside = folder.kind === "folder" ? visibleIn(folder) : [];
      return inside.map((inner) => ({ entry: inner, path: path ? `${path}/${inner.name}` : inner.name }));
    } catch (error) {
      unreadable.push({ path, reason: causeOf(error) });
      return [];
    }
  };
  const ways = expandBraces(only.normalize()).map(stepsOf);
  const seen: Placed[][] = [];
  const follow = (level: Placed[], [step, ...rest]: readonly RegExp[]): Placed[] => {
    seen.push(level);
    const matches = level.filter(({ path }) => step.test(path.slice(path.lastIndexOf("/") + 1)));
    return rest.length > 0 && matches.length > 0 ? follow(matches.flatMap(open), rest) : matches;
  };
  let top = submission.flatMap((one) => (one.path === "" ? open(one) : one));
  let instead: Placed[] = [];
  for (let wrappers = 0; wrappers <= MOST_WRAPPERS && top.length > 0; wrappers++) {
    const found = new Map(ways.flatMap((steps) => follow(top, steps)).map((one) => [one.path, one]));
    if (found.size > 0) return { placed: [...found.values()] };
    const level = seen[seen.length - 1];
    // A folder with code beside it is no wrapping.
    if (instead.length === 0 || (foldersIn(level).length > 0 && !instead.some(({ path }) => hasCodeEnding(path))))
      instead = level;
    const folders = foldersIn(top);
    top = [...(folders.length === 1 ? folders : []), ...top.filter(({ path }) => isArchive(path))].flatMap(open);
  }
  const names = [
    ...foldersIn(instead).map(({ path }) => `${path}/`),
    ...instead.filter(({ entry }) => entry.kind !== "folder").map(({ path }) => path),
  ];
  const lacking = `It has no ${only}${names.length > 0 ? `, only ${listed(names)}` : ""}.`;
  return { placed: [], lacking: lacking + nearMiss(only, instead), unreadable };
}

/** A sentence with the pattern that would take in one of `there`, whose name has the wanted one's words in it. */
function nearMiss(only: string, there: readonly Placed[]): string {
  const names = namesAlong(only);
  const last = names.pop() ?? "";
  const loose = last.match(/\p{L}+|\d+/gu)?.join("*");
  for (const wider of loose ? [`${last}.*`, `${last}*`, `${loose}*`, `*${loose}*`] : []) {
    const [step] = stepsOf(wider);
    const found = there.find(({ path }) => step.test(path.slice(path.lastIndexOf("/") + 1)));
    const pattern = [...names, wider === `${last}.*` ? `${last}*` : wider].join("/");
    if (found) return ` --only '${pattern}' would take in ${found.path}.`;
  }
  return "";
}

function foldersIn(level: readonly Placed[]): Placed[] {
  return level.filter(({ entry }) => entry.kind === "folder");
}

/** The names along a path as typed; none for the submission's own top. */
function namesAlong(path: string): string[] {
  return path.split(/[/\\]/).filter((name) => name !== "" && name !== ".");
}

function stepsOf(path: string): RegExp[] {
  const patternOf = (name: string): string =>
    name.replace(/[^*\w]/g, (mark) => `[${mark.replace(/[\]^]/, "\\$&")}]`).replace(/\*+/g, ".*");
  const names = namesAlong(path);
  return (names.length > 0 ? names : ["*"]).map((name) => new RegExp(`^${patternOf(name)}$`, "i"));
}
