// Whether a group is worth reporting, and if not, the one reason why.

import { LINES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf } from "../../corpus/place.js";
import { roundsOf } from "../rounds.js";
import type { Group, PricedCopy, Refusal } from "../types.js";
import { linesSavedBy } from "./lines.js";
import { profitOf } from "./saving.js";

/** What was pasted is known to be a copy, so its other literals are no burden, and nor is one edit. */
const parametersOf = ({ proof, parameters, edits }: PricedCopy): number => (proof === "gain" ? parameters : edits - 1);

export function refusalOf(corpus: Corpus, group: Group): Refusal | undefined {
  const { reference, copies } = group;
  const others = copies.filter((copy) => copy !== reference);
  const needsHelper = reference.proof !== "place";
  const isPair = needsHelper && others.length === 1;
  if (isPair && !others[0].isAlike) return "unlike";
  if (isPair && others[0].isMirror) return "mirror";
  if (isPair && others[0].parameters > lengthOf(reference)) return "parameters";
  if (profitOf(corpus, group) < 0) return "profit";
  const lines = linesSavedBy(corpus, group, others);
  if (lines <= 0) return "lines";
  // A line or two is not worth a helper that is harder to read than the copies were.
  const isClear = (copy: PricedCopy): boolean =>
    parametersOf(copy) <= Math.max((lines - 1) * LINES.parametersPerLine, copy.gain / LINES.gainPerParameter);
  return !needsHelper || others.some(isClear) || roundsOf(corpus, copies).includes(true) ? undefined : "parameters";
}
