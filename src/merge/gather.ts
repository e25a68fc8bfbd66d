// Turns a match of two copies into a group of all of them, by following the statements' partners from copy to copy.
import { isDefinition } from "../model/kinds.js";
import { COST, LIMIT } from "./costs.js";
import { resultCost } from "./extraction.js";
import { areRounds, roundsOf, savingOf } from "./judge.js";
import { segmentBounds } from "./matches.js";
import type { Group, Match, Member, Region } from "./region.js";
import type { Workbench } from "./workbench.js";

/** A chain of copies may pass through a few places that turn out to be none. */
const DETOURS = 4;

export class Gatherer {
  /** Marked with `stamp`: statements inside a copy of the current group, and those already tried as its anchor. */
  private readonly inside: Int32Array;
  private readonly tried: Int32Array;
  private stamp = 0;
  private readonly boundsOf: (statement: number) => Region;

  constructor(private readonly bench: Workbench) {
    this.inside = new Int32Array(bench.corpus.size);
    this.tried = new Int32Array(bench.corpus.size);
    this.boundsOf = segmentBounds(bench.corpus);
  }

  gather(match: Match): Group | undefined {
    const { corpus, appraiser } = this.bench;
    const second = appraiser.appraise(match.a, match.b);
    if (!second.isAlike) return undefined;
    const isRun = areRounds(corpus, match.a, match.b);
    const reference = appraiser.appraise(match.a, match.a);
    if (!isRun && savingOf(corpus, reference, second, false) === 0) return undefined;
    this.stamp++;
    const members: Member[] = [];
    this.admit(members, reference);
    this.admit(members, second);
    this.followChains(reference, members, isRun);
    members.sort((one, other) => one.start - other.start);
    const rounds = roundsOf(corpus, members);
    const worthwhile = members.filter(
      (member, index) =>
        member === reference ||
        member === second ||
        (savingOf(corpus, reference, member, rounds[index]) > 0 && member.gain >= LIMIT.furtherCopy * second.gain) ||
        rounds[index],
    );
    return {
      reference,
      members: worthwhile,
      cost: COST.helper + (second.isPaste || rounds.includes(true) ? 0 : resultCost(corpus, reference)),
    };
  }

  private admit(members: Member[], member: Member): void {
    members.push(member);
    for (let statement = member.start; statement < member.end; statement++) this.inside[statement] = this.stamp;
  }

  private followChains(reference: Member, members: Member[], isRun: boolean): void {
    const { partners, corpus } = this.bench;
    const anchor = this.anchorOf(reference, members[1]);
    const leads: number[] = [];
    let detours = DETOURS;
    for (let index = 0; index < members.length; index++) {
      const { start, end, counterparts } = members[index];
      if (counterparts[anchor - reference.start] >= 0) partners.appendTo(leads, counterparts[anchor - reference.start]);
      for (let lead = leads.pop(); lead !== undefined; lead = leads.pop()) {
        if (this.tried[lead] === this.stamp || this.inside[lead] === this.stamp) continue;
        this.tried[lead] = this.stamp;
        if (!this.tryCopy(members, anchor, lead) && detours-- > 0) partners.appendTo(leads, lead);
      }
      if (!isRun && !(members.length > 2 && !isDefinition(corpus.kind[start]))) continue;
      // The next round of a run needs no detector to propose it.
      if (end < corpus.size && corpus.areSiblings(start, end)) this.tryCopy(members, reference.start, end);
      if (start - 1 > corpus.parent[start] && corpus.segment[start - 1] === corpus.segment[start])
        this.tryCopy(members, reference.end - 1, start - 1);
    }
  }

  /** The heaviest shared statement: the least likely to have partners by chance. */
  private anchorOf(reference: Region, { counterparts }: Member): number {
    const { weight } = this.bench.corpus;
    let anchor = reference.start;
    let heaviest = -1;
    counterparts.forEach((counterpart, at) => {
      if (counterpart < 0 || weight[reference.start + at] <= heaviest) return;
      anchor = reference.start + at;
      heaviest = weight[anchor];
    });
    return anchor;
  }

  /** Admits the copy, if there is one, in which `statement` stands for the reference's `anchor`. */
  private tryCopy(members: Member[], anchor: number, statement: number): boolean {
    const { corpus, appraiser } = this.bench;
    const [reference] = members;
    const region = this.inside[statement] === this.stamp ? undefined : this.locate(reference, anchor, statement);
    if (!region) return false;
    for (let at = region.start; at < region.end; at++) if (this.inside[at] === this.stamp) return false;
    const member = appraiser.appraise(reference, region);
    const isCopy = member.coverage >= LIMIT.coverage && member.isAlike;
    if (!isCopy || savingOf(corpus, reference, member, true) <= 0) return false;
    this.admit(members, member);
    return true;
  }

  private locate(reference: Region, anchor: number, statement: number): Region | undefined {
    const { corpus, walker, snapper } = this.bench;
    const bounds = this.boundsOf(statement);
    const start = statement - (anchor - reference.start);
    const end = start + reference.end - reference.start;
    if (start >= bounds.start && end <= bounds.end && this.hasSameShape(reference, start)) return { start, end };
    const needed = LIMIT.gainShare * corpus.weightBetween(reference.start, reference.end);
    if (walker.around(anchor, statement, reference, this.roomAround(statement, bounds, end - start)) < needed)
      return undefined;
    const { items, length } = walker.path.a;
    let covered = 0;
    for (let at = 0; at < length; at++) covered += corpus.weight[items[at]];
    if (covered < LIMIT.gainShare * 2 * corpus.weightBetween(reference.start, reference.end)) return undefined;
    return snapper.snap(walker.path, needed / 2)[0]?.b;
  }

  /** The statements around `statement` that no copy has taken, as far as a copy of `length` could reach. */
  private roomAround(statement: number, bounds: Region, length: number): Region {
    const reach = 2 * length + LIMIT.longestGap;
    let start = statement;
    let end = statement + 1;
    while (start > Math.max(bounds.start, statement - reach) && this.inside[start - 1] !== this.stamp) start--;
    while (end < Math.min(bounds.end, statement + reach) && this.inside[end] !== this.stamp) end++;
    return { start, end };
  }

  private hasSameShape(reference: Region, start: number): boolean {
    const { shape, after, depth } = this.bench.corpus;
    const offset = start - reference.start;
    for (let at = reference.start; at < reference.end; at++) {
      if (shape[at] !== shape[at + offset] || after[at] + offset !== after[at + offset]) return false;
      if (depth[at] - depth[reference.start] !== depth[at + offset] - depth[start]) return false;
    }
    return true;
  }
}
