import type { ExpressionSpan } from "../detectors/expressions.js";
import { COST, LIMIT } from "./costs.js";
import { savingOf } from "./judge.js";
import type { Group, Member } from "./region.js";
import type { Workbench } from "./workbench.js";

/** Only so many places are tried as the reference of one form, so that a common form costs linear time. */
const REFERENCES = 4;

/** Splits each form's expressions into groups that agree on most of their values too. */
export function expressionGroups({ corpus, ledger }: Workbench, spans: readonly ExpressionSpan[]): Group[] {
  const groups: Group[] = [];
  for (const { starts, length } of spans) {
    const compared = (reference: number, from: number): Member => {
      const start = corpus.statementOf(from);
      ledger.reset();
      const gain = ledger.tokens(reference, reference + length, from, from + length);
      const tokens = { start: from, end: from + length };
      return {
        start,
        end: start + 1,
        counterparts: [start],
        gain,
        coverage: 1,
        hasLikeForm: true,
        isAlike: true,
        isPaste: false,
        overhead: 0,
        merelyCounts: false,
        tokens,
      };
    };
    let left = starts.filter((from) => !corpus.isFixed[corpus.statementOf(from)]);
    for (let round = 0; round < REFERENCES && left.length > 1; round++) {
      const [first, ...others] = left;
      const reference = compared(first, first);
      const members = [reference];
      left = others.filter((from) => {
        const copy = compared(first, from);
        const isApart = copy.start > members[members.length - 1].start;
        const isOwn = !corpus.given[copy.start] || !corpus.given[reference.start];
        const agrees = copy.gain >= LIMIT.furtherCopy * reference.gain && savingOf(corpus, reference, copy, false) > 0;
        if (isApart && isOwn && agrees) members.push(copy);
        return isApart && !agrees;
      });
      if (members.length > 1) groups.push({ reference, members, cost: COST.helper });
    }
  }
  return groups;
}
