import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { UsageError } from "../data/errors.js";
import { asBuffer } from "../input/bytes.js";
import { clutterByName } from "../input/clutter.js";
import {
  type Entry,
  entryOnDisk,
  type FileEntry,
  type Folder,
  fileOnDisk,
  folderInZip,
  type Location,
  type Packed,
  packed,
} from "../input/entries.js";
import { decodeNames } from "../input/file-names.js";
import { causeOf } from "../input/files.js";
import { isArchive } from "../input/language.js";
import { LIMITS } from "../input/limits.js";
import { readZip } from "../input/zip.js";
import { recordsOf } from "../input/zip-directory.js";

/**
 * The file, folder or zip that the teacher named; a zip as a folder.
 * `omitted` are paths that are no part of it even if they lie inside, such as the folder for feedback.
 */
export function openNamed(path: string, omitted: readonly string[] = []): FileEntry | Folder {
  const entry = entryNamed(path, omitted);
  try {
    return entry.kind === "file" && isArchive(entry.name) ? openExport(entry) : entry;
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`);
  }
}

/** The same, but a zip stays a file. */
export function entryNamed(path: string, omitted: readonly string[]): FileEntry | Folder {
  if (path === "") throw new UsageError("a path is empty");
  try {
    const location = resolve(path);
    const left = new Set(omitted.map((one) => resolve(one)));
    // A name from macOS must match the same name from anywhere else.
    const spell = (name: string, at: Location): string | undefined =>
      left.has(String(at)) ? undefined : name.normalize();
    const entry = entryOnDisk(basename(location).normalize(), location, statSync(location), spell);
    // What is named by hand is read even if it is a pipe.
    const file = fileOnDisk(entry.name, location);
    if (entry.kind !== "folder") return file;
    const entries = entry.list();
    return { ...entry, list: (): Entry[] => entries };
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`);
  }
}

/** A zip of a whole class. It may unpack to any size, because each submission is held to a limit of its own. */
export function openExport(file: FileEntry): Folder {
  const bytes = file.read(LIMITS.archiveBytes);
  const files = readZip(bytes, { bytes: Infinity, entries: LIMITS.zipEntries });
  // A student who handed in nothing may be no more than an empty folder.
  const names = decodeNames(Array.from(recordsOf(asBuffer(bytes)), ({ name }) => name));
  const folders = names
    .filter((name) => /[/\\]$/.test(name))
    .map((name): Packed => ({ parts: name.normalize().match(/(?<![^/\\])(?!\.\.?[/\\])[^/\\]+/g) ?? [] }));
  return folderInZip(file.name.replace(/\.[^.]*$/, ""), [...files.map(packed), ...folders]);
}

/** What a teacher sees in the folder; nothing if it cannot be listed. */
export function visibleIn(folder: Folder): Entry[] {
  try {
    return folder.list().filter(({ name }) => !/^\.|^(?:thumbs\.db|desktop\.ini)$/i.test(name) && !clutterByName(name));
  } catch {
    return [];
  }
}
