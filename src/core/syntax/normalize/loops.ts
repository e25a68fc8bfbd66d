// A `while` loop that counts reads as the `for` loop that it is:
//   i = 0; while (i < n) { …; i++; }    as    for (i = 0; i < n; i++) { … }    or    for i in range(n): …
import { hashSet, hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import * as S from "../../../data/symbols.js";
import { afterBody, type Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import * as R from "../ranges.js";
import { ONE, STEP_OF_ASSIGN } from "./updates.js";

const [IN, RANGE, ZERO, LESS, AT_MOST, PLUS, ADD] = "in range 0 < <= + +=".split(" ").map((word) => hashText(word));
const BOUNDS = hashSet("< <= > >= !=");
/** A loop with a second condition is a search, and its header says more than "for each". */
const JOINS = hashSet("and or && ||");
/** Other starting values may be set between the counter's and the loop. */
const LOOK_BACK = 3;

interface Loop {
  readonly start: Draft;
  readonly header: Draft;
  readonly step: Draft;
}

export function foldCountingLoops(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const folded = new Set<Draft>();
  drafts.forEach((header, index) => {
    if (header.kind !== StatementKind.Header || lexemes.text[header.first] !== S.WHILE) return;
    const loop = countingLoop(drafts, index, lexemes);
    if (!loop) return;
    const items = (lexemes.grammar?.bodies === "braces" ? threePartHeader : rangeHeader)(loop, lexemes);
    if (!items) return;
    if (drafts[index - 1] === loop.start) header.start = loop.start.start;
    header.end = Math.max(header.end, loop.step.end);
    lexemes.rewrite(header, items);
    folded.add(loop.start).add(loop.step);
  });
  return folded.size === 0 ? drafts : drafts.filter((draft) => !folded.has(draft));
}

function countingLoop(drafts: readonly Draft[], index: number, lexemes: Lexemes): Loop | undefined {
  const { kind, text } = lexemes;
  const header = drafts[index];
  const counter = text[header.first + 1];
  if (header.last - header.first < 4 || !BOUNDS.has(text[header.first + 2])) return undefined;
  if (!R.only(lexemes, header.first + 3, header.last, (_, word) => !JOINS.has(word))) return undefined;
  const start = startOf(drafts, index, counter, lexemes);
  if (!start) return undefined;
  const end = afterBody(drafts, index);
  const step = drafts[end - 1];
  const isStep = step.last - step.first === 3 && text[step.first] === counter && text[step.first + 2] === ONE;
  if (end < index + 3 || step.parent !== header || !isStep || !STEP_OF_ASSIGN.has(text[step.first + 1]))
    return undefined;
  // A `for` would take its step after a `continue`, and would not let the body count.
  const interferes = ({ first }: Draft): boolean =>
    text[first] === S.CONTINUE || (text[first] === counter && kind[first] === TokenKind.Target);
  return drafts.slice(index + 1, end - 1).some(interferes) ? undefined : { start, header, step };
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

/** Makes the lexemes that the `while` loop has no text for. Each is quoted as its whole header. */
function makerFor({ header }: Loop, lexemes: Lexemes): (kind: number, text: number) => number {
  const range = lexemes.rangeOf(header.first, header.last);
  return (kind, text) => lexemes.make(kind, text, range);
}

function threePartHeader(loop: Loop, lexemes: Lexemes): number[] {
  const { start, header, step } = loop;
  const make = makerFor(loop, lexemes);
  const sign = STEP_OF_ASSIGN.get(lexemes.text[step.first + 1]) as number;
  return [
    make(TokenKind.Keyword, S.FOR),
    ...R.indexes(start.first, start.last),
    make(TokenKind.Punctuation, S.SEMICOLON),
    ...R.indexes(header.first + 1, header.last),
    make(TokenKind.Punctuation, S.SEMICOLON),
    lexemes.make(TokenKind.Target, lexemes.text[step.first], lexemes.rangeOf(header.first + 1, header.first + 2)),
    make(TokenKind.Operator, sign),
  ];
}

function rangeHeader(loop: Loop, lexemes: Lexemes): number[] | undefined {
  const { start, header, step } = loop;
  const { text } = lexemes;
  const bound = text[header.first + 2];
  if (text[step.first + 1] !== ADD || (bound !== LESS && bound !== AT_MOST)) return undefined;
  const make = makerFor(loop, lexemes);
  const isFromZero = start.last - start.first === 3 && text[start.first + 2] === ZERO;
  return [
    make(TokenKind.Keyword, S.FOR),
    lexemes.make(TokenKind.Target, text[step.first], lexemes.rangeOf(header.first + 1, header.first + 2)),
    make(TokenKind.Keyword, IN),
    make(TokenKind.Callee, RANGE),
    make(TokenKind.Punctuation, S.OPEN_PAREN),
    ...(isFromZero ? [] : [...R.indexes(start.first + 2, start.last), make(TokenKind.Punctuation, S.COMMA)]),
    ...R.indexes(header.first + 3, header.last),
    ...(bound === AT_MOST ? [make(TokenKind.Operator, PLUS), make(TokenKind.Number, ONE)] : []),
    make(TokenKind.Punctuation, S.CLOSE_PAREN),
  ];
}
