import { sharedFolders } from "../../data/collections.js";
import type { Source } from "../../data/source.js";
import { roleOf } from "../../input/roles.js";

/** Gives roles that owe nothing to the folders around all of `sources`, since a student may call those anything. */
export function rolesAmong(sources: readonly Source[]): (source: Source) => Source {
  const top = sharedFolders(sources.map(({ path }) => path));
  return (source: Source): Source => {
    const path = source.path.slice(source.path.startsWith(top) ? top.length : 0);
    return top === "" && source.role ? source : { ...source, role: roleOf(path, source) };
  };
}
