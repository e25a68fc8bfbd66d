// Drops the groups that only wrap other groups, which say better what repeats.

import { COPY, SELECT } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf } from "../../corpus/place.js";
import { profitOf } from "../price/saving.js";
import { isOneRun, roundsOf } from "../rounds.js";
import { type Group, isCertain, type PricedCopy } from "../types.js";
import { MergedStatements } from "./merged-statements.js";

/** Drops the groups of single statements that only wrap a repeated expression, which says better what repeats. */
export function withoutWrappers(corpus: Corpus, groups: readonly Group[]): Group[] {
  const fillers = new Map<number, Group>();
  for (const group of groups) {
    if (group.reference.unit === "statements") continue;
    for (const { start, tokens } of group.copies) {
      const length = corpus.firstToken[start + 1] - corpus.firstToken[start];
      const fills = lengthOf(tokens) >= SELECT.explained * length;
      if (fills && group.copies.length > (fillers.get(start)?.copies.length ?? 0)) fillers.set(start, group);
    }
  }
  return groups.filter(({ reference, copies }) => {
    const filler = reference.unit === "expression" ? undefined : fillers.get(reference.start);
    if (!filler || roundsOf(corpus, copies).includes(true)) return true;
    const isWrapped = copies.every(({ start, end }) => end - start === 1 && fillers.get(start) === filler);
    const isOneForm = copies.every(({ start }) => corpus.shape[start] === corpus.shape[reference.start]);
    return !isWrapped || (isOneForm && filler.copies.length === copies.length);
  });
}

/** Drops the groups that owe their gain to more extensive ones, as two long stretches that hold many small copies do. */
export function withoutBundles(corpus: Corpus, groups: readonly Group[]): Group[] {
  const merged = new MergedStatements(corpus);
  return descending(groups, (group) => extentOf(corpus, group)).filter((group) => {
    const { reference } = group;
    if (reference.unit === "expression") return true;
    const weight = corpus.weightBetween(reference.start, reference.end);
    const isRun = isOneRun(corpus, group.copies);
    const rest = (copy: PricedCopy): PricedCopy => {
      const share = merged.mergedShare(copy);
      const isClose = copy.gain >= COPY.likeness * reference.gain && share < SELECT.bundled;
      const standsAlone = isCertain(copy) ? share < (isRun ? 1 : SELECT.bundled) : isClose;
      return standsAlone
        ? copy
        : { ...copy, proof: isCertain(copy) ? "gain" : copy.proof, gain: copy.gain - share * copy.coverage * weight };
    };
    merged.begin(group);
    if (profitOf(corpus, group, rest) < 0) return false;
    merged.join(group);
    return true;
  });
}

/** The weight of all that the copies have in common with the reference. */
function extentOf(corpus: Corpus, { reference, copies }: Group): number {
  const covered = copies.reduce((sum, { coverage }) => sum + coverage, -1);
  return covered * corpus.weightBetween(reference.start, reference.end);
}

export function descending(groups: readonly Group[], measure: (group: Group) => number): Group[] {
  return groups
    .map((group) => ({ group, value: measure(group) }))
    .sort(
      (one, other) =>
        other.value - one.value ||
        other.group.copies.length - one.group.copies.length ||
        one.group.reference.start - other.group.reference.start,
    )
    .map(({ group }) => group);
}
