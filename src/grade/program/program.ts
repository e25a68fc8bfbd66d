import { topFolders } from "../../core/detectors/index.js";
import { allSame, sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import type { Scope } from "../../data/settings.js";
import type { Contents } from "../contents.js";
import { ownTokens } from "../starter/given.js";
import type { Starter } from "../starter/starter.js";
import type { Fairness } from "../types.js";
import { testsAmong } from "./tests.js";
import { type Twin, twinsAmong } from "./twins.js";
import { reachOf, type Uses, usesAmong } from "./uses.js";
import { versionName } from "./versions.js";

/** One student's files, sorted by what they are to the score. */
export interface Program {
  /** Those that are scored, with the starter's statements marked. */
  readonly files: readonly DigestedFile[];
  readonly tests: readonly DigestedFile[];
  /** Older versions. They are among `files` only if the teacher asked. */
  readonly twins: readonly Twin[];
  /** Untouched copies of the starter files that the student worked on elsewhere. */
  readonly handouts: readonly DigestedFile[];
  readonly uses: Uses;
  /** The files that `--scope folder` would score, if they may be others. */
  byFolder?(): readonly DigestedFile[];
  readonly notes: readonly string[];
}

export const NO_PROGRAM: Program = { files: [], tests: [], twins: [], handouts: [], uses: new Map(), notes: [] };

export function programOf(
  all: readonly DigestedFile[],
  contents: Contents,
  starter: Starter | undefined,
  fairness: Fairness,
  scope: Scope,
): Program {
  const { commands } = contents;
  const { countTests, countTwins } = fairness;
  let [latest, uses] = [all, usesAmong(all, commands)];
  const leaveOut = (files: readonly DigestedFile[]): void => {
    if (files.length === 0) return;
    const left = new Set(files);
    latest = latest.filter((file) => !left.has(file));
    uses = usesAmong(latest, commands);
  };
  // Copies go first, or one of them could use up the starter's statements.
  const handouts = starter ? handoutsAmong(all, uses, starter) : [];
  leaveOut(handouts);
  const folderOf = topFolders(latest.map(({ source }) => source.path));
  const areTasks = (...paths: string[]): boolean =>
    scope === "folder" && !allSame(paths.map(folderOf)) && !paths.some((path) => versionName(path).isStored);
  const twins = twinsAmong(latest, uses, (one, other) => areTasks(one, other) || Boolean(starter?.hasBoth(one, other)));
  if (!countTwins) leaveOut(twins.map(({ file }) => file));
  const { files, notes } = starter?.mark(latest) ?? { files: latest, notes: [] };
  const tests = new Set(countTests ? [] : testsAmong(files, uses));
  const program = files.filter((file) => !tests.has(file));
  const byFolder = twins.length > 0 ? () => programOf(all, contents, starter, fairness, "folder").files : undefined;
  const sorted = { twins, handouts, uses, byFolder };
  if (sumOf(program, ownTokens) > 0 || sumOf(tests, ownTokens) === 0)
    return { ...sorted, files: program, tests: [...tests], notes };
  return {
    ...sorted,
    files,
    tests: [],
    notes: [...notes, "The tests are scored, since they are all of its own code."],
  };
}

/** A file was begun from a starter file if it has this much of that one's statements. A rewrite keeps about a third. */
const BEGUN_FROM = 0.3;

/** The files of nothing but starter code that the student's own code does not use, and that it was begun from. */
function handoutsAmong(all: readonly DigestedFile[], uses: Uses, starter: Starter): DigestedFile[] {
  const untouched = new Set(all.length > 1 ? all.filter(starter.isAllOf) : []);
  const own = all.filter((file) => !untouched.has(file) && file.source.role !== "test");
  if (untouched.size === 0) return [];
  const starts = all.filter((file) => !untouched.has(file) || uses.get(file.source.path)?.some(isOwn));
  function isOwn(path: string): boolean {
    return own.some(({ source }) => source.path === path);
  }
  // A driver that was handed out, and runs the student's code, is part of the program with all that it uses.
  const used = reachOf(
    uses,
    starts.filter(({ source }) => source.role !== "test").map(({ source }) => source.path),
  );
  const written = own.map(({ digest }) => new Set(digest.statementText));
  return [...untouched].filter(({ source, digest: { statementText } }) => {
    const isBegunFrom = (statements: ReadonlySet<number>): boolean =>
      statementText.filter((hash) => statements.has(hash)).length >= BEGUN_FROM * statementText.length;
    return !used.has(source.path) && written.some(isBegunFrom);
  });
}
