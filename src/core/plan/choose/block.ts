// Describes a repeat as a block of the report, with its plan. This reads only digests, so it serves every block.

import type { Copy } from "../../../data/analysis.js";
import { EMPTY_HASH, hashRange, mix } from "../../../data/hash.js";
import { isValue, TokenKind } from "../../../data/kinds.js";
import { isExact } from "../../../data/plan.js";
import type { Block, BlockKind, Occurrence } from "../../../data/report.js";
import type { Detector } from "../../../data/settings.js";
import type { TextRange } from "../../../data/source.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Locator } from "../../corpus/locator.js";
import type { PricedCopy, Repeat } from "../../merger/types.js";
import { branchRemedy } from "./branches.js";
import { callRemedy } from "./calls.js";
import { classRemedy } from "./classes.js";
import { functionRemedy, templateRemedy } from "./functions.js";
import { libraryRemedy, variableRemedy } from "./idioms.js";
import { loopRemedy, parallelRemedy } from "./loops.js";
import { areReordered } from "./obstacles.js";
import { type Choice, type Situation, situationOf } from "./situation.js";
import { findVariations, type Variation } from "./variations.js";

/** The repeat with its copies in the report's order: by path, then by position. */
export function inReportOrder(corpus: Corpus, repeat: Repeat): Repeat {
  const pathOf = ({ start }: PricedCopy): string => corpus.files[corpus.file[start]].source.path;
  const copies = repeat.copies.toSorted(
    (one, other) => compareText(pathOf(one), pathOf(other)) || one.start - other.start,
  );
  return { ...repeat, copies };
}

export const compareText = (one: string, other: string): number => (one < other ? -1 : Number(one > other));

export function describe(corpus: Corpus, locator: Locator, repeat: Repeat, detectors: Detector[]): Omit<Block, "id"> {
  const whole = situationOf(corpus, locator, repeat);
  const { copies, isRun, variations } = whole;
  const [situation, { remedy, linesAdded = 0, mostSaved = Infinity, places }] = chooseAmong(whole, locator, repeat);
  const [first] = situation.copies;
  const isExpression = copies[0].unit === "expression";
  const isCounted = isExact(remedy) && situation === whole && !isExpression;
  const occurrences = copies.map((copy) => locator.occurrence(copy));
  // Even where the remedy is as long as the copies, a change then has one place to be made in.
  const saved = Math.min(
    isCounted ? linesRemoved(corpus, repeat) - linesAdded : repeat.linesSaved,
    mostSaved,
    linesBesideOne(occurrences) - (remedy.kind === "function" && !isExpression ? copies.length : 0),
  );
  return {
    kind: isRun ? "run" : kindOf(corpus, copies, variations),
    detectors,
    occurrences,
    differences: whole.holes.map(({ values }) => [...values]),
    plan: {
      language: corpus.files[corpus.file[copies[0].start]].source.language,
      copies: (places ?? situation.copies).map((copy) => locator.copyRange(copy)),
      isExpression,
      isForClosest: situation !== whole,
      lead: isExpression ? situation.quote(0, first.tokens) : situation.statementText(0, (places?.[0] ?? first).start),
      holes: situation.holes.map(({ sort, values }) => ({ sort, values })),
      remedy,
    },
    linesToSave: Math.max(saved, 1),
  };
}

/** For all the copies; or, if some have drifted too far for any exact remedy, for those that are still close. */
function chooseAmong(whole: Situation, locator: Locator, { parts: [close] }: Repeat): [Situation, Choice] {
  const choice = choose(whole);
  if (isExact(choice.remedy) || choice.remedy.kind === "superclass" || close.copies.length >= whole.copies.length)
    return [whole, choice];
  const part = situationOf(whole.corpus, locator, close);
  const partChoice = choose(part);
  return isExact(partChoice.remedy) ? [part, partChoice] : [whole, choice];
}

/** The first remedy that fits, from the most particular to the most general. */
function choose(situation: Situation): Choice {
  if (!situation.language) return loopRemedy(situation) ?? functionRemedy(situation);
  const remedies =
    situation.copies[0].unit === "expression"
      ? [variableRemedy]
      : [classRemedy, callRemedy, libraryRemedy, branchRemedy, templateRemedy];
  let choice: Choice | undefined;
  for (const remedy of [...remedies, loopRemedy]) choice ??= remedy(situation);
  choice ??= functionRemedy(situation);
  const isLoose = ["part", "behaviour", "statements"].includes(choice.remedy.of) && !isExact(choice.remedy);
  return (isLoose && parallelRemedy(situation)) || choice;
}

/** The lines that the copies take, less those of the shortest. */
function linesBesideOne(occurrences: readonly Occurrence[]): number {
  let [all, shortest] = [0, Infinity];
  occurrences.forEach(({ path, cell, startLine, endLine }, at) => {
    const before = occurrences[at - 1];
    all += endLine - startLine + Number(before?.path !== path || before.cell !== cell || before.endLine < startLine);
    shortest = Math.min(shortest, endLine - startLine + 1);
  });
  return all - shortest;
}

function linesRemoved({ given }: Corpus, { saved, reference }: Repeat): number {
  let lines = 0;
  for (const { counterparts } of reference.unit === "expression" ? [] : saved) {
    lines += counterparts.filter(
      (statement, at) => statement >= 0 && !(given[statement] && given[reference.start + at]),
    ).length;
  }
  return lines;
}

function kindOf({ tokenKind }: Corpus, copies: readonly PricedCopy[], variations: readonly Variation[]): BlockKind {
  const isRenaming = ({ extent, tokens }: Variation): boolean =>
    extent === "token" && tokens.every(({ start }) => isValue(tokenKind[start]) || tokenKind[start] === TokenKind.Type);
  if (areReordered(copies) || !variations.every(isRenaming)) return "near";
  return variations.length === 0 ? "exact" : "renamed";
}

/** From the copies' tokens alone, so that it stays when they move. */
export function contentHash(corpus: Corpus, { copies }: Repeat): number {
  const hashes = copies.map(({ unit, start, end, tokens }) =>
    unit === "expression" ? hashRange(corpus.tokenText, tokens.start, tokens.end) : hashRange(corpus.text, start, end),
  );
  return [...new Set(hashes)].sort((one, other) => one - other).reduce(mix, EMPTY_HASH);
}

export function copiesOf(corpus: Corpus, locator: Locator, repeat: Repeat): Copy[] {
  const variations = findVariations(corpus, repeat);
  return repeat.copies.map((copy, index) => {
    const file = corpus.file[copy.start];
    const ranges = variations
      .map(({ tokens }) => tokens[index])
      .filter(({ start, end }) => end > start)
      .map((tokens) => locator.tokenRange(file, tokens));
    const base = corpus.fileStart[file];
    return {
      ...locator.copyRange(copy),
      varying: joined(ranges),
      firstStatement: copy.start - base,
      endStatement: copy.end - base,
    };
  });
}

function joined(ranges: TextRange[]): TextRange[] {
  const apart: TextRange[] = [];
  for (const range of ranges.sort((one, other) => one.start - other.start)) {
    const last = apart.at(-1);
    if (last && range.start <= last.end)
      apart[apart.length - 1] = { start: last.start, end: Math.max(last.end, range.end) };
    else apart.push(range);
  }
  return apart;
}
