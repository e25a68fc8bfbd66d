import { hashSet, hashText } from "./hash.js";

/** The hashes of the words in a space-separated list, in order. */
export const hashesOf = (words: string): number[] => words.split(" ").map((word) => hashText(word));

/** The hashes of the tokens that have a meaning to the analysis itself, the same in each language that has them. */
export const OPEN_PAREN = hashText("(");
export const CLOSE_PAREN = hashText(")");
export const OPEN_BRACKET = hashText("[");
export const CLOSE_BRACKET = hashText("]");
export const OPEN_BRACE = hashText("{");
export const CLOSE_BRACE = hashText("}");
export const COMMA = hashText(",");
export const COLON = hashText(":");
export const SEMICOLON = hashText(";");
export const DOT = hashText(".");
export const ARROW = hashText("->");
export const SCOPE = hashText("::");
export const ASSIGN = hashText("=");
export const PLUS = hashText("+");
export const ZERO = hashText("0");
export const ONE = hashText("1");
export const IF = hashText("if");
export const ELIF = hashText("elif");
export const ELSE = hashText("else");
export const FOR = hashText("for");
export const WHILE = hashText("while");
export const DO = hashText("do");
export const CASE = hashText("case");
export const DEFAULT = hashText("default");
export const SWITCH = hashText("switch");
export const BREAK = hashText("break");
export const CONTINUE = hashText("continue");
export const GOTO = hashText("goto");
export const RETURN = hashText("return");
export const TRY = hashText("try");
export const FINALLY = hashText("finally");

export const LOOPS = hashSet("for while do");
/** Statements that leave the flow of control, and compute nothing. */
export const JUMPS = hashSet("break continue goto");

export const selects = (text: number): boolean => text === DOT || text === ARROW;
export const opensBracket = (text: number): boolean =>
  text === OPEN_PAREN || text === OPEN_BRACKET || text === OPEN_BRACE;
export const closesBracket = (text: number): boolean =>
  text === CLOSE_PAREN || text === CLOSE_BRACKET || text === CLOSE_BRACE;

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

export const LINE_BREAK = hashString("\\n", 0, 2);
