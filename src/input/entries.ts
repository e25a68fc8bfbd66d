import { isUtf8 } from "node:buffer";
import { type Dirent, readdirSync, statSync } from "node:fs";
import { sep } from "node:path";
import { groupBy } from "../data/collections.js";
import { decode } from "./decode.js";
import { decodeNames } from "./file-names.js";
import { readWhole } from "./files.js";
import { checkSize, LIMITS } from "./limits.js";
import { readZip, type ZipBudget, type ZipEntry } from "./zip.js";

/** Absolute. A Buffer only where a name is not UTF-8, as after unzipping a zip from Windows. */
export type Location = string | Buffer;

/** A file or folder, and where it lies in what is walked: "" for a folder that is the root. */
export interface Placed {
  readonly entry: Entry;
  readonly path: string;
}

interface Named {
  readonly name: string;
  /** If it is on disk. */
  readonly location?: Location;
}

/** A file or folder, on disk or in a zip alike. Nothing is read until it is asked for, and asking may throw. */
export type Entry = FileEntry | Folder | Refused;

export interface FileEntry extends Named {
  readonly kind: "file";
  size(): number;
  /** Refuses a file of more than `limit` bytes unread. */
  read(limit: number): Uint8Array;
}

export interface Folder extends Named {
  readonly kind: "folder";
  /** In order of name. */
  list(): Entry[];
}

/** What is never read. */
export interface Refused extends Named {
  readonly kind: "refused";
  readonly reason: string;
}

export const SYMLINK = "a symbolic link, which is not followed";
export const REPLACED = "replaced by a later entry with the same name";

/** `depth` counts it and the zips around it. */
export function openZip(name: string, bytes: Uint8Array, budget: ZipBudget, depth: number = 1): Folder {
  checkDepth(depth, LIMITS.zipDepth, "zips");
  return folderInZip(name, readZip(bytes, budget).map(packed));
}

export function checkDepth(depth: number, limit: number, things: string): void {
  if (depth > limit) throw new Error(`nested deeper than the limit of ${limit} ${things}`);
}

export function textOf(entry: Entry): string {
  if (entry.kind !== "file") throw new Error("not a regular file");
  // Gradescope's metadata holds every run of the autograder, so it may be far larger than any code.
  return decode(entry.read(LIMITS.notebookBytes));
}

function byName(a: Entry, b: Entry): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

type Kind = Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">;

/** `spell` gives the name that each entry below goes by, or none if it is to be omitted. */
export function entryOnDisk(
  name: string,
  location: Location,
  kind: Kind,
  spell: (name: string, location: Location) => string | undefined = (written) => written,
): Entry {
  if (kind.isFile()) return fileOnDisk(name, location);
  if (!kind.isDirectory())
    return { kind: "refused", name, location, reason: kind.isSymbolicLink() ? SYMLINK : "not a regular file" };
  const list = (): Entry[] => {
    const found = readdirSync(location, { withFileTypes: true, encoding: "buffer" });
    const entries = decodeNames(found.map((child) => child.name)).flatMap((written, at): Entry[] => {
      const below = inside(location, isUtf8(found[at].name) ? written : found[at].name);
      const spelled = spell(written, below);
      return spelled === undefined ? [] : [entryOnDisk(spelled, below, found[at], spell)];
    });
    return entries.sort(byName);
  };
  return { kind: "folder", name, location, list };
}

export function fileOnDisk(name: string, location: Location): FileEntry {
  const read = (limit: number): Uint8Array => readWhole(location, limit);
  return { kind: "file", name, location, size: (): number => statSync(location).size, read };
}

export function inside(folder: Location, name: Location): Location {
  if (typeof folder === "string" && typeof name === "string")
    return (folder.endsWith(sep) ? folder : folder + sep) + name;
  return Buffer.concat([Buffer.from(folder), Buffer.from(sep), Buffer.from(name)]);
}

/** A path in a zip; a folder's has no `file`. */
export interface Packed {
  readonly parts: readonly string[];
  readonly file?: ZipEntry;
}

export function packed(file: ZipEntry): Packed {
  return { parts: file.name.split("/"), file };
}

export function folderInZip(name: string, held: readonly Packed[], depth: number = 0): Folder {
  const list = (): Entry[] => {
    checkDepth(depth, LIMITS.foldersInZip, "folders");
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
  if (isReplaced) return { kind: "refused", name, reason: REPLACED };
  if (file.isSymlink) return { kind: "refused", name, reason: SYMLINK };
  const read = (limit: number): Uint8Array => {
    checkSize(file.size, limit);
    return file.read();
  };
  return { kind: "file", name, size: (): number => file.size, read };
}
