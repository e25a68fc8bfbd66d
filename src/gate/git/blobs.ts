import { lstatSync } from "node:fs";
import { join } from "node:path";
import { readWhole } from "../../input/files.js";
import { sizeLimit } from "../../input/source.js";
import { type Git, linesOf } from "./git.js";
import type { Repository } from "./repository.js";
import { blobId } from "./working-file.js";

/** Bounds the output of one git process, which is held in memory whole. */
const BATCH_BYTES = 64 * 2 ** 20;
const SHA1_LENGTH = 40;
const NEWLINE = 0x0a;

/** One version of a file. */
export interface Blob {
  readonly id: string;
  /** From the repository's root. */
  readonly path: string;
}

/** Its bytes; or its size, if that is over the limit for such a file; or why it could not be read; or undefined, if this clone lacks it. */
export type Content = Buffer | number | string | undefined;

const idLines = (blobs: readonly Blob[]): string => blobs.map(({ id }) => `${id}\n`).join("");

function sizesOf(git: Git, blobs: readonly Blob[]): Map<string, string> {
  const args = ["cat-file", "--buffer", "--batch-check=%(objectname) %(objectsize)"];
  const { ok, output } = git.attempt(args, idLines(blobs));
  // In a partial clone, git dies at the first blob that it may not fetch. It can still list what it has.
  const lines = linesOf(ok ? output : git.run([...args, "--batch-all-objects", "--unordered"]));
  return new Map(lines.map((line) => line.split(" ") as [string, string]));
}

/** Reads many blobs with few git processes, in no fixed order. */
export function* readBlobs<Each extends Blob>(
  { git, unstored }: Repository,
  all: readonly Each[],
): Generator<[Each, Content]> {
  for (const blob of all) if (unstored.has(blob.id)) yield [blob, unstored.get(blob.id)];
  const blobs = all.filter(({ id }) => !unstored.has(id));
  if (blobs.length === 0) return;
  const sizes = sizesOf(git, blobs);
  const batches: { blobs: Each[]; bytes: number }[] = [];
  for (const blob of blobs) {
    const size = Number(sizes.get(blob.id));
    if (Number.isNaN(size)) yield [blob, undefined];
    else if (size > sizeLimit(blob.path)) yield [blob, size];
    else {
      if (batches.length === 0 || batches[0].bytes + size > BATCH_BYTES) batches.unshift({ blobs: [], bytes: 0 });
      batches[0].blobs.push(blob);
      batches[0].bytes += size;
    }
  }
  for (const batch of batches) {
    const output = git.run(["cat-file", "--buffer", "--batch=%(objectsize)"], idLines(batch.blobs));
    let at = 0;
    for (const blob of batch.blobs) {
      const start = output.indexOf(NEWLINE, at) + 1;
      const end = start + Number(output.toString("latin1", at, start));
      yield [blob, output.subarray(start, end)];
      at = end + 1;
    }
  }
}

/** The blob, if the working tree holds it as it is or with Windows line ends. That saves starting git. */
export function checkedOut({ root }: Repository, { id, path }: Blob): Buffer | undefined {
  const isBlob = (bytes: Buffer): boolean => blobId(bytes, id.length === SHA1_LENGTH ? "sha1" : "sha256") === id;
  try {
    if (!lstatSync(join(root, path)).isFile()) return undefined;
    const bytes = readWhole(join(root, path), sizeLimit(path));
    if (isBlob(bytes)) return bytes;
    return [Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1")].find(isBlob);
  } catch {
    return undefined;
  }
}
