// A ladder is a choice among branches: an `if` with its `else`s, the cases of a `switch`, or the handlers of a `try`.

import { StatementKind } from "../../data/kinds.js";
import { BREAK, CASE, DEFAULT, ELSE, FINALLY, IF, TRY, WHILE } from "../../data/symbols.js";
import type { Corpus } from "./corpus.js";
import type { Region } from "./place.js";

/** The headers of a ladder's branches, in order. */
export type Ladder = readonly number[];

/** The ladder that `header` opens, if it opens one. An `else` that holds only another `if` carries it on. */
export function ladderAt(corpus: Corpus, header: number): Ladder | undefined {
  const { kind, lead, parent } = corpus;
  const opens =
    kind[header] === StatementKind.Branch
      ? parent[header] === header - 1
      : kind[header] === StatementKind.Header && (lead[header] === IF || lead[header] === TRY);
  if (!opens || (header > 0 && onlyCarriesOn(corpus, header - 1))) return undefined;
  const rungs = lead[header] === TRY ? [] : [header];
  for (let rung = nextRung(corpus, header); rung >= 0; rung = nextRung(corpus, rung)) {
    if (onlyCarriesOn(corpus, rung)) rung++;
    if (lead[header] !== TRY || isHandler(corpus, rung)) rungs.push(rung);
  }
  return rungs.length > 1 ? rungs : undefined;
}

function nextRung(corpus: Corpus, rung: number): number {
  const next = corpus.nextSibling(rung);
  return next >= 0 && corpus.kind[next] === StatementKind.Branch ? next : -1;
}

function onlyCarriesOn(corpus: Corpus, rung: number): boolean {
  const { lead, after, kind } = corpus;
  if (lead[rung] !== ELSE || after[rung] === rung + 1 || lead[rung + 1] !== IF) return false;
  let next = after[rung + 1];
  while (next < after[rung] && kind[next] === StatementKind.Branch) next = after[next];
  return next === after[rung];
}

const NO_HANDLERS: ReadonlySet<number> = new Set([IF, ELSE, CASE, DEFAULT, FINALLY, WHILE]);

export const isHandler = ({ kind, lead }: Corpus, rung: number): boolean =>
  kind[rung] === StatementKind.Branch && !NO_HANDLERS.has(lead[rung]);

/** Whether the statement heads a branch that has another beside it. */
export const isRung = (corpus: Corpus, statement: number): boolean =>
  corpus.kind[statement] === StatementKind.Branch || nextRung(corpus, statement) >= 0;

/** Whether one of the branches always runs. */
export const isComplete = ({ lead }: Corpus, ladder: Ladder): boolean =>
  [ELSE, DEFAULT].includes(lead[ladder[ladder.length - 1]]);

/** What a branch does, without the `break` that ends a case. */
export function bodyOf({ after, lead, parent }: Corpus, rung: number): Region {
  const last = after[rung] - 1;
  const isCase = lead[rung] === CASE || lead[rung] === DEFAULT;
  return { start: rung + 1, end: isCase && parent[last] === rung && lead[last] === BREAK ? last : last + 1 };
}

/** The ladder that has `rung` among its branches. */
export function ladderWith(corpus: Corpus, rung: number): Ladder | undefined {
  const { kind, parent, depth } = corpus;
  let first = rung;
  while (kind[first] === StatementKind.Branch && first - 1 > parent[first]) {
    first--;
    while (depth[first] > depth[rung]) first = parent[first];
  }
  return first > 0 && onlyCarriesOn(corpus, first - 1) ? ladderWith(corpus, first - 1) : ladderAt(corpus, first);
}
