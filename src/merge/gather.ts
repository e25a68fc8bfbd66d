// Turns a match of two copies into a group of all of them, by following the statements' partners from copy to copy.
import { isDefinition } from "../model/kinds.js";
import { COST, LIMIT } from "./costs.js";
import { resultCost } from "./extraction.js";
import { areRounds, roundsOf, savingOf } from "./judge.js";
import type { Group, Match, Member, Region } from "./region.js";
import { StatementSet } from "./statement-set.js";
import type { Workbench } from "./workbench.js";

/** A chain of copies may pass through a few places that turn out to be none. */
const DETOURS = 4;
/** A place is only priced if a walk finds these parts of the reference there: less than a copy needs, as a walk is rough. */
const WALKED_GAIN = 0.4;
const WALKED_COVERAGE = 0.65;
/** And it is only walked if this part stands there in the very same shape. */
const IN_PLACE = 0.4;
/** A lighter round is an entry of a table, as `case 1: return -EPERM` is. */
const LEAST_ROUND_WEIGHT = 10;

export class Gatherer {
  /** The statements inside a copy of the current group, and those already tried as its anchor. */
  private readonly inside: StatementSet;
  private readonly tried: StatementSet;

  constructor(private readonly bench: Workbench) {
    this.inside = new StatementSet(bench.corpus.size);
    this.tried = new StatementSet(bench.corpus.size);
  }

  gather(match: Match): Group | undefined {
    const { corpus, appraiser } = this.bench;
    const second = appraiser.appraise(match.a, match.b);
    if (!second.isAlike) return undefined;
    const isRun = areRounds(corpus, match.a, match.b);
    if (!isRun && savingOf(corpus, match.a, second, false) === 0) return undefined;
    const reference = appraiser.appraise(match.a, match.a);
    this.inside.clear();
    this.tried.clear();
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
    for (let statement = member.start; statement < member.end; statement++) this.inside.add(statement);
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
        if (this.tried.has(lead) || this.inside.has(lead)) continue;
        this.tried.add(lead);
        if (!this.tryCopy(members, anchor, lead) && detours-- > 0) partners.appendTo(leads, lead);
      }
      if (!isRun && !(members.length > 2 && !isDefinition(corpus.kind[start]))) continue;
      // The next round of a run needs no detector to propose it.
      const hasNext = end < corpus.size && corpus.areSiblings(start, end);
      if (hasNext && !this.tryCopy(members, reference.start, end) && isRun) this.tryRound(members, end, start);
      const hasPrevious = start - 1 > corpus.parent[start] && corpus.segment[start - 1] === corpus.segment[start];
      if (hasPrevious && !this.tryCopy(members, reference.end - 1, start - 1) && isRun)
        this.tryRound(members, start - (reference.end - reference.start), start);
    }
  }

  /** The loop or table is there already, so one more round with the same outline need not pay for itself. */
  private tryRound(members: Member[], start: number, neighbour: number): void {
    const { corpus, appraiser } = this.bench;
    const [reference] = members;
    const region = { start, end: start + reference.end - reference.start };
    if (start < 0 || region.end > corpus.segmentEnd[start] || !corpus.areSiblings(start, neighbour)) return;
    if (corpus.weightBetween(start, region.end) < LEAST_ROUND_WEIGHT) return;
    if (!this.hasSameOutline(reference, start) || !this.isFree(region)) return;
    const member = appraiser.appraise(reference, region);
    if (member.hasLikeForm && member.gain > 0) this.admit(members, member);
  }

  private isFree({ start, end }: Region): boolean {
    for (let at = start; at < end; at++) if (this.inside.has(at)) return false;
    return true;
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
    const region = this.inside.has(statement) ? undefined : this.locate(reference, anchor, statement);
    if (!region || !this.isFree(region)) return false;
    const member = appraiser.appraise(reference, region);
    const isCopy = member.coverage >= LIMIT.coverage && member.isAlike;
    if (!isCopy || savingOf(corpus, reference, member, true) <= 0) return false;
    this.admit(members, member);
    return true;
  }

  private locate(reference: Region, anchor: number, statement: number): Region | undefined {
    const { corpus, walker, pricer, snapper } = this.bench;
    const length = reference.end - reference.start;
    const start = statement - (anchor - reference.start);
    const fits = start >= corpus.segment[statement] && start + length <= corpus.segmentEnd[statement];
    if (fits && this.hasSameShape(reference, start)) return { start, end: start + length };
    const whole = corpus.weightBetween(reference.start, reference.end);
    if (this.weightInPlace(reference, start, statement) < IN_PLACE * whole) return undefined;
    const reach = 2 * length + LIMIT.longestGap;
    const from = this.freeUntil(statement, -1, Math.max(corpus.segment[statement], statement - reach));
    const to = this.freeUntil(statement, 1, Math.min(corpus.segmentEnd[statement], statement + reach) - 1) + 1;
    const { path } = walker;
    if (walker.around(anchor, statement, reference.start, reference.end, from, to) < WALKED_GAIN * whole)
      return undefined;
    let covered = 0;
    for (let at = 0; at < path.a.length; at++) covered += corpus.weight[path.a.items[at]];
    if (covered < WALKED_COVERAGE * whole) return undefined;
    pricer.byGain(path);
    return snapper.bestStretch(path, 0, path.a.length, (LIMIT.gainShare * whole) / 2)?.b;
  }

  /** The weight of the reference's statements whose shape stands about where a copy from `start` would have it. */
  private weightInPlace(reference: Region, start: number, statement: number): number {
    const { shape, weight, segment, segmentEnd } = this.bench.corpus;
    let found = 0;
    const offset = start - reference.start;
    for (let at = reference.start; at < reference.end; at++) {
      const last = Math.min(at + offset + LIMIT.furthestMove, segmentEnd[statement] - 1);
      let other = Math.max(at + offset - LIMIT.furthestMove, segment[statement]);
      while (other <= last && shape[other] !== shape[at]) other++;
      if (other <= last) found += weight[at];
    }
    return found;
  }

  /** The furthest statement towards `limit` that can be reached without passing through a copy. */
  private freeUntil(statement: number, direction: number, limit: number): number {
    let at = statement;
    while (at !== limit && !this.inside.has(at + direction)) at += direction;
    return at;
  }

  private hasSameShape(reference: Region, start: number): boolean {
    const { shape } = this.bench.corpus;
    const offset = start - reference.start;
    for (let at = reference.start; at < reference.end; at++) if (shape[at] !== shape[at + offset]) return false;
    return this.hasSameOutline(reference, start);
  }

  private hasSameOutline(reference: Region, start: number): boolean {
    const { after, depth } = this.bench.corpus;
    const offset = start - reference.start;
    for (let at = reference.start; at < reference.end; at++) {
      if (after[at] + offset !== after[at + offset]) return false;
      if (depth[at] - depth[reference.start] !== depth[at + offset] - depth[start]) return false;
    }
    return true;
  }
}
