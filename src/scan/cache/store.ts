import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, sep } from "node:path";
import * as zlib from "node:zlib";

/** In hexadecimal digits: 160 bits. */
export const KEY_LENGTH = 40;
const ENTRY_NAME = new RegExp(`^[0-9a-f]{${KEY_LENGTH}}$`);

/** Room for the digests of some five million lines. */
const SIZE_LIMIT = 512 * 2 ** 20;
/** Listing the entries is slow, so the folder is only swept each time this share of the limit has been written. */
const SWEEP_SHARE = 1 / 8;
/** Writes are tallied in steps of this share of the limit, which is the most that a killed run leaves uncounted. */
const TALLY_SHARE = 1 / 512;
/** What the smallest file takes up on a disk. */
const DISK_BLOCK = 4096;
/** An entry's time says when it was last used, to within this. */
const TOUCH_AFTER_MS = 60 * 60 * 1000;
const CHECKSUM_BYTES = 4;

const onDisk = (size: number): number => Math.ceil(size / DISK_BLOCK) * DISK_BLOCK;

/** Covers the key too, so that an entry under the wrong name is refused. */
function checksum(key: string, bytes: Uint8Array): number {
  // Node has the much quicker crc32 from 20.15.
  if (zlib.crc32) return zlib.crc32(bytes, zlib.crc32(key));
  return createHash("sha256").update(key).update(bytes).digest().readUInt32BE();
}

/** The cache only saves time, so no fault of the disk may end a run. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function withFile<T>(path: string, flags: string, use: (file: number) => T): T {
  const file = fs.openSync(path, flags);
  try {
    return use(file);
  } finally {
    fs.closeSync(file);
  }
}

/**
 * Bytes by key, a file for each, least recently used out first. It needs no locks or temporary files: an entry that is
 * half written, by a run that is still going or was killed, fails its checksum like a corrupt one and is written anew.
 */
export class Store {
  private writable: boolean | undefined;
  private written = 0;
  private untallied = 0;

  constructor(
    private readonly folder: string,
    private readonly limit: number = SIZE_LIMIT,
  ) {}

  /** The result starts a buffer of its own. */
  read(key: string): Uint8Array<ArrayBuffer> | undefined {
    const path = this.folder + sep + key;
    return attempt(() => {
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > this.limit) return undefined;
      const entry = Buffer.allocUnsafeSlow(stats.size);
      if (withFile(path, "r", (file) => fs.readSync(file, entry)) < stats.size) return undefined;
      const bytes = new Uint8Array(entry.buffer, 0, stats.size - CHECKSUM_BYTES);
      if (entry.readUInt32BE(bytes.length) !== checksum(key, bytes)) return undefined;
      const now = new Date();
      if (now.getTime() - stats.mtimeMs > TOUCH_AFTER_MS) attempt(() => fs.utimesSync(path, now, now));
      return bytes;
    });
  }

  write(key: string, bytes: Uint8Array): void {
    const size = onDisk(bytes.length + CHECKSUM_BYTES);
    // Past the limit, a run would only push out its own entries.
    if (this.written + size > this.limit || !this.prepare()) return;
    const trailer = Buffer.alloc(CHECKSUM_BYTES);
    trailer.writeUInt32BE(checksum(key, bytes));
    attempt(() => withFile(this.folder + sep + key, "w", (file) => fs.writevSync(file, [bytes, trailer])));
    this.written += size;
    this.untallied += size;
    if (this.untallied >= this.limit * TALLY_SHARE) this.flush();
  }

  /** Adds this run's writes to the tally that all runs share, a byte for each disk block, and sweeps when it is due. */
  flush(): void {
    if (this.untallied === 0) return;
    const tally = join(this.folder, "tally");
    const blocksSinceSweep = attempt(() => {
      fs.appendFileSync(tally, Buffer.alloc(this.untallied / DISK_BLOCK));
      return fs.statSync(tally).size;
    });
    this.untallied = 0;
    if (blocksSinceSweep !== undefined && blocksSinceSweep * DISK_BLOCK < this.limit * SWEEP_SHARE) return;
    attempt(() => this.sweep());
    attempt(() => fs.unlinkSync(tally));
  }

  private prepare(): boolean {
    this.writable ??=
      attempt(() => {
        fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
        fs.accessSync(this.folder, fs.constants.W_OK);
        return true;
      }) ?? false;
    return this.writable;
  }

  private sweep(): void {
    const entries = fs.readdirSync(this.folder).flatMap((name) => {
      const path = this.folder + sep + name;
      const stats = ENTRY_NAME.test(name) && fs.statSync(path, { throwIfNoEntry: false });
      return stats ? [{ path, size: onDisk(stats.size), used: stats.mtimeMs }] : [];
    });
    let total = 0;
    for (const { path, size } of entries.sort((a, b) => b.used - a.used)) {
      total += size;
      if (total > this.limit) attempt(() => fs.unlinkSync(path));
    }
  }
}
