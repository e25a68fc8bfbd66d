// Reads a zip's central directory, as PKWARE's APPNOTE lays it out. fflate's own reader shows no flags, attributes or
// raw names, so it cannot tell an encrypted entry, a symlink or a legacy code page.
import { isUtf8 } from "node:buffer";
import { crc32 } from "./crc32.js";

const END = { signature: "PK\x05\x06", length: 22, longestComment: 0xffff } as const;
const END_64 = { signature: "PK\x06\x06", length: 56 } as const;
const LOCATOR_64 = { signature: "PK\x06\x07", length: 20 } as const;
const CENTRAL = { signature: "PK\x01\x02", length: 46 } as const;
const LOCAL = { signature: "PK\x03\x04", length: 30 } as const;
const EXTRA = { zip64: 0x0001, timestamp: 0x5455, unicodePath: 0x7075 } as const;
/** In a field of 32 bits: the value is in the zip64 extra field. */
const OVERFLOW = 0xffffffff;
const UTF8_FLAG = 1 << 11;
const UNIX_FILE_TYPE = 0o170000;
const UNIX_SYMLINK = 0o120000;

export const CORRUPT = "corrupt zip";

export interface ZipRecord {
  readonly name: Buffer;
  /** Many tools write UTF-8 without saying so. */
  readonly saysUtf8: boolean;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
  readonly method: number;
  readonly checksum: number;
  readonly isEncrypted: boolean;
  readonly isSymlink: boolean;
  readonly modified: number;
}

interface Directory {
  readonly start: number;
  readonly end: number;
  /** Bytes before the archive proper, as in a self-extracting one. Recorded offsets leave them out. */
  readonly shift: number;
}

function hasAt(zip: Buffer, at: number, { signature, length }: { signature: string; length: number }): boolean {
  return at >= 0 && at + length <= zip.length && zip.toString("latin1", at, at + 4) === signature;
}

export function beginsAsZip(bytes: Buffer): boolean {
  return hasAt(bytes, 0, LOCAL) || hasAt(bytes, 0, END);
}

function findDirectory(zip: Buffer): Directory {
  const earliest = Math.max(0, zip.length - END.length - END.longestComment);
  const found = zip.subarray(earliest).lastIndexOf(END.signature, -END.length, "latin1");
  if (found < 0) throw new Error(beginsAsZip(zip) ? `${CORRUPT}: it is cut short` : "not a zip archive");
  const at = earliest + found;
  if (zip.readUInt16LE(at + 4) % 0xffff !== 0) throw new Error("one part of a split zip");
  const locator = at - LOCATOR_64.length;
  const is64 = hasAt(zip, locator, LOCATOR_64) && hasAt(zip, locator - END_64.length, END_64);
  const end = is64 ? locator - END_64.length : at;
  const size = is64 ? Number(zip.readBigUInt64LE(end + 40)) : zip.readUInt32LE(end + 12);
  const offset = is64 ? Number(zip.readBigUInt64LE(end + 48)) : zip.readUInt32LE(end + 16);
  return { start: end - size, end, shift: end - size - offset };
}

/** Each record in turn. Throws, with the cause, where the directory is damaged. */
export function* recordsOf(zip: Buffer): Generator<ZipRecord> {
  const { start, end, shift } = findDirectory(zip);
  for (let at = start; at < end; ) {
    if (!hasAt(zip, at, CENTRAL)) throw new Error(`${CORRUPT}: its list of files is damaged`);
    const nameEnd = at + CENTRAL.length + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const extras = extraFields(zip.subarray(nameEnd, extraEnd));
    const [size, packedSize, offset] = widened(
      [24, 20, 42].map((field) => zip.readUInt32LE(at + field)),
      extras.get(EXTRA.zip64),
    );
    const name = zip.subarray(at + CENTRAL.length, nameEnd);
    const unicode = unicodeName(extras.get(EXTRA.unicodePath), name);
    yield {
      name: unicode ?? name,
      saysUtf8: unicode !== undefined || (zip.readUInt16LE(at + 8) & UTF8_FLAG) !== 0,
      size,
      packedSize,
      headerOffset: offset + shift,
      method: zip.readUInt16LE(at + 10),
      checksum: zip.readUInt32LE(at + 16),
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      isSymlink: (zip.readUInt16LE(at + 40) & UNIX_FILE_TYPE) === UNIX_SYMLINK,
      modified: unixTime(extras.get(EXTRA.timestamp)) ?? dosTime(zip.readUInt16LE(at + 14), zip.readUInt16LE(at + 12)),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

function extraFields(extra: Buffer): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let at = 0; at + 4 <= extra.length; ) {
    const end = at + 4 + extra.readUInt16LE(at + 2);
    fields.set(extra.readUInt16LE(at), extra.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

/** A tool that renames an entry may leave this field behind, so it holds a checksum of the name that it stands for. */
function unicodeName(field: Buffer | undefined, legacyName: Buffer): Buffer | undefined {
  if (!field || field.length <= 5 || field[0] !== 1 || field.readUInt32LE(1) !== crc32(legacyName)) return undefined;
  return isUtf8(field.subarray(5)) ? field.subarray(5) : undefined;
}

/** The zip64 field holds only the values that overflowed, in order. */
function widened(values: readonly number[], zip64: Buffer | undefined): number[] {
  let used = 0;
  return values.map((value: number): number => {
    if (value !== OVERFLOW || !zip64 || used + 8 > zip64.length) return value;
    used += 8;
    return Number(zip64.readBigUInt64LE(used - 8));
  });
}

function unixTime(field: Buffer | undefined): number | undefined {
  return field && field.length >= 5 && field[0] & 1 ? field.readUInt32LE(1) * 1000 : undefined;
}

/** A DOS time has no zone. Taking it as UTC keeps it the same on every machine. */
function dosTime(date: number, time: number): number {
  return Date.UTC(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, time >> 11, (time >> 5) & 63, (time & 31) * 2);
}

export function packedBytes(zip: Buffer, { headerOffset, packedSize }: ZipRecord): Buffer {
  if (!hasAt(zip, headerOffset, LOCAL)) throw new Error(`${CORRUPT}: the file is not where the list says`);
  const start = headerOffset + LOCAL.length + zip.readUInt16LE(headerOffset + 26) + zip.readUInt16LE(headerOffset + 28);
  return zip.subarray(start, start + packedSize);
}
