import type { LanguageName } from "../../data/source.js";
import { languageNamed } from "../../languages/index.js";
import { tokensOf } from "../../languages/lexer.js";
import { reservedWordsOf } from "../../languages/syntax.js";

/** The CSS class of each kind of token; index 0 is plain code. */
export const TOKEN_CLASSES = ["", "com", "str", "num", "key", "fun"] as const;
export const [COMMENT, STRING] = [TOKEN_CLASSES.indexOf("com"), TOKEN_CLASSES.indexOf("str")];

const CLASS_OF = { comment: "com", string: "str", number: "num", symbol: "" } as const;

/** For each code unit of `text`, an index of `TOKEN_CLASSES`. It colours code for the eye and has no say in a score. */
export function highlight(text: string, name: LanguageName): Uint8Array {
  const kinds = new Uint8Array(text.length);
  const language = languageNamed(name);
  if (!language) return kinds;
  const reserved = new Set(reservedWordsOf(language).split(" "));
  for (const { kind, start, end } of tokensOf(text, language.lexical)) {
    const paint = (style: (typeof TOKEN_CLASSES)[number], from: number = start): unknown =>
      kinds.fill(TOKEN_CLASSES.indexOf(style), from, end);
    if (kind !== "word") paint(CLASS_OF[kind]);
    else if (start > 0 && text[start - 1] === language.keywordMark) paint("key", start - 1);
    else if (reserved.has(text.slice(start, end))) paint("key");
    else if (text[end] === "(") paint("fun");
  }
  return kinds;
}
