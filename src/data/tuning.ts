// Every tuned number that decides which blocks are found, in the order of the stages that use them.
// Weights and costs share one unit, in which an operator is worth 2. docs/merger.md shows them at work.
import type { TokenKind } from "./kinds.js";

/** How much a token says. Any code has variables, so they say little; a called name tells what the code does. */
export const TOKEN_WEIGHT = {
  Punctuation: 0,
  Keyword: 2,
  Operator: 2,
  Callee: 3,
  Assertion: 1,
  Word: 1.5,
  Type: 0.5,
  Label: 0,
  Member: 1.5,
  Constant: 1.5,
  Number: 1,
  String: 2.5,
  Table: 3,
  Variable: 1,
  Target: 1,
  Defined: 0,
} satisfies Record<keyof typeof TokenKind, number>;

/** What weighs otherwise than the sum of its tokens. */
export const WEIGHT = {
  /** Indexing is an operation, though it is written with punctuation. */
  subscript: 1,
  /** Signatures recur by design, so a long one says no more than a short one. */
  signature: 2,
  /** `else`, `case`, `break` and a printed blank line compute nothing. */
  scaffolding: 0.5,
  /** `for (i = 0; i < n; i++)` only says "for each". What a loop does is in its body. */
  loopHeader: 6,
  /** A function of one statement, and perhaps a plain `return`, up to this weight only gets, sets or forwards, and no helper would shorten it. */
  oneLiner: 14,
};

/** What makes a stretch a list: the same few forms with ever new values. */
export const LIST = {
  /** A statement echoes if its form stood among this many before it. */
  longestRound: 8,
  /** A stretch of this many statements, of which this part echo, is not even aligned with another. */
  length: 24,
  echoShare: 0.8,
  /** A copy is only another list if it has this many statements for each form, and this many new values for each statement. */
  statementsPerForm: 3,
  valuesPerStatement: 0.5,
};

/** What the detectors propose. These bound the search, and never accept a block. */
export const DETECT = {
  /** One shared statement of this weight is worth a look: it may be part of an edited copy or a run. */
  smallStatement: 6,
  smallPiece: 10,
  /** Between files chance matches abound, so it takes more, and the same member names. */
  namedPiece: 18,
  largePiece: 45,
  /** A lone statement that stands in more places than this is an idiom, and no clue to a copy. The gate follows this many each way. */
  mostPlaces: 12,
  /** A chance match may lie between two copies, so each place is tied to more than its nearest neighbour. */
  links: 2,
  /** In tokens. Shorter matches of the compressor are the language's own grammar, such as `x = y(`. */
  backReference: 10,
  /** The most sibling statements in one round of a series. Longer rounds weigh enough for the other searches. */
  longestRound: 4,
  /** A shorter expression cannot hold enough operands that compute. */
  operandTokens: 24,
};

/** How statements are lined up. These bound the search too. */
export const ALIGN = {
  /** Two statements are alike if what they share weighs this part of the heavier one. */
  alikeShare: 0.5,
  /** The most statements in a row that one copy may have and the other lack. */
  longestGap: 3,
  /** How far a statement may move in a reordered copy. */
  furthestMove: 6,
  /** What a statement of the same shape adds to a path's promise at least, and the most that a path's end may lose. */
  slack: 3,
  /** What a skipped statement takes from a path's promise. */
  skip: 2,
  /** A path ends once it has lost this much since its best point. */
  giveUp: 14,
  /** A statement is aligned with at most this many others. This keeps time linear on very repetitive code. */
  partners: 24,
  /** And is tried as a further copy for at most this many groups. */
  tries: 12,
  /** The longest stretch of differing tokens that is searched for shared parts. */
  diffTokens: 96,
};

/** What writing a repeat once would cost. A block is reported only if what its copies share outweighs these. */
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
  /** Each result after the first has to be handed back somehow. */
  result: 3,
  /** A round of a run leaves an entry in a list. */
  round: 4,
  /** Defining the helper or the loop. */
  helper: 8,
  /** Paid by a copy in another file, or in a language with no grammar, where chance matches are far more likely. */
  chance: 18,
  /** Paid where a line of its own stays in any case: by a copy of one line, and by a function with other steps. */
  oneLine: 6,
};

/** What makes a stretch a copy, rather than other work in the same outline. */
export const COPY = {
  /** Its gain must be this part of its weight. */
  gainShare: 0.25,
  /** It must have this part of its tokens in the same places as the other. */
  likeness: 0.7,
  /** The same, of its simple statements alone: loops and conditions recur in any program. */
  workLikeness: 0.6,
  /** Unless it gains this much, about eight whole lines: that is no chance, however much was added to it since. */
  beyondChance: 80,
  /** A statement at its edge belongs to it if it gains this part of its weight. */
  edgeShare: 0.2,
  /** One that saves less is left as it is, however many there are: it is an idiom. */
  leastSaving: 3,
  /** A variable that is not read within this many tokens after it is taken to be its own. */
  lookAhead: 200,
};

/** What makes two stretches plain copy-paste. */
export const PASTE = {
  /** About the six lines and 50 tokens of the clone literature, less an edited line, declarations and semicolons. */
  statements: 5,
  tokens: 30,
  /** A whole function needs either of those sizes, or this many lines of work if it is the same word for word. */
  functionStatements: 3,
  /** The part of the longer copy's statements that must be twins. */
  share: 0.8,
  /** How many different forms of statement it takes before literals are free to differ. */
  forms: 3,
  /** What a line that only one copy has costs, where a twin gains 1. A changed line is two, and one twin outweighs it. */
  gapPrice: 0.45,
  /** Added for each statement when matches are ranked, so that a paste comes before its heavier parts. */
  bonus: 3,
};

/** How the lines to save are counted. */
export const LINES = {
  /** About what fills a line of code. */
  lineTokens: 14,
  /** This many parameters cost a reader as much as a saved line gains. */
  parametersPerLine: 2,
  /** But a parameter is always worth this much shared code, about three lines. */
  gainPerParameter: 25,
};

/** What makes neighbours of one form a loop that is written out. */
export const SERIES = {
  /** Lines that count are clear enough as they are, until a loop would remove this many. Fewer operands are a formula in x, y and z. */
  leastRemoved: 4,
  /** It takes this many rounds if the loop needs a list too. Three or four cases are a choice, not a table. */
  leastListed: 5,
  /** An operand with fewer calls, operators and indexes is a plain value or a row of data. */
  operations: 3,
};

/** Which further copies join the first two. */
export const GROUP = {
  /** A further copy must hold this part of the block. */
  coverage: 0.75,
  /** And gain this part of what the second one does. */
  furtherCopy: 0.5,
  /** Two back-to-back copies are a pair; this many are a run. */
  runRounds: 3,
  /** A place is only aligned if this part of the block stands there in the very same shape. */
  inPlace: 0.4,
  /** Only so many places are tried as the reference of one expression, so that a common form costs linear time. */
  expressionReferences: 4,
};

/** When one group makes another needless. */
export const SELECT = {
  /** A copy that larger blocks account for to this part is explained by them. */
  explained: 0.7,
  /** A paste or a close copy stands as a whole, whatever repeats inside it, until they account for this part. */
  bundled: 0.9,
};

export const SCORE = {
  /** The most tokens that a statement adds to the total beside its redundant ones, so that an enormous one cannot pad. */
  statementTokens: 50,
};
