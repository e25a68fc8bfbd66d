import { constants, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { readDeflate } from "../../src/core/detectors/deflate-reader.js";

function rebuilt(stream) {
  const bytes = [];
  readDeflate(stream, {
    literal: (byte) => bytes.push(byte),
    backReference(length, distance) {
      for (let count = 0; count < length; count++) bytes.push(bytes[bytes.length - distance]);
    },
  });
  return Buffer.from(bytes);
}

const WRITERS = {
  "fflate, stored": (bytes) => deflateSync(bytes, { level: 0 }),
  "fflate, fast": (bytes) => deflateSync(bytes, { level: 2 }),
  "fflate, best": (bytes) => deflateSync(bytes, { level: 9 }),
  "zlib, fixed codes": (bytes) => deflateRawSync(bytes, { strategy: constants.Z_FIXED }),
  "zlib, many blocks": (bytes) => deflateRawSync(bytes, { memLevel: 1 }),
};

/** A few phrases in any order, so that there are matches of all lengths. */
const repetitive = fc
  .tuple(
    fc.array(fc.uint8Array({ maxLength: 400, size: "max" }), { minLength: 1, maxLength: 6 }),
    fc.array(fc.nat(), { maxLength: 60, size: "max" }),
  )
  .map(([phrases, order]) => Buffer.concat(order.map((index) => phrases[index % phrases.length])));

test.each(Object.entries(WRITERS))("replaying what it reads rebuilds the input: %s", (_, write) => {
  fc.assert(
    fc.property(repetitive, (bytes) => rebuilt(write(bytes)).equals(bytes)),
    { seed: 1, numRuns: 100 },
  );
});

test.each(Object.entries(WRITERS))("the longest matches, far distances and several blocks: %s", (_, write) => {
  const noise = Buffer.from(fc.sample(fc.nat(255), { seed: 2, numRuns: 32_000 }));
  const bytes = Buffer.concat([noise, noise, Buffer.alloc(70_000), noise]);
  expect(rebuilt(write(bytes)).equals(bytes)).toBe(true);
});

test("a stream that is cut short is an error", () => {
  expect(() => rebuilt(deflateSync(Buffer.alloc(100), { level: 0 }).subarray(0, 6))).toThrow(/ends early/);
});
