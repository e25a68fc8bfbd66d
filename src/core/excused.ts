// What each block adds to the redundancy, and the blocks that add nothing because they are excused.
import type { Redundancy } from "../data/analysis.js";
import type { DigestedFile } from "../data/digest.js";
import type { Corpus } from "./corpus/corpus.js";
import type { Group, Repeat } from "./merger/types.js";
import { tokenRedundancy } from "./score/redundancy.js";

/** Why these copies may repeat each other, if they may. Each is a stretch of its file's statements. */
export type ExcuseFor = (copies: readonly { file: DigestedFile; start: number; end: number }[]) => string | undefined;

/** The reason, if there is one, and the repeat as it is scored. A part of it with a copy elsewhere still counts. */
export function excused(corpus: Corpus, repeat: Repeat, excuseFor?: ExcuseFor): { why?: string; scored: Repeat } {
  const reasonFor = ({ copies }: Group): string | undefined =>
    excuseFor?.(
      copies.map(({ start, end }) => {
        const file = corpus.file[start];
        return { file: corpus.files[file], start: start - corpus.fileStart[file], end: end - corpus.fileStart[file] };
      }),
    );
  const why = reasonFor(repeat);
  if (why === undefined) return { scored: repeat };
  return { why, scored: { ...repeat, parts: repeat.parts.filter((part) => reasonFor(part) === undefined) } };
}

/** For each repeat. Several may hold the same tokens. */
export function ownRedundancy(corpus: Corpus, repeats: readonly Repeat[]): Redundancy[] {
  const { length } = corpus.tokenKind;
  const [shares, most, next] = [0, 1, 2].map(() => new Float32Array(length));
  const found = repeats.map(() => ({ added: 0, alone: 0 }));
  const owners = new Int32Array(length);
  for (const [index, repeat] of repeats.entries()) {
    tokenRedundancy(corpus, [repeat], shares);
    for (const { start, end } of repeat.parts.flatMap(({ copies }) => copies)) {
      for (let token = corpus.firstToken[start]; token < corpus.firstToken[end]; token++) {
        found[index].added += Math.max(0, shares[token] - most[token]);
        next[token] = Math.max(next[token], Math.min(most[token], shares[token]));
        if (shares[token] > most[token]) [most[token], owners[token]] = [shares[token], index];
        shares[token] = 0;
      }
    }
  }
  for (let token = 0; token < length; token++)
    if (most[token] > 0) found[owners[token]].alone += most[token] - next[token];
  return found;
}
