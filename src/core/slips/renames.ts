// After Li, Lu, Myagmar and Zhou, "CP-Miner" (2004): between two copies, one name became another nearly everywhere, and
// stayed as it was once or twice.
import { groupBy } from "../../data/collections.js";
import { TokenKind } from "../../data/kinds.js";
import { countAtMost } from "../../data/lines.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Region } from "../corpus/place.js";
import type { Search } from "../detectors/spans.js";
import { findPairings, type Pairing } from "./copies.js";
import { COPY, RENAME } from "./thresholds.js";

/** A token of the original, and its counterpart in the copy. */
export type TokenPair = readonly [original: number, copy: number];

/** A name that stayed in a copy. */
export interface Suspect {
  readonly stayed: TokenPair;
  /** Where the copy has the new name for it. */
  readonly changed: readonly TokenPair[];
  /** How many times it stayed in all. */
  readonly stays: number;
  /** Every pair of names in the two copies, in order. */
  readonly pairs: readonly TokenPair[];
  /** The original's names that became one other name throughout, in several statements. */
  readonly renamed: ReadonlySet<number>;
  /** The statements of each. Either may be the earlier. */
  readonly original: Region;
  readonly copy: Region;
}

const isName = (kind: number): boolean =>
  kind >= TokenKind.Variable || kind === TokenKind.Member || kind === TokenKind.Constant || kind === TokenKind.Callee;

function namePairs({ firstToken, tokenKind }: Corpus, { a, b }: Pairing): TokenPair[] {
  const pairs: TokenPair[] = [];
  for (let at = 0; at < a.length; at++) {
    const shift = firstToken[b[at]] - firstToken[a[at]];
    for (let token = firstToken[a[at]]; token < firstToken[a[at] + 1]; token++) {
      if (isName(tokenKind[token]) && isName(tokenKind[token + shift])) pairs.push([token, token + shift]);
    }
  }
  return pairs;
}

/** Names are counted by their low bits. A collision only lets a pairing through to the exact test. */
const BUCKETS = 1 << 12;
const [keptIn, changedIn, changedTwiceIn] = [0, 1, 2].map(() => new Int32Array(BUCKETS));
let round = 0;

/** Whether any name was both kept and, more than once, changed. It is asked of every pairing, and allocates nothing. */
function mayHoldSlip({ firstToken, tokenKind, tokenText }: Corpus, { a, b }: Pairing): boolean {
  round++;
  for (let at = 0; at < a.length; at++) {
    const shift = firstToken[b[at]] - firstToken[a[at]];
    for (let token = firstToken[a[at]], end = firstToken[a[at] + 1]; token < end; token++) {
      if (!isName(tokenKind[token])) continue;
      const one = tokenText[token] & (BUCKETS - 1);
      const other = tokenText[token + shift] & (BUCKETS - 1);
      if (tokenText[token] === tokenText[token + shift]) keptIn[one] = round;
      else {
        (changedIn[one] === round ? changedTwiceIn : changedIn)[one] = round;
        (changedIn[other] === round ? changedTwiceIn : changedIn)[other] = round;
      }
      if (keptIn[one] === round && changedTwiceIn[one] === round) return true;
      if (keptIn[other] === round && changedTwiceIn[other] === round) return true;
    }
  }
  return false;
}

function countIn(corpus: Corpus, statements: Region, name: number): number {
  const { start, end } = corpus.tokensIn(statements);
  let count = 0;
  for (let token = start; token < end; token++) if (corpus.tokenText[token] === name) count++;
  return count;
}

function suspectsIn(corpus: Corpus, pairs: readonly TokenPair[], original: Region, copy: Region): Suspect[] {
  const { tokenText } = corpus;
  const suspects: Suspect[] = [];
  const renamed = new Set<number>();
  let consistent = 0;
  for (const [name, uses] of groupBy(pairs, ([token]) => tokenText[token])) {
    const partners = groupBy(uses, ([, token]) => tokenText[token]);
    consistent += [...partners.values()].reduce((most, { length }) => Math.max(most, length), 0);
    const stayed = partners.get(name);
    const isWidespread = (): boolean => corpus.statementOf(uses[0][0]) !== corpus.statementOf(uses[uses.length - 1][0]);
    if (!stayed && partners.size === 1 && isWidespread()) renamed.add(name);
    if (!stayed || partners.size !== 2 || stayed.length > RENAME.mostStays) continue;
    const [newName, changed] = [...partners].find(([partner]) => partner !== name) as [number, TokenPair[]];
    if (changed.length < RENAME.ratioWithWitness * stayed.length) continue;
    // Code that has a use for both names, as when it compares them or they trade places, was not merely renamed.
    if (countIn(corpus, original, newName) > 0 || countIn(corpus, copy, name) > stayed.length) continue;
    if (pairs.some(([one, other]) => tokenText[other] === newName && tokenText[one] !== name)) continue;
    for (const pair of stayed)
      suspects.push({ stayed: pair, changed, stays: stayed.length, pairs, renamed, original, copy });
  }
  return consistent >= COPY.leastConsistency * pairs.length ? suspects : [];
}

const regionOf = (statements: readonly number[]): Region => ({
  start: statements[0],
  end: statements[statements.length - 1] + 1,
});

/** What the other copies of a suspect's original did at its place. */
function testimony(
  corpus: Corpus,
  { stayed: [place, own], changed }: Suspect,
  pairings: readonly Pairing[],
): "changed" | "kept" | undefined {
  const { tokenText, firstToken } = corpus;
  const hasSameLiterals = (token: number): boolean =>
    corpus.literalShape[corpus.statementOf(token)] === corpus.literalShape[corpus.statementOf(place)];
  // The rungs of a ladder align at any offset.
  const isAsClose = (token: number): boolean => hasSameLiterals(token) || !hasSameLiterals(own);
  let verdict: "changed" | undefined;
  for (const { a, b } of pairings) {
    const [from, to] = a.includes(corpus.statementOf(place)) ? [a, b] : [b, a];
    const counterpart = (token: number): number | undefined => {
      const at = from.indexOf(corpus.statementOf(token));
      return at < 0 ? undefined : token + firstToken[to[at]] - firstToken[from[at]];
    };
    const there = counterpart(place);
    const names = new Set(changed.map(([token]) => tokenText[counterpart(token) ?? -1]));
    const [name] = names;
    const isThirdName = names.size === 1 && ![undefined, tokenText[place], tokenText[changed[0][1]]].includes(name);
    if (there === undefined || there === own || !isThirdName) continue;
    if (tokenText[there] === tokenText[place] && isAsClose(there)) return "kept";
    if (tokenText[there] === name) verdict = "changed";
  }
  return verdict;
}

/** The names that seem to have been forgotten, and that `isExcused` lets by. One token may be suspected several times. */
export function findSuspects(search: Search, isExcused: (suspect: Suspect) => boolean): Suspect[] {
  const { corpus } = search;
  const pairings: Pairing[] = [];
  const found: Suspect[] = [];
  findPairings(search, (pairing) => {
    pairings.push(pairing);
    if (!mayHoldSlip(corpus, pairing)) return;
    const pairs = namePairs(corpus, pairing);
    const [a, b] = [regionOf(pairing.a), regionOf(pairing.b)];
    const swapped = pairs.map(([one, other]): TokenPair => [other, one]);
    for (const suspect of [...suspectsIn(corpus, pairs, a, b), ...suspectsIn(corpus, swapped, b, a)]) {
      if (!isExcused(suspect)) found.push(suspect);
    }
  });
  if (found.length === 0) return found;

  const witnesses = new Map(found.map(({ stayed }) => [corpus.statementOf(stayed[0]), [] as Pairing[]]));
  const wanted = [...witnesses.keys()].sort((one, other) => one - other);
  const hear = (pairing: Pairing, side: readonly number[]): void => {
    for (let at = countAtMost(wanted, side[0] - 1); wanted[at] <= side[side.length - 1]; at++) {
      if (side.includes(wanted[at])) witnesses.get(wanted[at])?.push(pairing);
    }
  };
  for (const pairing of pairings) {
    hear(pairing, pairing.a);
    hear(pairing, pairing.b);
  }
  return found.filter((suspect) => {
    const others = testimony(corpus, suspect, witnesses.get(corpus.statementOf(suspect.stayed[0])) as Pairing[]);
    // Where another copy kept the name too, all of them need that one.
    return others === "changed" || (others === undefined && suspect.changed.length >= RENAME.ratio * suspect.stays);
  });
}
