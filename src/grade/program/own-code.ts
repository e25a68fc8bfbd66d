import type { Source } from "../../data/source.js";
import { type References, referencesOf, wordsOf } from "../../input/references.js";
import { roleOf } from "../../input/roles.js";

/** Files whose words say what is compiled or run. */
export const BUILD_FILE = /^(?:(?:gnu)?makefile|cmakelists\.txt)$/i;

/** What each source refers to, worked out once. `commands` are those of notebooks and build files, by path. */
export function referencesWith(commands: ReadonlyMap<string, string>): (source: Source) => References {
  const known = new Map<string, References>();
  return (source: Source): References => {
    let references = known.get(source.path);
    if (!references) {
      const own = referencesOf(source);
      references = { ...own, mentions: [...own.mentions, ...wordsOf(commands.get(source.path) ?? "")] };
      known.set(source.path, references);
    }
    return references;
  };
}

/** With roles that owe nothing to the folders around all of the code, since a student may call those anything. */
export function withOwnRoles(sources: readonly Source[]): Source[] {
  let top = sources[0]?.path.replace(/[^/]*$/, "") ?? "";
  for (const { path } of sources) while (!path.startsWith(top)) top = top.replace(/[^/]*\/$/, "");
  return sources.map((source) =>
    top === "" && source.role ? source : { ...source, role: roleOf(source.path.slice(top.length), source) },
  );
}
