import type { Analysis, Copy } from "../data/analysis.js";
import { remembered } from "../data/collections.js";
import { lineAt, lineStarts } from "../data/lines.js";
import type { Source, TextRange } from "../data/source.js";

/** A source, read once and ready to be quoted by line. */
export interface Listing extends Source {
  readonly starts: Int32Array;
}

/** A stretch of a line: outside the copy, the same in every copy, or not the same. */
export interface Piece extends TextRange {
  readonly role: "context" | "shared" | "varying";
}

export type Marks = Pick<Copy, "start" | "end" | "varying">;

const TAB_WIDTH = 4;

export function listingOf({ path, language, text, cells }: Source): Listing {
  return { path, language, text, cells, starts: lineStarts(text) };
}

export function listings(analysis: Analysis): (path: string) => Listing {
  return remembered((path: string): Listing => listingOf(analysis.source(path)));
}

/** The 1-based lines of the text on which `range` begins and ends. */
export function linesOf({ starts }: Listing, { start, end }: TextRange): { first: number; last: number } {
  return { first: lineAt(starts, start), last: lineAt(starts, Math.max(start, end - 1)) };
}

/** A 1-based line, without its ending. */
export function lineRange({ starts, text }: Listing, line: number): TextRange {
  const next = starts[line] ?? text.length;
  return { start: starts[line - 1], end: text[next - 1] === "\n" ? next - 1 : next };
}

/** How far the indentation of a line is looked for; a generated line may be nothing but spaces. */
const DEEPEST_INDENT = 200;

export function indentOf(listing: Listing, line: number): { indent: string; isBlank: boolean } {
  const { start, end } = lineRange(listing, line);
  const indent = /^[ \t]*/.exec(listing.text.slice(start, Math.min(end, start + DEEPEST_INDENT)))?.[0] ?? "";
  return { indent, isBlank: start + indent.length === end };
}

export interface QuotedLine {
  /** 1-based line of the text. */
  readonly line: number;
  /** Spaces before the pieces, beyond those that all the quoted lines have. */
  readonly indent: number;
  readonly pieces: readonly Piece[];
  /** Whether code before or after the copy was left out. */
  readonly cutBefore: boolean;
  readonly cutAfter: boolean;
}

/** The first `most` lines of a copy. Code that shares a line with it is kept if no longer than `context`. */
export function quote(listing: Listing, copy: Marks, most: number, context: number): QuotedLine[] {
  const { first, last } = linesOf(listing, copy);
  const indents = Array.from({ length: Math.min(most, last - first + 1) }, (_, at) => indentOf(listing, first + at));
  const widths = indents.map(({ indent, isBlank }): number => (isBlank ? Infinity : expandTabs(indent).length));
  const common = widths.reduce((least: number, width: number): number => Math.min(least, width), Infinity);
  let passed = 0;
  return indents.map(({ indent, isBlank }, at: number): QuotedLine => {
    const whole = lineRange(listing, first + at);
    const cutBefore = copy.start - (whole.start + indent.length) > context;
    const cutAfter = whole.end - copy.end > context;
    const shown = { start: cutBefore ? copy.start : whole.start + indent.length, end: cutAfter ? copy.end : whole.end };
    while (passed < copy.varying.length && copy.varying[passed].end <= shown.start) passed++;
    const pieces = piecesOf(shown, copy, passed);
    return { line: first + at, indent: isBlank ? 0 : widths[at] - common, pieces, cutBefore, cutAfter };
  });
}

/** Splits `range` by what `copy` makes of it. The varying parts before index `from` end before the range. */
export function piecesOf(range: TextRange, copy: Marks, from: number): Piece[] {
  const pieces: Piece[] = [];
  let start = range.start;
  const extend = (to: number, role: Piece["role"]): void => {
    const end = Math.min(to, range.end);
    if (end <= start) return;
    pieces.push({ start, end, role });
    start = end;
  };
  extend(copy.start, "context");
  for (let at = from; at < copy.varying.length && copy.varying[at].start < range.end; at++) {
    extend(copy.varying[at].start, "shared");
    extend(copy.varying[at].end, "varying");
  }
  extend(copy.end, "shared");
  extend(range.end, "context");
  return pieces;
}

/** Each tab as spaces up to the next tab stop, counted from the start of `text`. */
export function expandTabs(text: string): string {
  if (!text.includes("\t")) return text;
  return text
    .split("\t")
    .reduce((done: string, part: string): string => done + " ".repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part);
}
