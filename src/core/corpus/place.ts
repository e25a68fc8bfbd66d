/** A stretch of statements or of tokens; `end` is exclusive. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

/** Where a copy is: whole statements, or an expression within the one statement from `start` to `end`. */
export interface Place extends Region {
  readonly unit: "statements" | "expression";
  readonly tokens: Region;
}

export const lengthOf = ({ start, end }: Region): number => end - start;
