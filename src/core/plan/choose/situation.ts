import type { Remedy } from "../../../data/analysis.js";
import type { Advice } from "../../../data/report.js";
import type { LanguageName } from "../../../data/source.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Place, Region } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import type { Difference, Sort } from "./differences.js";
import type { Variation } from "./variations.js";

/** All that is known of a repeat when its plan is made. */
export interface Situation {
  readonly corpus: Corpus;
  readonly language: LanguageName;
  readonly copies: readonly PricedCopy[];
  readonly isRun: boolean;
  readonly variations: readonly Variation[];
  readonly differences: readonly Difference[];
  /** The text of `differences`. */
  readonly rows: readonly (readonly string[])[];
  /** The text of some tokens of the copy at `index`, or of its file. */
  quote(index: number, tokens: Region): string;
  textOf(index: number): string;
}

/** How a block would be written once. Its advice, hint and saving come from this, and its rewrite follows it. */
export interface Plan {
  readonly advice: Advice;
  readonly words: string;
  /** The logical lines that the remedy adds: a header, and calls where copies were. */
  readonly linesAdded: number;
  /** Absent if no rewrite could follow it. */
  readonly remedy?: Omit<Remedy, "ranges">;
  /** What the remedy applies to, if that is less than the copies. */
  readonly places?: readonly Place[];
}

export const differsOnlyIn = ({ differences }: Situation, ...sorts: Sort[]): boolean =>
  differences.every(({ sort }) => sorts.includes(sort));

/** A hint names this many values, each cut to this length; the full list is in `differences`. */
const SHOWN_VALUES = 3;
const SHOWN_CHARACTERS = 32;

/** The distinct `values` as code, in a sentence. */
export function listed(values: readonly string[], most: number = SHOWN_VALUES): string {
  const cut = (value: string): string => {
    const characters = Array.from(value.slice(0, SHOWN_CHARACTERS * 2));
    return characters.length > SHOWN_CHARACTERS ? `${characters.slice(0, SHOWN_CHARACTERS - 1).join("")}…` : value;
  };
  const distinct = [...new Set(values)].filter(Boolean);
  const shown = distinct.slice(0, most).map((value) => `\`${cut(value)}\``);
  if (distinct.length > most) return `${shown.join(", ")} and ${distinct.length - most} more`;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
