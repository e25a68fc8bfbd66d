// The part of the ast detector that finds neighbours of one normalized form: sibling statements, or the operands of
// one expression. It asks for no weight, since `cin >> n1; cin >> n2; …` has none.

import { hashRange, hashSet } from "../../data/hash.js";
import { isDefinition } from "../../data/kinds.js";
import { closesBracket, opensBracket } from "../../data/symbols.js";
import { DETECT, GROUP, SERIES } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";
import type { Region } from "../corpus/place.js";
import { hasTree, subtreeHashes } from "./ast.js";
import type { Search } from "./spans.js";

/** Rounds of one form, back to back. */
export type Series = readonly Region[];

/** What parts one operand from the next, loosest first. */
const SEPARATORS: readonly ReadonlySet<number>[] = [
  "; = += -= return if while else for in ?",
  ",",
  "|| or",
  "&& and",
  "+",
].map(hashSet);
const LOOSENESS: ReadonlyMap<number, number> = new Map(
  SEPARATORS.flatMap((texts, level) => [...texts].map((text): [number, number] => [text, level])),
);
/** Each level of brackets is read again, so this keeps time linear. */
const DEEPEST = 24;

/** Adds each stretch in which the `count` forms recur with some period, cut into rounds by `regionOf`. */
function addSeries(
  found: Series[],
  forms: ArrayLike<number>,
  count: number,
  longestPeriod: number,
  regionOf: (first: number, last: number) => Region,
): void {
  for (let first = 0; first + GROUP.runRounds <= count; first++) {
    for (let period = 1; period <= longestPeriod; period++) {
      let end = first + period;
      while (end < count && forms[end] === forms[end - period]) end++;
      if (end - first < GROUP.runRounds * period) continue;
      const series: Region[] = [];
      for (; first + period <= end; first += period) series.push(regionOf(first, first + period - 1));
      found.push(series);
      first--;
      break;
    }
  }
}

/** Adds each long stretch in which one form recurs but for one odd sibling: among the others, or at either end. */
function addOddSeries(found: Series[], forms: Int32Array, count: number, regionAt: (at: number) => Region): void {
  const endOf = (from: number, form: number): number => {
    let end = from;
    while (end < count && forms[end] === form) end++;
    return end;
  };
  const add = (first: number, end: number): void => {
    if (first >= 0 && end <= count && end - first >= SERIES.leastListed)
      found.push(Array.from({ length: end - first }, (_, at) => regionAt(first + at)));
  };
  for (let first = 0, odd = 0; first < count; first = odd) {
    odd = endOf(first, forms[first]);
    if (forms[first - 2] !== forms[first]) add(first - 1, odd);
    add(first, endOf(odd + 1, forms[first]));
  }
}

/** Series of statements. One may run on from a notebook's cell into the next, though no round does. */
export function detectStatementSeries({ corpus, focus }: Search): Series[] {
  const { after, kind, segment, fileStart, size } = corpus;
  const subtrees = subtreeHashes(corpus, corpus.shape);
  const found: Series[] = [];
  const siblings = new Int32Array(size);
  const forms = new Int32Array(size);
  const regionOf = (first: number, last: number): Region => ({ start: siblings[first], end: after[siblings[last]] });
  const searchBody = (start: number, end: number): void => {
    if (end - start < GROUP.runRounds || (focus && !focus(start, end))) return;
    let count = 0;
    for (let at = start; at < end; at = after[at]) {
      siblings[count] = at;
      // Functions in a row are no rounds, so each has a form of its own.
      forms[count++] = isDefinition(kind[at]) ? at : subtrees[at];
    }
    addSeries(found, forms, count, DETECT.longestRound, regionOf);
    addOddSeries(found, forms, count, (at) => regionOf(at, at));
  };
  for (let file = 0; file < corpus.files.length; file++) {
    if (!hasTree(corpus, file)) continue;
    searchBody(fileStart[file], fileStart[file + 1]);
    for (let header = fileStart[file]; header < fileStart[file + 1]; header++) searchBody(header + 1, after[header]);
  }
  return found.filter((series) => series.every(({ start, end }) => segment[start] === segment[end - 1]));
}

/** Series of tokens, each within one statement. */
export function detectOperandSeries({ corpus, focus }: Search): Series[] {
  const { firstToken, isFixed } = corpus;
  const found: Series[] = [];
  for (let statement = 0; statement < corpus.size; statement++) {
    const tokens = { start: firstToken[statement], end: firstToken[statement + 1] };
    if (tokens.end - tokens.start < DETECT.operandTokens || isFixed[statement]) continue;
    if (hasTree(corpus, corpus.file[statement]) && (!focus || focus(statement, statement + 1)))
      addOperandSeries(corpus, tokens, DEEPEST, found);
  }
  return found;
}

function addOperandSeries(corpus: Corpus, tokens: Region, levels: number, found: Series[]): void {
  if (levels === 0 || tokens.end - tokens.start < DETECT.operandTokens) return;
  const { operands, brackets } = partsOf(corpus, tokens);
  const forms = operands.map(({ start, end }) => hashRange(corpus.tokenShape, start, end));
  addSeries(found, forms, forms.length, 1, (operand) => operands[operand]);
  for (const part of operands.length > 1 ? operands : brackets) addOperandSeries(corpus, part, levels - 1, found);
}

/** The tokens cut at their loosest separator, and the insides of their outermost brackets. */
function partsOf({ tokenText }: Corpus, { start, end }: Region): { operands: Region[]; brackets: Region[] } {
  const brackets: Region[] = [];
  let cuts: number[] = [];
  let loosest = SEPARATORS.length;
  for (let token = start, depth = 0, opened = start; token < end; token++) {
    const text = tokenText[token];
    if (opensBracket(text)) {
      if (depth++ === 0) opened = token + 1;
    } else if (closesBracket(text)) {
      if (--depth === 0) brackets.push({ start: opened, end: token });
    } else if (depth === 0) {
      const level = LOOSENESS.get(text) ?? Infinity;
      if (level < loosest) [loosest, cuts] = [level, []];
      if (level === loosest) cuts.push(token);
    }
  }
  const operands = [...cuts, end].map((cut, at) => ({ start: at === 0 ? start : cuts[at - 1] + 1, end: cut }));
  return { operands, brackets };
}
