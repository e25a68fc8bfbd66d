import { isMachineFault } from "../data/errors.js";
import { asBuffer, formatOf } from "./bytes.js";
import { crc32 } from "./crc32.js";
import { decodeNames } from "./file-names.js";
import { LIMITS, megabytes } from "./limits.js";
import { load } from "./packages.js";
import { beginsAsZip, CORRUPT, packedBytes, recordsOf, type ZipRecord } from "./zip-directory.js";

export interface ZipEntry {
  /** Relative, with `/`, and with no `.` or `..` in it. Two entries may have the same name. */
  readonly name: string;
  /** Unpacked. `read` never gives more. */
  readonly size: number;
  readonly isSymlink: boolean;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** Unpacks the entry. Throws, with the cause. */
  read(): Uint8Array;
}

/** What may still be unpacked. An archive shares one with all the archives inside it. */
export interface ZipBudget {
  bytes: number;
  entries: number;
}

export function newZipBudget(): ZipBudget {
  return { bytes: LIMITS.unpackedBytes, entries: LIMITS.zipEntries };
}

export function checkBudget(budget: ZipBudget, bytes: number): void {
  if (bytes > budget.bytes) {
    throw new Error(`the archive unpacks to more than the limit of ${megabytes(LIMITS.unpackedBytes)}`);
  }
}

/** The files of a zip, without its folders. Unpacks nothing yet. Throws, with the cause, if it cannot be listed. */
export function readZip(bytes: Uint8Array, budget: ZipBudget = newZipBudget()): ZipEntry[] {
  const zip = asBuffer(bytes);
  const format = beginsAsZip(zip) ? undefined : otherFormat(zip);
  if (format) throw new Error(`${format}; only zip archives can be opened`);
  const records: ZipRecord[] = [];
  for (const record of recordsOf(zip)) {
    if (--budget.entries < 0) throw new Error(`the archive has more than the limit of ${LIMITS.zipEntries} entries`);
    records.push(record);
  }
  // A backslash may be half of a legacy character, so names are decoded before they are split.
  const names = decodeNames(
    records.map(({ name }) => name),
    (index) => !records[index].saysUtf8,
  );
  return names.flatMap((written: string, index: number): ZipEntry[] => {
    const parts = written.normalize("NFC").split(/[/\\]/);
    const name = parts.filter((part) => !/^\.{0,2}$/.test(part)).join("/");
    if (name === "" || parts.at(-1) === "") return [];
    const { size, isSymlink, modified } = records[index];
    return [{ name, size, isSymlink, modified, read: (): Uint8Array => unpack(zip, records[index], budget) }];
  });
}

function otherFormat(bytes: Buffer): string | undefined {
  if (bytes.length === 0) return "an empty file";
  return bytes.toString("latin1", 257, 262) === "ustar" ? "a tar archive" : formatOf(bytes);
}

const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Readonly<Record<number, string>> = { 9: "Deflate64", 12: "bzip2", 14: "LZMA", 93: "Zstandard" };

function unpack(zip: Buffer, record: ZipRecord, budget: ZipBudget): Uint8Array {
  const { method, size } = record;
  if (record.isEncrypted) throw new Error("encrypted with a password");
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`packed with ${OTHER_METHODS[method] ?? `method ${method}`}; only Deflate can be unpacked`);
  }
  checkBudget(budget, size);
  const packed = packedBytes(zip, record);
  if (method === STORED) budget.bytes -= size;
  const bytes = method === STORED || packed.length === 0 ? packed : inflate(packed, size, budget);
  if (bytes.length !== size) throw new Error(`${CORRUPT}: the file does not have the size that it declares`);
  if (crc32(bytes) !== record.checksum) throw new Error(`${CORRUPT}: the file fails its checksum`);
  return bytes;
}

/** Deflate expands at most about 1,000 times, so one step gives no more than 16 MB. */
const INFLATE_STEP = 16 * 1024;

/** Stops as soon as there is more than `size`, since a zip bomb may declare any size. */
function inflate(packed: Buffer, size: number, budget: ZipBudget): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflater = new (load("fflate").Inflate)((piece: Uint8Array): void => {
    pieces.push(piece);
    length += piece.length;
    budget.bytes -= piece.length;
  });
  try {
    for (let at = 0; at < packed.length && length <= size; at += INFLATE_STEP) {
      inflater.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  } catch (error) {
    if (isMachineFault(error)) throw error;
    throw new Error(`${CORRUPT}: the file's data is damaged`);
  }
  return Buffer.concat(pieces);
}
