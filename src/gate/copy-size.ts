import type { Digest, DigestedFile } from "../data/digest.js";
import { hashRange } from "../data/hash.js";
import { countAtMost } from "../data/lines.js";
import type { Source, TextRange } from "../data/source.js";
import { SIZE } from "./thresholds.js";
import { functionAround } from "./versions.js";
import { Fate } from "./written.js";

/** Docstrings and block comments. Each counts as one line, since their length says nothing of the code. */
const DOCUMENTATION = /("""|''')[\s\S]*?\1|\/\*[\s\S]*?\*\//g;

const least = (values: Int32Array): number => values.reduce((one, other) => Math.min(one, other));
const most = (values: Int32Array): number => values.reduce((one, other) => Math.max(one, other));

/** From the statement `first` up to `end`, with the closing brace of any that opens a body. */
export function rangeOf(digest: Digest, first: number, end: number): TextRange {
  return { start: digest.statementStart[first], end: most(digest.statementEnd.subarray(first, end)) };
}

/** A statement's own tokens, without its body. */
export function tokenRangeOf({ firstToken, tokenStart, tokenEnd }: Digest, statement: number): TextRange {
  const own = (offsets: Int32Array): Int32Array => offsets.subarray(firstToken[statement], firstToken[statement + 1]);
  return { start: least(own(tokenStart)), end: most(own(tokenEnd)) };
}

const linesIn = ({ text }: Source, { start, end }: TextRange): number =>
  text.slice(start, end).replace(DOCUMENTATION, "").split("\n").length;

/** The first statement after a header's body. */
function endOfBody({ depth }: Digest, header: number): number {
  let end = header + 1;
  while (depth[end] > depth[header]) end++;
  return end;
}

/** One line for each of the ascending `statements`, however a formatter wraps it, unless they fill a pasted function. */
export function linesOfCopy(
  { digest, source }: DigestedFile,
  fates: Uint8Array,
  statements: readonly number[],
): number {
  const lines = statements.length;
  const pastesFunction = (at: number): boolean => {
    const pasted = pastedFunctionAt(digest, fates, statements, at);
    return pasted !== undefined && linesIn(source, pasted) >= SIZE.functionLines;
  };
  return lines < SIZE.functionLines && statements.some(pastesFunction) ? SIZE.functionLines : lines;
}

/** The new function that `statement` opens or lies in, if `statements` are most of that body. */
function pastedFunctionAt(
  digest: Digest,
  fates: Uint8Array,
  statements: readonly number[],
  statement: number,
): TextRange | undefined {
  const header = functionAround(digest, statement);
  if (header === undefined) return undefined;
  const end = endOfBody(digest, header);
  // A stub that is given a whole new body is new too.
  if (fates[header] === Fate.Kept && fates.subarray(header + 1, end).includes(Fate.Kept)) return undefined;
  const copied = countAtMost(statements, end - 1) - countAtMost(statements, header);
  return copied > 0 && copied >= SIZE.functionShare * (end - header - 1) ? rangeOf(digest, header, end) : undefined;
}

/**
 * Whether a copy lies in a new function that has the very form of the function around another copy. A pasted function
 * that repeats itself inside is told as those smaller repeats, none of which shows its size.
 */
export function liesInPastedFunction(
  copies: readonly { file: DigestedFile; fates: Uint8Array | undefined; firstStatement: number }[],
): boolean {
  const holders = new Map<number, Set<string>>();
  const newForms: number[] = [];
  for (const {
    file: { digest, source },
    fates,
    firstStatement,
  } of copies) {
    const header = functionAround(digest, firstStatement);
    if (header === undefined) continue;
    const end = endOfBody(digest, header);
    const form = hashRange(digest.statementShape, header + 1, end);
    holders.set(form, (holders.get(form) ?? new Set<string>()).add(`${header} ${source.path}`));
    const isNew = fates?.subarray(header, end).every((fate) => fate === Fate.Written);
    if (isNew && linesIn(source, rangeOf(digest, header, end)) >= SIZE.functionLines) newForms.push(form);
  }
  return newForms.some((form) => (holders.get(form) as Set<string>).size > 1);
}

/** Whether the change wrote so few lines that no copy among them could save `minSaving`. Then nothing need be searched. */
export function writesTooLittle(
  changed: readonly DigestedFile[],
  fates: ReadonlyMap<string, Uint8Array>,
  minSaving: number,
): boolean {
  let lines = 0;
  for (const file of changed) {
    const own = fates.get(file.source.path);
    if (own)
      lines += linesOfCopy(
        file,
        own,
        [...own.keys()].filter((at) => own[at] === Fate.Written),
      );
    // From a function's size on, several copies may each count as more than their statements do.
    if (lines > minSaving || lines >= SIZE.functionLines) return false;
  }
  return true;
}
