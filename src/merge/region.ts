import type { IntList } from "../model/int-list.js";

/** A stretch of statements; `end` is exclusive. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

/** Statements that correspond: `a[i]` to `b[i]`, both ascending. */
export interface Path {
  readonly a: IntList;
  readonly b: IntList;
}

/** Two regions that repeat each other, and roughly what writing them once would gain. */
export interface Match {
  readonly a: Region;
  readonly b: Region;
  readonly gain: number;
}

/** One copy of a group, as it compares with the group's reference. */
export interface Member extends Region {
  /** For each statement of the reference, its counterpart here, or -1. */
  readonly counterparts: readonly number[];
  readonly gain: number;
  /** What replacing it would cost beyond a plain call. */
  readonly overhead: number;
  /** The part of the reference's weight that has a counterpart here. */
  readonly coverage: number;
  /** Whether most of its tokens stand where the reference's do, whatever their values. */
  readonly hasLikeForm: boolean;
  /** Whether it is a copy at all, rather than other work in the same outline. */
  readonly isAlike: boolean;
  readonly isPaste: boolean;
  /** It is the same, or one number counts on, as in a loop over a range. */
  readonly merelyCounts: boolean;
  /** For an expression: its tokens, within the one statement. */
  readonly tokens: Region | undefined;
}

/** The copies of one repeat, in order of position. */
export interface Group {
  readonly reference: Member;
  readonly members: readonly Member[];
  /** What the helper would cost. */
  readonly cost: number;
}
