// Lines all the copies of a repeat up against its reference, and finds the places where they are not all the same.

import { isDefinition } from "../../../data/kinds.js";
import { closesBracket, opensBracket } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";
import { pairTokens } from "../../corpus/token-pairs.js";
import type { Group, PricedCopy } from "../../merger/types.js";

/** One place that varies. */
export interface Variation {
  /** For each copy, its tokens there; empty if it has none. */
  readonly tokens: readonly Region[];
  /** "token": one value or type for another. "statement": whole statements that some copies lack. */
  readonly extent: "token" | "phrase" | "statement";
  readonly inSignature: boolean;
  /** The statement of the first copy that it is in, or comes before. */
  readonly at: number;
  /** For each copy, all its tokens of the statement that this is in. */
  readonly statements: readonly Region[];
}

const NOTHING: Region = { start: 0, end: 0 };

export function findVariations(corpus: Corpus, group: Group): Variation[] {
  const { reference, copies } = group;
  const extras = extraStatements(corpus, group);
  const variations: Variation[] = [];
  let after = copies[0].start;
  for (let at = 0; at <= reference.counterparts.length; at++) {
    const own =
      at < reference.counterparts.length && copies[0].counterparts[at] >= 0 ? copies[0].counterparts[at] : after;
    after = Math.max(after, own + Number(copies[0].counterparts[at] >= 0));
    const extra = extras.get(at);
    if (extra) variations.push({ tokens: extra, statements: extra, extent: "statement", inSignature: false, at: own });
    if (at === reference.counterparts.length) break;
    const statement = reference.start + at;
    const pieces = copies.map((copy) =>
      copy.counterparts[at] < 0 ? NOTHING : corpus.tokensOf(copy, copy.counterparts[at]),
    );
    if (pieces.includes(NOTHING))
      variations.push({ tokens: pieces, statements: pieces, extent: "statement", inSignature: false, at: own });
    else if (
      reference.unit === "expression" ||
      copies.some((copy) => corpus.text[copy.counterparts[at]] !== corpus.text[statement])
    ) {
      const inSignature = isDefinition(corpus.kind[statement]);
      for (const tokens of varyingTokens(corpus, corpus.tokensOf(reference, statement), pieces)) {
        variations.push({
          tokens,
          extent: tokens.every(({ start, end }) => end - start === 1) ? "token" : "phrase",
          inSignature,
          at: own,
          statements: pieces,
        });
      }
    }
  }
  return variations;
}

/** The statements that the reference lacks, by the index of the reference's statement that they come before. */
function extraStatements({ firstToken }: Corpus, { copies }: Group): Map<number, Region[]> {
  const extras = new Map<number, Region[]>();
  copies.forEach((copy: PricedCopy, index) => {
    const indexOf = new Map(copy.counterparts.map((statement, at) => [statement, at]));
    let before = 0;
    for (let statement = copy.start; statement < copy.end; statement++) {
      const at = indexOf.get(statement);
      if (at !== undefined) {
        before = at + 1;
        continue;
      }
      const row = extras.get(before) ?? copies.map(() => NOTHING);
      row[index] = {
        start: row[index] === NOTHING ? firstToken[statement] : row[index].start,
        end: firstToken[statement + 1],
      };
      extras.set(before, row);
    }
  });
  return extras;
}

/** Cuts corresponding statements at the tokens that they all share, and gives what lies between. */
function varyingTokens(corpus: Corpus, model: Region, pieces: readonly Region[]): Region[][] {
  const { tokenText } = corpus;
  const length = model.end - model.start;
  const sharedBy: number[] = new Array(length).fill(0);
  const positions = pieces.map((piece) => {
    const pairs = pairTokens(corpus, model.start, model.end, piece.start, piece.end);
    const position: number[] = new Array(length).fill(-1);
    for (let at = 0; at < pairs.size; at++) {
      const own = pairs.a[at];
      position[own - model.start] = pairs.b[at];
      if (tokenText[own] === tokenText[pairs.b[at]]) sharedBy[own - model.start]++;
    }
    return position;
  });
  const rows: Region[][] = [];
  let cut = -1;
  for (let at = 0; at <= length; at++) {
    if (at < length && sharedBy[at] < pieces.length) continue;
    const startIn = (index: number): number => (cut < 0 ? pieces[index].start : positions[index][cut] + 1);
    const endIn = (index: number): number => (at < length ? positions[index][at] : pieces[index].end);
    if (pieces.some((_, index) => endIn(index) > startIn(index))) {
      const row = pieces.map((_, index) => ({ start: startIn(index), end: endIn(index) }));
      // Half a bracket means nothing to a reader: let the place run on until it is closed.
      if (at < length && row.some((region) => leavesBracketOpen(tokenText, region))) continue;
      rows.push(...tokenByToken(corpus, row));
    }
    cut = at;
  }
  return rows;
}

/** Neighbours that each vary by themselves, as a type and a name do, are so many things rather than one phrase. */
function tokenByToken({ tokenShape }: Corpus, row: Region[]): Region[][] {
  if (row[0].end - row[0].start < 2) return [row];
  const shapes = tokenShape.subarray(row[0].start, row[0].end);
  const isOneForm = row.every(
    ({ start, end }) => end - start === shapes.length && shapes.every((shape, at) => shape === tokenShape[start + at]),
  );
  if (!isOneForm) return [row];
  return Array.from(shapes, (_, at) => row.map(({ start }) => ({ start: start + at, end: start + at + 1 })));
}

function leavesBracketOpen(tokenText: Int32Array, { start, end }: Region): boolean {
  let open = 0;
  for (let token = start; token < end; token++) {
    if (opensBracket(tokenText[token])) open++;
    else if (closesBracket(tokenText[token]) && open > 0) open--;
  }
  return open > 0;
}
