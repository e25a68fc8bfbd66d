// What a change adds to a block is the statements that it wrote in the block's copies, as far as other copies repeat
// them. Blocks are never compared with those of the old code: their extents can shift with any edit.
import type { Copy } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import { countAtMost } from "../data/lines.js";
import { liesInPastedFunction, linesOfCopy, rangeOf, tokenRangeOf } from "./copy-size.js";
import { NEW_COPY, SIZE } from "./thresholds.js";
import { Fate } from "./written.js";

/** One copy of a block, and what the change did to it. */
export interface ChangedCopy extends Copy {
  readonly file: DigestedFile;
  /** For each statement of the file; undefined where nothing new is counted. */
  readonly fates: Uint8Array | undefined;
}

export interface Addition {
  /** By the index of each copy that is new, or has a new stretch: the part that is. */
  readonly parts: ReadonlyMap<number, Copy>;
  /** The lines that would go if the new parts were written once, or called the existing code. */
  readonly lines: number;
}

/** Written statements with no kept one between them; only those that other copies repeat are listed. */
type Stretch = readonly number[];

const statementsOf = ({ firstStatement, endStatement }: Copy): number[] =>
  Array.from({ length: endStatement - firstStatement }, (_, offset) => firstStatement + offset);

const isWritten = ({ fates }: ChangedCopy, statement: number): boolean => fates?.[statement] === Fate.Written;
const shapeOf = ({ file }: ChangedCopy, statement: number): number => file.digest.statementShape[statement];

/** How many of a statement's tokens lie in the copy, which may be a mere expression, and are the same in all copies. */
function sharedTokens(copy: ChangedCopy, varyingStarts: readonly number[], statement: number): number {
  const { firstToken, tokenStart } = copy.file.digest;
  const isShared = (at: number): boolean =>
    at >= copy.start && at < copy.end && at >= (copy.varying[countAtMost(varyingStarts, at) - 1]?.end ?? 0);
  return tokenStart.subarray(firstToken[statement], firstToken[statement + 1]).filter(isShared).length;
}

/** The stretches that make `copy` new, if any do. `isElsewhere` tells the shapes that another copy has. */
function newStretches(copy: ChangedCopy, isElsewhere: (shape: number) => boolean): Stretch[] {
  if (!copy.fates) return [];
  const { firstToken } = copy.file.digest;
  const tokensIn = (statements: readonly number[]): number =>
    statements.reduce((sum, at) => sum + firstToken[at + 1] - firstToken[at], 0);
  const varyingStarts = copy.varying.map(({ start }) => start);
  const repeated: number[] = [];
  const stretches: number[][] = [[]];
  for (const statement of statementsOf(copy)) {
    if (copy.fates[statement] === Fate.Kept && stretches[0].length > 0) stretches.unshift([]);
    if (!isElsewhere(shapeOf(copy, statement)) && sharedTokens(copy, varyingStarts, statement) === 0) continue;
    repeated.push(statement);
    if (isWritten(copy, statement)) stretches[0].push(statement);
  }
  const isNewCopy = tokensIn(stretches.flat()) >= NEW_COPY.writtenShare * tokensIn(repeated);
  const isLarge = (stretch: Stretch): boolean =>
    stretch.length >= NEW_COPY.stretchStatements && tokensIn(stretch) >= NEW_COPY.stretchTokens;
  return stretches.reverse().filter((stretch) => (isNewCopy ? stretch.length > 0 : isLarge(stretch)));
}

/** For each shape, the copies in which a statement that passes `test` has it. */
function holdersOfShapes(
  copies: readonly ChangedCopy[],
  test: (copy: ChangedCopy, statement: number) => boolean,
): (shape: number, besides: ChangedCopy) => boolean {
  const holders = new Map<number, Set<ChangedCopy>>();
  for (const copy of copies) {
    for (const statement of statementsOf(copy).filter((each) => test(copy, each))) {
      const shape = shapeOf(copy, statement);
      holders.set(shape, (holders.get(shape) ?? new Set<ChangedCopy>()).add(copy));
    }
  }
  return (shape, besides) => {
    const found = holders.get(shape);
    return found !== undefined && found.size > Number(found.has(besides));
  };
}

/** Undefined if the change wrote no copy of the block, and no sizeable stretch of one. */
export function additionTo(copies: readonly ChangedCopy[]): Addition | undefined {
  const isElsewhere = holdersOfShapes(copies, () => true);
  const wasElsewhere = holdersOfShapes(copies, (copy, statement) => !isWritten(copy, statement));
  const parts = new Map<number, Copy>();
  let lines = 0;
  /** What each part saves that repeats nothing old. */
  const originals: number[] = [];
  copies.forEach((copy, index) => {
    const stretches = newStretches(copy, (shape) => isElsewhere(shape, copy));
    if (stretches.length === 0) return;
    const longest = stretches.reduce((one, other) => (other.length > one.length ? other : one));
    parts.set(index, partOf(copy, longest));
    const statements = stretches.flat();
    const size = linesOfCopy(copy.file, copy.fates as Uint8Array, statements);
    const existing = statements.filter((statement) => wasElsewhere(shapeOf(copy, statement), copy));
    // A call takes each stretch's place.
    const saved = size < SIZE.leastLines ? Math.min(1, size - stretches.length) : size - stretches.length;
    if (existing.length < NEW_COPY.existingShare * statements.length) originals.push(saved);
    lines += saved;
  });
  // New code that only repeats itself still has to be written once.
  if (originals.length > 1) lines -= originals.reduce((one, other) => Math.max(one, other));
  if (parts.size === 0) return undefined;
  const functionSaving = SIZE.functionLines - 1;
  return { parts, lines: lines < functionSaving && liesInPastedFunction(copies) ? functionSaving : lines };
}

/** The copy, cut down to the new lines around `stretch`. */
function partOf(copy: ChangedCopy, stretch: Stretch): Copy {
  const { digest } = copy.file;
  const isInPart = (at: number): boolean =>
    at >= copy.firstStatement && at < copy.endStatement && copy.fates?.[at] !== Fate.Kept;
  let firstStatement = stretch[0];
  let endStatement = stretch[stretch.length - 1] + 1;
  while (isInPart(firstStatement - 1)) firstStatement--;
  while (isInPart(endStatement)) endStatement++;
  const range = rangeOf(digest, firstStatement, endStatement);
  // A header's range takes in its body, which may go on in old lines.
  const goesOn = endStatement < digest.depth.length && range.end > digest.statementStart[endStatement];
  const start = Math.max(copy.start, range.start);
  const end = Math.min(copy.end, goesOn ? tokenRangeOf(digest, endStatement - 1).end : range.end);
  const varying = copy.varying
    .map((each) => ({ start: Math.max(each.start, start), end: Math.min(each.end, end) }))
    .filter((each) => each.start < each.end);
  return { start, end, varying, firstStatement, endStatement };
}
