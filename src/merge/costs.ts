// What writing a repeat once would cost, in the units of `KIND_WEIGHTS`, where an operator is worth 2.
// A block is reported only if what its copies share outweighs these.
export const COST = {
  /** A value that differs between the copies becomes an argument. */
  value: 2,
  /** A variable from outside the copy that has another name. */
  rename: 0.5,
  /** A differing call, operator or expression needs a flag or a callback. */
  change: 3,
  /** A statement that only one copy has. */
  gap: 1,
  /** The share of a changed or extra part's own weight that is added to its cost. */
  unsharedShare: 0.25,
  /** A statement that sits at another depth in one copy. */
  regrouping: 4,
  /** What stays where a copy was: `result = helper(...)`. So a call that is repeated is no repeat. */
  call: 5,
  /** Each jump out of a copy leaves a test behind, as does an `if` that is parted from its `else`. */
  exit: 3,
  /** Each result after the first has to be handed back somehow. */
  result: 3,
  /** A round of a run leaves an entry in a list; nothing, if it merely counts. */
  round: 4,
  /** All that an accessor's or a constructor's line gains, and only where it is the same to the letter. */
  idiom: 2,
  /** Defining the helper or the loop. */
  helper: 8,
  /** A helper for two files needs a shared home, and chance matches are far more likely. Paid by each such copy. */
  otherFile: 18,
  /** Without a grammar, declarations and imports cannot be told from logic, so more must be shared. Paid by each copy. */
  unknownLanguage: 18,
  /** One line or less is replaced by one line, so it is worth a name of its own only if it is long. */
  oneLine: 6,
};

/** What makes two stretches plain copy-paste. */
export const PASTE = {
  /** About the six lines and 50 tokens of the clone literature, less an edited line, declarations and semicolons. */
  statements: 5,
  tokens: 30,
  /** The part of the longer copy's statements that must be twins. */
  share: 0.8,
  /** How many calls, fields and constants may differ, for each twin. */
  names: 0.25,
  /** How many different forms of statement it takes before literals are free to differ. */
  forms: 3,
  /** What a line that only one copy has costs, where a twin gains 1. A changed line is two, and one twin outweighs it. */
  gapPrice: 0.45,
  /** Signatures that differ still belong to the functions that are copies. */
  signatureGain: 0.1,
  /** Added for each statement when matches are ranked, so that a paste comes before its heavier parts. */
  bonus: 3,
};

export const LIMIT = {
  /** Two statements are alike if what they share weighs this part of the heavier one. */
  alikeStatement: 0.5,
  /** A copy's gain must be this part of its weight, or it is different code with the same outline. */
  gainShare: 0.25,
  /** A copy must have this part of its tokens in the same places as the other. */
  likeness: 0.7,
  /** The same, of its simple statements alone: loops and conditions recur in any program. */
  workLikeness: 0.6,
  /** A statement at the edge of a copy belongs to it if it gains this part of its weight. */
  edgeShare: 0.2,
  /** A copy that saves less is left as it is, however many there are: it is an idiom. */
  leastSaving: 3,
  /** A further copy must hold this part of the block. */
  coverage: 0.75,
  /** A further copy must gain this part of what the best one does. */
  furtherCopy: 0.5,
  /** A copy that larger blocks account for to this part is explained by them. */
  explained: 0.7,
  /** Plain copy-paste must show as a whole, so it takes more. */
  explainedPaste: 0.9,
  /** A copy that gains this part of what an exact one would is a copy as a whole, whatever repeats inside it. */
  closeCopy: 0.7,
  /** Unless blocks with more copies account for this part of it. */
  bundled: 0.9,
  /** Two back-to-back copies are a pair; this many are a run. */
  runRounds: 3,
  /** The most statements in a row that one copy may have and the other lack. */
  longestGap: 3,
  /** How far a statement may move in a reordered copy. */
  furthestMove: 6,
  /** The part of its weight that a moved statement gains. Each side counts it, so this is less than half. */
  movedShare: 1 / 3,
  /** An alignment ends once it has lost this much since its best point. */
  giveUp: 14,
  /** A statement is aligned with at most this many others. This keeps time linear on very repetitive code. */
  partners: 24,
  /** The longest stretch of differing tokens that is searched for shared parts. */
  diffTokens: 96,
};
