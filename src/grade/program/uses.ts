import { addTo } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { TokenKind } from "../../data/kinds.js";
import type { Source } from "../../data/source.js";
import { type References, resolverFor } from "../../input/references.js";

/** For each file's path, those of the files that it imports, includes, runs or links to. */
export type Uses = ReadonlyMap<string, readonly string[]>;

export function usesAmong(files: readonly DigestedFile[], referencesOf: (source: Source) => References): Uses {
  if (files.length < 2) return new Map();
  const paths = files.map(({ source }) => source.path);
  const resolve = resolverFor(paths);
  const definers = new Map<number, string[]>();
  for (const file of files)
    for (const name of linkedNames(file, TokenKind.Defined)) addTo(definers, name, file.source.path);
  return new Map(
    files.map((file): [string, string[]] => {
      const { path } = file.source;
      const { imports, mentions } = referencesOf(file.source);
      const named = [...imports, ...mentions].flatMap((reference) => paths[resolve(reference, path) ?? -1] ?? []);
      // A function that two files define could be either's.
      const called = [...linkedNames(file, TokenKind.Callee)].flatMap((name) =>
        definers.get(name)?.length === 1 ? (definers.get(name) as string[]) : [],
      );
      return [path, [...new Set([...named, ...called])].filter((used) => used !== path)];
    }),
  );
}

/** Outside Python, a call reaches another file with no word of that file. */
function linkedNames({ source, digest }: DigestedFile, kind: number): Set<number> {
  return new Set(source.language === "python" ? [] : digest.tokenText.filter((_, at) => digest.tokenKind[at] === kind));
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
