// Every threshold of the search for slips. docs/slips.md explains the rules that they belong to.

/** Aligning copies. */
export const COPY = {
  /** Within a file, copies are sought from the fewest statements that have this many tokens. Less matches by chance. */
  seedTokens: 10,
  /** A seed has at most this many statements. Across files, where chance has more to choose from, it has all of them. */
  seedStatements: 4,
  farSeedTokens: 30,
  /** Each seed is tried with this many of its nearest earlier places. It keeps a file of equal lines linear. */
  nearest: 3,
  /** An edit of up to this many statements does not end a copy. */
  longestEdit: 2,
  /** Of the names, the share that keeps to its most usual partner. Below this, it is other work in the same outline. */
  leastConsistency: 0.8,
} as const;

/** Telling a forgotten name from one that was meant. */
export const RENAME = {
  /** A name that stayed more often than this was meant to. */
  mostStays: 2,
  /** It was changed this many times for each time that it stayed... */
  ratio: 3,
  /** ...or this many, if a third copy changed it in that very place. */
  ratioWithWitness: 2,
  /** How the new name was made is sought this many statements above the copy. It keeps a long script linear. */
  lookBack: 200,
} as const;
