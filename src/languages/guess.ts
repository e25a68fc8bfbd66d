// What can be told of a text without a parse.
import type { LanguageName } from "../data/source.js";
import { firstLanguage, LANGUAGES, languageNamed } from "./index.js";

/** `language`, unless another of its family claims the file. */
export function dialectOf(language: LanguageName, path: string, text: string): LanguageName {
  const own = languageNamed(language)?.family;
  return firstLanguage(({ family, claims }) => family === own && claims?.(path, text)) ?? language;
}

/** For code that comes with no name. */
export function guessLanguage(text: string): LanguageName | undefined {
  const [first, second] = Object.entries(LANGUAGES)
    .map(([name, { typicalLines }]) => ({ name, lines: (typicalLines && text.match(typicalLines)?.length) ?? 0 }))
    .sort((one, other) => other.lines - one.lines);
  if (first.lines === second.lines) return undefined;
  // The languages with braces have the same typical lines, and only their own signs tell them apart.
  const signed = languageNamed(first.name)?.shebang ? undefined : firstLanguage(({ ownLine }) => ownLine?.test(text));
  return signed ?? dialectOf(first.name as LanguageName, "", text);
}

/** Whether it reads as a language whose files are run as they are. */
export const readsAsScript = (text: string): boolean => Boolean(languageNamed(guessLanguage(text) ?? "")?.shebang);

/** An included list of numbers has none. */
export const hasStatementEnd = (text: string): boolean => text.includes(";");

const STATEMENT_LIKE = /[;:{}]\s*$|\w\(|[\w\]]\s*[-+*/]?=|^\s*(?:import|from|return|#\s*define)\b/;
const COMMENT_OR_BLANK = /^\s*(?:$|#(?!\s*define)|\/[/*]|\*)/;

/** Whether at least half of a text's lines have the form of statements, as those of prose and data do not. */
export function looksLikeCode(text: string): boolean {
  const lines = text.split("\n").filter((line) => !COMMENT_OR_BLANK.test(line));
  return lines.length > 0 && 2 * lines.filter((line) => STATEMENT_LIKE.test(line)).length >= lines.length;
}

// A `#` before a word is a directive of C, which ends the leading comment.
const LEADING_COMMENTS = /^(?:\s|\/\/.*|#(?![ \t]*(?:include|define|if|pragma)).*|\/\*[\s\S]*?\*\/|"""[\s\S]*?""")*/;

/** In any language. */
export const leadingComment = (text: string): string => LEADING_COMMENTS.exec(text)?.[0] ?? "";
