// Turns DEFLATE's back-references, which `deflateTokens` read for each file, into spans of statements.
// Guarantee: every span's first statements overlap two stretches of one file whose normalized tokens are the same.
import { type Search, Spans } from "./spans.js";

export function detectCompression({ corpus, focus }: Search): Spans {
  const { firstToken } = corpus;
  const spans = new Spans();
  corpus.files.forEach(({ digest: { backReferences } }, file) => {
    if (focus && !focus(corpus.fileStart[file], corpus.fileStart[file + 1])) return;
    const base = corpus.tokenBase(file);
    for (let at = 0; at < backReferences.length; at += 3) {
      const start = base + backReferences[at];
      const end = start + backReferences[at + 2];
      const distance = backReferences[at] - backReferences[at + 1];
      // A match begins and ends anywhere. Keep the statements that it covers for the most part.
      const middleOf = (statement: number): number => (firstToken[statement] + firstToken[statement + 1]) >>> 1;
      let first = corpus.statementOf(start);
      let last = corpus.statementOf(end - 1);
      if (first < last && middleOf(first) < start) first++;
      if (first < last && middleOf(last) >= end) last--;
      const source = corpus.statementOf(Math.min(Math.max(middleOf(first), start), end - 1) - distance);
      const length = last - first + 1;
      const isWanted = !focus || focus(first, last + 1) || focus(source, source + length);
      if (source < first && isWanted) spans.add(source, first, length);
    }
  });
  return spans;
}
