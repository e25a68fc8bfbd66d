// Cuts raw tokens into statements, by punctuation and line breaks alone.

import { EMPTY_HASH, hashRange, hashSet, hashText, mix } from "../../data/hash.js";
import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  closesBracket,
  ELSE,
  LOOPS,
  OPEN_BRACE,
  OPEN_PAREN,
  opensBracket,
} from "../../data/symbols.js";
import { languageNamed } from "../../languages/index.js";
import { Kind, shapeOf, type Tokens } from "./tokens.js";

export interface Statement {
  /** Its first token, and how many it has. */
  readonly first: number;
  readonly size: number;
  /** Three hashes, each looser than the last: as typed, with names and strings hidden, and with all values alike. */
  readonly text: number;
  readonly shape: number;
  readonly outline: number;
}

const SEPARATORS = hashSet("; { }");
const BEFORE_DATA = hashSet("= ] ( ,");
const CONDITIONS = hashSet("if switch");

export function statementsOf(tokens: Tokens): Statement[] {
  const statements: Statement[] = [];
  let first = 0;
  /** Ends the statement before the token `end`, and begins the next at `next`. */
  const cut = (end: number, next: number = end): void => {
    if (end > first) statements.push(statementOf(tokens, first, end));
    first = next;
  };
  const { text } = tokens;
  const language = languageNamed(tokens.source.language);
  const isBraced = language?.bodies === "braces";
  const directive = language?.macros && hashText(language.macros.mark);
  let depth = 0;
  let dataDepth = 0;
  let inLoopHeader = false;
  for (let at = 0; at < text.length; at++) {
    const endsWithLine = isBraced ? text[first] === directive || text[at] === directive : depth === 0;
    if (endsWithLine && opensLine(tokens, at)) cut(at);
    // The braces of `a[] = {1, 2}` hold data, not statements.
    if (text[at] === OPEN_BRACE && (dataDepth > 0 || BEFORE_DATA.has(text[at - 1])) && isBraced) dataDepth++;
    else if (text[at] === CLOSE_BRACE && dataDepth > 0) dataDepth--;
    else if (isBraced && SEPARATORS.has(text[at])) {
      cut(at, at + 1);
      dataDepth = 0;
      if (!inLoopHeader) depth = 0;
    } else if (opensBracket(text[at])) {
      depth++;
      // Without its keyword, a `for` header is the three statements that a `while` loop has in its place.
      if (isBraced && text[at] === OPEN_PAREN && LOOPS.has(text[at - 1])) {
        cut(at - 1, at + 1);
        inLoopHeader = true;
        depth = 1;
      }
    } else if (closesBracket(text[at])) {
      depth = Math.max(0, depth - 1);
      if (!isBraced || depth > 0 || text[at] !== CLOSE_PAREN) continue;
      if (inLoopHeader) cut(at, at + 1);
      else if (CONDITIONS.has(text[first])) cut(at + 1);
      inLoopHeader = false;
    } else if (isBraced && text[at] === ELSE) cut(at + 1);
  }
  cut(text.length);
  return statements;
}

function opensLine({ source: { text }, start, end }: Tokens, token: number): boolean {
  for (let at = end[token - 1]; at < start[token]; at++) if (text[at] === "\n" && text[at - 1] !== "\\") return true;
  return false;
}

function statementOf(tokens: Tokens, first: number, end: number): Statement {
  const { kind, text } = tokens;
  let outline = EMPTY_HASH;
  for (let at = first; at < end; at++) outline = mix(outline, kind[at] === Kind.Fixed ? text[at] : kind[at]);
  return { first, size: end - first, text: hashRange(text, first, end), shape: shapeOf(tokens, first, end), outline };
}
