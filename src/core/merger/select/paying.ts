// Keeps a group only if it would still pay once the larger ones had been written once.

import { GROUP, SELECT } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { linesSavedBy } from "../price/lines.js";
import { profitOf } from "../price/saving.js";
import { areRounds } from "../rounds.js";
import type { Group, PayingGroup, PricedCopy } from "../types.js";
import { MergedStatements } from "./merged-statements.js";
import { descending, withoutBundles, withoutWrappers } from "./wrappers.js";

/** Largest first. */
export function stillPaying(corpus: Corpus, groups: readonly Group[]): PayingGroup[] {
  const merged = new MergedStatements(corpus);
  const expressionsAt = new Map<number, Region[]>();
  const overlapsExpression = ({ unit, start, tokens }: PricedCopy): boolean =>
    unit === "expression" &&
    (expressionsAt.get(start) ?? []).some((other) => other.start < tokens.end && tokens.start < other.end);
  const paying: PayingGroup[] = [];
  const candidates = withoutBundles(corpus, withoutWrappers(corpus, groups));
  for (const group of descending(candidates, (group) => sizeOf(corpus, group))) {
    const { reference, copies } = group;
    const saved: PricedCopy[] = [];
    const ifNew = (copy: PricedCopy): PricedCopy | undefined => {
      const enough = copy.proof === "paste" ? SELECT.bundled : SELECT.explained;
      const isOperand = copy.start === reference.start;
      if (overlapsExpression(copy) || (!isOperand && merged.mergedShare(copy) >= enough)) return undefined;
      saved.push(copy);
      return copy;
    };
    merged.begin(group);
    if (profitOf(corpus, group, ifNew) < 0) continue;
    const linesSaved = linesSavedBy(corpus, group, saved);
    if (linesSaved <= 0) continue;
    paying.push({ ...group, saved, linesSaved });
    if (reference.unit === "statements") merged.join(group);
    else {
      for (const { start, tokens } of copies) {
        if (!expressionsAt.get(start)?.push(tokens)) expressionsAt.set(start, [tokens]);
      }
    }
  }
  return paying;
}

/** The weight of the longest unbroken stretch. Expressions come after all statements, longest first. */
function sizeOf(corpus: Corpus, { reference, copies }: Group): number {
  if (reference.unit === "expression") {
    const inFirst = copies.filter(({ start }) => start === reference.start).length;
    return -1 / (inFirst * lengthOf(reference.tokens));
  }
  let longest = corpus.weightBetween(reference.start, reference.end);
  for (let first = 0, next = 1; first < copies.length; first = next++) {
    while (next < copies.length && areRounds(corpus, copies[next - 1], copies[next])) next++;
    if (next - first >= GROUP.runRounds)
      longest = Math.max(longest, corpus.weightBetween(copies[first].start, copies[next - 1].end));
  }
  return longest;
}
