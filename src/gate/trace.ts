// Finds where each statement of the changed files was before the change, by greedy tiling: long runs first, and each
// old statement used once. So code that moves or is renamed keeps its past, and of two copies of one original, only one can.
import { addTo } from "../data/collections.js";
import type { DigestedFile } from "../data/digest.js";
import { linkEdits, linkReplacedRepeats } from "./edits.js";
import { TRACE } from "./thresholds.js";
import { link, linked, type Place, UNTRACED, type Version, versionsOf } from "./versions.js";

const HASH_FACTOR = 0x9e3779b1;

type Likeness = "statementText" | "statementShape";

/** The versions of `after` by path, linked to those of `before`. Both hold the changed files alone, in order of path. */
export function trace(before: readonly DigestedFile[], after: readonly DigestedFile[]): Map<string, Version> {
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

  for (const { old, now } of pairs) linkUnchanged(old, now);
  for (const search of [withinFiles, acrossFiles]) {
    search("statementText", TRACE.runLengths);
    search("statementShape", TRACE.runLengths);
  }
  // Before single statements are matched from afar, which would hide where a gap's statements stood.
  linkEdits(olds, news);
  withinFiles("statementText", [1]);
  acrossFiles("statementText", [1]);
  acrossFiles("statementShape", [1]);
  for (const now of news) linkNeighbours(olds, now);
  for (const { old, now } of pairs) linkEnds(old, now, "statementShape");
  linkReplacedRepeats(olds, news);
  return result.after;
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

function linkOnward(old: Place, now: Place, step: 1 | -1, likeness: Likeness): void {
  const count = reach(old, now, step, likeness);
  if (step > 0) link(old, now, 0, count);
  else link(old, now, 1 - count, 1);
}

/**
 * Links outwards from the start of the file and from each statement that both versions hold once, as a patience diff
 * does. Forwards comes first, so that a body stays with its own header and not with that of a copy beside it.
 */
function linkUnchanged(old: Version, now: Version): void {
  const [was, is] = [old, now].map(({ digest }) => placesOfUnique(digest.statementText));
  const anchors = [...is].map(([text, at]) => [was.get(text) ?? -1, at]).filter((pair) => !pair.includes(-1));
  const walk = (from: number, at: number, step: 1 | -1): void =>
    linkOnward({ version: old, at: from }, { version: now, at }, step, "statementText");
  for (const [from, at] of [[0, 0], ...anchors]) walk(from, at, 1);
  for (const [from, at] of [...anchors, [old.link.length, now.link.length]]) walk(from - 1, at - 1, -1);
}

/** Where each hash stands; -1 for one that stands twice. */
function placesOfUnique(hashes: Int32Array): Map<number, number> {
  const places = new Map<number, number>();
  for (const [at, hash] of hashes.entries()) places.set(hash, places.has(hash) ? -1 : at);
  return places;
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
      const { version, at: from } = linked(olds, origin);
      linkOnward({ version, at: from + step }, { version: now, at: at + step }, step, "statementShape");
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
  for (const version of olds) eachRun(version, likeness, length, (hash, at) => addTo(index, hash, { version, at }));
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
  for (let index = places.length - 1, tried = 0; index >= 0 && tried < TRACE.mostCandidates; index--) {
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
  if (likeness === "statementText" || tokens >= TRACE.leastShapeTokens) link(best.old, now, best.from, best.to);
}
