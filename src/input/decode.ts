import { isUtf8 } from "node:buffer";
import { rulesOfAll } from "../languages/index.js";
import { asBuffer, bySignature, formatOf } from "./bytes.js";
import { costIn, decodeIn, likeliestPage, sampleOf, UTF8, WINDOWS_PAGES } from "./code-pages.js";
import { load } from "./packages.js";

// UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
const BYTE_ORDER_MARKS: Readonly<Record<string, string>> = {
  "\xff\xfe\0\0": "utf-32le",
  "\0\0\xfe\xff": "utf-32be",
  "\xff\xfe": "utf-16le",
  "\xfe\xff": "utf-16be",
};

/** Enough of a file's start to tell UTF-16 from UTF-8, and text from binary data. */
const PROBE_LENGTH = 4096;
const NEWLINE = 0x0a;
/** In UTF-16, ASCII has a zero in every other byte. Stray NULs never come near this share. */
const UTF16_ASCII_SHARE = 0.15;
/** Under a long comment in Chinese, the line ends may be all that shows it. */
const UTF16_NEWLINE_SHARE = 0.6;
const UTF16_LEAST_NEWLINES = 8;
/** Of random bytes, 8% are such control characters; text has a stray few at most. */
const BINARY_CONTROL_SHARE = 0.025;
const STRAY_CONTROLS = 4;

// Those below Ctrl-Z, but for NUL and white space.
const CONTROLS = /[^\P{Cc}\t-\r\cZ-\x9f\0]/gu;
const INVISIBLE = /[\0\cZ\u200b\u2060\ufeff]/g;
const ODD_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;

/**
 * A file's text, whatever it was saved in: lines end in `\n` and keep their numbers, and nothing invisible is left to
 * trip a parser. Throws, with the cause, if the file is not text.
 */
export function decode(bytes: Uint8Array): string {
  const format = formatOf(bytes);
  if (format) throw new Error(`${format}, not plain text`);
  const raw = decodeBytes(asBuffer(bytes));
  const text = tidy(raw);
  if (isBinary(text) || (text === "" && raw.includes("\0"))) throw new Error("binary data, not text");
  return text;
}

export function tidy(text: string): string {
  const visible = text.replace(INVISIBLE, "").replace(ODD_SPACES, " ");
  if (!visible.includes("\r")) return visible;
  // Converting to CRLF twice leaves two CRs before every LF.
  const doubled = visible.includes("\r\r\n") && !/(?<!\r\r)\n/.test(visible);
  return visible.replace(doubled ? /\r\r\n|\r/g : /\r\n?/g, "\n");
}

/** Which UTF-16 or UTF-32 the bytes are, if any. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  return bySignature(bytes, BYTE_ORDER_MARKS) ?? unmarkedUtf16(bytes.subarray(0, PROBE_LENGTH));
}

function decodeBytes(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return decodeIn(wide, bytes);
  // This outranks a coding line, which editors leave in place when they save the file again as UTF-8.
  if (isUtf8(bytes)) return bytes.toString("utf8");
  const byteText = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  // Spares a large binary file the guesswork.
  if (isBinary(byteText)) return byteText;
  return decodeAsDeclared(bytes, byteText) ?? decodeByGuess(byteText);
}

function unmarkedUtf16(probe: Buffer): string | undefined {
  if (!probe.includes(0)) return undefined;
  // Each lead is positive for little-endian, and negative for big-endian.
  let asciiLead = 0;
  let newlineLead = 0;
  for (let at = 0; at + 1 < probe.length; at += 2) {
    const vote = Number(probe[at + 1] === 0) - Number(probe[at] === 0);
    asciiLead += vote;
    if (probe[at] + probe[at + 1] === NEWLINE) newlineLead += vote;
  }
  const newlines = probe.filter((byte) => byte === NEWLINE).length;
  const byNewlines = Math.abs(newlineLead) >= Math.max(UTF16_LEAST_NEWLINES, newlines * UTF16_NEWLINE_SHARE);
  const byAscii = Math.abs(asciiLead) >= Math.max(2, (probe.length / 2) * UTF16_ASCII_SHARE);
  if (!byNewlines && !byAscii) return undefined;
  return (byNewlines ? newlineLead : asciiLead) > 0 ? "utf-16le" : "utf-16be";
}

function isBinary(text: string): boolean {
  const probe = text.slice(0, PROBE_LENGTH);
  const controls = probe.match(CONTROLS)?.length ?? 0;
  return controls > STRAY_CONTROLS && controls > probe.length * BINARY_CONTROL_SHARE;
}

function decodeAsDeclared(bytes: Buffer, byteText: string): string | undefined {
  const name = rulesOfAll("declaredEncoding")
    .map((line) => line.exec(byteText.slice(0, PROBE_LENGTH))?.[1])
    .find(Boolean);
  if (!name || !load("iconv-lite").encodingExists(name)) return undefined;
  const text = decodeIn(name, bytes);
  // A declaration that does not fit the bytes, as "utf-8" pasted from a template, is no help.
  // Latin-1 fits any bytes, but reads the quotation marks of Windows as control characters.
  return text.includes(name) && !/[\x80-\x9f\ufffd]/.test(text) ? text : undefined;
}

const LINES_BEYOND_ASCII = /^[^\r\n\x80-\xff]*[\x80-\xff][^\r\n]*/gm;

/** `byteText` has a character for each byte. A file that two editors have saved may have some lines in UTF-8. */
function decodeByGuess(byteText: string): string {
  const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");
  const lines = (byteText.match(LINES_BEYOND_ASCII) ?? []).map(bytesOf);
  const maybeUtf8 = sampleOf(lines.filter((line) => isUtf8(line)));
  const page = likeliestPage(sampleOf(lines.filter((line) => !isUtf8(line))), WINDOWS_PAGES);
  if (maybeUtf8.length === 0 || costIn(page, maybeUtf8) <= costIn(UTF8, maybeUtf8)) {
    return decodeIn(page.name, bytesOf(byteText));
  }
  return byteText.replace(LINES_BEYOND_ASCII, (line: string): string => {
    const bytes = bytesOf(line);
    return decodeIn(isUtf8(bytes) ? UTF8.name : page.name, bytes);
  });
}
