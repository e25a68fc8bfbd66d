import { createReadStream, realpathSync, type Stats, statSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { UsageError } from "../data/errors.js";
import { takeArchive } from "./archive.js";
import { asBuffer } from "./bytes.js";
import { DiskWalk, locationOf } from "./disk-walk.js";
import type { Location } from "./entries.js";
import { causeOf, readStream, readWhole, shownPath } from "./files.js";
import { Intake } from "./intake.js";
import { isArchive } from "./language.js";
import { pathFilter, type Selection } from "./selection.js";
import { type SourceOptions, STDIN_PATH, sizeLimit, toSource } from "./source.js";
import { beginsAsZip } from "./zip-directory.js";

/** A file named by hand passes every filter. */
const NAMED: SourceOptions = { allowText: true, allowGenerated: true };

export interface Collection {
  readonly intake: Intake;
  /** The paths that were named, as the report spells them. */
  readonly named: readonly string[];
  /** Every file on disk that was read. */
  readonly files: readonly Location[];
}

interface Argument {
  readonly path: string;
  readonly absolute: string;
  /** Absent for standard input. */
  readonly stats?: Stats;
}

/**
 * Reads the files, folders and zips at `paths`; "-" is standard input. Rejects only if a path does not exist.
 * Of a folder that is among the absolute paths in `tracked`, only those are read.
 */
export async function collect(
  paths: readonly string[],
  selection: Selection,
  cwd: string,
  tracked?: ReadonlySet<string>,
): Promise<Collection> {
  const named = examine(paths, cwd);
  const intake = new Intake();
  const walk = new DiskWalk(intake, selection.ignore, tracked);
  const files: Location[] = [];

  const take = (path: string, bytes: Uint8Array, options: SourceOptions): void => {
    const { language } = selection;
    if (isArchive(path) || (path === STDIN_PATH && beginsAsZip(asBuffer(bytes)))) {
      const filter = pathFilter(selection, resolve(cwd, path, "..")).inArchive(basename(path));
      takeArchive(path, bytes, filter, language, intake);
    } else intake.add(toSource(path, bytes, { ...options, language }));
  };
  const takeFile = (path: string, location: Location, options: SourceOptions): void => {
    files.push(location);
    intake.attempt(path, () => take(path, readWhole(location, sizeLimit(path)), options));
  };

  for (const { path, absolute, stats } of named) {
    if (stats?.isFile()) {
      const location = realpathSync.native(absolute);
      if (walk.claim(location)) takeFile(path, location, { ...NAMED, projectPath: projectPath(path, basename(path)) });
    } else if (!stats?.isDirectory()) {
      await readStream(stats ? createReadStream(absolute) : process.stdin, sizeLimit(path))
        .then((bytes) => take(path, bytes, NAMED))
        .catch((error) => intake.skip(path, causeOf(error)));
    }
  }
  for (const { path, absolute, stats } of named) {
    if (stats?.isDirectory()) walk.folder(realpathSync.native(absolute), path, pathFilter(selection, absolute));
  }
  walk.finish();
  for (const place of walk.found) {
    const { root, path, filter } = place;
    takeFile(root + path, locationOf(place), {
      allowText: filter.includes(path),
      projectPath: projectPath(root + path, path),
    });
  }
  return { intake, named: named.map(({ path }) => path), files };
}

/** The folders that lead to a project outside the working folder say nothing of its files. */
function projectPath(shown: string, fromNamed: string): string {
  return shown.startsWith("../") || isAbsolute(shown) ? fromNamed : shown;
}

/** Sorted, with real names before symlinks, so that the order of the arguments cannot change the report. */
function examine(paths: readonly string[], cwd: string): Argument[] {
  const byPath = new Map<string, Argument>();
  for (const typed of paths) {
    const argument = typed === "-" ? { path: STDIN_PATH, absolute: cwd } : onDisk(typed, cwd);
    byPath.set(argument.path, argument);
  }
  const rank = ({ path, absolute }: Argument): string => `${isLinked(absolute) ? 1 : 0}${path}`;
  const ranked = [...byPath.values()].map((argument): [string, Argument] => [rank(argument), argument]);
  return ranked.sort(([one], [other]) => (one < other ? -1 : 1)).map(([, argument]) => argument);
}

function isLinked(absolute: string): boolean {
  try {
    return realpathSync.native(absolute) !== absolute;
  } catch {
    // The /dev/fd link of a pipe leads to no path.
    return true;
  }
}

function onDisk(typed: string, cwd: string): Argument {
  // As an unset shell variable gives; resolving it would scan the working folder.
  if (typed === "") throw new UsageError("a path is empty");
  const absolute = resolve(cwd, typed);
  try {
    return { path: shownPath(absolute, cwd), absolute, stats: statSync(absolute) };
  } catch (error) {
    throw new UsageError(`${typed}: ${causeOf(error)}`);
  }
}
