// A block's rewrite, or why there is none, for a terminal.

import { counted } from "../data/figures.js";
import type { Block } from "../data/report.js";
import type { BlockWriter } from "./block-text.js";
import { prose } from "./flow.js";
import { expandTabs } from "./listing.js";
import { obstacleText } from "./obstacle-text.js";
import { clip, printable } from "./terminal.js";
import { NAMES_ARE_YOURS, rewriteHeadings } from "./wording.js";

export interface RewriteLimits {
  readonly codeLines: number;
  readonly calls: number;
}

const GUTTER = 6;

export function* rewriteLines(writer: BlockWriter, block: Block, most: RewriteLimits): Iterable<string> {
  const { paint, options } = writer;
  const { rewrite, obstacle } = writer.analysis.rewrites?.of(block) ?? {};
  if (obstacle)
    yield* writer.labelled("", prose(`No rewrite is shown, because ${printable(obstacleText(obstacle))}.`, paint.dim));
  if (!rewrite) return;
  const fitted = (margin: string, code: string): string => {
    const line = printable(expandTabs(code));
    const shown = options.all ? line : clip(line, Math.max(4, options.columns - margin.length));
    writer.hasCut ||= shown !== line;
    return (paint.dim(margin) + paint.green(shown)).trimEnd();
  };
  const rest = (count: number, noun: string): string[] =>
    count > 0 ? [paint.dim(`${" ".repeat(GUTTER)} ┆ ${counted(count, `more ${noun}`)}`)] : [];
  const headings = rewriteHeadings(rewrite);
  if (rewrite.code) {
    const lines = rewrite.code.split("\n");
    const shown = lines.slice(0, writer.limit(lines.length, most.codeLines));
    const note = rewrite.addsNames ? prose(`(${NAMES_ARE_YOURS})`, paint.dim) : [];
    yield* writer.sentence([...prose(headings.code, paint.bold), ...note], "  ");
    yield* shown.map((line) => fitted(`${" ".repeat(GUTTER)} │ `, line));
    yield* rest(lines.length - shown.length, "line");
  }
  if (rewrite.calls.length === 0) return;
  const calls = rewrite.calls.slice(0, writer.limit(rewrite.calls.length, most.calls));
  yield `  ${paint.bold(headings.calls)}`;
  for (const { line, code } of calls)
    yield* code.split("\n").map((row, at) => fitted(`${(at === 0 ? String(line) : "").padStart(GUTTER)} │ `, row));
  yield* rest(rewrite.calls.length - calls.length, "call");
}
