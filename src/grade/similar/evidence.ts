// Why a pair is close. Only the pairs that a report lists are worked through.
import { sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import { lineAt, lineStarts, placeOf } from "../../data/lines.js";
import { type Alignment, align, TELLING_TOKENS, tokensIn } from "./align.js";
import { type Code, readCode } from "./code.js";
import { type Part, partsOf } from "./parts.js";
import type { Starter } from "./starter.js";
import type { Both, FunctionMatch, Pair, Place } from "./types.js";

/** The page shows all that match. */
const MOST_FUNCTIONS = 5;

/** A submission's code, ready to be aligned. */
export interface Reading {
  readonly code: readonly Code[];
  readonly parts: readonly Part[];
  /** Those of the student's own statements. */
  readonly tokens: number;
}

export function readingOf(files: readonly DigestedFile[], starter: Starter): Reading {
  const code = readCode(files);
  const parts = code.flatMap((file) => partsOf(file, starter));
  return { code, parts, tokens: sumOf(parts, tokensIn) };
}

export function alignmentsOf({ a, b }: Both<Reading>): Alignment[] {
  return align({ a: a.parts, b: b.parts });
}

export function matchesOf(readings: Both<Reading>, identical: boolean): Pick<Pair, "matched" | "functions"> {
  const alignments = alignmentsOf(readings);
  const tokens = sumOf(alignments, (alignment) => alignment.tokens);
  // Rounded down, so that 100 means all.
  const share = (side: Reading): number => (identical ? 100 : Math.floor((100 * tokens) / Math.max(1, side.tokens)));
  return {
    matched: { a: share(readings.a), b: share(readings.b) },
    functions: alignments
      .filter(({ tokens }) => tokens >= TELLING_TOKENS)
      .slice(0, MOST_FUNCTIONS)
      .map(functionMatch),
  };
}

export function functionMatch({ a, b, tokens }: Alignment): FunctionMatch {
  const total = tokensIn(a) + tokensIn(b);
  return { a: placeOfPart(a), b: placeOfPart(b), distance: Math.ceil((100 * (total - 2 * tokens)) / total) / 100 };
}

const starts = new WeakMap<Code, Int32Array>();

/** The 1-based line of the text on which a token begins. */
export function lineOfToken(code: Code, token: number): number {
  const known = starts.get(code) ?? lineStarts(code.source.text);
  starts.set(code, known);
  return lineAt(known, code.start[token]);
}

function placeOfPart({ code, name, statements }: Part): Place {
  const last = statements[statements.length - 1];
  const [from, to] = [statements[0].first, last.first + last.size - 1].map((token) => lineOfToken(code, token));
  const { cell, line } = placeOf(code.source, from);
  // What runs on into a later cell of a notebook is placed by its first.
  const nextCell = code.source.cells?.find(({ firstLine }) => firstLine > from)?.firstLine ?? Number.POSITIVE_INFINITY;
  return { name, path: code.source.path, cell, startLine: line, endLine: line + Math.min(to, nextCell - 1) - from };
}
