// The part of the ast detector that looks inside statements: large expressions with the same normalized form.
import { hashSet, mix } from "../../data/hash.js";
import { IntList } from "../../data/int-list.js";
import { TokenKind } from "../../data/kinds.js";
import { LINES, SERIES } from "../../data/tuning.js";
import type { Corpus } from "../corpus/corpus.js";
import { chainEqualKeys, cutFarLinks } from "./chains.js";
import type { Search } from "./spans.js";

/** Expressions of one form: `length` tokens from each of `starts`. */
export interface ExpressionSpan {
  readonly starts: number[];
  readonly length: number;
}

const ARITHMETIC = hashSet("+ - * / % // **");

function isFormula({ tokenKind, tokenText }: Corpus, start: number, end: number): boolean {
  let operations = 0;
  for (let token = start; token < end; token++) {
    // A call may give another value each time.
    if (tokenKind[token] === TokenKind.Callee || tokenKind[token] === TokenKind.String) return false;
    if (tokenKind[token] === TokenKind.Operator && ARITHMETIC.has(tokenText[token])) operations++;
  }
  return operations >= SERIES.operations;
}

export function detectExpressions({ corpus, family, focus }: Search): ExpressionSpan[] {
  const { tokenKind, tokenText, tokenShape } = corpus;
  const [keys, starts, lengths] = [new IntList(), new IntList(), new IntList()];
  corpus.files.forEach(({ digest: { expressions } }, file) => {
    const base = corpus.tokenBase(file);
    for (let at = 0; at < expressions.length; at += 2) {
      let hash = family[file];
      const [start, end] = [base + expressions[at], base + expressions[at + 1]];
      // One that fills no line is only worth a variable, so it must be the same to the letter, in the same function.
      const isShort = end - start <= LINES.lineTokens;
      if (isShort && !isFormula(corpus, start, end)) continue;
      if (isShort) hash = corpus.scopeEnd(corpus.statementOf(start));
      for (let token = start; token < end; token++) {
        hash = mix(hash, isShort || tokenKind[token] === TokenKind.Member ? tokenText[token] : tokenShape[token]);
      }
      keys.push(hash);
      starts.push(base + expressions[at]);
      lengths.push(expressions[at + 1] - expressions[at]);
    }
  });
  const previous = chainEqualKeys(keys.toArray());
  if (focus) {
    cutFarLinks(previous, (place) => {
      const statement = corpus.statementOf(starts.items[place]);
      return focus(statement, statement + 1);
    });
  }
  const spans: ExpressionSpan[] = [];
  for (let last = previous.length - 1; last >= 0; last--) {
    if (previous[last] < 0) continue;
    const span: ExpressionSpan = { starts: [], length: lengths.items[last] };
    for (let place = last, next = 0; place >= 0; place = next) {
      if (lengths.items[place] === span.length) span.starts.push(starts.items[place]);
      next = previous[place];
      previous[place] = -1;
    }
    span.starts.sort((one, other) => one - other);
    spans.push(span);
  }
  return spans;
}
