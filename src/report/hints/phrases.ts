// What the hints have in common.
import type { Hole, Plan, Sort } from "../../data/plan.js";
import { languageNamed } from "../../languages/index.js";
import type { Means } from "../../languages/means.js";
import { contrasted } from "../obstacle-text.js";

/** A hint names this many things that differ; the full list is in `differences`. */
const NAMED_HOLES = 2;

/** Plain text has none, and only gets the hints that need none. */
export const meansOf = ({ language }: Plan): Means => languageNamed(language)?.means as Means;

export const holesOf = ({ holes }: Plan, ...sorts: Sort[]): Hole[] => holes.filter(({ sort }) => sorts.includes(sort));

/** "`food` or `books`, and `1.07` or `1.19`". */
export function alternatives(holes: readonly Hole[]): string {
  const named = holes
    .slice(0, holes.length === NAMED_HOLES + 1 ? undefined : NAMED_HOLES)
    .map(({ values }) => contrasted(values, "or"));
  const more = holes.length - named.length;
  const all = more > 0 ? [...named, `${more} more`] : named;
  return all.length > 1 ? `${all.slice(0, -1).join(", ")}, and ${all.at(-1)}` : all.join("");
}

export const inParentheses = (text: string): string => (text ? ` (${text})` : "");
