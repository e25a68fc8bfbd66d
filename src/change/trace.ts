// Finds where each statement of the changed files was before the change, by greedy tiling: long runs first, and each
// old statement used once. So code that moves or is renamed keeps its past, and of two copies of one original, only one can.
import type { Digest, DigestedFile } from "../model/digest.js";

/** Runs of at least these many statements are sought in turn, so that a short match cannot break up a long one. */
const RUN_LENGTHS = [32, 8, 3];
/** Shorter runs, such as `if x: return y`, have the same shape by chance. */
const LEAST_SHAPE_TOKENS = 15;
/** Among places that begin alike, this many are tried for the longest run. It keeps a file of equal lines linear. */
const MOST_CANDIDATES = 32;
const HASH_FACTOR = 0x9e3779b1;

export const UNTRACED = -1;

type Likeness = "statementText" | "statementShape";

/** The statements of one file, numbered from `base` among those of all the changed files on its side. */
export interface Version {
  readonly path: string;
  readonly digest: Digest;
  readonly base: number;
  /** For each statement, the number of its counterpart on the other side, or `UNTRACED`. */
  readonly link: Int32Array;
}

export interface Trace {
  readonly before: ReadonlyMap<string, Version>;
  readonly after: ReadonlyMap<string, Version>;
}

interface Place {
  readonly version: Version;
  readonly at: number;
}

/** `before` and `after` hold the changed files alone, in order of path. */
export function trace(before: readonly DigestedFile[], after: readonly DigestedFile[]): Trace {
  const result = { before: versionsOf(before), after: versionsOf(after) };
  const olds = [...result.before.values()];
  const news = [...result.after.values()];
  const pairs = news.flatMap((now) => {
    const old = result.before.get(now.path);
    return old ? [{ old, now }] : [];
  });
  const withinFiles = (likeness: Likeness, lengths: readonly number[]): void => {
    for (const { old, now } of pairs) for (const length of lengths) tile([old], [now], likeness, length);
  };
  const acrossFiles = (likeness: Likeness, lengths: readonly number[]): void => {
    for (const length of lengths) tile(olds, news, likeness, length);
  };

  for (const { old, now } of pairs) linkEnds(old, now, "statementText");
  for (const search of [withinFiles, acrossFiles]) {
    search("statementText", RUN_LENGTHS);
    search("statementShape", RUN_LENGTHS);
  }
  withinFiles("statementText", [1]);
  acrossFiles("statementText", [1]);
  acrossFiles("statementShape", [1]);
  for (const now of news) linkNeighbours(olds, now);
  for (const { old, now } of pairs) linkEnds(old, now, "statementShape");
  return result;
}

function versionsOf(files: readonly DigestedFile[]): Map<string, Version> {
  const versions = new Map<string, Version>();
  let base = 0;
  for (const { source, digest } of files) {
    const link = new Int32Array(digest.statementText.length).fill(UNTRACED);
    versions.set(source.path, { path: source.path, digest, base, link });
    base += link.length;
  }
  return versions;
}

/** How many untraced statements are alike, walking by `step` from the two places. */
function reach(old: Place, now: Place, step: 1 | -1, likeness: Likeness): number {
  const oldHashes = old.version.digest[likeness];
  const newHashes = now.version.digest[likeness];
  let count = 0;
  for (let a = old.at, b = now.at; oldHashes[a] === newHashes[b]; a += step, b += step) {
    if (old.version.link[a] !== UNTRACED || now.version.link[b] !== UNTRACED) break;
    count++;
  }
  return count;
}

/** Links the statements at offsets `from` up to `to` of the two places. */
function link(old: Place, now: Place, from: number, to: number): void {
  for (let offset = from; offset < to; offset++) {
    old.version.link[old.at + offset] = now.version.base + now.at + offset;
    now.version.link[now.at + offset] = old.version.base + old.at + offset;
  }
}

function linkOnward(old: Place, now: Place, step: 1 | -1, likeness: Likeness): void {
  const count = reach(old, now, step, likeness);
  if (step > 0) link(old, now, 0, count);
  else link(old, now, 1 - count, 1);
}

function linkEnds(old: Version, now: Version, likeness: Likeness): void {
  const last = (version: Version): Place => ({ version, at: version.link.length - 1 });
  linkOnward({ version: old, at: 0 }, { version: now, at: 0 }, 1, likeness);
  linkOnward(last(old), last(now), -1, likeness);
}

/** A short statement with a renamed variable is known by the traced one next to it. */
function linkNeighbours(olds: readonly Version[], now: Version): void {
  now.link.forEach((origin, at) => {
    for (const step of [1, -1] as const) {
      if (origin === UNTRACED || now.link[at + step] !== UNTRACED) continue;
      const version = olds.findLast(({ base }) => base <= origin) as Version;
      linkOnward(
        { version, at: origin - version.base + step },
        { version: now, at: at + step },
        step,
        "statementShape",
      );
    }
  });
}

/** Calls `visit` for each run of `length` statements that is still untraced when its turn comes. */
function eachRun(
  version: Version,
  likeness: Likeness,
  length: number,
  visit: (hash: number, at: number) => void,
): void {
  const hashes = version.digest[likeness];
  for (let at = 0; at + length <= hashes.length; at++) {
    let hash = 0;
    let end = at;
    while (end < at + length && version.link[end] === UNTRACED) hash = Math.imul(hash + hashes[end++], HASH_FACTOR);
    if (end === at + length) visit(hash, at);
    else at = end;
  }
}

function tile(olds: readonly Version[], news: readonly Version[], likeness: Likeness, length: number): void {
  const index = new Map<number, Place[]>();
  for (const version of olds) {
    eachRun(version, likeness, length, (hash, at) => {
      const places = index.get(hash);
      if (places) places.push({ version, at });
      else index.set(hash, [{ version, at }]);
    });
  }
  // Earliest last, where used places are cheap to drop.
  for (const places of index.values()) places.reverse();
  for (const version of index.size > 0 ? news : []) {
    eachRun(version, likeness, length, (hash, at) => {
      const places = index.get(hash);
      if (places) linkLongest(places, { version, at }, likeness, length);
    });
  }
}

function linkLongest(places: Place[], now: Place, likeness: Likeness, length: number): void {
  let best: { old: Place; from: number; to: number } | undefined;
  for (let index = places.length - 1, tried = 0; index >= 0 && tried < MOST_CANDIDATES; index--) {
    const old = places[index];
    const to = reach(old, now, 1, likeness);
    if (to < length) {
      places.splice(index, 1);
      continue;
    }
    tried++;
    const from = 1 - reach(old, now, -1, likeness);
    if (!best || to - from > best.to - best.from) best = { old, from, to };
  }
  if (!best) return;
  const { firstToken } = now.version.digest;
  const tokens = firstToken[now.at + best.to] - firstToken[now.at + best.from];
  if (likeness === "statementText" || tokens >= LEAST_SHAPE_TOKENS) link(best.old, now, best.from, best.to);
}
