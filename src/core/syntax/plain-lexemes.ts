// Lexemes without a tree: for other languages, macro bodies, and text that the parser gave up on.
import { remembered } from "../../data/collections.js";
import { hashSet, hashText } from "../../data/hash.js";
import { TokenKind } from "../../data/kinds.js";
import { hashString } from "../../data/symbols.js";
import type { Lexemes } from "../../languages/lexemes.js";
import { type LexicalRules, PLAIN_TEXT, tokensOf } from "../../languages/lexer.js";

const SETS = hashSet("= += -= *= /= %= ++ --");

/** A fragment may start or end within a string, so its quotes are trusted no more than those of plain text. */
const fragmentRules = remembered(({ comment }: LexicalRules): LexicalRules => ({ ...PLAIN_TEXT, comment }));

/** Appends the tokens of `source[from, to)`. */
export function lexPlain(lexemes: Lexemes, from: number, to: number): void {
  const { source, language } = lexemes;
  for (const { kind, start, end } of tokensOf(source, language && fragmentRules(language.lexical), from, to)) {
    if (kind === "comment") lexemes.comments.push({ start, end });
    else if (kind === "word" && !language) lexemes.add(TokenKind.Word, hashText(source, start, end), start, end);
    else if (kind === "word") lexemes.addWord(TokenKind.Variable, start, end);
    else if (kind === "number") lexemes.addNumber(start, end);
    else if (kind === "string") lexemes.add(TokenKind.String, hashString(source, start + 1, end - 1), start, end);
    else {
      lexemes.addSymbol(start, end, !language);
      markTarget(lexemes);
    }
  }
}

/** Without a tree, a variable is known to be set by the operator after it. */
function markTarget({ kind, text, size }: Lexemes): void {
  if (kind[size - 2] === TokenKind.Variable && SETS.has(text[size - 1])) kind[size - 2] = TokenKind.Target;
}
