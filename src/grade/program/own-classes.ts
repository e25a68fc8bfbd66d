// A file that is like another is still part of the program if the program needs a class that only it defines.
import { posix } from "node:path";
import { remembered } from "../../data/collections.js";
import { type DigestedFile, statementsWithin } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { allUses, outlineOf } from "../../data/outline.js";

interface Holder {
  readonly path: string;
  readonly spelling: string;
  readonly file: DigestedFile;
  readonly classes: ReadonlySet<string>;
}

/** The classes whose logic a file holds, whether in them or as `Dog::feed`. */
export function classesOf({ digest }: DigestedFile): Set<string> {
  const named = outlineOf(digest).defines.filter((one) => (one.kind === "class" ? one.name : one.qualifier));
  const withLogic = named.filter((one) => statementsWithin(digest, one).length > 0);
  return new Set(withLogic.map(({ kind, name, qualifier = name }) => (kind === "class" ? name : qualifier)));
}

/**
 * The paths in `replaced` that have a class of their own which a kept file uses, and those that they use in turn.
 * `replaced` gives the path of the version that would count instead.
 */
export function stillUsed(all: readonly Holder[], replaced: ReadonlyMap<string, string>): Set<string> {
  const left = new Set(all.filter(({ path, classes }) => replaced.has(path) && classes.size > 0));
  if (left.size === 0) return new Set();
  const kept = all.filter(({ path }) => !replaced.has(path));
  const packages = new Map(all.map(({ path, file }) => [path, outlineOf(file.digest).package.replaceAll(".", "/")]));
  const spellings = ({ path }: Holder, name: string): string[] => [name, `${packages.get(path)}/${name}`];
  const defined = new Set(kept.flatMap((one) => [...one.classes].flatMap((name) => spellings(one, name))));
  const importsOf = ({ file }: Holder): string[] => outlineOf(file.digest).imports;
  const seen = kept.map((one) => [packages.get(one.path), ...importsOf(one).map((path) => posix.dirname(path))]);
  const namesIn = remembered(({ file }: Holder) => new Set(allUses(outlineOf(file.digest))));

  /** Whether `user` means the class of this package, where another has one of the same name. */
  const picks = (user: Holder, version: Holder, name: string): boolean => {
    const [home = "", rival = ""] = [version.path, replaced.get(version.path) ?? ""].map((path) => packages.get(path));
    if (!home || defined.has(`${home}/${name}`)) return false;
    if (importsOf(user).some((path) => path === `${home}/${name}` || path === `${home}/*`)) return true;
    // Two packages that never meet are two programs, or a program and its backup.
    return packages.get(user.path) === home && seen.some((some) => some.includes(home) && some.includes(rival));
  };
  for (const user of kept) {
    for (const version of left) {
      // A class's own header is no user of it.
      const isHeader = user.spelling === version.spelling;
      const uses = (name: string): boolean =>
        namesIn(user).has(hashText(name)) && (defined.has(name) ? picks(user, version, name) : !isHeader);
      if (![...version.classes].some(uses)) continue;
      for (const spelling of [...version.classes].flatMap((name) => spellings(version, name))) defined.add(spelling);
      left.delete(version);
      kept.push(version);
    }
  }
  return new Set(kept.map(({ path }) => path));
}
