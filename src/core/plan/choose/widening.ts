// Widens a place that varies to a whole expression, since `<= 0` or `, b` by itself means nothing to a reader.

import { hashSet } from "../../../data/hash.js";
import { TokenKind } from "../../../data/kinds.js";
import { closesBracket, opensBracket, SCOPE, selects } from "../../../data/symbols.js";
import type { Corpus } from "../../corpus/corpus.js";
import type { Region } from "../../corpus/place.js";

/** How loosely a token joins what is around it. An expression reaches as far as the first token of a higher level. */
const Level = { operand: 0, operator: 1, comparison: 2, connective: 3, separator: 4 } as const;
export const COMPARISONS = hashSet("< <= > >= == !=");
export const CONNECTIVES = hashSet("&& || and or <<");
const SEPARATORS = hashSet(", ; : = += -= *= /= //= %= |= &= ^= <<= >>= **=");
const OPERATOR_WORDS = hashSet("not is sizeof new");

function levelOf({ tokenKind, tokenText }: Corpus, token: number): number {
  const text = tokenText[token];
  if (CONNECTIVES.has(text)) return Level.connective;
  if (COMPARISONS.has(text)) return Level.comparison;
  if (selects(text) || text === SCOPE) return Level.operand;
  if (OPERATOR_WORDS.has(text)) return Level.operator;
  if (SEPARATORS.has(text) || tokenKind[token] === TokenKind.Keyword) return Level.separator;
  return tokenKind[token] === TokenKind.Operator ? Level.operator : Level.operand;
}

const depthChange = (text: number): number => Number(opensBracket(text)) - Number(closesBracket(text));

/** The loosest joint within the tokens, outside their brackets. */
function levelWithin(corpus: Corpus, { start, end }: Region): number {
  let level: number = Level.operand;
  let depth = 0;
  for (let token = start; token < end && depth >= 0; token++) {
    if (depth === 0) level = Math.max(level, levelOf(corpus, token));
    depth += depthChange(corpus.tokenText[token]);
  }
  return depth === 0 ? level : Level.separator;
}

/** The last token, going from `from` in the direction `step`, before a joint looser than `level`. */
function reach(corpus: Corpus, from: number, step: 1 | -1, within: Region, level: number): number {
  let token = from;
  for (let depth = 0; token + step >= within.start && token + step < within.end; token += step) {
    const isOutside = depth === 0;
    depth += step * depthChange(corpus.tokenText[token + step]);
    if (depth < 0 || (isOutside && levelOf(corpus, token + step) > level)) break;
  }
  return token;
}

/** Each of `row` as the smallest whole expression around it, or else as all of its statement in `statements`. */
export function widened(corpus: Corpus, row: readonly Region[], statements: readonly Region[]): readonly Region[] {
  const level = Math.max(...row.map((tokens) => levelWithin(corpus, tokens)));
  if (level === Level.separator) return statements;
  return row.map(({ start, end }, at) => ({
    start: reach(corpus, start, -1, statements[at], level),
    end: reach(corpus, end - 1, 1, statements[at], level) + 1,
  }));
}
