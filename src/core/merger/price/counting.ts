// Light lines save little by weight, yet `cin >> n1` to `cin >> n9` is the first repeat that a beginner learns to
// remove. What tells it from a menu or from data is that one thing drives every difference between its rounds.

import { isLiteral, StatementKind, TokenKind } from "../../../data/kinds.js";
import { SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { Idiom } from "../../corpus/idioms.js";
import { lengthOf } from "../../corpus/place.js";
import type { Series } from "../../detectors/series.js";

/** What one place holds in each round, without the beginning and end that they all share: 1, 2, 3 for `n1`, `n2`, `n3`. */
interface Column {
  readonly values: readonly string[];
  isLiteral: boolean;
  /** In how many places of a round these values stand. */
  places: number;
}

export function isDrivenByOneThing(corpus: Corpus, series: Series): boolean {
  const [first] = series;
  const removed = (series.length - 1) * lengthOf(first);
  if (removed < SERIES.leastRemoved || corpus.idiom.subarray(first.start, first.end).includes(Idiom.Assertion))
    return false;
  const columns = columnsOf(corpus, series);
  const free = columns.filter(({ values }) => stepOf(values) === 0);
  if (free.length === 0) return true;
  if (free.length > 1 || series.length < SERIES.leastListed) return false;
  // `print("a:", text.count("a"))`: a list of values, each used twice.
  if (columns.length === 1) return free[0].isLiteral && free[0].places > 1;
  // A number picks something out, as an index would. But a number beside a literal, with no test, is a row of data.
  const isLadder = corpus.kind[first.start] !== StatementKind.Simple;
  const isWork = isLadder || (!free[0].isLiteral && corpus.hasCall.subarray(first.start, first.end).includes(1));
  return isWork && columns.some(({ values }) => Math.abs(stepOf(values)) === 1);
}

/** The constant step by which whole numbers go on, or else 0. */
function stepOf(values: readonly string[]): number {
  if (!values.every((value) => /^\d+$/.test(value))) return 0;
  const step = Number(values[1]) - Number(values[0]);
  return values.every((value, round) => Number(value) === Number(values[0]) + round * step) ? step : 0;
}

function columnsOf(corpus: Corpus, series: Series): Column[] {
  const { firstToken, tokenText, tokenKind } = corpus;
  const file = corpus.file[series[0].start];
  const { source, digest } = corpus.files[file];
  const base = corpus.tokenBase(file);
  const columns = new Map<string, Column>();
  const starts = series.map(({ start }) => firstToken[start]);
  for (let offset = 0; offset < firstToken[series[0].end] - starts[0]; offset++) {
    if (starts.every((start) => tokenText[start + offset] === tokenText[starts[0] + offset])) continue;
    const kind = tokenKind[starts[0] + offset];
    const texts = starts.map((start) =>
      source.text.slice(digest.tokenStart[start + offset - base], digest.tokenEnd[start + offset - base]),
    );
    const values = kind === TokenKind.Number ? texts : varyingParts(texts.map((text) => text.replaceAll("'", '"')));
    const column = columns.get(values.join("\0")) ?? { values, isLiteral: true, places: 0 };
    columns.set(values.join("\0"), column);
    column.isLiteral &&= isLiteral(kind);
    column.places++;
  }
  return [...columns.values()];
}

/** Never cuts a number: the parts of `n10` and `n11` are 10 and 11. */
function varyingParts(texts: readonly string[]): string[] {
  const shortest = texts.reduce((least, { length }) => Math.min(least, length), Infinity);
  const isShared = (at: number): boolean => texts.every((text) => text.at(at) === texts[0].at(at));
  const isDigit = (at: number): boolean => /\d/.test(texts[0].at(at) ?? "");
  let head = 0;
  while (head < shortest && isShared(head)) head++;
  let tail = 0;
  while (head + tail < shortest && isShared(-tail - 1)) tail++;
  while (head > 0 && isDigit(head - 1)) head--;
  while (tail > 0 && isDigit(-tail)) tail--;
  return texts.map((text) => text.slice(head, text.length - tail));
}
