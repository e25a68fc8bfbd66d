import { closeSync, fstatSync, openSync, type PathLike, readFileSync, readSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { isMachineFault, messageOf } from "../data/errors.js";
import { checkSize } from "./limits.js";

/** An error's cause in words, such as "permission denied", without the call and the machine's path that Node adds. */
export function causeOf(error: unknown): string {
  // A fault of the machine is no file's, and must end the run.
  if (isMachineFault(error)) throw error;
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? messageOf(error);
}

/** How reports and messages spell the absolute path `location`. */
export function shownPath(location: string, cwd: string): string {
  return relative(cwd, location).replaceAll(sep, "/") || ".";
}

export function isWithin(folder: string, location: string): boolean {
  const path = relative(folder, location);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** The absolute `folder`, then each folder around it. */
export function* upwardsFrom(folder: string): Generator<string> {
  for (let at = folder, below = ""; at !== below; below = at, at = dirname(at)) yield at;
}

function withFile<Result>(location: PathLike, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(location, "r");
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function readStart(location: PathLike, length: number): Buffer {
  const start = Buffer.alloc(length);
  return withFile(location, (descriptor) => start.subarray(0, readSync(descriptor, start)));
}

/** Refuses a file of more than `limit` bytes without reading it. */
export function readWhole(location: PathLike, limit: number): Buffer {
  return withFile(location, (descriptor: number): Buffer => {
    checkSize(fstatSync(descriptor).size, limit);
    return readFileSync(descriptor);
  });
}

/** For a pipe, whose size is only known at its end, if it has one. */
export async function readStream(stream: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    checkSize(size, limit);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
