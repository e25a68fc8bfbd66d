// A `while` loop that counts reads as the `for` loop that it is:
//   i = 0; while (i < n) { …; i++; }    as    for (i = 0; i < n; i++) { … }

import { hashSet } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import * as S from "../../../data/symbols.js";
import { afterBody, type Draft } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";
import * as R from "../../../languages/ranges.js";
import type { CountingLoop } from "../../../languages/syntax.js";
import { THREE_PART_LOOPS } from "../three-part-loops.js";
import { STEP_OF_ASSIGN } from "./updates.js";

const BOUNDS = hashSet("< <= > >= !=");
/** A loop with a second condition is a search, and its header says more than "for each". */
const JOINS = hashSet("and or && ||");
/** Other starting values may be set between the counter's and the loop. */
const LOOK_BACK = 3;

export function foldCountingLoops(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const folded = new Set<Draft>();
  drafts.forEach((header, index) => {
    if (header.kind !== StatementKind.Header || lexemes.text[header.first] !== S.WHILE) return;
    const loop = countingLoop(drafts, index, lexemes);
    if (!loop) return;
    const items = (lexemes.language?.forLoops ?? THREE_PART_LOOPS).header(loop, lexemes);
    if (!items) return;
    if (drafts[index - 1] === loop.start) header.start = loop.start.start;
    header.end = Math.max(header.end, loop.step.end);
    lexemes.rewrite(header, items);
    folded.add(loop.start).add(loop.step);
  });
  return folded.size === 0 ? drafts : drafts.filter((draft) => !folded.has(draft));
}

function countingLoop(drafts: readonly Draft[], index: number, lexemes: Lexemes): CountingLoop | undefined {
  const { kind, text } = lexemes;
  const header = drafts[index];
  const counter = text[header.first + 1];
  if (header.last - header.first < 4 || !BOUNDS.has(text[header.first + 2])) return undefined;
  if (!R.only(lexemes, header.first + 3, header.last, (_, word) => !JOINS.has(word))) return undefined;
  const start = startOf(drafts, index, counter, lexemes);
  if (!start) return undefined;
  const end = afterBody(drafts, index);
  const step = drafts[end - 1];
  const isStep = step.last - step.first === 3 && text[step.first] === counter && text[step.first + 2] === S.ONE;
  if (end < index + 3 || step.parent !== header || !isStep || !STEP_OF_ASSIGN.has(text[step.first + 1]))
    return undefined;
  // A `for` would take its step after a `continue`, and would not let the body count.
  const interferes = ({ first }: Draft): boolean =>
    text[first] === S.CONTINUE || (text[first] === counter && kind[first] === TokenKind.Target);
  const make = (kind: number, text: number): number => {
    const [from, to] = kind === TokenKind.Target ? [header.first + 1, header.first + 2] : [header.first, header.last];
    return lexemes.make(kind, text, lexemes.rangeOf(from, to));
  };
  return drafts.slice(index + 1, end - 1).some(interferes) ? undefined : { start, header, step, make };
}

/** The statement shortly before the loop that gives the counter its first value. */
function startOf(drafts: readonly Draft[], index: number, counter: number, lexemes: Lexemes): Draft | undefined {
  for (let at = index - 1; at >= Math.max(0, index - LOOK_BACK); at--) {
    const { first, last, kind, parent } = drafts[at];
    if (kind !== StatementKind.Simple || parent !== drafts[index].parent) return undefined;
    const name = R.find(lexemes, first, last, counter);
    if (name === R.NOWHERE) continue;
    const isFirst = name === first + Number(lexemes.kind[first] === TokenKind.Type);
    const setsOthers = R.findOutside(lexemes, name, last, (_, text) => text === S.COMMA) !== R.NOWHERE;
    return isFirst && lexemes.text[name + 1] === S.ASSIGN && !setsOthers ? drafts[at] : undefined;
  }
  return undefined;
}
