// Reads text as tokens without a parse, so code that does not compile reads like any other.
import { remembered } from "../data/collections.js";
import type { TextRange } from "../data/source.js";

/** What a token of each kind looks like. A comment's pattern has no groups, and a string's only named ones. */
export interface LexicalRules {
  readonly comment: RegExp;
  readonly string: RegExp;
  readonly word: RegExp;
  readonly number: RegExp;
}

export interface Token extends TextRange {
  /** A symbol is an operator or punctuation. White space and backslashes are no tokens. */
  readonly kind: keyof LexicalRules | "symbol";
}

export const PLAIN_TEXT: LexicalRules = {
  // Only drymeter's own comments are known: they follow a comment mark, or start a line.
  comment: /(?:[#;%/*<!-]{1,4}[ \t]{0,8}|(?<![^\n]))drymeter:[ \t]*(?:off|on|ignore-file)\b.*/,
  // A quote that nothing closes is an apostrophe. Bounded, so that a long line of them costs linear time.
  string: /"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,500}'/,
  word: /[\p{L}_][\p{L}\p{M}\p{N}_]*/u,
  number: /\p{N}[\p{L}\p{N}_.]*/u,
};

/** What most languages have. A string or comment that is never closed runs to the end of its line or file. */
export const COMMON_RULES: LexicalRules = {
  comment: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/,
  string: /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/,
  word: /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/u,
  number: /\.?\d(?:[\w.]|'(?=\w))*/,
};

const SYMBOL = /->|::|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|[^\s\\]/;

export const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const tokenPattern = remembered(
  ({ comment, string, word, number }: LexicalRules): RegExp =>
    new RegExp(`(${comment.source})|(${string.source})|(${word.source})|(${number.source})|${SYMBOL.source}`, "gu"),
);

/** The tokens of `text[from, to)`, which is read as if nothing stood around it. */
export function* tokensOf(
  text: string,
  rules: LexicalRules = PLAIN_TEXT,
  from: number = 0,
  to: number = text.length,
): Generator<Token> {
  const pattern = tokenPattern(rules);
  const part = text.slice(from, to);
  // The pattern is shared, and another text may be read between two tokens.
  for (let at = 0; ; ) {
    pattern.lastIndex = at;
    const match = pattern.exec(part);
    if (!match) return;
    at = pattern.lastIndex;
    yield { kind: kindOf(match), start: from + match.index, end: from + at };
  }
}

function kindOf(match: RegExpExecArray): Token["kind"] {
  if (match[1]) return "comment";
  if (match[2]) return "string";
  if (match[match.length - 2]) return "word";
  return match[match.length - 1] ? "number" : "symbol";
}

// Numbers are passed over, since the quote in `1'000` opens nothing.
const prosePattern = remembered(
  ({ comment, string, number }: LexicalRules): RegExp =>
    new RegExp(`(${comment.source})|(${string.source})|\\b(?:${number.source})`, "gu"),
);

/** The text with what `replace` gives for each comment and string. It is several times as fast as reading every token. */
export function replaceProse(
  text: string,
  rules: LexicalRules,
  replace: (prose: string, kind: "comment" | "string") => string,
): string {
  return text.replace(prosePattern(rules), (whole: string, comment?: string, string?: string): string =>
    comment || string ? replace(whole, comment ? "comment" : "string") : whole,
  );
}
