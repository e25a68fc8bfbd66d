import type { Digest } from "./digest.js";

const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
};
type ArrayName = keyof typeof ARRAY_TYPES;
type TypedArray = InstanceType<(typeof ARRAY_TYPES)[ArrayName]>;

/** A boolean, a number as text (JSON has no NaN), or the type and length of an array. */
type Field = boolean | string | [type: ArrayName, length: number];

const LENGTH_BYTES = 4;
/** The widest element. Every array starts at a multiple of it, so that it can be viewed in place. */
const ALIGNMENT = 8;

const aligned = (offset: number): number => Math.ceil(offset / ALIGNMENT) * ALIGNMENT;

/** A digest in one buffer of its own, to transfer or store: the header's length, a JSON header, then the arrays. */
export function pack(digest: Digest): Uint8Array<ArrayBuffer> {
  const fields: Record<string, Field> = {};
  const arrays: TypedArray[] = [];
  for (const [name, value] of Object.entries(digest) as [string, TypedArray | number | boolean][]) {
    if (typeof value === "object") {
      fields[name] = [value[Symbol.toStringTag], value.length];
      arrays.push(value);
    } else fields[name] = typeof value === "number" ? String(value) : value;
  }
  const header = Buffer.from(JSON.stringify(fields));
  let offset = aligned(LENGTH_BYTES + header.length);
  const bytes = new Uint8Array(arrays.reduce((size, array) => size + aligned(array.byteLength), offset));
  new DataView(bytes.buffer).setUint32(0, header.length);
  bytes.set(header, LENGTH_BYTES);
  for (const array of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    offset += aligned(array.byteLength);
  }
  return bytes;
}

/** The digest's arrays are views of `bytes`, which must start at a multiple of 8 in its buffer. */
export function unpack({ buffer, byteOffset }: Uint8Array<ArrayBuffer>): Digest {
  const headerLength = new DataView(buffer, byteOffset).getUint32(0);
  const header = Buffer.from(buffer, byteOffset + LENGTH_BYTES, headerLength).toString();
  const digest: Record<string, unknown> = {};
  let offset = byteOffset + aligned(LENGTH_BYTES + headerLength);
  for (const [name, field] of Object.entries<Field>(JSON.parse(header))) {
    if (typeof field === "object") {
      const array = new ARRAY_TYPES[field[0]](buffer, offset, field[1]);
      digest[name] = array;
      offset += aligned(array.byteLength);
    } else digest[name] = typeof field === "string" ? Number(field) : field;
  }
  return digest as unknown as Digest;
}
