// What a submission is compared by. Each view fails under some disguise that another survives.
import { hashRange, hashText, mix } from "../../data/hash.js";
import { IntList } from "../../data/int-list.js";
import { lineStarts } from "../../data/lines.js";
import type { Code } from "./code.js";
import { withoutIdle } from "./idle.js";
import { Kind, shapeOf } from "./tokens.js";

const TYPED_TOKENS = 4;
const COMMENT_WORDS = 3;
/** With its names hidden, a run must be about a statement long to say as much. */
const SHAPE_TOKENS = 8;
/** A use of a name is paired with this many before it, so that one added or dropped use breaks no chain. */
const EARLIER_USES = 2;
const WORD = /\p{L}+/gu;

export interface View {
  /** Its part of the likeness. */
  readonly weight: number;
  /** Whether it looks past the statements that may be junk. */
  readonly skipsIdle: boolean;
  collect(code: Code, features: IntList): void;
}

/** Runs of tokens, whole lines with their spacing, and runs of words in comments: what only typing anew changes. */
function typed({ source, text, comments }: Code, features: IntList): void {
  for (let at = 0; at + TYPED_TOKENS <= text.length; at++) features.push(hashRange(text, at, at + TYPED_TOKENS));
  const starts = lineStarts(source.text);
  for (const [line, start] of starts.entries()) features.push(hashText(source.text, start, starts[line + 1]));
  for (const { start, end } of comments) {
    const words = source.text.slice(start, end).toLowerCase().match(WORD) ?? [];
    for (let at = COMMENT_WORDS; at <= words.length; at++)
      features.push(hashText(words.slice(at - COMMENT_WORDS, at).join(" ")));
  }
}

/** Runs of tokens with the names hidden, which survive renaming. */
function shapes(code: Code, features: IntList): void {
  for (let at = 0; at + SHAPE_TOKENS <= code.text.length; at++) features.push(shapeOf(code, at, at + SHAPE_TOKENS));
}

/** Pairs of statements that use a name in turn, which also survive whatever is put between them. */
function uses({ statements, kind, text, lastSeen }: Code, features: IntList): void {
  const earlier = new Map<number, number[]>();
  for (const { first, size, shape } of statements) {
    for (let at = first; at < first + size; at++) {
      if (kind[at] !== Kind.Name || (lastSeen[at] > 0 && lastSeen[at] <= at - first)) continue;
      const use = mix(shape, at - first);
      const before = earlier.get(text[at]) ?? [];
      for (const other of before) features.push(mix(mix(0, other), use));
      if (before.push(use) > EARLIER_USES) before.shift();
      earlier.set(text[at], before);
    }
  }
}

export const VIEWS: readonly View[] = [
  { weight: 0.4, skipsIdle: false, collect: typed },
  { weight: 0.3, skipsIdle: true, collect: shapes },
  { weight: 0.3, skipsIdle: true, collect: uses },
];

/** The features of a submission in each view, less those that `given` has for that view. */
export function viewsOf(files: readonly Code[], given: readonly ReadonlySet<number>[] = []): Int32Array[] {
  const busy = withoutIdle(files);
  return VIEWS.map(({ skipsIdle, collect }, view) => featuresOf(skipsIdle ? busy : files, collect, given[view]));
}

/** The hashes that `collect` finds in a submission, sorted, each once, and without those in `given`. */
export function featuresOf(files: readonly Code[], collect: View["collect"], given?: ReadonlySet<number>): Int32Array {
  const found = new IntList(1024);
  for (const code of files) collect(code, found);
  const sorted = found.items.subarray(0, found.length).sort();
  let kept = 0;
  for (let at = 0; at < sorted.length; at++)
    if (sorted[at] !== sorted[at + 1] && !given?.has(sorted[at])) sorted[kept++] = sorted[at];
  return sorted.slice(0, kept);
}
