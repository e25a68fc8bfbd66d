import { isLiteral, TokenKind } from "../../data/kinds.js";
import * as S from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { indexes } from "../ranges.js";
import type { CountingLoop, ForLoops } from "../syntax.js";

const [IN, RANGE, LESS, AT_MOST, ADD] = S.hashesOf("in range < <= +=");

export const rangeLoops: ForLoops = {
  /** Of `for _ in []`, `[0]`, `range(0)` and `range(1)`. */
  rounds({ first, last }: Draft, { kind, text }: Lexemes): 0 | 1 | undefined {
    const length = last - first - 3;
    if (text[first + 2] !== IN) return undefined;
    if (S.opensBracket(text[first + 3])) {
      if (length === 2) return 0;
      return length === 3 && isLiteral(kind[first + 4]) ? 1 : undefined;
    }
    if (length !== 4 || text[first + 3] !== RANGE) return undefined;
    if (text[first + 5] === S.ZERO) return 0;
    return text[first + 5] === S.ONE ? 1 : undefined;
  },

  header({ start, header, step, make }: CountingLoop, { text }: Lexemes): number[] | undefined {
    const bound = text[header.first + 2];
    if (text[step.first + 1] !== ADD || (bound !== LESS && bound !== AT_MOST)) return undefined;
    const isFromZero = start.last - start.first === 3 && text[start.first + 2] === S.ZERO;
    return [
      make(TokenKind.Keyword, S.FOR),
      make(TokenKind.Target, text[step.first]),
      make(TokenKind.Keyword, IN),
      make(TokenKind.Callee, RANGE),
      make(TokenKind.Punctuation, S.OPEN_PAREN),
      ...(isFromZero ? [] : [...indexes(start.first + 2, start.last), make(TokenKind.Punctuation, S.COMMA)]),
      ...indexes(header.first + 3, header.last),
      ...(bound === AT_MOST ? [make(TokenKind.Operator, S.PLUS), make(TokenKind.Number, S.ONE)] : []),
      make(TokenKind.Punctuation, S.CLOSE_PAREN),
    ];
  },
};
