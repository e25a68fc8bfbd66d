/** The same memory, with a Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** What the first of the `signatures` that `bytes` begins with stands for. A signature has a character for each byte. */
export function bySignature(bytes: Uint8Array, signatures: Readonly<Record<string, string>>): string | undefined {
  const start = asBuffer(bytes).toString("latin1", 0, 64);
  for (const signature in signatures) {
    if (start.startsWith(signature)) return signatures[signature];
  }
  return undefined;
}

const FORMATS: Readonly<Record<string, string>> = {
  "PK\x03\x04": "a zip archive or an office document",
  "Rar!\x1a\x07": "a rar archive",
  "7z\xbc\xaf\x27\x1c": "a 7z archive",
  "\x1f\x8b\x08": "a gzip archive",
  "\xfd7zXZ\0": "an xz archive",
  "%PDF-": "a PDF document",
  "{\\rtf": "a rich text (RTF) document",
  "\xd0\xcf\x11\xe0": "an office document",
  "\x7fELF": "a compiled program",
  "version https://git-lfs.": "a Git LFS pointer",
};

/** What a file really is, if it is one of the things that get handed in under the name of code or of a zip. */
export function formatOf(bytes: Uint8Array): string | undefined {
  return bySignature(bytes, FORMATS);
}
