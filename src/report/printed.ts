// A report as JSON gives it, with each plan in words.
import type { Outcome } from "../data/analysis.js";
import type { Remedy } from "../data/plan.js";
import type { Block, Report, Rewrite } from "../data/report.js";
import type { GradeReport } from "../grade/types.js";
import { hintOf } from "./hint.js";
import { obstacleText } from "./obstacle-text.js";

export type Advice = "call" | "function" | "loop" | "table" | "hoist" | "template";

export interface PrintedBlock extends Omit<Block, "plan"> {
  /** What `hint` says to do. Later versions may add words. Absent from the reports of versions before 0.3. */
  remedy?: string;
  /** The nearest of six fixed words. */
  advice: Advice;
  hint: string;
  /** Only with `--rewrites`, and only where the plan's preconditions hold. */
  rewrite?: Rewrite;
  /** Only with `--rewrites`: why the remedy has no `rewrite`, if `hint` does not say so itself. */
  obstacle?: string;
}

/** What `--format json` prints. */
export interface PrintedReport extends Omit<Report, "blocks"> {
  /** Largest saving first. */
  blocks: PrintedBlock[];
}

const ADVICE: Readonly<Record<Remedy["kind"], Advice>> = {
  call: "call",
  library: "call",
  variable: "function",
  superclass: "function",
  merge: "hoist",
  hoist: "hoist",
  select: "hoist",
  table: "table",
  loop: "loop",
  template: "template",
  function: "function",
};

export function printedBlock(block: Block, { rewrite, obstacle }: Outcome = {}): PrintedBlock {
  const { plan, linesToSave, ...found } = block;
  const { kind, of } = plan.remedy;
  // Such rounds need an array first, and then become a loop.
  const advice = of === "round variables" ? "loop" : ADVICE[kind];
  return {
    ...found,
    remedy: kind,
    advice,
    hint: hintOf(block),
    linesToSave,
    ...(rewrite && { rewrite }),
    ...(obstacle && { obstacle: obstacleText(obstacle) }),
  };
}

export const printed = <Holder extends Pick<Report, "blocks">>(
  holder: Holder,
  outcomeOf?: (block: Block) => Outcome,
): Omit<Holder, "blocks"> & Pick<PrintedReport, "blocks"> => ({
  ...holder,
  blocks: holder.blocks.map((block) => printedBlock(block, outcomeOf?.(block))),
});

export const printedGrades = (report: GradeReport): object => ({
  ...report,
  submissions: report.submissions.map((one) => ({ ...printed(one), ...(one.tests && { tests: printed(one.tests) }) })),
});
