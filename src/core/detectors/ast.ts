// Hashes subtrees bottom-up with variables and literals normalized, after Baxter and others' clone detection.
// Guarantee: two pieces of one file (a subtree, or a run of siblings) with the same normalized form and at least
// `smallPiece` weight are tied by a chain of spans; so are two of at least `largePiece` in any files.

import { mix } from "../../data/hash.js";
import { StatementKind } from "../../data/kinds.js";
import { DETECT, PASTE } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";
import { addChainSpans, chainStatements, NO_KEY } from "./chains.js";
import { type Search, Spans } from "./spans.js";

export function detectSubtrees(search: Search): Spans {
  const { corpus, family } = search;
  const ownFile = Int32Array.from(corpus.files.keys());
  const spans = new Spans();
  const addStatements = (
    shapes: Int32Array,
    least: number,
    scope: Int32Array,
    links?: number,
    mostPlaces?: number,
  ): void => {
    const keys = statementKeys(search, shapes, least, scope);
    addChainSpans(
      spans,
      chainStatements(search, keys, () => 1, mostPlaces),
      links,
    );
  };
  const addPieces = (subtrees: Int32Array, least: number, scope: Int32Array): void => {
    const { keys, lengths } = pieceKeys(search, subtrees, least, scope);
    addChainSpans(
      spans,
      chainStatements(search, keys, (at) => lengths[at]),
      DETECT.links,
      lengths,
    );
  };
  // Strongest evidence first, since the merger looks at each statement only so often.
  const subtrees = subtreeHashes(corpus, corpus.shape);
  addPieces(subtrees, DETECT.largePiece, family);
  const namedSubtrees = subtreeHashes(corpus, corpus.namedShape);
  addPieces(namedSubtrees, DETECT.namedPiece, family);
  const sizeAt = (header: number): number => corpus.after[header] - header;
  addChainSpans(spans, chainStatements(search, lightFunctionKeys(search, namedSubtrees), sizeAt));
  addPieces(subtrees, DETECT.smallPiece, ownFile);
  addStatements(corpus.namedShape, DETECT.smallStatement, family, DETECT.links, DETECT.mostPlaces);
  addStatements(corpus.shape, DETECT.smallStatement, ownFile);
  return spans;
}

export function subtreeHashes({ size, after }: Corpus, shapes: Int32Array): Int32Array {
  const hashes = new Int32Array(size);
  for (let statement = size - 1; statement >= 0; statement--) {
    let hash = shapes[statement];
    for (let child = statement + 1; child < after[statement]; child = after[child]) hash = mix(hash, hashes[child]);
    hashes[statement] = mix(hash, after[statement] - statement);
  }
  return hashes;
}

export const hasTree = (corpus: Corpus, file: number): boolean => corpus.files[file].source.language !== "text";

function statementKeys({ corpus }: Search, shapes: Int32Array, least: number, scope: Int32Array): Int32Array {
  const { weight, fileStart } = corpus;
  const keys = new Int32Array(corpus.size);
  for (let file = 0; file < scope.length; file++) {
    if (!hasTree(corpus, file)) continue;
    for (let at = fileStart[file]; at < fileStart[file + 1]; at++) {
      if (weight[at] >= least) keys[at] = mix(shapes[at], scope[file]);
    }
  }
  return keys;
}

/** The functions that are long enough to be a paste, and too light to be a piece. */
function lightFunctionKeys({ corpus, family }: Search, subtrees: Int32Array): Int32Array {
  const { kind, after, file } = corpus;
  return subtrees.map((hash, at) => {
    const isLong = kind[at] === StatementKind.Function && after[at] - at > PASTE.statements;
    return isLong && corpus.weightBetween(at, after[at]) < DETECT.namedPiece ? mix(hash, family[file[at]]) : NO_KEY;
  });
}

/** From each statement, the fewest whole siblings that weigh `least`. */
function pieceKeys(
  { corpus }: Search,
  subtrees: Int32Array,
  least: number,
  scope: Int32Array,
): { keys: Int32Array; lengths: Int32Array } {
  const { after, fileStart } = corpus;
  const keys = new Int32Array(corpus.size);
  const lengths = new Int32Array(corpus.size);
  for (let file = 0; file < scope.length; file++) {
    if (!hasTree(corpus, file)) continue;
    for (let start = fileStart[file]; start < fileStart[file + 1]; start++) {
      let hash = scope[file];
      // The count bounds the search where statements weigh nothing.
      for (
        let sibling = start, count = 0;
        sibling >= 0 && count < least;
        sibling = corpus.nextSibling(sibling), count++
      ) {
        hash = mix(hash, subtrees[sibling]);
        if (corpus.weightBetween(start, after[sibling]) < least) continue;
        keys[start] = hash;
        lengths[start] = after[sibling] - start;
        break;
      }
    }
  }
  return { keys, lengths };
}
