// Keeps a group only if it would still pay once the larger ones had been written once.
import type { Corpus } from "../model/corpus.js";
import { LIMIT } from "./costs.js";
import { areRounds, pays } from "./judge.js";
import type { Group, Member } from "./region.js";

export interface Repeat extends Group {
  /** The copies that larger blocks do not already remove, beside the reference. */
  readonly saved: readonly Member[];
}

export function selectRepeats(corpus: Corpus, groups: readonly Group[]): Repeat[] {
  const merged = new MergedStatements(corpus.size);
  const expressionAt = new Map<number, Member[]>();
  const repeats: Repeat[] = [];
  const sized = groups.map((group) => ({ group, size: sizeOf(corpus, group) }));
  sized.sort(
    (one, other) =>
      other.size - one.size ||
      other.group.members.length - one.group.members.length ||
      one.group.reference.start - other.group.reference.start,
  );
  for (const { group } of sized) {
    const { reference, members } = group;
    const seen = new Set<number>();
    const isNew = (member: Member): boolean => {
      const { tokens } = member;
      const overlaps = (other: Member): boolean =>
        tokens !== undefined &&
        other.tokens !== undefined &&
        other.tokens.start < tokens.end &&
        tokens.start < other.tokens.end;
      return !expressionAt.get(member.start)?.some(overlaps) && merged.isUnseen(corpus, member, seen);
    };
    isNew(reference);
    const saved = new Set(members.filter((member) => member !== reference && isNew(member)));
    if (!pays(corpus, group, (member) => saved.has(member))) continue;
    repeats.push({ reference, members, saved: [...saved] });
    for (const member of members) {
      if (member.tokens) expressionAt.set(member.start, [...(expressionAt.get(member.start) ?? []), member]);
      else merged.join(reference, member);
    }
  }
  return repeats;
}

/** The weight of the longest unbroken stretch. Expressions come after all statements, longest first. */
function sizeOf(corpus: Corpus, { reference, members }: Group): number {
  if (reference.tokens) return -1 / (reference.tokens.end - reference.tokens.start);
  let longest = corpus.weightBetween(reference.start, reference.end);
  for (let first = 0, next = 1; first < members.length; first = next++) {
    while (next < members.length && areRounds(corpus, members[next - 1], members[next])) next++;
    if (next - first >= LIMIT.runRounds)
      longest = Math.max(longest, corpus.weightBetween(members[first].start, members[next - 1].end));
  }
  return longest;
}

/** A union-find of the statements that the blocks so far would turn into one. */
class MergedStatements {
  private readonly leader: Int32Array;

  constructor(size: number) {
    this.leader = new Int32Array(size);
    for (let statement = 0; statement < size; statement++) this.leader[statement] = statement;
  }

  join(reference: Member, { counterparts }: Member): void {
    counterparts.forEach((counterpart, at) => {
      if (counterpart >= 0) this.leader[this.find(counterpart)] = this.find(reference.start + at);
    });
  }

  /** Whether enough of the member would remain apart from the statements in `seen`, to which it is then added. */
  isUnseen({ weight }: Corpus, { counterparts }: Member, seen: Set<number>): boolean {
    let all = 0;
    let old = 0;
    const present = counterparts.filter((statement) => statement >= 0);
    for (const statement of present) {
      all += weight[statement];
      if (seen.has(this.find(statement))) old += weight[statement];
    }
    for (const statement of present) seen.add(this.find(statement));
    return old < LIMIT.explained * all;
  }

  private find(statement: number): number {
    const { leader } = this;
    let at = statement;
    while (leader[at] !== at) at = leader[at] = leader[leader[at]];
    return at;
  }
}
