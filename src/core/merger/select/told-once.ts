// Tells each repeat once. A group within a larger one is part of it, and so is one that has a copy in common with it.

import { SELECT } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { priceCopy } from "../price/copy.js";
import type { Group, PayingGroup, PricedCopy, Repeat } from "../types.js";

interface Draft extends Repeat {
  copies: PricedCopy[];
  saved: PricedCopy[];
  linesSaved: number;
  readonly parts: Group[];
  /** Those of its copies. */
  readonly statements: Set<number>;
}

/** A copy of a repeat so far. */
interface Holder {
  readonly repeat: Draft;
  readonly copy: Region;
}

/** `groups` come largest first. */
export function toldOnce(corpus: Corpus, groups: readonly PayingGroup[]): Repeat[] {
  const repeats: Draft[] = [];
  /** For each statement, the first and so the largest copy that holds it. */
  const holders: (Holder | undefined)[] = new Array(corpus.size);
  const hold = (repeat: Draft, copy: PricedCopy): void => {
    const holder = { repeat, copy };
    for (let at = copy.start; at < copy.end && copy.unit === "statements"; at++) {
      holders[at] ??= holder;
      repeat.statements.add(at);
    }
  };
  const heldIn = ({ start, end }: Region, repeat?: Draft): number => {
    let held = 0;
    for (let at = start; at < end; at++) if (repeat ? repeat.statements.has(at) : holders[at]) held++;
    return held;
  };
  const isInside = (copy: Region): boolean => heldIn(copy) === lengthOf(copy);
  /** Whether the copies are those of larger blocks again, but for a line or so at their edges. */
  const isShifted = (copies: readonly Region[]): boolean =>
    copies.every((copy) => heldIn(copy) > 0) &&
    copies.reduce((sum, copy) => sum + heldIn(copy) - SELECT.explained * lengthOf(copy), 0) >= 0;
  /** The repeat that has nearly this very place as a copy. */
  const familyAt = (copy: PricedCopy): Draft | undefined => {
    const holder = holders[(copy.start + copy.end - 1) >> 1];
    if (!holder || copy.unit === "expression") return undefined;
    const common = Math.min(copy.end, holder.copy.end) - Math.max(copy.start, holder.copy.start);
    return common >= SELECT.explained * Math.max(lengthOf(copy), lengthOf(holder.copy)) ? holder.repeat : undefined;
  };

  for (const group of groups) {
    const { reference, copies } = group;
    const outside = copies.filter((copy) => !isInside(copy));
    if (outside.length > 0 && isShifted(copies)) continue;
    const family = outside.length === 0 ? holders[reference.start]?.repeat : copies.map(familyAt).find(Boolean);
    if (family) {
      const drifted = outside.filter((copy) => heldIn(copy, family) === 0);
      if (outside.length > 0 && drifted.length === 0) continue;
      for (const place of drifted) {
        const copy = priceCopy(corpus, family.reference, place);
        family.copies.push(copy);
        family.saved.push(copy);
        hold(family, copy);
      }
      family.parts.push(group);
      family.linesSaved += group.linesSaved;
      continue;
    }
    // What larger blocks show and remove is not shown again.
    const saved = new Set(group.saved);
    const shown = copies.filter((copy) => copy === reference || saved.has(copy) || !isInside(copy));
    const repeat: Draft = { ...group, copies: shown, saved: [...group.saved], parts: [group], statements: new Set() };
    repeats.push(repeat);
    for (const copy of shown) hold(repeat, copy);
  }
  return repeats.map(({ statements: _, copies, ...repeat }) => ({
    ...repeat,
    copies: copies.sort((one, other) => one.tokens.start - other.tokens.start),
  }));
}
