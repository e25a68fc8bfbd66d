// Gathers the matches into groups, best first, and skips those that a group already holds.
import { LIMIT } from "./costs.js";
import { Gatherer } from "./gather.js";
import { areRounds, profitOf, roundsOf } from "./judge.js";
import type { Group, Match, Region } from "./region.js";
import type { Workbench } from "./workbench.js";

/** Remembers, for each statement, a copy that holds it. Copies of one unit have been compared with each other. */
class Holdings {
  private readonly copyOf: Int32Array;
  private readonly copies: (Region & { unit: number })[] = [];

  constructor(size: number) {
    this.copyOf = new Int32Array(size).fill(-1);
  }

  add(regions: readonly Region[]): void {
    const unit = this.copies.length;
    for (const { start, end } of regions) {
      this.copyOf.fill(this.copies.length, start, end);
      this.copies.push({ start, end, unit });
    }
  }

  /** Whether the match lies within two copies of one unit, and makes up `share` of them. */
  holds({ a, b }: Match, share: number): boolean {
    const one = this.holding(a, share);
    const other = this.holding(b, share);
    return one >= 0 && other >= 0 && one !== other && this.copies[one].unit === this.copies[other].unit;
  }

  /** Whether the match begins and ends in copies of one unit, as several rounds of a run do. */
  spans({ a, b }: Match): boolean {
    const edges = [a.start, a.end - 1, b.start, b.end - 1].map((statement) => this.copyOf[statement]);
    const [first, , , last] = edges;
    if (first === last || edges.some((copy) => copy < 0)) return false;
    return edges.every((copy) => this.copies[copy].unit === this.copies[first].unit);
  }

  private holding({ start, end }: Region, share: number): number {
    const copy = this.copyOf[start];
    if (copy < 0 || this.copyOf[end - 1] !== copy) return -1;
    return end - start >= share * (this.copies[copy].end - this.copies[copy].start) ? copy : -1;
  }
}

export function gatherGroups(bench: Workbench, matches: Match[]): Group[] {
  const { corpus } = bench;
  const gatherer = new Gatherer(bench);
  const groups: Group[] = [];
  const runs = new Holdings(corpus.size);
  const paying = new Holdings(corpus.size);
  const byGain = (one: Match, other: Match): number =>
    other.gain - one.gain || one.a.start - other.a.start || one.b.start - other.b.start;

  // Runs first, by their shortest round, or ten rounds would be reported as two copies of five.
  const length = ({ a }: Match): number => a.end - a.start;
  const neighbours = matches.filter(({ a, b }) => areRounds(corpus, a, b));
  const noRuns = new Holdings(corpus.size);
  const gathered = new Map<Match, Group | undefined>();
  for (const match of neighbours.sort((one, other) => length(one) - length(other) || byGain(one, other))) {
    if (runs.spans(match) || noRuns.holds(match, 1)) continue;
    const group = gatherer.gather(match);
    gathered.set(match, group);
    if (!group) continue;
    if (roundsOf(corpus, group.members).includes(true) && profitOf(corpus, group) >= 0) {
      groups.push(group);
      runs.add(group.members);
    } else noRuns.add(group.members);
  }

  const failing = new Holdings(corpus.size);
  for (const match of matches.sort(byGain)) {
    if (runs.spans(match) || paying.holds(match, 0) || failing.holds(match, LIMIT.explained)) continue;
    const group = gathered.has(match) ? gathered.get(match) : gatherer.gather(match);
    if (!group) continue;
    const isBlock = profitOf(corpus, group) >= 0;
    (isBlock ? paying : failing).add(group.members);
    if (isBlock) groups.push(group);
  }
  return groups;
}
