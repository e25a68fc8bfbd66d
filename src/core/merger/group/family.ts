// Turns a match of two copies into a group of all of them, by following the statements' partners from copy to copy.

import { isDefinition } from "../../../data/kinds.js";
import { ALIGN, GROUP } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { Partners } from "../align/partners.js";
import { priceCopy } from "../price/copy.js";
import { resultCost } from "../price/extraction.js";
import { helperCostOf, savingOf } from "../price/saving.js";
import { areRounds, roundsOf } from "../rounds.js";
import type { Group, Match, PricedCopy } from "../types.js";
import { hasSameOutline, locateCopy } from "./locate.js";
import { StatementSet } from "./statement-set.js";

/** What the search for one family after another needs. */
export interface FamilySearch {
  readonly corpus: Corpus;
  readonly partners: Partners;
  /** The statements inside a copy of the current family, and those already tried as its anchor. */
  readonly taken: StatementSet;
  readonly tried: StatementSet;
  /** For each statement, how often it has been tried, for any family. */
  readonly tries: Uint8Array;
}

export function familySearch(corpus: Corpus, partners: Partners): FamilySearch {
  return {
    corpus,
    partners,
    taken: new StatementSet(corpus.size),
    tried: new StatementSet(corpus.size),
    tries: new Uint8Array(corpus.size),
  };
}

/** The group of just these two. */
export function pairOf(corpus: Corpus, one: Region, other: Region): Group {
  const reference = priceCopy(corpus, one, one);
  const copies = [reference, priceCopy(corpus, one, other)];
  return { reference, copies, helperCost: helperCostOf(corpus, copies) };
}

/** Only a pair that shows some promise is searched further. */
export function familyOf(search: FamilySearch, match: Match): Group {
  const { corpus } = search;
  const pair = pairOf(corpus, match.a, match.b);
  const [reference, second] = pair.copies;
  const isRun = areRounds(corpus, match.a, match.b);
  if (!second.isAlike || (!isRun && savingOf(corpus, match.a, second, false) === 0)) return pair;
  const copies = allCopies(search, reference, second, isRun).sort((one, other) => one.start - other.start);
  const rounds = roundsOf(corpus, copies);
  const isWorthwhile = (copy: PricedCopy, index: number): boolean =>
    copy === reference ||
    copy === second ||
    rounds[index] ||
    (savingOf(corpus, reference, copy, false) > 0 && copy.gain >= GROUP.furtherCopy * second.gain);
  const kept = copies.filter(isWorthwhile);
  const results = second.proof === "paste" || rounds.includes(true) ? 0 : resultCost(corpus, reference);
  return { reference, copies: kept, helperCost: helperCostOf(corpus, kept) + results };
}

function allCopies(search: FamilySearch, reference: PricedCopy, second: PricedCopy, isRun: boolean): PricedCopy[] {
  const { corpus, partners, taken, tried } = search;
  const copies: PricedCopy[] = [];
  const admit = (copy: PricedCopy | undefined): boolean => {
    if (!copy) return false;
    copies.push(copy);
    for (let statement = copy.start; statement < copy.end; statement++) taken.add(statement);
    return true;
  };
  taken.clear();
  tried.clear();
  admit(reference);
  admit(second);
  const anchor = anchorOf(corpus, reference, second);
  const leads: number[] = [];
  for (const { start, end, counterparts } of copies) {
    if (counterparts[anchor - reference.start] >= 0) partners.appendTo(leads, counterparts[anchor - reference.start]);
    for (let lead = leads.pop(); lead !== undefined; lead = leads.pop()) {
      if (tried.has(lead) || taken.has(lead)) continue;
      tried.add(lead);
      admit(copyAt(search, reference, anchor, lead));
    }
    if (!isRun && !(copies.length > 2 && !isDefinition(corpus.kind[start]))) continue;
    // The next round of a run needs no detector to propose it.
    const hasNext = end < corpus.size && corpus.areInOneBody(start, end);
    if (hasNext && !admit(copyAt(search, reference, reference.start, end)) && isRun)
      admit(roundAt(search, reference, end, start));
    const hasPrevious = start - 1 > corpus.parent[start] && corpus.file[start - 1] === corpus.file[start];
    if (hasPrevious && !admit(copyAt(search, reference, reference.end - 1, start - 1)) && isRun)
      admit(roundAt(search, reference, start - lengthOf(reference), start));
  }
  return copies;
}

/** The heaviest shared statement: the least likely to have partners by chance. */
function anchorOf({ weight }: Corpus, reference: Region, { counterparts }: PricedCopy): number {
  let anchor = reference.start;
  let heaviest = -1;
  counterparts.forEach((counterpart, at) => {
    if (counterpart < 0 || weight[reference.start + at] <= heaviest) return;
    anchor = reference.start + at;
    heaviest = weight[anchor];
  });
  return anchor;
}

/** The copy, if there is one, in which `statement` stands for the reference's `anchor`. */
function copyAt(
  { corpus, taken, tries }: FamilySearch,
  reference: Region,
  anchor: number,
  statement: number,
): PricedCopy | undefined {
  if (taken.has(statement) || tries[statement] === ALIGN.tries) return undefined;
  tries[statement]++;
  const region = locateCopy(corpus, reference, anchor, statement, taken);
  if (!region || !isFree(taken, region)) return undefined;
  const copy = priceCopy(corpus, reference, region);
  const isCopy = copy.coverage >= GROUP.coverage && copy.isAlike;
  return isCopy && savingOf(corpus, reference, copy, true) > 0 ? copy : undefined;
}

/** The loop or table is there already, so one more round with the same outline need not pay for itself. */
function roundAt(
  { corpus, taken }: FamilySearch,
  reference: Region,
  start: number,
  neighbour: number,
): PricedCopy | undefined {
  const region = { start, end: start + lengthOf(reference) };
  if (start < 0 || region.end > corpus.segmentEnd[start] || !corpus.areInOneBody(start, neighbour)) return undefined;
  if (!hasSameOutline(corpus, reference, start) || !isFree(taken, region)) return undefined;
  const copy = priceCopy(corpus, reference, region);
  const isBetweenRounds = taken.has(start - 1) && taken.has(region.end);
  return (copy.hasLikeForm || isBetweenRounds) && copy.gain > 0 ? copy : undefined;
}

function isFree(taken: StatementSet, { start, end }: Region): boolean {
  for (let at = start; at < end; at++) if (taken.has(at)) return false;
  return true;
}
