import { readdirSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { groupBy } from "../data/collections.js";
import { UsageError } from "../data/errors.js";
import { asBuffer } from "../input/bytes.js";
import { clutterByName } from "../input/clutter.js";
import { decode } from "../input/decode.js";
import { decodeNames } from "../input/file-names.js";
import { causeOf, readWhole } from "../input/files.js";
import { isArchive } from "../input/language.js";
import { checkSize, LIMITS } from "../input/limits.js";
import { readZip, type ZipBudget, type ZipEntry } from "../input/zip.js";
import { recordsOf } from "../input/zip-directory.js";

/** A file or folder, on disk or in a zip alike. Nothing is read until it is asked for, and asking may throw. */
export type Entry = FileEntry | Folder | Refused;

export interface FileEntry {
  readonly kind: "file";
  readonly name: string;
  size(): number;
  /** Refuses a file of more than `limit` bytes unread. */
  read(limit: number): Uint8Array;
}

export interface Folder {
  readonly kind: "folder";
  readonly name: string;
  /** In order of name. */
  list(): Entry[];
}

/** What is never read. */
export interface Refused {
  readonly kind: "refused";
  readonly name: string;
  readonly reason: string;
}

export const SYMLINK = "a symbolic link, which is not followed";

/**
 * The file, folder or zip that the teacher named; a zip as a folder.
 * `omitted` are paths that are no part of it even if they lie inside, such as the folder for feedback.
 */
export function openNamed(path: string, omitted: readonly string[] = []): FileEntry | Folder {
  if (path === "") throw new UsageError("a path is empty");
  try {
    const name = basename(resolve(path));
    const location = Buffer.from(resolve(path));
    if (!statSync(location).isDirectory()) {
      const file = fileOnDisk(name, location);
      return isArchive(name) ? openExport(file) : file;
    }
    const entries = folderOnDisk(name, location, new Set(omitted.map((one) => resolve(one)))).list();
    return { kind: "folder", name, list: (): Entry[] => entries };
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
  return folderInZip(file.name.replace(/\.[^.]*$/, ""), [...files.map(packed), ...folders], 0);
}

export function openZip(name: string, bytes: Uint8Array, budget: ZipBudget): Folder {
  return folderInZip(name, readZip(bytes, budget).map(packed), 0);
}

export function textOf(entry: Entry): string {
  if (entry.kind !== "file") throw new Error("not a regular file");
  // Gradescope's metadata holds every run of the autograder, so it may be far larger than any code.
  return decode(entry.read(LIMITS.notebookBytes));
}

/** What a teacher sees in the folder; nothing if it cannot be listed. */
export function visibleIn(folder: Folder): Entry[] {
  try {
    return folder.list().filter(({ name }) => !/^\.|^(?:thumbs\.db|desktop\.ini)$/i.test(name) && !clutterByName(name));
  } catch {
    return [];
  }
}

function byName(a: Entry, b: Entry): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

// Locations are bytes, because a name that was unzipped from Windows may not be UTF-8.
function folderOnDisk(name: string, location: Buffer, omitted: ReadonlySet<string>): Folder {
  const list = (): Entry[] => {
    const found = readdirSync(location, { withFileTypes: true, encoding: "buffer" });
    const names = decodeNames(found.map((child) => child.name)).map((one) => one.normalize());
    const entries = found.flatMap((child, at): Entry[] => {
      const inside = Buffer.concat([location, Buffer.from(sep), child.name]);
      if (omitted.has(inside.toString())) return [];
      if (child.isDirectory()) return [folderOnDisk(names[at], inside, omitted)];
      if (child.isFile()) return [fileOnDisk(names[at], inside)];
      return [{ kind: "refused", name: names[at], reason: child.isSymbolicLink() ? SYMLINK : "not a regular file" }];
    });
    return entries.sort(byName);
  };
  return { kind: "folder", name, list };
}

function fileOnDisk(name: string, location: Buffer): FileEntry {
  return {
    kind: "file",
    name,
    size: (): number => statSync(location).size,
    read: (limit: number): Uint8Array => readWhole(location, limit),
  };
}

/** A path in a zip; a folder's has no `file`. */
interface Packed {
  readonly parts: readonly string[];
  readonly file?: ZipEntry;
}

function packed(file: ZipEntry): Packed {
  return { parts: file.name.split("/"), file };
}

function folderInZip(name: string, held: readonly Packed[], depth: number): Folder {
  const list = (): Entry[] => {
    const below = held.filter(({ parts }) => parts.length > depth);
    const entries = [...groupBy(below, ({ parts }) => parts[depth])].flatMap(([child, paths]): Entry[] => {
      const files = paths.flatMap(({ parts, file }) => (parts.length === depth + 1 && file) || []);
      const folders = files.length < paths.length ? [folderInZip(child, paths, depth + 1)] : [];
      return [...folders, ...files.reverse().map((file, at) => fileInZip(child, file, at > 0))];
    });
    return entries.sort(byName);
  };
  return { kind: "folder", name, list };
}

function fileInZip(name: string, file: ZipEntry, isReplaced: boolean): FileEntry | Refused {
  if (isReplaced) return { kind: "refused", name, reason: "replaced by a later entry with the same name" };
  if (file.isSymlink) return { kind: "refused", name, reason: SYMLINK };
  const read = (limit: number): Uint8Array => {
    checkSize(file.size, limit);
    return file.read();
  };
  return { kind: "file", name, size: (): number => file.size, read };
}
