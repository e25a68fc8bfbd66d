// A tokenizer that needs no grammar: for other languages, macro bodies, and text that the parser gave up on.
import { hashSet, hashText } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import type { Lexemes } from "./lexemes.js";

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const NUMBER = String.raw`\p{N}[\p{L}\p{N}_.]*`;
// Bounded, so that a long line of unclosed quotes costs linear time.
const STRING = String.raw`"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,500}'`;
const SYMBOL = String.raw`->|::|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|[^\s\\]`;
const SETS = hashSet("= += -= *= /= %= ++ --");

const pattern = (comment: string): RegExp =>
  new RegExp(`(${comment})|(${WORD})|(${NUMBER})|(${STRING})|${SYMBOL}`, "gu");

const PATTERNS = {
  braces: pattern(String.raw`//.*|/\*[^]*?(?:\*/|$)`),
  indentation: pattern("#.*"),
  // In an unknown language only drymeter's own comments are known: they follow a comment mark, or start a line.
  text: pattern(String.raw`(?:[#;%/*<!-]{1,4}[ \t]{0,8}|(?<![^\n]))drymeter:[ \t]*(?:off|on|ignore-file)\b.*`),
};

export type PlainStyle = keyof typeof PATTERNS;

/** Appends the tokens of `source[from, to)`. */
export function lexPlain(lexemes: Lexemes, style: PlainStyle, from: number, to: number): void {
  const { source } = lexemes;
  for (const match of source.slice(from, to).matchAll(PATTERNS[style])) {
    const [whole, comment, word, number, string] = match;
    const start = from + match.index;
    const end = start + whole.length;
    if (comment) lexemes.comments.push({ start, end });
    else if (word && style === "text") lexemes.add(TokenKind.Word, hashText(word), start, end);
    else if (word) lexemes.addWord(TokenKind.Variable, start, end);
    else if (number) lexemes.addNumber(start, end);
    else if (string) lexemes.add(TokenKind.String, hashString(source, start + 1, end - 1), start, end);
    else {
      lexemes.addSymbol(start, end, style === "text");
      markTarget(lexemes);
    }
  }
}

/** Without a tree, a variable is known to be set by the operator after it. */
function markTarget({ kind, text, size }: Lexemes): void {
  if (kind[size - 2] === TokenKind.Variable && SETS.has(text[size - 1])) kind[size - 2] = TokenKind.Target;
}

export const EMPTY_STRING = hashText('""');

/** Hashes a string's content, continuing from `seed`. Escaping a quote is part of the quote style, so it is skipped. */
export function hashString(source: string, start: number, end: number, seed: number = EMPTY_STRING): number {
  let hash = seed;
  let from = start;
  for (let at = start; at + 1 < end; at++) {
    if (source[at] !== "\\" || (source[at + 1] !== '"' && source[at + 1] !== "'")) continue;
    hash = hashText(source, from, at, hash);
    from = at + 1;
  }
  return hashText(source, from, end, hash);
}
