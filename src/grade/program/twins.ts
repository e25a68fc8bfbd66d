import { addTo, sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { TokenKind } from "../../data/kinds.js";
import { stemOf } from "../../input/language.js";
import { classesOf, stillUsed } from "./own-classes.js";
import { reachOf, type Uses, usersIn } from "./uses.js";
import { type VersionName, versionName } from "./versions.js";

/** The less their names say, the more two files must have in common to be versions of one. */
const SHARE = {
  /** Of the smaller, where a name or a folder marks a version: a rewrite keeps about a third. */
  marked: 0.3,
  /** Of both, where they define the same functions. Two modules that share one function share less. */
  alike: 0.7,
  /** Of both, with nothing else to go by. */
  same: 0.9,
  /** Of the largest version: a rewrite may be this small and still be the whole program. */
  rewritten: 0.5,
} as const;
/** Below this many statements, files of different names are alike by chance. */
const FEWEST_STATEMENTS = 3;
/** A statement points to no more than this many files, which keeps the search linear. */
const MOST_HOLDERS = 16;

interface Version extends VersionName {
  readonly path: string;
  readonly file: DigestedFile;
  /** For each statement's hash, the tokens of all the statements that have it. */
  readonly weights: Map<number, number>;
  readonly size: number;
  readonly classes: ReadonlySet<string>;
}

export interface Twin {
  readonly path: string;
  /** The version that counts. */
  readonly kept: string;
  /** How much of it is also in that one, from 0 to 1. */
  readonly share: number;
}

export interface Likeness {
  readonly twins: Twin[];
  /** Pairs of files that are nearly the same, and yet both part of the program. */
  readonly alike: [string, string][];
}

export interface TwinRules {
  readonly uses: Uses;
  /** Whether the teacher handed out these two as different files. */
  bothHandedOut(one: string, other: string): boolean;
  readonly countTwins: boolean;
}

/** Finds the files that are copies or other versions of another. */
export function twinsAmong(files: readonly DigestedFile[], { uses, bothHandedOut, countTwins }: TwinRules): Likeness {
  if (files.length < 2) return { twins: [], alike: [] };
  const tests = new Set(files.flatMap(({ source }) => (source.role === "test" ? source.path : [])));
  const users = usersIn(uses, (path) => !tests.has(path));
  const runTogether = (one: Version, other: Version): boolean => {
    if (!users.has(one.path) && !users.has(other.path)) return false;
    const programs = reachOf(users, [one.path]);
    return [...reachOf(users, [other.path])].some((path) => programs.has(path));
  };
  const families = new Map<Version, Version[]>();
  const holders = new Map<number, Version[]>();
  const alike: [string, string][] = [];
  for (const version of files.map(versionOf).sort((a, b) => b.size - a.size)) {
    const near = closestTo(version, holders).filter(([other]) => !bothHandedOut(other.path, version.path));
    let family = [version];
    for (const [other, shared] of countTwins ? [] : near) {
      const theirs = families.get(other) as Version[];
      if (theirs === family || !areVersions(other, version, shared)) continue;
      if (family.some((one) => theirs.some((member) => runTogether(one, member)))) continue;
      for (const member of family) {
        theirs.push(member);
        families.set(member, theirs);
      }
      family = theirs;
    }
    families.set(version, family);
    const lookalike = near.find(([other, shared]) => shareOfBoth(other, version, shared) >= SHARE.alike)?.[0];
    if (lookalike) alike.push([lookalike.path, version.path]);
    for (const hash of version.weights.keys()) addTo(holders, hash, version);
  }
  const candidates = [...new Set(families.values())].flatMap((family) => outdated(family, users));
  const needed = stillUsed([...families.keys()], new Map(candidates.map(({ path, kept }) => [path, kept])));
  const twins = candidates.filter(({ path }) => !needed.has(path));
  const copies = new Set(twins.map(({ path }) => path));
  return { twins, alike: alike.filter((pair) => !pair.some((path) => copies.has(path))) };
}

function versionOf(file: DigestedFile): Version {
  const { statementText, firstToken } = file.digest;
  const weights = new Map<number, number>();
  statementText.forEach((hash: number, at: number): void => {
    weights.set(hash, (weights.get(hash) ?? 0) + firstToken[at + 1] - firstToken[at]);
  });
  const { path } = file.source;
  return { ...versionName(path), path, file, classes: classesOf(file), weights, size: sumOf(weights.values(), Number) };
}

/** The earlier files that have a statement of `version`, with the tokens that they share, the most first. */
function closestTo(version: Version, holders: ReadonlyMap<number, readonly Version[]>): [Version, number][] {
  const shared = new Map<Version, number>();
  for (const [hash, weight] of version.weights) {
    for (const other of holders.get(hash)?.slice(-MOST_HOLDERS) ?? []) {
      shared.set(other, (shared.get(other) ?? 0) + Math.min(weight, other.weights.get(hash) ?? 0));
    }
  }
  return [...shared].sort((a, b) => b[1] - a[1]);
}

function shareOfBoth(larger: Version, smaller: Version, shared: number): number {
  const isTelling = smaller.weights.size >= FEWEST_STATEMENTS || larger.stem === smaller.stem;
  return isTelling ? (2 * shared) / (larger.size + smaller.size) : 0;
}

function areVersions(larger: Version, smaller: Version, shared: number): boolean {
  // Likeness is what is being marked: only their names can make versions of two files that each have their own class.
  const areSiblings = hasOwnClass(larger, smaller) && hasOwnClass(smaller, larger);
  if (areSiblings && !isNamedAfter(larger, smaller) && !isNamedAfter(smaller, larger)) return false;
  const share = shareOfBoth(larger, smaller, shared);
  if (share >= SHARE.same) return true;
  const isSpelledAlike = larger.spelling === smaller.spelling;
  if (larger.task && smaller.task && larger.task !== smaller.task) return false;
  const [ours, theirs] = [definedIn(smaller), definedIn(larger)];
  const common = [...ours].filter((name) => theirs.has(name)).length;
  const definesTheSame = common >= Math.max(1, SHARE.alike * ours.size);
  const isStored = larger.isStored || smaller.isStored;
  const isSameName = larger.stem === smaller.stem;
  const isMarked = isSameName
    ? !isSpelledAlike || isStored
    : isStored && (extendsName(larger, smaller) || extendsName(smaller, larger));
  // Any two programs may define `main`.
  if (isMarked) return shared >= SHARE.marked * smaller.size || (definesTheSame && common > 1);
  // As `tank_fill.py` or a scratch `test.py`, cut from `tank.py` to be worked on alone.
  const isExcerpt = !isSameName && (smaller.isScratch || extendsName(smaller, larger));
  return isExcerpt ? shared >= SHARE.alike * smaller.size : share >= SHARE.alike && (isSameName || definesTheSame);
}

function hasOwnClass({ classes }: Version, other: Version): boolean {
  return [...classes].some((name) => !other.classes.has(name));
}

/** As `ZebraOld` is after `Zebra`. `Level2` is a task of its own, and `FoxCub` another class. */
function isNamedAfter(one: Version, other: Version): boolean {
  return one.stem === other.stem ? one.task === other.task || !one.task || !other.task : one.isScratch;
}

function extendsName(longer: Version, shorter: Version): boolean {
  return shorter.stem.length > 1 && longer.stem.startsWith(shorter.stem);
}

function definedIn({ file: { digest } }: Version): Set<number> {
  return new Set(digest.tokenText.filter((_, at) => digest.tokenKind[at] === TokenKind.Defined));
}

/** All of a family but its latest version. A fragment is not that, whatever its name says. */
function outdated(family: readonly Version[], users: Uses): Twin[] {
  const rankOf = ({ recency: [notOld, ...others], path, size, classes }: Version): number[] => [
    notOld,
    Number(users.has(path)),
    // A compiler looks for `Bear` in `Bear.java`, never in `Bear (1).java`.
    Number(classes.has(stemOf(path))),
    ...others,
    size,
    -path.length,
  ];
  const later = (one: Version, other: Version): Version => {
    const rank = rankOf(one);
    const lead = rankOf(other).map((value, at) => value - rank[at]);
    return (lead.find(Boolean) ?? 0) > 0 ? other : one;
  };
  const largest = family.reduce((one, other) => (other.size > one.size ? other : one));
  const isWhole = ({ stem, size }: Version): boolean =>
    size >= largest.size * (stem === largest.stem ? SHARE.rewritten : SHARE.same);
  const kept = family.filter(isWhole).reduce(later);
  return family
    .filter((version) => version !== kept)
    .map(({ path, weights, size }): Twin => {
      const shared = sumOf(weights, ([hash, weight]) => Math.min(weight, kept.weights.get(hash) ?? 0));
      return { path, kept: kept.path, share: shared / size };
    });
}
