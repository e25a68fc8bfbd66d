import { remembered } from "../../data/collections.js";
import { lineAt, lineStarts, placeOf } from "../../data/lines.js";
import type { Occurrence } from "../../data/report.js";
import type { TextRange } from "../../data/source.js";
import type { Corpus } from "./corpus.js";
import type { Place, Region } from "./place.js";

/** Resolves tokens and statements to text and lines, reading only the files that are asked about. */
export class Locator {
  readonly lineStarts = remembered((file: number): Int32Array => lineStarts(this.corpus.files[file].source.text));

  constructor(private readonly corpus: Corpus) {}

  tokenRange(file: number, { start, end }: Region): TextRange {
    const { tokenStart, tokenEnd } = this.corpus.files[file].digest;
    const base = this.corpus.tokenBase(file);
    // Tokens need not be in the text's order: a comparison may be read flipped, and code may lie within a string.
    let first = Infinity;
    let last = 0;
    for (let token = start - base; token < end - base; token++) {
      first = Math.min(first, tokenStart[token]);
      last = Math.max(last, tokenEnd[token]);
    }
    return { start: first, end: last };
  }

  /** From a copy's first token to its last closing brace. */
  copyRange({ unit, start, end, tokens }: Place): TextRange {
    const { corpus } = this;
    const file = corpus.file[start];
    if (unit === "expression") return this.tokenRange(file, tokens);
    const { statementEnd, statementStart } = corpus.files[file].digest;
    const base = corpus.fileStart[file];
    let last = 0;
    for (let statement = start; statement < end; statement++) last = Math.max(last, statementEnd[statement - base]);
    return { start: statementStart[start - base], end: last };
  }

  /** The text of some tokens, on one line. */
  quote(file: number, tokens: Region): string {
    if (tokens.end <= tokens.start) return "";
    const { start, end } = this.tokenRange(file, tokens);
    const text = this.corpus.files[file].source.text.slice(start, end);
    return text.includes("\n")
      ? text
          .split("\n")
          .map((line) => line.trim())
          .join(" ")
      : text;
  }

  occurrence(place: Place): Occurrence {
    const file = this.corpus.file[place.start];
    const { source } = this.corpus.files[file];
    const { start, end } = this.copyRange(place);
    const firstLine = lineAt(this.lineStarts(file), start);
    const { cell, line } = placeOf(source, firstLine);
    const lastLine = lineAt(this.lineStarts(file), end - 1);
    const endLine = line + lastLine - firstLine - Number(this.onlyClosesOn(lastLine, place));
    return { path: source.path, ...(cell === undefined ? {} : { cell }), startLine: line, endLine };
  }

  /** Whether the line has only the copy's closing brace, and then what comes next, as `} else {` does. It is the latter's. */
  private onlyClosesOn(line: number, { unit, start, end }: Place): boolean {
    const { corpus } = this;
    const file = corpus.file[start];
    if (unit === "expression" || end === corpus.fileStart[file + 1]) return false;
    const lineStart = this.lineStarts(file)[line - 1];
    const next = corpus.files[file].digest.statementStart[end - corpus.fileStart[file]];
    const { end: lastToken } = this.tokenRange(file, corpus.tokensIn({ start: end - 1, end }));
    return lastToken <= lineStart && lineAt(this.lineStarts(file), next) === line;
  }
}
