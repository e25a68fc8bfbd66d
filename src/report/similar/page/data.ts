// What the page carries for its script. Each piece is parsed only when its pair is opened.
import type { Source } from "../../../data/source.js";
import type { Both, Pair } from "../../../grade/similar/types.js";
import type { Person } from "../wording.js";
import type { Layout } from "./panels.js";

export interface PairData extends Layout {
  readonly pair: Pair;
  /** Its place among all pairs, where that is known. */
  readonly rank: string;
  /** The ids of the elements that carry each side's `Author`. */
  readonly authors: Both<string>;
  readonly third?: Person;
  /** What is typical of the class, so that a printed pair can be read alone. */
  readonly context: string;
}

export interface Author extends Person {
  readonly sources: readonly Source[];
}

export const OVERVIEW_ID = "likeness";

export function pairId(index: number): string {
  return `pair${index + 1}`;
}

/** Apart from the ids of students' works, which the class page's script draws. */
export function carrierId(id: string): string {
  return `about-${id}`;
}
