import type { Syntax } from "../../data/digest.js";
import { countAtMost } from "../../data/lines.js";

/** The file's logic without the statements that are 1 in `isLeftOut`. A header must not go without its body. */
export function withoutStatements(syntax: Syntax, isLeftOut: Uint8Array): Syntax {
  const { firstToken, expressions } = syntax;
  const keptTokens = new Uint8Array(syntax.tokenKind.length);
  /** How many tokens are kept before each statement. */
  const before = new Int32Array(firstToken.length);
  isLeftOut.forEach((left, at) => {
    keptTokens.fill(1 - left, firstToken[at], firstToken[at + 1]);
    before[at + 1] = before[at] + (left ? 0 : firstToken[at + 1] - firstToken[at]);
  });
  const isKeptToken = (_: number, at: number): boolean => keptTokens[at] === 1;
  const isKept = (_: number, at: number): boolean => !isLeftOut[at];
  const moved: number[] = [];
  for (let at = 0; at < expressions.length; at += 2) {
    const statement = countAtMost(firstToken, expressions[at]) - 1;
    const shift = firstToken[statement] - before[statement];
    if (!isLeftOut[statement]) moved.push(expressions[at] - shift, expressions[at + 1] - shift);
  }
  return {
    ...syntax,
    tokenKind: syntax.tokenKind.filter(isKeptToken),
    tokenText: syntax.tokenText.filter(isKeptToken),
    tokenStart: syntax.tokenStart.filter(isKeptToken),
    tokenEnd: syntax.tokenEnd.filter(isKeptToken),
    firstToken: before.filter(isKept),
    statementText: syntax.statementText.filter(isKept),
    statementShape: syntax.statementShape.filter(isKept),
    depth: syntax.depth.filter(isKept),
    statementKind: syntax.statementKind.filter(isKept),
    statementStart: syntax.statementStart.filter(isKept),
    statementEnd: syntax.statementEnd.filter(isKept),
    expressions: Int32Array.from(moved),
  };
}
