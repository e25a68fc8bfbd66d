// Runs the search as a scan does, and keeps what it did with one line.

import type { DigestedFile } from "../data/digest.js";
import { lineAt } from "../data/lines.js";
import type { Occurrence } from "../data/report.js";
import type { Detector, Settings } from "../data/settings.js";
import type { Corpus } from "./corpus/corpus.js";
import type { Locator } from "./corpus/locator.js";
import type { Region } from "./corpus/place.js";
import type { Proposals } from "./detectors/index.js";
import { pairOf } from "./merger/group/family.js";
import { costInPlace, distanceCost, savingOf } from "./merger/price/saving.js";
import { refusalOf } from "./merger/price/verdict.js";
import { roundsOf } from "./merger/rounds.js";
import type { Group, PricedCopy, Refusal } from "./merger/types.js";
import { isLargeEnough, searchRepeats } from "./search-repeats.js";

export interface Trace {
  /** How much logic the line has; 0 if it is none. */
  readonly tokens: number;
  /** For each detector that ran, the places that it thought the line might repeat. */
  readonly proposed: ReadonlyMap<Detector, readonly Occurrence[]>;
  readonly blocks: readonly TracedBlock[];
  /** The best groups that hold the line and are no block. */
  readonly candidates: readonly Sum[];
}

export interface TracedBlock {
  readonly occurrences: readonly Occurrence[];
  readonly sum: Sum;
}

export interface Sum {
  readonly reference: Occurrence;
  readonly terms: readonly Term[];
  readonly helper: number;
  readonly total: number;
  /** "small": below `--min-lines` or `--min-tokens`. "told": other blocks account for it. */
  readonly verdict: Refusal | "small" | "told" | "block";
}

/** What replacing one copy would save. */
export interface Term {
  readonly place: Occurrence;
  readonly proof: PricedCopy["proof"];
  readonly gain: number;
  readonly cost: number;
  readonly saving: number;
}

/** `line` counts from 1 in the source's text. */
export function traceLine(files: readonly DigestedFile[], settings: Settings, path: string, line: number): Trace {
  const judged: Group[] = [];
  const onGroup = (group: Group): void => void judged.push(group);
  const { corpus, locator, proposals, repeats } = searchRepeats(files, settings, { onGroup });
  const own = statementsOn(corpus, locator, path, line);
  const holdsLine = ({ copies }: Group): boolean =>
    copies.some(({ start, end }) => own.some((statement) => start <= statement && statement < end));
  const placeOf = (start: number): Occurrence =>
    locator.occurrence({
      unit: "expression",
      start,
      end: start + 1,
      tokens: corpus.tokensIn({ start, end: start + 1 }),
    });
  const partners = new Map(
    [...proposals.spans.keys()].map((detector) => [detector, proposedBy(corpus, proposals, detector, own)]),
  );

  const reported = repeats.filter(holdsLine);
  const told = reported.flatMap(({ copies }) => copies);
  const isTold = ({ copies }: Group): boolean =>
    copies.every(({ start, end }) => told.some((copy) => copy.start <= start && end <= copy.end));
  const verdictOn = (group: Group): Sum["verdict"] =>
    refusalOf(corpus, group) ??
    (group.copies.some((copy) => isLargeEnough(locator, copy, settings)) ? "told" : "small");
  // What was too light to be grouped at all is priced here, as it stands.
  const unjudged = [...partners.values()]
    .flat()
    .map(([one, other]) => pairOf(corpus, ...subtreesAt(corpus, one, other)));
  const groups = judged.filter((group) => holdsLine(group) && !isTold(group));
  const sums = (groups.length > 0 || reported.length > 0 ? groups : unjudged)
    .map((group) => sumOf(corpus, locator, group, verdictOn(group)))
    .sort((one, other) => other.total - one.total);
  return {
    tokens: own.reduce((sum, statement) => sum + corpus.firstToken[statement + 1] - corpus.firstToken[statement], 0),
    proposed: new Map(
      [...partners].map(([detector, pairs]) => [
        detector,
        [...new Set(pairs.map(([, other]) => other))].sort((one, other) => one - other).map(placeOf),
      ]),
    ),
    blocks: reported.map(({ copies, parts }) => ({
      occurrences: copies.map((copy) => locator.occurrence(copy)),
      sum: sumOf(corpus, locator, parts.find(holdsLine) ?? parts[0], "block"),
    })),
    // The best for each reason: more of one kind would say the same again.
    candidates: sums.filter(({ verdict }, at) => sums.findIndex((sum) => sum.verdict === verdict) === at),
  };
}

function statementsOn(corpus: Corpus, locator: Locator, path: string, line: number): number[] {
  const file = corpus.files.findIndex(({ source }) => source.path === path);
  const starts = locator.lineStarts(file);
  const statements: number[] = [];
  for (let statement = corpus.fileStart[file]; statement < corpus.fileStart[file + 1]; statement++) {
    const { start, end } = locator.tokenRange(file, corpus.tokensIn({ start: statement, end: statement + 1 }));
    if (lineAt(starts, start) <= line && line <= lineAt(starts, end - 1)) statements.push(statement);
  }
  return statements;
}

/** Pairs of one of the line's statements and another that the detector tied it to. */
function proposedBy(
  corpus: Corpus,
  proposals: Proposals,
  detector: Detector,
  own: readonly number[],
): [number, number][] {
  const pairs: [number, number][] = [];
  const tie = (one: number, other: number, length: number): void => {
    for (const statement of own) {
      const partner = other + statement - one;
      if (statement >= one && statement < one + length && partner !== statement) pairs.push([statement, partner]);
    }
  };
  const tieAll = (starts: readonly number[], length: number): void => {
    const holding = starts.filter((start) => own.some((statement) => statement >= start && statement < start + length));
    for (const one of holding) for (const other of starts) tie(one, other, length);
  };
  const spans = proposals.spans.get(detector);
  for (let span = 0; spans && span < spans.size; span++) {
    tieAll([spans.first.items[span], spans.second.items[span]], spans.length.items[span]);
  }
  if (detector !== "ast") return pairs;
  for (const series of proposals.statementSeries)
    tieAll(
      series.map(({ start }) => start),
      series[0].end - series[0].start,
    );
  for (const { starts } of proposals.expressions)
    tieAll(
      starts.map((token) => corpus.statementOf(token)),
      1,
    );
  return pairs;
}

/** Two statements with their bodies, the earlier first; without, if one holds the other. */
function subtreesAt({ after }: Corpus, one: number, other: number): [Region, Region] {
  const [first, second] = [Math.min(one, other), Math.max(one, other)];
  const subtree = (start: number): Region => ({ start, end: after[first] > second ? start + 1 : after[start] });
  return [subtree(first), subtree(second)];
}

function sumOf(corpus: Corpus, locator: Locator, group: Group, verdict: Sum["verdict"]): Sum {
  const { reference, copies, helperCost } = group;
  const rounds = roundsOf(corpus, copies);
  const terms = copies.flatMap((copy, index): Term[] => {
    if (copy === reference) return [];
    const cost =
      costInPlace(corpus, reference, copy, rounds[index]) + distanceCost(corpus, reference.start, copy.start);
    const saving = savingOf(corpus, reference, copy, rounds[index]);
    return [{ place: locator.occurrence(copy), proof: copy.proof, gain: copy.gain, cost, saving }];
  });
  const total = terms.reduce((sum, { saving }) => sum + saving, -helperCost);
  return { reference: locator.occurrence(reference), terms, helper: helperCost, total, verdict };
}
