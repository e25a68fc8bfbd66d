// Reads a raw DEFLATE stream (RFC 1951) for its structure rather than its content.
// Guarantee: replaying the literals and back-references in order rebuilds the input.

export interface DeflateVisitor {
  literal(byte: number): void;
  /** The next `length` bytes repeat those `distance` back. */
  backReference(length: number, distance: number): void;
}

const MAX_CODE_BITS = 15;
const END_OF_BLOCK = 256;
const LONGEST_MATCH = { symbol: 285, length: 258 };
const BlockType = { stored: 0, fixed: 1 };
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A canonical Huffman code: how many codes each length has, and the symbols in code order. */
interface Code {
  readonly counts: Uint16Array;
  readonly symbols: Uint16Array;
}

function codeOf(lengths: Uint8Array): Code {
  const counts = new Uint16Array(MAX_CODE_BITS + 1);
  for (let symbol = 0; symbol < lengths.length; symbol++) counts[lengths[symbol]]++;
  const next = new Uint16Array(MAX_CODE_BITS + 1);
  for (let bits = 1; bits < MAX_CODE_BITS; bits++) next[bits + 1] = next[bits] + counts[bits];
  const symbols = new Uint16Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    if (lengths[symbol] > 0) symbols[next[lengths[symbol]]++] = symbol;
  }
  return { counts, symbols };
}

const FIXED_CODES: [Code, Code] = [
  codeOf(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
  codeOf(new Uint8Array(30).fill(5)),
];

class BitReader {
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The next 17 bits or more, lowest first. */
  private peek(): number {
    const { bytes } = this;
    const at = this.position >>> 3;
    if (at > bytes.length) throw new Error("the DEFLATE stream ends early");
    const second = at + 1 < bytes.length ? bytes[at + 1] : 0;
    const third = at + 2 < bytes.length ? bytes[at + 2] : 0;
    return (bytes[at] | (second << 8) | (third << 16)) >>> (this.position & 7);
  }

  bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  symbol({ counts, symbols }: Code): number {
    let ahead = this.peek();
    let rank = 0;
    let skipped = 0;
    for (let bits = 1; bits <= MAX_CODE_BITS; bits++, ahead >>>= 1) {
      rank = (rank << 1) | (ahead & 1);
      if (rank < counts[bits]) {
        this.position += bits;
        return symbols[skipped + rank];
      }
      rank -= counts[bits];
      skipped += counts[bits];
    }
    throw new Error("the DEFLATE stream holds an unknown code");
  }
}

export function readDeflate(stream: Uint8Array, visitor: DeflateVisitor): void {
  const reader = new BitReader(stream);
  for (let isLast = false; !isLast; ) {
    isLast = reader.bits(1) === 1;
    const type = reader.bits(2);
    if (type === BlockType.stored) readStored(reader, visitor);
    else readCoded(reader, type === BlockType.fixed ? FIXED_CODES : readCodes(reader), visitor);
  }
}

function readStored(reader: BitReader, visitor: DeflateVisitor): void {
  reader.bits(-reader.position & 7);
  const length = reader.bits(16);
  reader.bits(16);
  for (let at = 0; at < length; at++) visitor.literal(reader.bits(8));
}

function readCodes(reader: BitReader): [Code, Code] {
  const literalCount = reader.bits(5) + 257;
  const lengths = new Uint8Array(literalCount + reader.bits(5) + 1);
  const lengthsOfLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, reader.bits(4) + 4)) lengthsOfLengths[symbol] = reader.bits(3);
  const code = codeOf(lengthsOfLengths);
  for (let at = 0; at < lengths.length; ) {
    const symbol = reader.symbol(code);
    if (symbol < 16) lengths[at++] = symbol;
    else if (symbol === 16) {
      const end = at + 3 + reader.bits(2);
      lengths.fill(lengths[at - 1], at, end);
      at = end;
    } else at += symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7);
  }
  return [codeOf(lengths.subarray(0, literalCount)), codeOf(lengths.subarray(literalCount))];
}

function readCoded(reader: BitReader, [literals, distances]: [Code, Code], visitor: DeflateVisitor): void {
  for (let symbol = reader.symbol(literals); symbol !== END_OF_BLOCK; symbol = reader.symbol(literals)) {
    if (symbol < END_OF_BLOCK) {
      visitor.literal(symbol);
      continue;
    }
    const length = symbol === LONGEST_MATCH.symbol ? LONGEST_MATCH.length : 3 + expand(reader, symbol - 257, 2);
    visitor.backReference(length, 1 + expand(reader, reader.symbol(distances), 1));
  }
}

/** Lengths and distances are coded like small floats: `mantissaBits` in the symbol, the rest as extra bits. */
function expand(reader: BitReader, symbol: number, mantissaBits: number): number {
  const extraBits = (symbol >>> mantissaBits) - 1;
  if (extraBits <= 0) return symbol;
  const step = 1 << mantissaBits;
  return ((step + (symbol & (step - 1))) << extraBits) + reader.bits(extraBits);
}
