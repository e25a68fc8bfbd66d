// Light lines save little by weight, yet `cin >> n1` to `cin >> n9` is the first repeat that a beginner learns to
// remove. What tells it from a menu or from data is that one thing drives every difference between its rounds.

import { commonest } from "../../../data/collections.js";
import { hashRange } from "../../../data/hash.js";
import { isLiteral, StatementKind, TokenKind } from "../../../data/kinds.js";
import { GROUP, LIST, SERIES } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { Idiom } from "../../corpus/idioms.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { Series } from "../../detectors/series.js";
import { priceCopy } from "./copy.js";

/** What one place holds in each round, without the beginning and end that they all share: 1, 2, 3 for `n1`, `n2`, `n3`. */
interface Column {
  readonly values: readonly string[];
  isLiteral: boolean;
  /** Whether it only names where a round puts its result. */
  isResult: boolean;
  /** In how many places of a round these values stand. */
  places: number;
}

/**
 * The rounds of the series, if one thing drives them, and one that has their usual form. The series is judged as a whole,
 * so one round may be odd: edited, or with a plainer form, as the first of `p`, `p * 2`, `p * 3` has.
 */
export function countedRounds(corpus: Corpus, series: Series): { rounds: Series; model: Region } | undefined {
  const formOf = ({ start, end }: Region): number => hashRange(corpus.shape, start, end);
  const model = commonest(series, formOf);
  if (series.length * lengthOf(model) < SERIES.leastRemoved) return undefined;
  if (corpus.idiom.subarray(model.start, model.end).includes(Idiom.Assertion)) return undefined;
  const form = formOf(model);
  const stranger = series.findIndex((round) => formOf(round) !== form);
  // A long list of data must not cost quadratic time.
  const mayHaveOdd = series.length >= SERIES.leastListed && series.length <= LIST.length;
  const odds = stranger >= 0 ? [stranger] : [-1, ...(mayHaveOdd ? series.keys() : [])];
  for (const odd of odds) {
    const isRound = odd < 0 || belongs(corpus, series, odd, model);
    const rounds = isRound ? series : series.toSpliced(odd, 1);
    if (isDrivenByOneThing(corpus, rounds, isRound ? odd : -1))
      return { rounds, model: rounds.includes(model) ? model : rounds[0] };
  }
  return undefined;
}

/** Between the others, a round need only be like them. At an end it must count on with them, which a heading does not. */
function belongs(corpus: Corpus, series: Series, odd: number, model: Region): boolean {
  const round = series[odd];
  if (lengthOf(round) > lengthOf(model) + 1) return false;
  if (odd > 0 && odd < series.length - 1) return priceCopy(corpus, model, round).coverage >= GROUP.coverage;
  const [own, usual] = [round, model].map((region) => corpus.tokensIn(region));
  const most = Math.min(lengthOf(own), lengthOf(usual));
  let alike = 0;
  while (alike < most && corpus.tokenShape[own.start + alike] === corpus.tokenShape[usual.start + alike]) alike++;
  const heads = series.map(({ start }) => ({ start: corpus.firstToken[start], end: corpus.firstToken[start] + alike }));
  return columnsOf(corpus, heads).some((column) => stepOf(column, [...series.keys()]) !== 0);
}

/** The round at `odd`, if there is one, counts but is not read. */
function isDrivenByOneThing(corpus: Corpus, series: Series, odd: number): boolean {
  const turns = [...series.keys()].filter((turn) => turn !== odd);
  const first = series[turns[0]];
  const length = lengthOf(first);
  if ((series.length - 1) * length < SERIES.leastRemoved || (odd >= 0 && series.length < SERIES.leastListed))
    return false;
  const isLadder = corpus.kind[first.start] !== StatementKind.Simple;
  // Steps that each keep a result under a name would keep them in a list.
  const hasSteps = length > 1 && !isLadder;
  const rounds = turns.map((turn) => corpus.tokensIn(series[turn]));
  const all = columnsOf(corpus, rounds);
  const columns = all.filter((column) => !(hasSteps && column.isResult) || stepOf(column, turns) !== 0);
  const free = columns.filter((column) => stepOf(column, turns) === 0);
  if (free.length === 0) return columns.length > 0 || all.length === 0;
  if (free.length > 1 || series.length + Number(hasSteps) < SERIES.leastListed) return false;
  // `print("a:", text.count("a"))`: a list of values, each used twice.
  if (columns.length === 1) return free[0].isLiteral && free[0].places > 1;
  // A number picks something out, as an index would. But a number beside a literal, with no test, is a row of data.
  const isWork = isLadder || (!free[0].isLiteral && corpus.hasCall.subarray(first.start, first.end).includes(1));
  return isWork && columns.some((column) => Math.abs(stepOf(column, turns)) === 1);
}

/** Whether operands differ only in what counts on, so that a loop over them needs no list. */
export function operandsCount(corpus: Corpus, operands: Series): boolean {
  const turns = [...operands.keys()];
  return operands.length >= SERIES.leastListed && columnsOf(corpus, operands).every((one) => stepOf(one, turns) !== 0);
}

/** The constant step by which whole numbers, or letters in quotes, go on with each turn; or else 0. */
function stepOf({ values, isLiteral }: Column, turns: readonly number[]): number {
  const areLetters = isLiteral && values.every((value) => /^[a-z]$/i.test(value));
  if (!areLetters && !values.every((value) => /^\d+$/.test(value))) return 0;
  const numbers = values.map((value) => (areLetters ? value.charCodeAt(0) : Number(value)));
  const step = (numbers[1] - numbers[0]) / (turns[1] - turns[0]);
  return numbers.every((number, at) => number === numbers[0] + (turns[at] - turns[0]) * step) ? step : 0;
}

function columnsOf(corpus: Corpus, rounds: readonly Region[]): Column[] {
  const { tokenText, tokenKind } = corpus;
  const file = corpus.file[corpus.statementOf(rounds[0].start)];
  const { source, digest } = corpus.files[file];
  const base = corpus.tokenBase(file);
  const columns = new Map<string, Column>();
  const starts = rounds.map(({ start }) => start);
  for (let offset = 0; offset < lengthOf(rounds[0]); offset++) {
    if (starts.every((start) => tokenText[start + offset] === tokenText[starts[0] + offset])) continue;
    const kind = tokenKind[starts[0] + offset];
    const texts = starts.map((start) =>
      source.text.slice(digest.tokenStart[start + offset - base], digest.tokenEnd[start + offset - base]),
    );
    const values = kind === TokenKind.Number ? texts : varyingParts(texts.map((text) => text.replaceAll("'", '"')));
    const column = columns.get(values.join("\0")) ?? { values, isLiteral: true, isResult: true, places: 0 };
    columns.set(values.join("\0"), column);
    column.isLiteral &&= isLiteral(kind);
    column.isResult &&= kind === TokenKind.Target;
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
