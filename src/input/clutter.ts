import { LANGUAGES } from "../languages/index.js";

const VIRTUAL_ENVIRONMENT = "virtual environment";
const CMAKE = "CMake build files";
const MACOS = "macOS metadata";
export const VERSION_CONTROL = "version control";

const NAMES_BY_REASON: Readonly<Record<string, readonly string[]>> = {
  [VIRTUAL_ENVIRONMENT]: ["venv", ".venv", "site-packages", "dist-packages", ".tox", ".nox", ".eggs"],
  [CMAKE]: ["CMakeFiles"],
  [MACOS]: ["__MACOSX", ".DS_Store"],
  [VERSION_CONTROL]: [".git", ".hg", ".svn"],
  node_modules: ["node_modules"],
  "notebook checkpoints": [".ipynb_checkpoints"],
  "editor history": [".history"],
  caches: ["__pycache__", ".mypy_cache", ".pytest_cache", ".ruff_cache"],
};
const REASON_BY_NAME = new Map(
  Object.entries(NAMES_BY_REASON).flatMap(([reason, names]) => names.map((name) => [name, reason])),
);

/** Why a file or folder of this name is nobody's own work, if so. */
export function clutterByName(name: string): string | undefined {
  if (name.startsWith("._")) return MACOS;
  return name.startsWith("cmake-build-") ? CMAKE : REASON_BY_NAME.get(name);
}

/** Why a folder of any name is clutter, going by what it holds. */
export function clutterByContent(holds: (name: string) => boolean): string | undefined {
  if (holds("pyvenv.cfg")) return VIRTUAL_ENVIRONMENT;
  // A build made in the source folder itself must not hide the source.
  return holds("CMakeCache.txt") && !holds("CMakeLists.txt") ? CMAKE : undefined;
}

const BUILD_FOLDERS = Object.values(LANGUAGES).flatMap(({ buildFolders }) =>
  buildFolders.map(({ reason, names, beside }) => ({ reason, names: names.split(" "), beside: beside.split(" ") })),
);

/** Why a folder with a common name, such as `target`, is clutter, going by the files beside it. */
export function clutterByNeighbours(name: string, isBeside: (name: string) => boolean): string | undefined {
  return BUILD_FOLDERS.find(({ names, beside }) => names.includes(name) && beside.some(isBeside))?.reason;
}

export interface Clutter {
  /** The file, or the outermost folder around it that is left out whole. */
  readonly path: string;
  readonly reason: string;
}

/**
 * Whether `path` (relative, with `/`) is clutter or lies in some.
 * `siblings` are all the file paths of its tree: with them, a folder is also known by what it holds.
 */
export function clutterOf(path: string, siblings?: ReadonlySet<string>): Clutter | undefined {
  let within = "";
  for (const name of path.split("/")) {
    const has = (file: string): boolean => siblings?.has(within + file) ?? false;
    const reason =
      clutterByName(name) ?? clutterByNeighbours(name, has) ?? clutterByContent((held) => has(`${name}/${held}`));
    if (reason) return { path: within + name, reason };
    within += `${name}/`;
  }
  return undefined;
}
