// Gathers the matches into groups, best first, and skips those that a group already holds.

import { StatementKind } from "../../../data/kinds.js";
import { SELECT } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { Partners } from "../align/partners.js";
import { areRounds, roundsOf } from "../rounds.js";
import type { Group, Judge, Match } from "../types.js";
import { coresOf } from "./core.js";
import { familyOf, familySearch } from "./family.js";
import { GroupedPlaces } from "./grouped-places.js";
import { hasSameOutline } from "./locate.js";

const byRank = (one: Match, other: Match): number =>
  other.rank - one.rank || one.a.start - other.a.start || one.b.start - other.b.start;

/** The groups that `judge` accepts. */
export function statementGroups(corpus: Corpus, matches: readonly Match[], partners: Partners, judge: Judge): Group[] {
  const search = familySearch(corpus, partners);
  const groups: Group[] = [];

  // Runs first, by their shortest round, or ten rounds would be reported as two copies of five.
  const runs = new GroupedPlaces(corpus.size);
  const noRuns = new GroupedPlaces(corpus.size);
  const gathered = new Map<Match, Group>();
  const neighbours = matches.filter(({ a, b }) => areRounds(corpus, a, b));
  for (const match of neighbours.sort((one, other) => lengthOf(one.a) - lengthOf(other.a) || byRank(one, other))) {
    if (runs.spans(match) || noRuns.holds(match, 1)) continue;
    if (corpus.isListed[match.a.start] && runs.holdsMostOf(match)) continue;
    const group = familyOf(search, match);
    gathered.set(match, group);
    if (roundsOf(corpus, group.copies).includes(true) && !judge(group)) {
      const recut = lastRounds(corpus, group);
      const shifted = recut && familyOf(search, recut);
      const run = shifted && shifted.copies.length > group.copies.length && !judge(shifted) ? shifted : group;
      groups.push(run);
      runs.add(run.copies);
    } else if (group.copies.length > 2) noRuns.add(group.copies);
  }

  const paying = new GroupedPlaces(corpus.size);
  /** Gives the matches that came to nothing, but may have a part that does. */
  const gatherAll = (pending: readonly Match[]): Match[] => {
    const failing = new GroupedPlaces(corpus.size);
    return pending.toSorted(byRank).filter((match) => {
      if (corpus.isListed[match.a.start] && areRounds(corpus, match.a, match.b) && !gathered.has(match)) return false;
      if (runs.spans(match) || paying.holds(match, 0) || failing.holds(match, SELECT.explained)) return false;
      const group = gathered.get(match) ?? familyOf(search, match);
      const refusal = judge(group);
      if (!refusal) groups.push(group);
      if (refusal !== "unlike") (refusal ? failing : paying).add(group.copies);
      return refusal !== undefined && refusal !== "mirror";
    });
  };
  gatherAll(gatherAll(matches).flatMap((match) => coresOf(corpus, match)));
  return groups;
}

/** A run may have been cut in the middle of its rounds. These are its last two, cut where it really ends. */
function lastRounds(corpus: Corpus, { copies }: Group): Match | undefined {
  const { shape, kind, after } = corpus;
  const last = copies[copies.length - 1];
  const length = lengthOf(last);
  const limit = Math.min(last.end + length - 1, corpus.segmentEnd[last.start]);
  let alike = last.end;
  while (alike < limit && shape[alike] === shape[alike - length]) alike++;
  let { end } = last;
  while (end < alike && corpus.areSiblings(end, last.start) && after[end] <= alike) end = after[end];
  const [a, b] = [2, 1].map((turn) => ({ start: end - turn * length, end: end - (turn - 1) * length }));
  const opens = ({ start }: Region): boolean =>
    corpus.areSiblings(start, last.start) && kind[start] !== StatementKind.Branch;
  return end > last.end && opens(a) && opens(b) && hasSameOutline(corpus, a, b.start) ? { a, b, rank: 0 } : undefined;
}
