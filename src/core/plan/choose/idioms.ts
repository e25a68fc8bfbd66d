// Remedies that need no new function: what the library has, and a variable for an expression.
import { hashRange, hashSet, hashText } from "../../../data/hash.js";
import { isLiteral, isRenameable, StatementKind, TokenKind } from "../../../data/kinds.js";
import type { Idiom } from "../../../data/plan.js";
import { ASSIGN, FOR, IF, LOOPS, OPEN_BRACKET } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import { lengthOf, type Region } from "../../corpus/place.js";
import type { PricedCopy } from "../../merger/types.js";
import { hostOf } from "./hosts.js";
import { FILLS } from "./roles.js";
import type { Choice, Situation } from "./situation.js";

const ADDS = hashSet("+=");
const [LESS, GREATER] = ["< <=", "> >="].map(hashSet);
const ASSIGNS = new Set([ASSIGN]);
/** An element is a name, or a name and one index. */
const ELEMENT_TOKENS = 4;

/** The two sides of the statement's first operator of `operators`, without the keyword or type before them. */
function sidesOf(corpus: Corpus, statement: number, operators: ReadonlySet<number>): [Region, Region] | undefined {
  const { tokenText, tokenKind, firstToken } = corpus;
  let start = firstToken[statement];
  const end = firstToken[statement + 1];
  while (tokenKind[start] === TokenKind.Type || tokenKind[start] === TokenKind.Keyword) start++;
  const at = tokenText.subarray(start, end).findIndex((text) => operators.has(text));
  return at > 0
    ? [
        { start, end: start + at },
        { start: start + at + 1, end },
      ]
    : undefined;
}

const keyOf = ({ tokenText }: Corpus, { start, end }: Region): number => hashRange(tokenText, start, end);

function isSwap(corpus: Corpus, first: number): boolean {
  const steps = [0, 1, 2].map((at) => sidesOf(corpus, first + at, ASSIGNS)?.map((side) => keyOf(corpus, side)));
  return steps.every(
    (step, at) => step && corpus.depth[first + at] === corpus.depth[first] && step[1] === steps[(at + 1) % 3]?.[0],
  );
}

/** What the copy does, if it is one of the things that a library may have and little else. */
export function idiomOf(corpus: Corpus, { start, end, unit }: PricedCopy): Idiom | undefined {
  const { lead, tokenKind, tokenText, kind } = corpus;
  if (unit === "expression") return undefined;
  if (end - start >= 3 && end - start <= 4 && isSwap(corpus, end - 3) && (end - start === 3 || lead[start] === IF))
    return "swap";
  // One statement may give the result its first value.
  const loop = kind[start] === StatementKind.Simple ? start + 1 : start;
  if (lead[loop] !== FOR || corpus.after[loop] !== end) return undefined;
  const isElement = (side: Region): boolean =>
    lengthOf(side) === 1 || (lengthOf(side) === ELEMENT_TOKENS && tokenText[side.start + 1] === OPEN_BRACKET);
  const [target, value] = sidesOf(corpus, end - 1, ASSIGNS) ?? [];
  if (end - loop === 2) {
    const [total, term] = sidesOf(corpus, end - 1, ADDS) ?? [];
    if (total && term && lengthOf(total) === 1 && isElement(term) && isRenameable(tokenKind[term.start])) return "sum";
    return target &&
      value &&
      lengthOf(target) === ELEMENT_TOKENS &&
      lengthOf(value) === 1 &&
      isLiteral(tokenKind[value.start])
      ? "fill"
      : undefined;
  }
  if (end - loop !== 3 || lead[loop + 1] !== IF || !target || !value || !isElement(value)) return undefined;
  const [low, high] = sidesOf(corpus, loop + 1, LESS) ?? sidesOf(corpus, loop + 1, GREATER)?.reverse() ?? [];
  const isPair = (one: Region, other: Region): boolean =>
    low && high && keyOf(corpus, one) === keyOf(corpus, low) && keyOf(corpus, other) === keyOf(corpus, high);
  return isPair(target, value) ? "maximum" : isPair(value, target) ? "minimum" : undefined;
}

export function libraryRemedy({ corpus, copies, language }: Situation): Choice | undefined {
  const idioms = copies.map((copy) => idiomOf(corpus, copy));
  const calls = idioms.map((idiom) => idiom && language?.means.library[idiom]);
  return calls.every((call) => call !== undefined)
    ? { remedy: { kind: "library", of: idioms[0] as Idiom, calls }, linesAdded: 1 - copies.length }
    : undefined;
}

/** For one expression that is worked out several times in one function, from variables that stay as they are. */
export function variableRemedy({ corpus, copies, variations, language }: Situation): Choice | undefined {
  const { tokenKind, tokenText, firstToken } = corpus;
  const [first, last] = [copies[0], copies[copies.length - 1]];
  const host = hostOf(corpus, first.start);
  if (
    first.unit !== "expression" ||
    variations.length > 0 ||
    !copies.every(({ start }) => corpus.file[start] === corpus.file[first.start] && hostOf(corpus, start) === host)
  )
    return undefined;
  const names = new Set<number>();
  const computing = new Set([...(language?.means.computes ?? [])].map((name) => hashText(name)));
  for (let token = first.tokens.start; token < first.tokens.end; token++) {
    if (tokenKind[token] === TokenKind.Callee && !computing.has(tokenText[token])) return undefined;
    if (tokenKind[token] >= TokenKind.Member && !isLiteral(tokenKind[token])) names.add(tokenText[token]);
  }
  // A loop that holds only some of the copies runs all of its body between them.
  let [from, to] = [first.tokens.start, last.tokens.end];
  for (const copy of copies) {
    for (let at = copy.start; at > host; at = corpus.parent[at]) {
      const holdsAll = at < first.start && last.start < corpus.after[at];
      if (LOOPS.has(corpus.lead[at]) && !holdsAll)
        [from, to] = [Math.min(from, firstToken[at]), Math.max(to, firstToken[corpus.after[at]])];
    }
  }
  for (let token = from; token < to; token++) {
    // What a statement begins with, or takes the address of, may be changed in place.
    const mayBeSet =
      tokenKind[token] === TokenKind.Target ||
      token === firstToken[corpus.statementOf(token)] ||
      FILLS.has(tokenText[token - 1]);
    if (names.has(tokenText[token]) && mayBeSet) return undefined;
  }
  return { remedy: { kind: "variable", of: "expression" } };
}
