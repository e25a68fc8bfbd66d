import type { Occurrence } from "../../data/report.js";

/** What `--similar` adds to the JSON of `grade`. */
export interface SimilarReport {
  similarity: Similarity;
  /** Closest first. */
  pairs: Pair[];
}

export interface Similarity {
  /** How many of the class's submissions were ranked. */
  compared: number;
  /** The ids of the rest, which have no code of their own or too little. */
  notCompared: string[];
  /** The submissions of earlier years that were ranked. */
  earlier: { id: string; name: string }[];
  /** The median likeness of a student to their closest match. Null if there are too few students to tell. */
  typical: number | null;
  /** The likeness from which a pair stands out in this class. Null if the class is so alike that none can. */
  threshold: number | null;
  /** Whether the programs are so short that they may come out alike by themselves. */
  short: boolean;
  /** Counts all pairs, listed or not, by likeness. The last bin also holds 1. */
  histogram: { from: number; to: number; count: number }[];
  /** The closest first. */
  clusters: Cluster[];
  /** One for each ranked student of the class, the closest first. */
  closest: Closest[];
}

export interface Standing {
  /** From 0 to 1, which only identical code has. It ranks pairs, and is no share of the code. */
  likeness: number;
  standsOut: boolean;
}

export interface Closest extends Standing {
  id: string;
  match: string;
}

export interface Link {
  a: string;
  b: string;
  likeness: number;
}

/** Submissions that pairs which stand out join together. */
export interface Cluster {
  members: string[];
  /** The closest pairs that suffice to join them, closest first. */
  links: Link[];
}

export interface Pair extends Link, Standing {
  /** Its likeness over the class's `typical`. */
  timesTypical: number | null;
  /** Whether the two have the same code, token for token. Comments and layout may differ. */
  identical: boolean;
  /** A third submission that both are closer to, where it raised their likeness. */
  through: string | null;
  /** The percentage of each one's own code that has its like in the other. */
  matched: Both<number>;
  /** Those with the most matched code first. */
  functions: FunctionMatch[];
  rare: RareThing[];
}

export interface Both<Value> {
  a: Value;
  b: Value;
}

export interface FunctionMatch extends Both<Place> {
  /** The share of their tokens that is not matched: 0 if only names, values and layout differ. */
  distance: number;
}

/** A function, or with the name null, the code outside a file's functions. */
export interface Place extends Pick<Occurrence, "path" | "cell" | "startLine" | "endLine"> {
  name: string | null;
}

export const RARE_KINDS = ["comment", "string", "name", "number", "statement"] as const;
export type RareKind = (typeof RARE_KINDS)[number];

export interface RareThing {
  kind: RareKind;
  /** As `a` wrote it. A statement counts as the same under other names. */
  text: string;
  /** How many submissions have it, these two included. */
  holders: number;
}
