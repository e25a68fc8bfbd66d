// The graph of which file uses which, joined from the outlines.
import { posix } from "node:path";
import { addTo, groupBy } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { hashText } from "../../data/hash.js";
import { allUses, type Outline, outlineOf } from "../../data/outline.js";
import { stemOf } from "../../input/language.js";
import { languageNamed } from "../../languages/index.js";
import { type Commands, distance, referencesOf, resolverFor } from "./references.js";
import { versionName } from "./versions.js";

/** For the path of each file and build file, those of the files that it imports, includes, names, builds or links to. */
export type Uses = ReadonlyMap<string, readonly string[]>;

const pathOf = ({ source }: DigestedFile): string => source.path;

export function usesAmong(files: readonly DigestedFile[], commands: Commands): Uses {
  if (files.length < 2) return new Map();
  const paths = files.map(pathOf);
  const resolve = resolverFor(paths);
  const linkedBy = linker(files);
  const loadedBy = loader(paths);
  const uses = new Map<string, string[]>();
  for (const file of files) {
    const path = pathOf(file);
    const { imports, mentions, loadsCode } = referencesOf(path, commands, file.digest);
    const modules = outlineOf(file.digest).modules.map((name) => name.toLowerCase());
    const named = [...imports, ...mentions, ...modules].flatMap((name) => paths[resolve(name, path) ?? -1] ?? []);
    const loaded = loadsCode ? [...imports, ...mentions].flatMap(loadedBy) : mentions.flatMap(loadedBy);
    uses.set(
      path,
      [...new Set([...named, ...loaded, ...linkedBy(file)])].filter((used) => used !== path),
    );
  }
  const byStem = groupBy(paths, (path) => withoutEnding(path).toLowerCase());
  for (const path of commands.keys()) {
    if (uses.has(path)) continue;
    // A target or an object file stands for the source of its name.
    const words = referencesOf(path, commands).mentions;
    const built = words.map((word) => posix.join(posix.dirname(path).toLowerCase(), withoutEnding(word)));
    const named = words.flatMap((word) => paths[resolve(word, path) ?? -1] ?? []);
    uses.set(path, [...new Set([...named, ...built.flatMap((stem) => byStem.get(stem) ?? [])])]);
  }
  return uses;
}

const withoutEnding = (path: string): string => path.replace(/(?<=[^/])\.[^./]*$/, "");

/** A name that is put together as the program runs may mean any file that it ends, or any in the folder that it names. */
function loader(paths: readonly string[]): (word: string) => string[] {
  const byWord = new Map<string, string[]>();
  for (const path of paths) {
    const folders = path.toLowerCase().split("/");
    const words = [stemOf(folders.pop() as string), folders.at(-1)];
    for (const word of new Set(words)) if (word) addTo(byWord, word, path);
  }
  return (word) => byWord.get(word.replace(/\/$/, "")) ?? [];
}

/** Without modules, a file reaches another by naming a class or a function of it, and a header reaches its own source. */
function linker(files: readonly DigestedFile[]): (file: DigestedFile) => string[] {
  const linked = files.filter(({ source }) => !languageNamed(source.language)?.modules);
  const namesakes = groupBy(linked, (file) => stemOf(pathOf(file)));
  const definers = new Map<number, DigestedFile[]>();
  const offers = new Map(linked.map((file) => [file, namesOffered(outlineOf(file.digest))]));
  for (const [file, names] of offers) for (const name of names) addTo(definers, name, file);
  return (file) => {
    const own = offers.get(file);
    if (!own) return [];
    const outline = outlineOf(file.digest);
    const names = [...new Set(allUses(outline))].filter((name) => !own.has(name));
    const used = names.flatMap((name) => meant(file, definers.get(name) ?? [], name));
    const declared = outline.defines.filter(({ lacksBody }) => lacksBody).map(({ qualifiedName }) => qualifiedName);
    const givesBody = (other: DigestedFile): boolean =>
      outlineOf(other.digest).defines.some((one) => !one.lacksBody && declared.includes(one.qualifiedName));
    const sources = declared.length > 0 ? namesakes.get(stemOf(pathOf(file)))?.filter(givesBody) : [];
    return [...used, ...meant(file, sources?.filter((other) => other !== file) ?? [])].map(pathOf);
  };
}

/** Its classes and free functions; and the methods that it defines outside their class, under that class's name. */
function namesOffered({ defines }: Outline): Set<number> {
  const offered = defines.filter(({ owner, lacksBody, name }) => !owner && !lacksBody && name !== "");
  return new Set(offered.map(({ name, qualifier }) => hashText(qualifier ?? name)));
}

/** Of the files that define a name, those that `user` means: what it imports, else its package's, else the nearest. */
function meant(user: DigestedFile, definers: readonly DigestedFile[], name?: number): readonly DigestedFile[] {
  if (definers.length < 2) return definers;
  const { imports, package: own } = outlineOf(user.digest);
  const costsOf = (file: DigestedFile): number[] => {
    const home = outlineOf(file.digest).package;
    const [path, folder] = [pathOf(file), home.replaceAll(".", "/")];
    const isImported = imports.includes(`${folder}/${stemOf(path)}`);
    const isSeen = home === own || imports.includes(`${folder}/*`);
    // A compiler looks for `Bear` in `Bear.java`, never in `Bear (1).java`.
    const isNamedSo = hashText(stemOf(path)) === name;
    const { isStored } = versionName(path);
    return [+!isImported, +!isSeen, distance(pathOf(user), path), +isStored, +!isNamedSo, path.length];
  };
  const costs = definers.map(costsOf);
  const least = costs.reduce((best, cost) => (compareRanks(cost, best) < 0 ? cost : best));
  // Both are meant only if both are spelt out.
  const best = definers.filter((_, at) => compareRanks(costs[at], least) === 0 || costs[at][0] === 0);
  return least[0] === 0 ? best : best.slice(0, 1);
}

/** By the first item that differs. */
export function compareRanks(one: readonly number[], other: readonly number[]): number {
  return one.map((value, at) => value - other[at]).find(Boolean) ?? 0;
}

/** The paths in `from`, and all that they use, however indirectly. */
export function reachOf(uses: Uses, from: Iterable<string>): Set<string> {
  const reached = new Set(from);
  for (const path of reached) for (const used of uses.get(path) ?? []) reached.add(used);
  return reached;
}

/** The other way round, and only for the uses by files that pass `counts`. */
export function usersIn(uses: Uses, counts: (path: string) => boolean): Uses {
  const users = new Map<string, string[]>();
  for (const [user, paths] of uses) if (counts(user)) for (const path of paths) addTo(users, path, user);
  return users;
}

/** `files` in groups, none of which uses anything of another. */
export function programsAmong(files: readonly DigestedFile[], uses: Uses): DigestedFile[][] {
  const paths = new Set(files.map(pathOf));
  const users = usersIn(uses, (path) => paths.has(path));
  const links = new Map(
    [...paths].map((path) => [path, [...(uses.get(path) ?? []), ...(users.get(path) ?? [])].filter(paths.has, paths)]),
  );
  const firsts = new Map<string, string>();
  for (const path of paths) if (!firsts.has(path)) for (const one of reachOf(links, [path])) firsts.set(one, path);
  return [...groupBy(files, (file) => firsts.get(pathOf(file))).values()];
}
