// The per-file half of the compression detector: deflates the normalized tokens, one byte each, and keeps what repeats.
import { deflateSync } from "fflate";
import type { Digest, Syntax } from "../../data/digest.js";
import { IntList } from "../../data/int-list.js";
import { shapeOf } from "../../data/kinds.js";
import { ABSENT, ScratchMap } from "../../data/scratch-map.js";
import { DETECT } from "../../data/tuning.js";
import { readDeflate } from "./deflate-reader.js";

/** The high bit marks the first token of a statement, so that matches fall into step with statements. */
const STARTS_STATEMENT = 0x80;
/** Deeper searches cost time and find the same blocks. */
const LEVEL = 2;
/** A hash table of 2^14 entries. By default fflate makes one of up to 2^20 for each file. */
const HASH_MEMORY = 2;

const seen = new ScratchMap();

/** Bytes are handed out in order of appearance, so that no name's spelling can change the stream. */
export function tokenBytes({ tokenKind, tokenText, firstToken }: Syntax): Uint8Array {
  const bytes = new Uint8Array(tokenKind.length);
  let shapes = 0;
  seen.clear();
  for (let token = 0; token < bytes.length; token++) {
    const shape = shapeOf(tokenKind[token], tokenText[token]);
    let byte = seen.get(shape);
    if (byte === ABSENT) {
      byte = byteFor(shapes++);
      seen.add(shape, byte);
    }
    bytes[token] = byte;
  }
  for (let statement = 0; statement + 1 < firstToken.length; statement++)
    bytes[firstToken[statement]] |= STARTS_STATEMENT;
  return bytes;
}

/** The first shapes of a file are its common ones and keep a byte to themselves; later ones share the upper half. */
function byteFor(index: number): number {
  const half = STARTS_STATEMENT / 2;
  return index < half ? index : half + (index % half);
}

export function deflateTokens(syntax: Syntax): Pick<Digest, "backReferences" | "compressionRatio"> {
  const bytes = tokenBytes(syntax);
  const stream = deflateSync(bytes, { level: LEVEL, mem: HASH_MEMORY });
  const references = new IntList();
  let position = 0;
  readDeflate(stream, {
    literal: (): void => {
      position++;
    },
    backReference: (length: number, distance: number): void => {
      if (length >= DETECT.backReference) {
        references.push(position);
        references.push(position - distance);
        references.push(length);
      }
      position += length;
    },
  });
  // Headers can make a tiny file grow, which says nothing about it.
  return { backReferences: references.toArray(), compressionRatio: Math.min(stream.length / bytes.length, 1) };
}
