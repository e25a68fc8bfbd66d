import { TokenKind } from "../../data/kinds.js";
import { FOR, ONE, SEMICOLON } from "../../data/symbols.js";
import type { Draft } from "../../languages/draft.js";
import type { Lexemes } from "../../languages/lexemes.js";
import { find, indexes, NOWHERE } from "../../languages/ranges.js";
import type { CountingLoop, ForLoops } from "../../languages/syntax.js";
import { truthOf } from "./conditions.js";
import { STEP_OF_ASSIGN } from "./normalize/updates.js";

const ONE_ROUND = /^for\s*\((?:int\s+)?(\w+)\s*=\s*0\s*;\s*\1\s*<\s*1\s*;\s*(?:\1\+\+|\+\+\1)\s*\)/;

export const THREE_PART_LOOPS: ForLoops = {
  /** Of `for (; 0; )` and `for (int k = 0; k < 1; k++)`. */
  rounds({ first, last, start }: Draft, lexemes: Lexemes): 0 | 1 | undefined {
    const test = find(lexemes, first, last, SEMICOLON) + 1;
    const step = test === 0 ? NOWHERE : find(lexemes, test, last, SEMICOLON);
    if (step === NOWHERE) return undefined;
    if (test === first + 2 && truthOf(lexemes, test, step) === false) return 0;
    const isOne =
      lexemes.text[step - 1] === ONE && ONE_ROUND.test(lexemes.source.slice(start, lexemes.end[last - 1] + 9));
    return isOne ? 1 : undefined;
  },

  header: ({ start, header, step, make }: CountingLoop, { text }: Lexemes): number[] => [
    make(TokenKind.Keyword, FOR),
    ...indexes(start.first, start.last),
    make(TokenKind.Punctuation, SEMICOLON),
    ...indexes(header.first + 1, header.last),
    make(TokenKind.Punctuation, SEMICOLON),
    make(TokenKind.Target, text[step.first]),
    make(TokenKind.Operator, STEP_OF_ASSIGN.get(text[step.first + 1]) as number),
  ],
};
