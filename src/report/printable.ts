// Apart from terminal.ts, which needs Node, because the pages' script uses it too.

/** What could move the cursor, start an escape or reorder the text around it; also halves of surrogate pairs. */
export const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** `text` on one line, with each character that a terminal would act on spelled out, as in `\x1b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character: string): string => {
    const hex = character.charCodeAt(0).toString(16);
    return SHORT_ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, "0")}` : `\\x${hex.padStart(2, "0")}`);
  });
}

/** The same for text of many lines, which keeps its line ends and tabs. */
export const printableLines = (text: string): string => text.replace(/(?:[^\t\r\n]|\r(?!\n))+/g, printable);

/** GitHub's runner obeys a line of its log that begins with `::`, or has `##[` anywhere. A space of no width breaks both. */
export const withoutCommands = (text: string): string =>
  text.replaceAll("##[", "##\u200b[").replace(/^([^\S\n]*:):/gm, "$1\u200b:");
