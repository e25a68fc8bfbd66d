// How redundant each token is. A token that n copies share is (n-1)/n redundant in each, so no copy is the original.
import { isRenaming } from "../merge/ledger.js";
import type { Group, Member } from "../merge/region.js";
import type { Workbench } from "../merge/workbench.js";
import { mix } from "../model/hash.js";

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

/** For each token, the largest share that any repeat gives it: a token in several blocks counts once. */
export function tokenRedundancy(bench: Workbench, repeats: readonly Group[]): Float32Array {
  const shares = new Float32Array(bench.corpus.tokenKind.length);
  for (const repeat of repeats) {
    for (let at = 0; at < repeat.reference.counterparts.length; at++) shareColumn(bench, repeat, at, shares);
    if (repeat.members.length > 2 && !repeat.reference.tokens) shareEqualStatements(bench, repeat.members, shares);
  }
  return shares;
}

/** Shares out the tokens of the reference's statement `at` and of its counterparts. */
function shareColumn(
  { corpus, diff }: Workbench,
  { reference, members }: Group,
  at: number,
  shares: Float32Array,
): void {
  const { firstToken, tokenKind, tokenText, given } = corpus;
  const from = reference.tokens?.start ?? firstToken[reference.start + at];
  const to = reference.tokens?.end ?? firstToken[reference.start + at + 1];
  const places = new Float64Array(to - from);
  // Pairs of a copy's token and the reference's.
  const shared: number[] = [];
  for (const { counterparts, tokens } of members) {
    const statement = counterparts[at];
    if (statement < 0) continue;
    diff.pair(from, to, tokens?.start ?? firstToken[statement], tokens?.end ?? firstToken[statement + 1]);
    for (let pair = 0; pair < diff.size; pair++) {
      const model = diff.left[pair];
      const token = diff.right[pair];
      if (tokenText[model] !== tokenText[token] && !isRenaming(tokenKind[model], tokenKind[token])) continue;
      places[model - from] += given[statement] ? Infinity : 1;
      if (!given[statement]) shared.push(token, model - from);
    }
  }
  for (let pair = 0; pair < shared.length; pair += 2) {
    shares[shared[pair]] = Math.max(shares[shared[pair]], 1 - 1 / places[shared[pair + 1]]);
  }
}

/** Copies may agree with each other where they differ from the reference. */
function shareEqualStatements({ corpus }: Workbench, members: readonly Member[], shares: Float32Array): void {
  const { firstToken, text, given } = corpus;
  const tally = new Tally();
  const keys = members.map(({ start, end }) => {
    const seen = new Map<number, number>();
    return Array.from(text.subarray(start, end), (hash, at) => {
      // A statement that one copy holds twice is two things.
      const ordinal = (seen.get(hash) ?? 0) + 1;
      seen.set(hash, ordinal);
      tally.add(mix(hash, ordinal), given[start + at]);
      return mix(hash, ordinal);
    });
  });
  members.forEach(({ start, end }, index) => {
    for (let statement = start; statement < end; statement++) {
      const share = given[statement] ? 0 : tally.share(keys[index][statement - start]);
      for (let token = firstToken[statement]; token < firstToken[statement + 1]; token++)
        shares[token] = Math.max(shares[token], share);
    }
  });
}
