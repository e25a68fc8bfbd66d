// Gathers the matches into groups, best first, and skips those that a group already holds.

import { SELECT } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf } from "../../corpus/place.js";
import type { Partners } from "../align/partners.js";
import { areRounds, roundsOf } from "../rounds.js";
import type { Group, Judge, Match } from "../types.js";
import { coresOf } from "./core.js";
import { familyOf, familySearch } from "./family.js";
import { GroupedPlaces } from "./grouped-places.js";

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
      groups.push(group);
      runs.add(group.copies);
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
