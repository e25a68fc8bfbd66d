import type { LanguageName } from "../../data/source.js";
import { languageNamed } from "../../languages/index.js";
import type { Language } from "../../languages/language.js";

/** The CSS class of each kind of token; index 0 is plain code. Each is a group of a language's pattern, in order. */
export const TOKEN_CLASSES = ["", "com", "str", "num", "key", "fun"] as const;

const NUMBER = /\b\d(?:[\w.]|'(?=\w))*/;
const CALLED = /\b[A-Za-z_]\w*(?=\()/;

function patternOf({ keywords, typeWords, literalWords, highlight }: Language): RegExp {
  const { comment, string, marked, words } = highlight;
  const reserved = `${keywords} ${typeWords} ${literalWords} ${words}`.trim().split(/ +/).join("|");
  const keyword = `${marked ? `${marked.source}|` : ""}\\b(?:${reserved})\\b`;
  return new RegExp(`(${[comment.source, string.source, NUMBER.source, keyword, CALLED.source].join(")|(")})`, "g");
}

/** For each code unit of `text`, an index of `TOKEN_CLASSES`. It colours code for the eye and has no say in a score. */
export function highlight(text: string, language: LanguageName): Uint8Array {
  const kinds = new Uint8Array(text.length);
  const grammar = languageNamed(language);
  for (const match of grammar ? text.matchAll(patternOf(grammar)) : []) {
    kinds.fill(match.indexOf(match[0], 1), match.index, match.index + match[0].length);
  }
  return kinds;
}
