import type { TextRange } from "../../data/source.js";
import type { Lexemes } from "../../languages/lexemes.js";

const SUPPRESSION = /^\W*drymeter:[ \t]*(off|on|ignore-file)(?![\w-])/;

export interface Suppressions {
  readonly present: boolean;
  /** In order, and apart from each other. */
  readonly hidden: readonly TextRange[];
}

/** Reads the comments `drymeter: off`, `drymeter: on` and `drymeter: ignore-file`. */
export function readSuppressions({ source, comments }: Lexemes): Suppressions {
  const hidden: { start: number; end: number }[] = [];
  let present = false;
  for (const { start, end } of source.includes("drymeter:") ? comments : []) {
    const word = SUPPRESSION.exec(source.slice(start, end))?.[1];
    if (!word) continue;
    present = true;
    if (word === "ignore-file") return { present, hidden: [{ start: 0, end: source.length }] };
    const open = hidden.at(-1)?.end === source.length;
    // From the start of the line, so that the comment may trail the first statement that it hides.
    if (word === "off" && !open) hidden.push({ start: source.lastIndexOf("\n", start) + 1, end: source.length });
    else if (word === "on" && open) hidden[hidden.length - 1].end = start;
  }
  return { present, hidden };
}
