import { counted, figure, lineText } from "../data/figures.js";
import type { BlockKind, FileReport, Occurrence, Report, Rewrite } from "../data/report.js";

/** How a block's copies relate, to follow "3 copies,". */
export const MANNERS: Readonly<Record<BlockKind, string>> = {
  exact: "word for word",
  renamed: "with other names or values",
  near: "with some statements changed",
  run: "back to back",
};

export const HOW_TO_SUPPRESS =
  'If the repeat is deliberate, put it between a "drymeter: off" comment and a "drymeter: on" comment.';

export const NAMES_ARE_YOURS = "the new names are yours to improve";

export function rewriteHeadings({ code, isPartial }: Rewrite): { code: string; calls: string } {
  return {
    code: isPartial ? "Write the shared part once:" : "Write it once:",
    calls: code ? "and call it:" : "Call it:",
  };
}

export function scoreText(score: number | null): string {
  return score === null ? "–" : score.toFixed(1);
}

export type Band = "high" | "middle" | "low" | "none";

/** A tenth of the logic repeated is worth a look, and three tenths is copy and paste. Only colours depend on these. */
const HIGH_FROM = 90;
const MIDDLE_FROM = 70;

export function bandOf(score: number | null): Band {
  if (score === null) return "none";
  if (score >= HIGH_FROM) return "high";
  return score >= MIDDLE_FROM ? "middle" : "low";
}

/** `game.py:5-11`, which editors and terminals open, or `game.ipynb:cell 3:5-11`. */
export function placeText({ path, cell, startLine, endLine }: Occurrence): string {
  return `${path}:${cell === undefined ? "" : `cell ${cell}:`}${startLine}${endLine > startLine ? `-${endLine}` : ""}`;
}

/** Something that a reader must know to trust the score, and the files that it concerns. */
export interface Caveat {
  readonly title: string;
  readonly items: readonly { readonly name: string; readonly detail?: string }[];
}

export function caveatsOf(report: Pick<Report, "files" | "skipped" | "passedOver">): Caveat[] {
  const broken = report.files.filter((file: FileReport): boolean => file.syntaxErrors);
  const hiding = report.files.filter((file: FileReport): boolean => file.hiddenLines > 0);
  const hidden = hiding.reduce((sum: number, file: FileReport): number => sum + file.hiddenLines, 0);
  const passed = Object.entries(report.passedOver).sort((a, b): number => b[1] - a[1]);
  const passedCount = passed.reduce((sum: number, [, count]): number => sum + count, 0);
  const caveats: Caveat[] = [
    {
      title: `${counted(report.skipped.length, "file")} skipped`,
      items: report.skipped.map(({ path, reason }) => ({ name: path, detail: reason })),
    },
    {
      title: `Could not fully parse ${counted(broken.length, "file")}, analysed all the same`,
      items: broken.map(({ path, unparsedAt }) => ({ name: path, detail: unparsedAt && lineText(unparsedAt) })),
    },
    {
      title: `${counted(hidden, "line")} hidden by drymeter comments`,
      items: hiding.map(({ path, hiddenLines }) => ({ name: path, detail: figure(hiddenLines) })),
    },
    {
      title: `${figure(passedCount)} passed over`,
      items: passed.map(([name, count]) => ({ name, detail: figure(count) })),
    },
  ];
  return caveats.filter(({ items }: Caveat): boolean => items.length > 0);
}

/** Code that may span lines, with each break and the indentation after it as one space. */
export function oneLine(code: string): string {
  return code.replace(/[\n\t][\n\t ]*/g, " ");
}
