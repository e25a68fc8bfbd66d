import type { Analysis, Copy } from "../model/analysis.js";
import type { Digest } from "../model/digest.js";
import { StatementKind } from "../model/kinds.js";
import { countAtMost } from "../model/lines.js";
import type { Block } from "../model/report.js";
import type { TextRange } from "../model/source.js";
import { UNTRACED, type Version } from "./trace.js";

/** A copy is written by the change if at least this share of what it has in common with the others is untraced. */
const WRITTEN_SHARE = 0.5;
/** A new function this large is a copy in its own right, even where the merger joins it to an old copy next to it. */
const LEAST_FUNCTION = { statements: 4, tokens: 30 };
/** An edited copy keeps at least this share of its old self... */
const KEPT_SHARE = 0.5;
/** ...and grows to at most this many times what it kept. More is new code around a few old lines. */
const MOST_GROWTH = 4;
const PAIR_FACTOR = 0x9e3779b1;

/** One copy of a block, on either side of a change. */
export interface TracedCopy extends Copy {
  readonly path: string;
  /** Undefined in a file that the change does not touch. */
  readonly version: Version | undefined;
}

type Touched = TracedCopy & { readonly version: Version };

const isTouched = (copy: TracedCopy): copy is Touched => copy.version !== undefined;

export function tracedCopies(analysis: Analysis, block: Block, versions: ReadonlyMap<string, Version>): TracedCopy[] {
  return analysis.copies(block).map((copy, index) => {
    const { path } = block.occurrences[index];
    return { ...copy, path, version: versions.get(path) };
  });
}

/** The tokens of `statement` that begin within `range`, which may be a mere expression. */
function tokensOf({ firstToken, tokenStart }: Digest, statement: number, range: TextRange): [number, number] {
  const from = Math.max(firstToken[statement], countAtMost(tokenStart, range.start - 1));
  return [from, Math.max(from, Math.min(firstToken[statement + 1], countAtMost(tokenStart, range.end - 1)))];
}

/** How many tokens the copy has in the statements whose link passes `test`. */
function weigh(copy: Touched, test: (link: number) => boolean = () => true, range: TextRange = copy): number {
  let tokens = 0;
  for (let statement = copy.firstStatement; statement < copy.endStatement; statement++) {
    if (!test(copy.version.link[statement])) continue;
    const [from, to] = tokensOf(copy.version.digest, statement, range);
    tokens += to - from;
  }
  return tokens;
}

/** Whether most of what the copy shares with the others is new text. */
export function isWritten(copy: TracedCopy): boolean {
  if (!isTouched(copy)) return false;
  const shared = (test?: (link: number) => boolean): number =>
    copy.varying.reduce((tokens, range) => tokens - weigh(copy, test, range), weigh(copy, test));
  const untraced = shared((link) => link === UNTRACED);
  return untraced > 0 && untraced >= WRITTEN_SHARE * shared();
}

/** The functions that lie whole within the copy, if it is more than one function. */
export function functionsIn(copy: TracedCopy): TracedCopy[] {
  if (!isTouched(copy)) return [];
  const { depth, statementKind, firstToken, tokenStart, tokenEnd } = copy.version.digest;
  const functions: TracedCopy[] = [];
  for (let first = copy.firstStatement; first < copy.endStatement; first++) {
    if (statementKind[first] !== StatementKind.Function) continue;
    let end = first + 1;
    while (depth[end] > depth[first]) end++;
    const isPart = end <= copy.endStatement && end - first < copy.endStatement - copy.firstStatement;
    const isLarge =
      end - first >= LEAST_FUNCTION.statements && firstToken[end] - firstToken[first] >= LEAST_FUNCTION.tokens;
    if (!isPart || !isLarge) continue;
    const range = { start: tokenStart[firstToken[first]], end: tokenEnd[firstToken[end] - 1] };
    functions.push({ ...copy, ...range, firstStatement: first, endStatement: end });
  }
  return functions;
}

const holds = ({ version, firstStatement, endStatement }: Touched, link: number): boolean =>
  link >= version.base + firstStatement && link < version.base + endStatement;

interface Profile {
  readonly tokens: number;
  /** Each token of the untraced statements, hashed with the one before it, since single tokens are alike by chance. */
  readonly sortedPairs: Int32Array;
}

const profiles = new WeakMap<Touched, Profile>();

function profileOf(copy: Touched): Profile {
  const known = profiles.get(copy);
  if (known) return known;
  const { digest, link } = copy.version;
  const pairs: number[] = [];
  for (let statement = copy.firstStatement; statement < copy.endStatement; statement++) {
    if (link[statement] !== UNTRACED) continue;
    const [from, to] = tokensOf(digest, statement, copy);
    for (let token = from; token < to; token++) {
      pairs.push(Math.imul(token > from ? digest.tokenText[token - 1] : 0, PAIR_FACTOR) ^ digest.tokenText[token]);
    }
  }
  const profile = { tokens: weigh(copy), sortedPairs: Int32Array.from(pairs).sort() };
  profiles.set(copy, profile);
  return profile;
}

function inCommon(some: Int32Array, others: Int32Array): number {
  let count = 0;
  for (let a = 0, b = 0; a < some.length && b < others.length; ) {
    const order = some[a] - others[b];
    if (order === 0) count++;
    if (order <= 0) a++;
    if (order >= 0) b++;
  }
  return count;
}

/** Whether `now` lies between two statements of `old`. */
export function isInside(old: TracedCopy, now: TracedCopy): boolean {
  if (!isTouched(old) || !isTouched(now)) return false;
  const { link } = now.version;
  let above = now.firstStatement - 1;
  let below = now.endStatement;
  while (link[above] === UNTRACED) above--;
  while (link[below] === UNTRACED) below++;
  return holds(old, link[above]) && holds(old, link[below]);
}

/** How much of `old` lives on in `now`, up to 1; 0 unless `now` can pass for `old` after an edit. */
export function descent(old: TracedCopy, now: TracedCopy): number {
  if (!isTouched(old) || !isTouched(now)) {
    if (isTouched(old) || old.path !== now.path) return 0;
    const overlap = Math.min(old.end, now.end) - Math.max(old.start, now.start);
    return keptShare(overlap, old.end - old.start, now.end - now.start);
  }
  const [was, is] = [profileOf(old), profileOf(now)];
  const kept = weigh(old, (link) => holds(now, link)) + inCommon(was.sortedPairs, is.sortedPairs);
  return keptShare(kept, was.tokens, is.tokens);
}

function keptShare(kept: number, oldSize: number, newSize: number): number {
  const enough = kept > 0 && kept >= KEPT_SHARE * Math.min(oldSize, newSize) && kept * MOST_GROWTH >= newSize;
  return enough ? kept / Math.max(oldSize, newSize) : 0;
}
