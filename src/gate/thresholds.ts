// Every threshold of the gate. docs/hooks.md explains the rules that they belong to.

/** Tracing statements back to the old version. */
export const TRACE = {
  /** Runs of at least these many statements are sought in turn, so that a short match cannot break up a long one. */
  runLengths: [32, 8, 3],
  /** Shorter runs, such as `if x: return y`, have the same shape by chance. */
  leastShapeTokens: 15,
  /** Among places that begin alike, this many are tried for the longest run. It keeps a file of equal lines linear. */
  mostCandidates: 32,
} as const;

/** Telling an edited statement from a new one. */
export const EDIT = {
  /** The share of their names and values that a statement and the one that it replaces have in common. */
  leastLikeness: 0.5,
  /** Old statements times new ones, in one place. Beyond this the code was rewritten, and aligning it would be slow. */
  mostPairs: 250_000,
} as const;

/** Telling a new copy from an old one with a line or two put in. */
export const NEW_COPY = {
  /** A copy is new if the change wrote this share of the tokens that it repeats... */
  writtenShare: 0.5,
  /** ...and in any other copy, a stretch of new statements is if it has both of these. */
  stretchStatements: 3,
  stretchTokens: 25,
  /** A copy repeats existing code if this share of its statements stand in the old part of another. */
  existingShare: 0.5,
} as const;

/** Counting the lines of a new copy. */
export const SIZE = {
  /** A shorter copy saves one line at most: what replaces it is a call and its check, as it often is itself. */
  leastLines: 4,
  /** A new function of this many lines counts as at least so many, however few statements fill them... */
  functionLines: 7,
  /** ...if this share of its body is the copy. */
  functionShare: 0.65,
} as const;
