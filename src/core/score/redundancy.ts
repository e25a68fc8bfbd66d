// How redundant each token is. A token that n copies share is (n-1)/n redundant in each, so no copy is the original.

import { mix } from "../../data/hash.js";
import { isRenaming } from "../../data/kinds.js";
import type { Corpus } from "../corpus/corpus.js";
import { pairTokens } from "../corpus/token-pairs.js";
import { chargeOf } from "../merger/price/saving.js";
import type { Group, PricedCopy, Repeat } from "../merger/types.js";

/** Counts the places that share something. A teacher's copy is never redundant, and makes a student's wholly so. */
class Tally {
  private readonly places = new Map<number, number>();

  add(key: number, isGiven: number): void {
    this.places.set(key, (this.places.get(key) ?? 0) + (isGiven ? Infinity : 1));
  }

  share(key: number): number {
    return 1 - 1 / (this.places.get(key) as number);
  }
}

type Raise = (token: number, share: number) => void;

/** For each token, the largest share that any repeat gives it: a token in several blocks counts once. */
export function tokenRedundancy(
  corpus: Corpus,
  repeats: readonly Repeat[],
  shares: Float32Array = new Float32Array(corpus.tokenKind.length),
): Float32Array {
  for (const group of repeats.flatMap(({ parts }) => parts)) {
    const charge = chargeOf(corpus, group);
    const raise: Raise = (token, share) => {
      shares[token] = Math.max(shares[token], charge * share);
    };
    for (let at = 0; at < group.reference.counterparts.length; at++) shareColumn(corpus, group, at, raise);
    if (group.copies.length > 2 && group.reference.unit === "statements")
      shareEqualStatements(corpus, group.copies, raise);
  }
  return shares;
}

/** Shares out the tokens of the reference's statement `at` and of its counterparts. */
function shareColumn(corpus: Corpus, { reference, copies }: Group, at: number, raise: Raise): void {
  const { tokenKind, tokenText, given } = corpus;
  const { start: from, end: to } = corpus.tokensOf(reference, reference.start + at);
  const places = new Float64Array(to - from);
  // Pairs of a copy's token and the reference's.
  const shared: number[] = [];
  for (const copy of copies) {
    const statement = copy.counterparts[at];
    if (statement < 0) continue;
    const { start, end } = corpus.tokensOf(copy, statement);
    const pairs = pairTokens(corpus, from, to, start, end);
    for (let pair = 0; pair < pairs.size; pair++) {
      const model = pairs.a[pair];
      const token = pairs.b[pair];
      if (tokenText[model] !== tokenText[token] && !isRenaming(tokenKind[model], tokenKind[token])) continue;
      places[model - from] += given[statement] ? Infinity : 1;
      if (!given[statement]) shared.push(token, model - from);
    }
  }
  for (let pair = 0; pair < shared.length; pair += 2) {
    raise(shared[pair], 1 - 1 / places[shared[pair + 1]]);
  }
}

/** Copies may agree with each other where they differ from the reference. */
function shareEqualStatements(corpus: Corpus, copies: readonly PricedCopy[], raise: Raise): void {
  const { firstToken, text, given } = corpus;
  const tally = new Tally();
  const keys = copies.map(({ start, end }) => {
    const seen = new Map<number, number>();
    return Array.from(text.subarray(start, end), (hash, at) => {
      // A statement that one copy holds twice is two things.
      const ordinal = (seen.get(hash) ?? 0) + 1;
      seen.set(hash, ordinal);
      tally.add(mix(hash, ordinal), given[start + at]);
      return mix(hash, ordinal);
    });
  });
  copies.forEach(({ start, end }, index) => {
    for (let statement = start; statement < end; statement++) {
      const share = given[statement] ? 0 : tally.share(keys[index][statement - start]);
      for (let token = firstToken[statement]; token < firstToken[statement + 1]; token++) raise(token, share);
    }
  });
}
