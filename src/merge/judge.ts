// Decides whether code would be shorter and better written once.
import type { Corpus } from "../model/corpus.js";
import { isDefinition, StatementKind } from "../model/kinds.js";
import { COST, LIMIT } from "./costs.js";
import type { Group, Member, Region } from "./region.js";

export function areBackToBack(corpus: Corpus, first: Region, second: Region): boolean {
  return first.end === second.start && corpus.areSiblings(first.start, second.start);
}

/** Whether the copies follow each other as the rounds of a loop do. Functions in a row do not. */
export function areRounds(corpus: Corpus, first: Region, second: Region): boolean {
  return areBackToBack(corpus, first, second) && !isDefinition(corpus.kind[first.start]);
}

/** For each member, whether it is one of enough rounds in a row to make a run. */
export function roundsOf(corpus: Corpus, members: readonly Member[]): boolean[] {
  const inRun = members.map(() => false);
  for (let first = 0, next = 1; first < members.length; first = next++) {
    while (next < members.length && !members[next].tokens && areRounds(corpus, members[next - 1], members[next]))
      next++;
    if (next - first >= LIMIT.runRounds) inRun.fill(true, first, next);
  }
  return inRun;
}

/** What it costs, beyond the call, that two copies are where they are. */
export function distanceCost(corpus: Corpus, one: number, other: number): number {
  const file = corpus.file[one];
  const unknown = corpus.files[file].source.language === "text" ? COST.unknownLanguage : 0;
  return unknown + (file === corpus.file[other] ? 0 : COST.otherFile);
}

/** What replacing one copy saves. */
export function savingOf(corpus: Corpus, reference: Member, copy: Member, isRound: boolean): number {
  const gain = copy.gain - distanceCost(corpus, reference.start, copy.start);
  if (copy.tokens) return gain - COST.call - COST.expression;
  if (!isRound) return gain - COST.call;
  // Branches that count are a table already.
  const counts = copy.merelyCounts && corpus.kind[copy.start] === StatementKind.Simple;
  return counts ? gain : gain - COST.round;
}

/** Whether the copy shares enough of itself with the reference to be called a copy. */
export function isAlike(corpus: Corpus, reference: Region, copy: Member): boolean {
  const heavier = Math.max(
    corpus.weightBetween(reference.start, reference.end),
    corpus.weightBetween(copy.start, copy.end),
  );
  return copy.gain >= LIMIT.gainShare * heavier;
}

/** Whether the savings pay for the helper. `counts` leaves out the copies that are saved already. */
export function pays(corpus: Corpus, { reference, members }: Group, counts?: (member: Member) => boolean): boolean {
  const rounds = roundsOf(corpus, members);
  let total = 0;
  members.forEach((member, index) => {
    if (member !== reference && (!counts || counts(member)))
      total += Math.max(savingOf(corpus, reference, member, rounds[index]), 0);
  });
  return total >= COST.helper;
}
