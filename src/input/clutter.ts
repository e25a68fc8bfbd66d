import { rulesOfAll } from "../languages/index.js";

const CMAKE = "CMake build files";
const MACOS = "macOS metadata";
export const VERSION_CONTROL = "version control";

const NAMES_BY_REASON: Readonly<Record<string, string>> = {
  [CMAKE]: "CMakeFiles",
  [MACOS]: "__MACOSX .DS_Store",
  [VERSION_CONTROL]: ".git .hg .svn",
  node_modules: "node_modules",
  "editor history": ".history",
};
const REASON_BY_NAME = new Map(
  [NAMES_BY_REASON, ...rulesOfAll("clutter")]
    .flatMap((names) => Object.entries(names))
    .flatMap(([reason, names]) => names.split(" ").map((name) => [name, reason])),
);
export const ENVIRONMENTS = rulesOfAll("environment");

/** Why a file or folder of this name is nobody's own work, if so. */
export function clutterByName(name: string): string | undefined {
  if (name.startsWith("._")) return MACOS;
  return name.startsWith("cmake-build-") ? CMAKE : REASON_BY_NAME.get(name);
}

/** Why a folder of any name is clutter, going by what it holds. */
export function clutterByContent(holds: (name: string) => boolean): string | undefined {
  const environment = ENVIRONMENTS.find(({ marker }) => holds(marker));
  if (environment) return environment.reason;
  // A build made in the source folder itself must not hide the source.
  return holds("CMakeCache.txt") && !holds("CMakeLists.txt") ? CMAKE : undefined;
}

const BUILD_FOLDERS = rulesOfAll("buildFolders").flatMap((buildFolders) =>
  buildFolders.map(({ reason, names, beside }) => ({ reason, names: names.split(" "), beside: beside.split(" ") })),
);

/** Why a folder with a common name, such as `target`, is clutter, going by the files beside it. */
export function clutterByNeighbours(name: string, isBeside: (name: string) => boolean): string | undefined {
  return BUILD_FOLDERS.find(({ names, beside }) => names.includes(name) && beside.some(isBeside))?.reason;
}

/** Why `path` (relative, with `/`) is clutter or lies in some, for a tree that is only a list of all its files' `paths`. */
export function clutterOf(path: string, paths: ReadonlySet<string>): { readonly reason: string } | undefined {
  let within = "";
  for (const name of path.split("/")) {
    const has = (file: string): boolean => paths.has(within + file);
    const reason =
      clutterByName(name) ?? clutterByNeighbours(name, has) ?? clutterByContent((held) => has(`${name}/${held}`));
    if (reason) return { reason };
    within += `${name}/`;
  }
  return undefined;
}
