// Describes a repeat as a block of the report.

import type { Copy, Remedy } from "../../../data/analysis.js";
import { EMPTY_HASH, hashRange, mix } from "../../../data/hash.js";
import { isValue, TokenKind } from "../../../data/kinds.js";
import type { Block, BlockKind } from "../../../data/report.js";
import type { Detector } from "../../../data/settings.js";
import type { Source, TextRange } from "../../../data/source.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Locator } from "../../corpus/locator.js";
import type { Region } from "../../corpus/place.js";
import { isOneRun } from "../../merger/rounds.js";
import type { Group, PricedCopy, Repeat } from "../../merger/types.js";
import { branchPlan } from "./branch-plans.js";
import { distinctDifferences } from "./differences.js";
import { callPlan, functionPlan, templatePlan } from "./function-plans.js";
import { loopPlan } from "./loop-plans.js";
import { areReordered } from "./obstacles.js";
import type { Plan, Situation } from "./situation.js";
import { findVariations, type Variation } from "./variations.js";

export type Description = Omit<Block, "id">;

/** The repeat with its copies in the report's order: by path, then by position. */
export function inReportOrder(corpus: Corpus, repeat: Repeat): Repeat {
  const pathOf = ({ start }: PricedCopy): string => corpus.files[corpus.file[start]].source.path;
  const copies = repeat.copies.toSorted(
    (one, other) => compareText(pathOf(one), pathOf(other)) || one.start - other.start,
  );
  return { ...repeat, copies };
}

export const compareText = (one: string, other: string): number => (one < other ? -1 : Number(one > other));

export function describe(corpus: Corpus, locator: Locator, repeat: Repeat, detectors: Detector[]): Description {
  const situation = situationOf(corpus, locator, repeat);
  const { copies, isRun, variations, rows } = situation;
  const { plan, copies: planned } = planOf(corpus, locator, repeat, situation);
  const { advice, words, linesAdded } = plan;
  const isForAll = isWhole(plan) && planned === copies && copies[0].unit !== "expression";
  // Even where the remedy is as long as the copies, a change then has one place to be made in.
  const linesToSave = isForAll ? Math.max(linesRemoved(corpus, repeat) - linesAdded, 1) : repeat.linesSaved;
  return {
    kind: isRun ? "run" : kindOf(corpus, copies, variations),
    detectors,
    occurrences: copies.map((copy) => locator.occurrence(copy)),
    differences: rows as string[][],
    advice,
    hint: linesToSave === 1 ? words : `${words} Saves about ${linesToSave} lines.`,
    linesToSave,
  };
}

export function remedyOf(corpus: Corpus, locator: Locator, repeat: Repeat): Remedy | undefined {
  const { plan, copies } = planOf(corpus, locator, repeat, situationOf(corpus, locator, repeat));
  return plan.remedy && { ...plan.remedy, ranges: (plan.places ?? copies).map((copy) => locator.copyRange(copy)) };
}

const isWhole = ({ remedy }: Plan): boolean => remedy !== undefined && remedy.form !== "part";

/** The plan for all the copies; or, if some have drifted too far for any remedy, for those that are still close. */
function planOf(
  corpus: Corpus,
  locator: Locator,
  repeat: Repeat,
  whole: Situation,
): { plan: Plan; copies: readonly PricedCopy[] } {
  const plan = planFor(whole);
  const [close] = repeat.parts;
  const hasDrifted = !isWhole(plan) && close.copies.length < repeat.copies.length;
  const part = hasDrifted ? planFor(situationOf(corpus, locator, close)) : undefined;
  if (!part || !isWhole(part)) return { plan, copies: whole.copies };
  const words = `Start with the ${close.copies.length} copies that are closest; the others differ more. ${part.words}`;
  return { plan: { ...part, words }, copies: close.copies };
}

function situationOf(corpus: Corpus, locator: Locator, repeat: Group): Situation {
  const { copies } = repeat;
  const variations = findVariations(corpus, repeat);
  const differences = distinctDifferences(corpus, copies, variations);
  const sourceOf = (index: number): Source => corpus.files[corpus.file[copies[index].start]].source;
  const quote = (index: number, tokens: Region): string =>
    balanced(locator.quote(corpus.file[copies[index].start], tokens));
  return {
    corpus,
    language: sourceOf(0).language,
    copies,
    isRun: isOneRun(corpus, copies),
    variations,
    differences,
    rows: differences.map(({ tokens }) => tokens.map((region, index) => quote(index, region))),
    quote,
    textOf(index: number): string {
      const { start, end } = locator.copyRange(copies[index]);
      return sourceOf(index).text.slice(start, end);
    },
  };
}

/** The digest drops the parentheses that change nothing, so a quotation may end short of its last ones. */
function balanced(code: string): string {
  if (!code.includes("(") && !code.includes(")")) return code;
  let open = 0;
  let unopened = 0;
  for (const character of code.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^()]/gs, "")) {
    if (character === "(") open++;
    else if (open > 0) open--;
    else unopened++;
  }
  return "(".repeat(unopened) + code + ")".repeat(open);
}

/** The first plan that fits, from the most particular to the most general. */
function planFor(situation: Situation): Plan {
  const inStatements = situation.copies[0].unit !== "expression" && situation.language !== "text";
  const particular = inStatements
    ? (callPlan(situation) ?? branchPlan(situation) ?? templatePlan(situation))
    : undefined;
  return particular ?? loopPlan(situation) ?? functionPlan(situation);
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
