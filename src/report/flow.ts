import { fitting, type Paint, printable, widthOf } from "./terminal.js";

/** Printable text that stays on one line, unless `splits` lets a word too long for any line be broken. */
export interface Word {
  readonly text: string;
  readonly paint?: Paint;
  readonly splits?: boolean;
  /** Unpainted punctuation that follows it. */
  readonly after?: string;
}

export function prose(text: string, paint?: Paint): Word[] {
  return printable(text)
    .split(" ")
    .filter(Boolean)
    .map((word: string): Word => ({ text: word, paint, splits: true }));
}

/** `words` with `mark` after each but the last. */
export function separated(words: readonly Word[], mark: string): Word[] {
  return words.map((word: Word, at: number): Word => (at + 1 < words.length ? { ...word, after: mark } : word));
}

/**
 * Fills lines with words. The first line begins with `label`, and the others are indented as far.
 * A word that must stay whole gives up its indentation if that makes it fit, and otherwise overflows.
 */
export function flow(words: readonly Word[], columns: number, label: string = "", paintLabel?: Paint): string[] {
  const margin = widthOf(label);
  const room = Math.max(2, columns - margin);
  const lines: string[] = [];
  let line = paintLabel?.(label) ?? label;
  let used = 0;
  for (const { text, paint, after = "" } of words.flatMap((word: Word): Word[] => split(word, room))) {
    const width = widthOf(text) + after.length;
    if (used > 0 ? used + 1 + width > room : width > room) {
      if (used > 0 || label.trim()) lines.push(used > 0 ? line : (paintLabel?.(label.trimEnd()) ?? label.trimEnd()));
      line = " ".repeat(width > columns ? margin : Math.min(margin, columns - width));
      used = 0;
    }
    line += (used > 0 ? " " : "") + (paint?.(text) ?? text) + after;
    used += (used > 0 ? 1 : 0) + width;
  }
  return [...lines, line];
}

function split(word: Word, room: number): Word[] {
  const width = Math.max(2, room - (word.after?.length ?? 0));
  if (!word.splits || widthOf(word.text) <= width) return [word];
  const parts: Word[] = [];
  for (let rest = word.text; rest; ) {
    const text = fitting(rest, width);
    rest = rest.slice(text.length);
    parts.push({ text, paint: word.paint, after: rest ? "" : word.after });
  }
  return parts;
}
