// Which files are versions of another. That takes evidence from names: likeness is what is being marked.
import { addTo, sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import { outlineOf } from "../../data/outline.js";
import { stemOf } from "../../input/language.js";
import { compareRanks, reachOf, type Uses, usersIn } from "./uses.js";
import { type VersionName, versionName } from "./versions.js";

/** Beside the evidence, two versions must have this much in common. */
const SHARE = {
  /** Of the smaller, where a name or a folder marks a version: a rewrite keeps about a third. */
  marked: 0.3,
  /** Of their names and of both their code, where nothing is marked. Two modules that share one function share less. */
  alike: 0.7,
  /** Of the largest version, to be the one that counts: a rewrite may be this small, and a file of another name not. */
  rewritten: 0.5,
  renamed: 0.9,
} as const;
/** Below this many statements, files of different names are alike by chance. */
const FEWEST_STATEMENTS = 3;
/** A statement points to no more than this many files, which keeps the search linear. */
const MOST_HOLDERS = 16;

interface Version extends VersionName {
  readonly path: string;
  /** For each statement's hash, the tokens of all the statements that have it. */
  readonly weights: Map<number, number>;
  readonly size: number;
  /** The hashes of the qualified names that it defines; for a script without any, of its variables. */
  readonly names: ReadonlySet<number>;
  readonly classes: ReadonlySet<string>;
  readonly starts: boolean;
  readonly isTest: boolean;
}

export interface Twin {
  readonly file: DigestedFile;
  /** To follow its path, as "another version of tank.py". */
  readonly reason: string;
}

/** Whether the teacher has said, by the starter or the scope, that two paths are different things. */
export type AreDistinct = (one: string, other: string) => boolean;

/** The files that are older versions of another and that nothing kept uses, and what only they use. */
export function twinsAmong(files: readonly DigestedFile[], uses: Uses, areDistinct: AreDistinct): Twin[] {
  if (files.length < 2) return [];
  const versions = new Map(files.map((file) => [file.source.path, versionOf(file)]));
  const users = usersIn(uses, (path) => !versions.get(path)?.isTest);
  const usesOf = (path: string): readonly string[] => uses.get(path) ?? [];
  const belongTogether = ({ path: one }: Version, { path: other }: Version): boolean =>
    areDistinct(one, other) ||
    usesOf(one).includes(other) ||
    usesOf(other).includes(one) ||
    Boolean(users.get(one)?.some((user) => !versions.has(user) && usesOf(user).includes(other)));
  const families = familiesOf([...versions.values()], belongTogether);
  if (families.length === 0) return [];

  const latest = new Map(families.map((family) => [family, latestOf(family, users)]));
  const older = new Set(families.flatMap((family) => family.filter((one) => one !== latest.get(family))));
  const ofOlder = reachOf(uses, pathsOf(older));
  const current = new Set(pathsOf(latest.values()));
  const standsAlone = (one: Version): boolean =>
    !older.has(one) &&
    (!ofOlder.has(one.path) || one.starts || (!current.has(one.path) && usesOf(one.path).some(current.has, current)));
  const roots = [...versions.values()].filter(standsAlone);
  const kept = reachOf(uses, pathsOf(roots.filter(({ isTest }) => !isTest)));
  // One family at a time, so that the files of two copies of a project are not mixed.
  for (const [family, { path, isTest }] of latest) {
    if (family.some((one) => kept.has(one.path))) continue;
    for (const used of isTest ? [path] : reachOf(uses, [path])) kept.add(used);
  }
  // A test of an old version does not bring it back.
  const ofTests = reachOf(uses, pathsOf(roots.filter(({ isTest }) => isTest)));
  const familyOf = new Map(families.flatMap((family) => family.map(({ path }) => [path, family])));
  return files.flatMap((file): Twin[] => {
    const { path } = file.source;
    if (kept.has(path) || (ofTests.has(path) && !familyOf.has(path))) return [];
    const successor = familyOf.get(path)?.find((one) => kept.has(one.path));
    return [{ file, reason: successor ? `another version of ${successor.path}` : "only another version uses it" }];
  });
}

const pathsOf = (versions: Iterable<Version>): string[] => Array.from(versions, ({ path }) => path);

/** The groups of two or more versions of one file, that of the largest file first. */
function familiesOf(versions: Version[], belongTogether: (one: Version, other: Version) => boolean): Version[][] {
  const families = new Map<Version, Version[]>();
  const holders = new Map<number, Version[]>();
  for (const version of versions.sort((a, b) => b.size - a.size)) {
    let family = [version];
    for (const [other, shared] of closestTo(version, holders)) {
      const theirs = families.get(other) as Version[];
      if (theirs === family || !areVersions(other, version, shared)) continue;
      if (family.some((one) => theirs.some((member) => belongTogether(one, member)))) continue;
      for (const member of family) {
        theirs.push(member);
        families.set(member, theirs);
      }
      family = theirs;
    }
    families.set(version, family);
    for (const hash of version.weights.keys()) addTo(holders, hash, version);
  }
  return [...new Set(families.values())].filter(({ length }) => length > 1);
}

/** Whether running the file, or the program that it is built into, begins in it. */
export function startsProgram({ source, digest }: DigestedFile): boolean {
  return outlineOf(digest).starts || versionName(source.path).isMain;
}

function versionOf(file: DigestedFile): Version {
  const { statementText, firstToken, tokenText, tokenKind } = file.digest;
  const weights = new Map<number, number>();
  statementText.forEach((hash: number, at: number): void => {
    weights.set(hash, (weights.get(hash) ?? 0) + firstToken[at + 1] - firstToken[at]);
  });
  const defined = outlineOf(file.digest).defines.filter(({ kind, name }) => kind !== "field" && name !== "");
  const names =
    defined.length > 0
      ? defined.map(({ name, owner, qualifier }) => hashText(`${qualifier ?? owner?.name}.${name}`))
      : tokenText.filter((_, at) => tokenKind[at] === TokenKind.Target);
  const { path, role } = file.source;
  return {
    ...versionName(path),
    path,
    weights,
    size: sumOf(weights.values(), Number),
    names: new Set(names),
    classes: new Set(defined.flatMap(({ kind, name, qualifier }) => (kind === "class" ? name : (qualifier ?? [])))),
    starts: startsProgram(file),
    isTest: role === "test",
  };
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

function areVersions(larger: Version, smaller: Version, shared: number): boolean {
  const isStored = larger.isStored || smaller.isStored;
  const isSameName = larger.stem === smaller.stem;
  const isTelling = smaller.weights.size >= FEWEST_STATEMENTS || isSameName;
  const shareOfBoth = isTelling ? (2 * shared) / (larger.size + smaller.size) : 0;
  const common = [...smaller.names].filter((name) => larger.names.has(name)).length;
  const definesTheSame = common >= Math.max(1, SHARE.alike * smaller.names.size);
  // The next task may begin as a copy of the last, which then holds nothing of its own.
  if (larger.task && smaller.task && larger.task !== smaller.task)
    return definesTheSame && shareOfBoth >= SHARE.renamed;
  const areSiblings = hasOwnClass(larger, smaller) && hasOwnClass(smaller, larger);
  if (areSiblings && !isSameName && !larger.isScratch && !smaller.isScratch) return false;
  const isMarked = isSameName
    ? larger.spelling !== smaller.spelling || isStored
    : isStored && (extendsName(larger, smaller) || extendsName(smaller, larger));
  // Any two programs may define `main`.
  if (isMarked) return shared >= SHARE.marked * smaller.size || (definesTheSame && common > 1);
  // As `tank_fill.py` or a scratch `test.py`, cut from `tank.py` to be worked on alone.
  const isExcerpt = !isSameName && (smaller.isScratch || larger.isScratch || extendsName(smaller, larger));
  if (isExcerpt) return shared >= SHARE.alike * smaller.size;
  return shareOfBoth >= SHARE.alike && (isSameName || isStored || definesTheSame);
}

function hasOwnClass({ classes }: Version, other: Version): boolean {
  return [...classes].some((name) => !other.classes.has(name));
}

function extendsName(longer: Version, shorter: Version): boolean {
  return shorter.stem.length > 1 && longer.stem.startsWith(shorter.stem);
}

/** A fragment is not the latest version, whatever its name says. */
function latestOf(family: readonly Version[], users: Uses): Version {
  const rankOf = ({ recency: [notOld, ...others], path, size, classes, starts }: Version): number[] => [
    notOld,
    Number(users.has(path)),
    Number(classes.has(stemOf(path))),
    ...others,
    Number(starts),
    size,
    -path.length,
  ];
  const largest = family.reduce((one, other) => (other.size > one.size ? other : one));
  const isWhole = ({ stem, size, starts }: Version): boolean =>
    size >= largest.size * (stem === largest.stem || (starts && !largest.starts) ? SHARE.rewritten : SHARE.renamed);
  return family.filter(isWhole).reduce((one, other) => (compareRanks(rankOf(other), rankOf(one)) > 0 ? other : one));
}
