export interface TerminalOptions {
  readonly colour: boolean;
  readonly columns: number;
}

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

const PLAIN_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff\u200b-\u200d\u2060-\u2064\ufeff]/u;
// East Asian Wide and Fullwidth, by whole blocks: a few rare narrow characters count as 2, which only cuts a line early.
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}]/u;
const EMOJI_SELECTOR = "\ufe0f";

function cellsOf(character: string): number {
  // The selector widens the narrow symbol before it.
  if (character < "\x7f" || character === EMOJI_SELECTOR) return 1;
  if (ZERO_WIDTH.test(character)) return 0;
  return WIDE.test(character) ? 2 : 1;
}

/** How many columns printable, uncoloured `text` takes. */
export function widthOf(text: string): number {
  if (PLAIN_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

/** The longest start of `text` that fits in `width` columns. */
export function fitting(text: string, width: number): string {
  let end = 0;
  let used = 0;
  for (const character of text) {
    used += cellsOf(character);
    if (used > width) break;
    end += character.length;
  }
  return text.slice(0, end);
}

/** `text`, ending in "…" if it had to be cut to fit. */
export function clip(text: string, width: number): string {
  return fitting(text, width).length === text.length ? text : `${fitting(text, width - 1)}…`;
}

/** `text` with spaces after it, up to `width` columns. */
export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

export type Paint = (text: string) => string;
export type Palette = Readonly<Record<keyof typeof STYLES, Paint>>;

// Only the terminal's own eight colours, which its theme keeps readable on its background.
const STYLES = { bold: "1", dim: "2", red: "31", green: "32", yellow: "33", cyan: "36", marked: "1;4;35" } as const;

/** Functions that colour a text, or that leave it as it is. */
export function palette(colour: boolean): Palette {
  const paints = Object.entries(STYLES).map(([name, code]): [string, Paint] => [
    name,
    (text: string): string => (colour && text ? `\x1b[${code}m${text}\x1b[0m` : text),
  ]);
  return Object.fromEntries(paints) as Palette;
}
