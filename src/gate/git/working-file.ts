import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { causeOf } from "../../input/files.js";
import { sizeLimit } from "../../input/source.js";
import type { Content } from "./blobs.js";

/** The id that git would give these bytes. */
export function blobId(bytes: Buffer, hash: "sha1" | "sha256" = "sha1"): string {
  return createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

/** A file as it is on disk; undefined if it is gone, or is no regular file. One that is not read gets an id of no blob. */
export function readWorkingFile(
  root: string,
  name: Buffer,
  isWanted: boolean,
): { id: string; content: Content } | undefined {
  const location = Buffer.concat([Buffer.from(root + sep), name]);
  const unread = `unread ${name.toString("hex")}`;
  try {
    const stats = lstatSync(location);
    if (!stats.isFile()) return undefined;
    if (!isWanted || stats.size > sizeLimit(name.toString())) return { id: unread, content: stats.size };
    const content = readFileSync(location);
    return { id: blobId(content), content };
  } catch (error) {
    const isGone = /^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "");
    return isGone ? undefined : { id: unread, content: causeOf(error) };
  }
}
