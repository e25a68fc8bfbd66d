// What the merger's stages hand to each other.
import type { Place, Region } from "../corpus/place.js";

/** Statements that correspond: `a[i]` to `b[i]`, both ascending. */
export interface Path {
  readonly a: readonly number[];
  readonly b: readonly number[];
  /** A quick and generous estimate of its gain, to tell which paths are worth pricing. */
  readonly promise: number;
}

/** Two regions that repeat each other. */
export interface Match {
  readonly a: Region;
  readonly b: Region;
  /** Roughly its gain. Matches are grouped in this order. */
  readonly rank: number;
}

/**
 * Why a copy is worth replacing. By default its gain must pay for a call. A paste, and a round of a series that counts,
 * are worth it whatever they gain. One of many sibling functions is judged with them all. What can be written once in its
 * place, by joining branches or naming a value, needs no call.
 */
export type Proof = "gain" | "paste" | "counting" | "siblings" | "place";

export const isCertain = ({ proof }: PricedCopy): boolean => proof === "paste" || proof === "counting";

/** One copy of a group, as it compares with the group's reference. */
export interface PricedCopy extends Place {
  /** For each statement of the reference, its counterpart here, or -1. */
  readonly counterparts: readonly number[];
  /** What it shares with the reference, less what their differences cost. */
  readonly gain: number;
  /** The part of the reference's weight that has a counterpart here. */
  readonly coverage: number;
  /** Whether most of its tokens stand where the reference's do, whatever their values. */
  readonly hasLikeForm: boolean;
  /** Whether it is a copy at all, rather than other work in the same outline. */
  readonly isAlike: boolean;
  readonly proof: Proof;
  /** How many values, calls and operators differ, and one more if it has or lacks statements. Renamed variables are free. */
  readonly parameters: number;
  /** Of these, the ones that are no literals. */
  readonly edits: number;
  /** Two fields have changed places, as `left` and `right` do between a tree's two rotations. */
  readonly isMirror: boolean;
}

/** All the copies of one thing, in order of position. */
export interface Group {
  /** The copy that the others were compared with. */
  readonly reference: PricedCopy;
  readonly copies: readonly PricedCopy[];
  readonly helperCost: number;
}

/** Why a group is no block. `price/verdict.ts` has the rules. */
export type Refusal = "unlike" | "mirror" | "parameters" | "profit" | "lines";
export type Judge = (group: Group) => Refusal | undefined;

/** A group that pays even once the larger ones are written once. */
export interface PayingGroup extends Group {
  /** The copies that larger groups do not already remove, beside the reference. */
  readonly saved: readonly PricedCopy[];
  /** At least 1. */
  readonly linesSaved: number;
}

/** What is reported as one block. */
export interface Repeat extends PayingGroup {
  /** The groups that it tells of: its own, those within it, and those of its drifted copies. The score counts them all. */
  readonly parts: readonly Group[];
}
