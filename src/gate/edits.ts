// Traces the statements that were edited where they stand. What took the place of a like statement is that statement
// still, so respelling old copies adds no repetition.
import { alignInOrder } from "../data/align.js";
import { StatementKind, TokenKind } from "../data/kinds.js";
import { EDIT } from "./thresholds.js";
import { functionAround, isUntraced, link, linked, type Place, UNTRACED, type Version } from "./versions.js";

/** The untraced statements between two traced ones, and those that stood there before. */
interface Gap {
  readonly removed: readonly Place[];
  readonly added: readonly Place[];
}

/** The untraced statements from `at` onwards or backwards, in the file's order. */
function untracedFrom(version: Version, at: number, step: 1 | -1): Place[] {
  const places: Place[] = [];
  for (let next = at; version.link[next] === UNTRACED; next += step) places.push({ version, at: next });
  return step > 0 ? places : places.reverse();
}

function* gapsOf(olds: readonly Version[], now: Version): Iterable<Gap> {
  const namesake = olds.find(({ path }) => path === now.path);
  const beside = (neighbour: number, step: 1 | -1): Place[] => {
    const origin: number | undefined = now.link[neighbour];
    const end = namesake && { version: namesake, at: step > 0 ? -1 : namesake.link.length };
    const from = origin === undefined ? end : linked(olds, origin);
    return from ? untracedFrom(from.version, from.at + step, step) : [];
  };
  for (let at = 0; at < now.link.length; at++) {
    const added = untracedFrom(now, at, 1);
    if (added.length === 0) continue;
    const [above, below] = [beside(at - 1, 1), beside(at + added.length, -1)];
    const isOnePlace = above[0]?.version === below[0]?.version && above[0]?.at === below[0]?.at;
    at += added.length;
    yield { removed: isOnePlace ? above : [...above, ...below], added };
  }
}

const SYNTAX: ReadonlySet<number> = new Set([TokenKind.Punctuation, TokenKind.Keyword, TokenKind.Operator]);

/** The names and values of a statement, or its keywords if it has none, as `else:` has not. */
function wordsOf({ version: { digest }, at }: Place): Set<number> {
  const first = digest.firstToken[at];
  const tokens = digest.tokenText.subarray(first, digest.firstToken[at + 1]);
  const words = tokens.filter((_, offset) => !SYNTAX.has(digest.tokenKind[first + offset]));
  return new Set(words.length > 0 ? words : tokens);
}

/** Dice's coefficient; 0 where that is too low for an edit. */
function likeness(some: ReadonlySet<number>, others: ReadonlySet<number>): number {
  let common = 0;
  for (const word of some) if (others.has(word)) common++;
  const share = (2 * common) / (some.size + others.size);
  return share >= EDIT.leastLikeness ? share : 0;
}

/** Links like statements of a gap, keeping their order, so that their likeness sums to the most. */
function linkAlike({ removed, added }: Gap): void {
  if (removed.length === 0 || removed.length * added.length > EDIT.mostPairs) return;
  const [was, is] = [removed.map(wordsOf), added.map(wordsOf)];
  const worth = (old: number, now: number): number => likeness(was[old], is[now]);
  alignInOrder(was.length, is.length, worth, (old, now) => link(removed[old], added[now]));
}

export function linkEdits(olds: readonly Version[], news: readonly Version[]): void {
  for (const now of news) for (const gap of gapsOf(olds, now)) linkAlike(gap);
}

const opensFunction = ({ version, at }: Place): boolean => version.digest.statementKind[at] === StatementKind.Function;

/** Whether the function around a statement, if there is one, still has much the header that it had. */
function isInOldFunction(olds: readonly Version[], { version, at }: Place): boolean {
  const header = functionAround(version.digest, at);
  if (header === undefined) return true;
  const origin = version.link[header];
  return origin !== UNTRACED && likeness(wordsOf({ version, at: header }), wordsOf(linked(olds, origin))) > 0;
}

/**
 * Where statements of one shape were replaced in several places, as when every copy moves to another API, they were a
 * repeat already. Each answers for one of its replacements, however unlike. A new function replaces nothing.
 */
export function linkReplacedRepeats(olds: readonly Version[], news: readonly Version[]): void {
  const shapeOf = ({ version, at }: Place): number => version.digest.statementShape[at];
  const gaps = news
    .flatMap((now) => [...gapsOf(olds, now)])
    .filter(
      ({ removed, added }) => removed.length > 0 && !added.some(opensFunction) && isInOldFunction(olds, added[0]),
    );
  const places = new Map<number, Set<number>>();
  for (const old of gaps.flatMap(({ removed }) => removed)) {
    places.set(shapeOf(old), (places.get(shapeOf(old)) ?? new Set<number>()).add(old.version.base + old.at));
  }
  const wasRepeated = (old: Place): boolean => (places.get(shapeOf(old)) as Set<number>).size > 1;
  for (const { removed, added } of gaps) {
    const repeats = removed.filter((old) => isUntraced(old) && wasRepeated(old));
    for (const [index, old] of repeats.slice(0, added.length).entries()) link(old, added[index]);
  }
}
