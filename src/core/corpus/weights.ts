import type { Syntax } from "../../data/digest.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { CASE, DEFAULT, ELSE, EMPTY_STRING, JUMPS, LINE_BREAK, OPEN_BRACKET } from "../../data/symbols.js";
import { TOKEN_WEIGHT, WEIGHT } from "../../data/tuning.js";

const KIND_WEIGHTS: Float64Array = Float64Array.from(
  Object.keys(TokenKind) as (keyof typeof TokenKind)[],
  (name) => TOKEN_WEIGHT[name],
);

export function weightOfToken(kind: number, text: number): number {
  return text === OPEN_BRACKET ? WEIGHT.subscript : KIND_WEIGHTS[kind];
}

const BLANK = new Set([EMPTY_STRING, LINE_BREAK]);

/** `print()` lays the output out, as a blank line does the code. */
export function printsBlankLine(
  tokens: Pick<Syntax, "firstToken" | "tokenKind" | "tokenText">,
  statement: number,
  prints: ReadonlySet<number> | undefined,
): boolean {
  const { firstToken, tokenKind, tokenText } = tokens;
  if (tokenKind[firstToken[statement]] !== TokenKind.Callee || !prints?.has(tokenText[firstToken[statement]]))
    return false;
  for (let token = firstToken[statement] + 1; token < firstToken[statement + 1]; token++) {
    if (tokenKind[token] !== TokenKind.Punctuation && !BLANK.has(tokenText[token])) return false;
  }
  return true;
}

/** The weight of a statement that is the same whatever it holds, if it is such a one: a signature, or scaffolding. */
export function fixedWeight(statementKind: number, firstText: number): number | undefined {
  if (statementKind === StatementKind.Simple) return JUMPS.has(firstText) ? WEIGHT.scaffolding : undefined;
  if (statementKind === StatementKind.Function) return WEIGHT.signature;
  if (statementKind === StatementKind.Class) return 0;
  return firstText === ELSE || firstText === CASE || firstText === DEFAULT ? WEIGHT.scaffolding : undefined;
}
