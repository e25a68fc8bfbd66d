import { addTo } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { TokenKind } from "../../data/kinds.js";
import { outlineOf } from "../../data/outline.js";
import { languageNamed } from "../../languages/index.js";
import { type Commands, referencesOf, resolverFor } from "./references.js";

/** For each file's path, those of the files that it imports, includes, runs or links to. */
export type Uses = ReadonlyMap<string, readonly string[]>;

export function usesAmong(files: readonly DigestedFile[], commands: Commands): Uses {
  if (files.length < 2) return new Map();
  const paths = files.map(({ source }) => source.path);
  const resolve = resolverFor(paths);
  const definers = new Map<number | string, string[]>();
  for (const file of files) {
    const names = [...linkedNames(file, TokenKind.Defined), ...importableClasses(file)];
    for (const name of names) addTo(definers, name, file.source.path);
  }
  return new Map(
    files.map((file): [string, string[]] => {
      const { path } = file.source;
      const { imports, mentions } = referencesOf(path, commands, file.digest);
      const named = [...imports, ...mentions].flatMap((reference) => paths[resolve(reference, path) ?? -1] ?? []);
      // A function or class that two files define could be either's.
      const called = [...linkedNames(file, TokenKind.Callee), ...outlineOf(file.digest).imports].flatMap((name) =>
        definers.get(name)?.length === 1 ? (definers.get(name) as string[]) : [],
      );
      return [path, [...new Set([...named, ...called])].filter((used) => used !== path)];
    }),
  );
}

/** Without modules, a call reaches another file with no word of that file. */
function linkedNames({ source, digest }: DigestedFile, kind: number): Set<number> {
  return new Set(
    languageNamed(source.language)?.modules ? [] : digest.tokenText.filter((_, at) => digest.tokenKind[at] === kind),
  );
}

/** The classes of a package are imported by their names, wherever their files lie. */
function importableClasses({ digest }: DigestedFile): string[] {
  const outline = outlineOf(digest);
  const classes = outline.package ? outline.defines.filter(({ kind }) => kind === "class") : [];
  return classes.map(({ qualifiedName }) => qualifiedName.replaceAll(".", "/"));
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
