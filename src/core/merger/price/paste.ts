// Plain copy-paste needs no weighing: a long enough stretch that is the same but for variables, literals and an odd
// line is a repeat, however light its statements are and wherever it stands.

import { StatementKind } from "../../../data/kinds.js";
import { ScratchMap } from "../../../data/scratch-map.js";
import { LIST, PASTE } from "../../../data/tuning.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import { areTwinsOrSwapped } from "../align/twins.js";
import type { Path } from "../types.js";
import { linesFilledBy } from "./lines.js";

const forms = new ScratchMap();

/** The twins of one alignment. Making one ends the one before. */
export class TwinCount {
  private twins = 0;
  private tokens = 0;
  private forms = 0;

  constructor(private readonly corpus: Corpus) {
    forms.clear();
  }

  add(one: number, other: number): void {
    const { corpus } = this;
    if (!areTwinsOrSwapped(corpus, one, other)) return;
    this.twins++;
    this.tokens += corpus.firstToken[one + 1] - corpus.firstToken[one];
    if (forms.add(corpus.namedShape[one])) this.forms++;
  }

  /** Whether the twins go through a few forms with ever new values, or are just two lines of one form. `values` counts those that differ. */
  isList(length: number, values: number): boolean {
    const { twins, forms } = this;
    if (twins === 2 && forms === 1) return length === 2;
    return twins > 0 && twins >= LIST.statementsPerForm * forms && values >= LIST.valuesPerStatement * twins;
  }

  /** `length` is the longer copy's; `literals` counts those that differ. */
  isPaste(length: number, literals: number): boolean {
    const { twins } = this;
    if (twins < PASTE.statements || twins < PASTE.share * length || this.tokens < PASTE.tokens) return false;
    // Two menus are twins line by line, so a few forms prove nothing unless the values agree too.
    return literals === 0 || this.forms >= PASTE.forms;
  }
}

/** Whether both are one whole function that does some work, word for word or but for its variables. Chance does not write that twice. */
export function isSameFunction(corpus: Corpus, one: Region, other: Region): boolean {
  const { kind, after, text, namedShape, literalShape, idiom, isFixed, given, firstToken } = corpus;
  const length = lengthOf(one);
  if (kind[one.start] !== StatementKind.Function || after[one.start] !== one.end || lengthOf(other) !== length)
    return false;
  let isVerbatim = text[one.start] === text[other.start];
  let work = 0;
  for (let a = one.start + 1, b = other.start + 1; a < one.end; a++, b++) {
    if (namedShape[a] !== namedShape[b] || literalShape[a] !== literalShape[b] || after[a] - a !== after[b] - b)
      return false;
    isVerbatim &&= text[a] === text[b];
    if (!idiom[a] && !isFixed[a] && !(given[a] && given[b])) work += linesFilledBy(firstToken[a + 1] - firstToken[a]);
  }
  // One line only forwards, however long it is.
  if (length > 2 && work > 1 && lengthOf(corpus.tokensIn(one)) >= PASTE.tokens) return true;
  return work >= PASTE.functionStatements && (isVerbatim || length > PASTE.statements);
}

/** Asks a little less than `isPaste`, since a path leaves out a line that has moved. */
export function mayHoldPaste(corpus: Corpus, { a, b }: Path): boolean {
  if (a.length < PASTE.statements - 1) return false;
  let twins = 0;
  let tokens = 0;
  for (let at = 0; at < a.length; at++) {
    if (!areTwinsOrSwapped(corpus, a[at], b[at])) continue;
    twins++;
    tokens += corpus.firstToken[a[at] + 1] - corpus.firstToken[a[at]];
  }
  return twins >= PASTE.statements - 1 && tokens >= PASTE.tokens * PASTE.share;
}
