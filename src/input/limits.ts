const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  /** SQLite's amalgamation, about the largest C file in common use, is 9 MB. */
  fileBytes: 16 * MEGABYTE,
  /** Nearly all of a large notebook is pictures, so only its code counts against `fileBytes`. */
  notebookBytes: 256 * MEGABYTE,
  /** An archive is held in memory whole, and Node reads no more than this at once. */
  archiveBytes: 2048 * MEGABYTE - 1,
  /** Of the entries that are read. Four million lines of C are a quarter of this. */
  unpackedBytes: 512 * MEGABYTE,
  /** Room for a large class in which many hand in their virtual environment. */
  zipEntries: 500_000,
  /** A course export holds students' zips, which may hold a zip again: 3 deep. */
  zipDepth: 5,
  /** Far deeper than any real project. A name in a zip has room for more folders than the stack has. */
  foldersInZip: 500,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new Error(`larger than the limit of ${megabytes(limit)}`);
}
