// Pairs up two stretches of tokens by their longest common subsequence of shapes.
import { alignInOrder } from "../../data/align.js";
import { ALIGN } from "../../data/tuning.js";
import type { Corpus } from "./corpus.js";

/** Any pair is better than none; a pair with the same text is better than one with the same shape. */
const SAME_SHAPE = 2;
const SAME_TEXT = 3;
/** Shapes are counted by their low bits. A collision only loosens the bound. */
const BUCKET_MASK = 0xff;

/** `a[i]` corresponds to `b[i]`, in order, up to `size`. */
export interface TokenPairs {
  readonly a: Int32Array;
  readonly b: Int32Array;
  readonly size: number;
}

const counts = new Int32Array(BUCKET_MASK + 1);
let left = new Int32Array(ALIGN.diffTokens);
let right = new Int32Array(ALIGN.diffTokens);

/** Pairs `[aStart, aEnd)` with `[bStart, bEnd)`. It runs millions of times, so the next call reuses the result's arrays. */
export function pairTokens(corpus: Corpus, aStart: number, aEnd: number, bStart: number, bEnd: number): TokenPairs {
  const { tokenShape } = corpus;
  const most = Math.min(aEnd - aStart, bEnd - bStart);
  if (most > left.length) {
    left = new Int32Array(most * 2);
    right = new Int32Array(most * 2);
  }
  const a = left;
  const b = right;
  let head = 0;
  for (; head < most && tokenShape[aStart + head] === tokenShape[bStart + head]; head++) {
    a[head] = aStart + head;
    b[head] = bStart + head;
  }
  let tail = 0;
  while (head + tail < most && tokenShape[aEnd - tail - 1] === tokenShape[bEnd - tail - 1]) tail++;
  const rows = aEnd - aStart - head - tail;
  const columns = bEnd - bStart - head - tail;
  const hasMiddle = head + tail < most && rows + columns > 2 && Math.max(rows, columns) <= ALIGN.diffTokens;
  let size = hasMiddle ? pairMiddle(corpus, head, aStart + head, rows, bStart + head, columns) : head;
  for (; tail > 0; tail--) {
    a[size] = aEnd - tail;
    b[size++] = bEnd - tail;
  }
  return { a, b, size };
}

/** Adds to the `known` pairs, and gives how many there are then. */
function pairMiddle(corpus: Corpus, known: number, a: number, rows: number, b: number, columns: number): number {
  const { tokenText, tokenShape } = corpus;
  const worth = (row: number, column: number): number => {
    if (tokenShape[a + row] !== tokenShape[b + column]) return 0;
    return tokenText[a + row] === tokenText[b + column] ? SAME_TEXT : SAME_SHAPE;
  };
  let size = known;
  alignInOrder(rows, columns, worth, (row, column) => {
    left[size] = a + row;
    right[size++] = b + column;
  });
  return size;
}

/** The weight that two statements share, were all their values the same. */
export function sharedInOrder(corpus: Corpus, one: number, other: number): number {
  const { firstToken, tokenWeight } = corpus;
  const { a, size } = pairTokens(
    corpus,
    firstToken[one],
    firstToken[one + 1],
    firstToken[other],
    firstToken[other + 1],
  );
  let shared = 0;
  for (let at = 0; at < size; at++) shared += tokenWeight[a[at]];
  return shared;
}

/** An upper bound of `sharedInOrder`, in linear time. */
export function sharedInAnyOrder({ firstToken, tokenShape, tokenWeight }: Corpus, one: number, other: number): number {
  const start = firstToken[other];
  const end = firstToken[other + 1];
  let shared = 0;
  for (let token = start; token < end; token++) counts[tokenShape[token] & BUCKET_MASK]++;
  for (let token = firstToken[one], last = firstToken[one + 1]; token < last; token++) {
    const bucket = tokenShape[token] & BUCKET_MASK;
    if (counts[bucket] === 0) continue;
    counts[bucket]--;
    shared += tokenWeight[token];
  }
  for (let token = start; token < end; token++) counts[tokenShape[token] & BUCKET_MASK] = 0;
  return shared;
}
