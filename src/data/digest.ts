import { countAtMost } from "./lines.js";
import type { PackedOutline } from "./outline.js";
import type { LanguageName, Source, TextRange } from "./source.js";

/**
 * A file's logic as flat arrays: no comments, imports, declarations or data.
 * A statement is one logical line: a simple statement, or the header of a compound one.
 */
export interface Syntax {
  /** A `TokenKind` for each token. */
  readonly tokenKind: Uint8Array;
  /** Hash of each token's text; quote style does not count. */
  readonly tokenText: Int32Array;
  /** Where each token lies in the source's text. */
  readonly tokenStart: Int32Array;
  readonly tokenEnd: Int32Array;
  /** Statement `s` has the tokens from `firstToken[s]` up to `firstToken[s + 1]`. */
  readonly firstToken: Int32Array;
  /** Hash of each statement's tokens; layout and comments do not count. */
  readonly statementText: Int32Array;
  /** Hash of each statement with its variables and literals normalized. */
  readonly statementShape: Int32Array;
  /** How many headers enclose each statement. */
  readonly depth: Int32Array;
  /** A `StatementKind` for each statement. */
  readonly statementKind: Uint8Array;
  /** Where each statement lies in the text. A header with braces ends where its body does. */
  readonly statementStart: Int32Array;
  readonly statementEnd: Int32Array;
  /** Pairs of token indices: the start and end of each large expression. */
  readonly expressions: Int32Array;
  readonly lines: number;
  /** Whether some of it could not be parsed, and the first line of that; 0 if there is none. */
  readonly syntaxErrors: boolean;
  readonly unparsedLine: number;
  readonly hiddenLines: number;
  /** Whether a `drymeter:` comment is present, honoured or not. */
  readonly hasSuppressions: boolean;
}

/** All that a digest depends on. */
export interface DigestInput {
  readonly text: string;
  readonly language: LanguageName;
  readonly suppressions: boolean;
}

/**
 * All the work that one file needs on its own.
 * Every field is a typed array, a number or a boolean, so that it can move between threads and into a cache.
 */
export interface Digest extends Syntax, PackedOutline {
  /** Triples of token indices from the DEFLATE stream: where a repeat starts, where its source does, and its length. */
  readonly backReferences: Int32Array;
  /** Deflated size over plain size of the normalized tokens. */
  readonly compressionRatio: number;
}

export interface DigestedFile {
  readonly source: Source;
  readonly digest: Digest;
  /**
   * 1 for each statement that a teacher handed out. Such statements leave the total and never repeat each other,
   * but a student's own copy of them is a repeat.
   */
  readonly given?: Uint8Array;
}

/** The statements of a stretch of text, such as a definition. Its header may begin earlier, at `template`. */
export function statementsWithin({ statementStart, statementEnd }: Syntax, { start, end }: TextRange): number[] {
  let first = countAtMost(statementStart, start - 1);
  if (statementEnd[first - 1] > start && statementEnd[first - 1] <= end) first--;
  return Array.from({ length: countAtMost(statementStart, end - 1) - first }, (_, at) => first + at);
}
