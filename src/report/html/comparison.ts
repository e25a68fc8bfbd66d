// Holds each copy of a block against the block's usual form: line against line, then word against word.
// Comments, spacing and braces do not count.
import { alignInOrder } from "../../data/align.js";
import { addTo, sumOf } from "../../data/collections.js";
import { lineAt } from "../../data/lines.js";
import type { TextRange } from "../../data/source.js";
import { COMMENT, STRING } from "./highlight.js";
import type { NumberedCopy, Scene } from "./scene.js";

/** Two lines that share less than this of their words are not one line, edited. */
const LEAST_LIKENESS = 0.5;
/** Aligning takes the product of two lengths. Beyond this, sequences are paired place by place. */
const MOST_PAIRS = 1_000_000;
const WORD = /\d[\w.]*|[\p{L}\p{N}_]+|[^\s{}]/uy;

interface Word extends TextRange {
  readonly text: string;
}

interface Row {
  readonly line: number;
  readonly words: readonly Word[];
  readonly key: string;
  readonly distinct: ReadonlySet<string>;
}

export interface Compared extends NumberedCopy {
  /** What is not as in the usual form; in that form itself, the words that some copy has changed. */
  readonly varying: TextRange[];
  /** By the line that they would come before, the lines of the usual form that this copy lacks. */
  readonly lacking: ReadonlyMap<number, number[]>;
  /** The lines that have a word in `varying`, or have lost one. */
  readonly changed: ReadonlySet<number>;
}

export interface Comparison {
  readonly usual: Compared;
  readonly others: readonly Compared[];
}

export function compareCopies(scene: Scene, copies: readonly NumberedCopy[]): Comparison {
  const rows = copies.map((copy) => rowsOf(scene, copy));
  const usual = mostUsual(rows);
  const varied = new Set<Word>();
  const others = copies.flatMap((copy, at) => (at === usual ? [] : against(rows[usual], rows[at], copy, varied)));
  const varying = joined(
    rows[usual].flatMap(({ words }) => words),
    varied,
  );
  return { usual: { ...copies[usual], varying, lacking: new Map(), changed: new Set() }, others };
}

function rowsOf(scene: Scene, { file, start, end }: NumberedCopy): Row[] {
  const { text, starts } = scene.listing(file);
  const kinds = scene.kinds(file);
  const lines = new Map<number, Word[]>();
  for (let from = start, to = start; from < end; from = Math.max(to, from + 1)) {
    WORD.lastIndex = from;
    if (kinds[from] === COMMENT || !WORD.test(text)) continue;
    to = Math.min(WORD.lastIndex, end);
    while (kinds[from] === STRING && to < end && kinds[to] === STRING && text[to] !== "\n") to++;
    addTo(lines, lineAt(starts, from), { start: from, end: to, text: text.slice(from, to) });
  }
  return Array.from(lines, ([line, words]) => {
    const texts = words.map((word) => word.text);
    return { line, words, key: texts.join(" "), distinct: new Set(texts) };
  });
}

/** The copy with the most lines that most copies have, and the fewest that they do not. The first, of two. */
function mostUsual(copies: readonly (readonly Row[])[]): number {
  const holders = new Map<string, number>();
  for (const rows of copies)
    for (const key of new Set(rows.map((row) => row.key))) holders.set(key, (holders.get(key) ?? 0) + 1);
  const lengths = copies.map(({ length }) => length).sort((a, b) => a - b);
  const typical = lengths[lengths.length >> 1];
  // A line that every copy words in its own way says nothing against any of them.
  const worths = copies.map(
    (rows) =>
      sumOf(rows, ({ key }) => Number(2 * (holders.get(key) as number) > copies.length)) -
      (copies.length > 2 ? Math.abs(rows.length - typical) : 0),
  );
  return worths.indexOf(Math.max(...worths));
}

/** For each of `ours` that has a counterpart, the index of that among `theirs`. */
function paired<Item>(
  theirs: readonly Item[],
  ours: readonly Item[],
  worth: (a: Item, b: Item) => number,
): Map<number, number> {
  const pairs = new Map<number, number>();
  if (theirs.length * ours.length <= MOST_PAIRS)
    alignInOrder(
      theirs.length,
      ours.length,
      (a, b) => worth(theirs[a], ours[b]),
      (a, b) => void pairs.set(b, a),
    );
  else for (const [at, item] of ours.slice(0, theirs.length).entries()) if (worth(theirs[at], item)) pairs.set(at, at);
  return pairs;
}

function likeness(one: Row, other: Row): number {
  if (one.key === other.key) return 1;
  let shared = 0;
  for (const word of one.distinct) if (other.distinct.has(word)) shared++;
  const share = (2 * shared) / (one.distinct.size + other.distinct.size + 1);
  // Lines of one length may differ in every name and still be one line.
  return share >= LEAST_LIKENESS || one.words.length === other.words.length ? share : 0;
}

function against(usual: readonly Row[], rows: readonly Row[], copy: NumberedCopy, varied: Set<Word>): Compared {
  const pairs = paired(usual, rows, likeness);
  const own = new Set<Word>();
  const changed = new Set<number>();
  const lacking = new Map<number, number[]>();
  let passed = 0;
  const skipTo = (next: number, before: number): void => {
    for (const { line } of usual.slice(passed, next)) addTo(lacking, before, line);
    passed = next + 1;
  };
  for (const [at, { line, words, key }] of rows.entries()) {
    const index = pairs.get(at);
    if (index !== undefined) skipTo(index, line);
    const model = index === undefined ? undefined : usual[index];
    if (model?.key === key) continue;
    changed.add(line);
    const same = paired(model?.words ?? [], words, (a, b) => Number(a.text === b.text));
    const kept = new Set(same.values());
    for (const [place, word] of words.entries()) if (!same.has(place)) own.add(word);
    for (const [place, word] of model?.words.entries() ?? []) if (!kept.has(place)) varied.add(word);
  }
  skipTo(usual.length, Infinity);
  return {
    ...copy,
    varying: joined(
      rows.flatMap(({ words }) => words),
      own,
    ),
    lacking,
    changed,
  };
}

/** The `marked` among `words`, with neighbours as one range. */
function joined(words: readonly Word[], marked: ReadonlySet<Word>): TextRange[] {
  const ranges: TextRange[] = [];
  for (const [at, word] of words.entries()) {
    if (!marked.has(word)) continue;
    const follows = marked.has(words[at - 1]) && word.start - words[at - 1].end <= 1;
    ranges.push({ start: follows ? (ranges.pop() as TextRange).start : word.start, end: word.end });
  }
  return ranges;
}
