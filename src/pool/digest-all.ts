import { digestText } from "../digest.js";
import type { DigestedFile } from "../model/digest.js";
import { messageOf } from "../model/errors.js";
import type { Skipped } from "../model/report.js";
import type { Source } from "../model/source.js";

export interface DigestAllOptions {
  readonly suppressions: boolean;
  /** The most threads to use, this one included. */
  readonly jobs?: number;
  /** Whether to use the cache on disk; off unless asked for. */
  readonly cache?: boolean;
  onProgress?(done: number, total: number): void;
}

/** Digests each source. `files` keeps the order and identity of `sources`, less those in `skipped`. */
export async function digestAll(
  sources: readonly Source[],
  options: DigestAllOptions,
): Promise<{ files: DigestedFile[]; skipped: Skipped[] }> {
  const files: DigestedFile[] = [];
  const skipped: Skipped[] = [];
  for (const source of sources) {
    try {
      files.push({ source, digest: await digestText(source.text, source.language, options) });
    } catch (error) {
      skipped.push({ path: source.path, reason: messageOf(error) });
    }
    options.onProgress?.(files.length + skipped.length, sources.length);
  }
  return { files, skipped };
}
