import { GRAMMARS } from "../../grammars/index.js";

/** `text` is any other language, read without a grammar. */
export type LanguageName = keyof typeof GRAMMARS | "text";
export const LANGUAGE_NAMES = [...Object.keys(GRAMMARS), "text"] as readonly LanguageName[];

/** What a file is to its project. */
export type Role = "source" | "test" | "vendored" | "generated";

/** One file's code, decoded and ready to parse. */
export interface Source {
  /** Relative to the working folder, with `/`. Unique within one run. */
  readonly path: string;
  readonly language: LanguageName;
  /** Lines end in `\n` alone. May be a getter that reads late: a cached file is only read if a report quotes it. */
  readonly text: string;
  readonly role?: Role;
  /** For a notebook: where each code cell begins in `text`, in order. */
  readonly cells?: readonly Cell[];
}

export interface Cell {
  /** 1-based, counting every cell of the notebook. */
  readonly number: number;
  /** 1-based line of `text`. */
  readonly firstLine: number;
}

/** A stretch of a source's text, in UTF-16 code units; `end` is exclusive. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export const holds = (outer: TextRange, inner: TextRange): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const overlap = (one: TextRange, other: TextRange): boolean => one.start < other.end && other.start < one.end;
