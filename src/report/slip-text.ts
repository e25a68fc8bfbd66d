import { counted } from "../data/figures.js";
import type { SlipLine } from "../data/report.js";
import type { BlockWriter } from "./block-text.js";
import { prose } from "./flow.js";
import { expandTabs } from "./listing.js";
import { questionOf, slipPlace } from "./slip-wording.js";
import { clip, printable } from "./terminal.js";

/** The terminal's account of the first `most` slips: the question, its line, and the same line of the other copy. */
export function* slipLines(writer: BlockWriter, most: number): Iterable<string> {
  const { paint, options } = writer;
  const slips = writer.analysis.report.slips ?? [];
  const shown = slips.slice(0, writer.limit(slips.length, most));
  const quoted = ({ line, code }: SlipLine): string => {
    const text = printable(expandTabs(code));
    return `${paint.dim(`${String(line).padStart(6)} │`)} ${options.all ? text : clip(text, options.columns - "123456 │ ".length)}`;
  };
  for (const slip of shown) {
    yield* writer.sentence([
      writer.place(slipPlace(slip)),
      ...prose("may have a slip.", paint.yellow),
      ...prose(questionOf(slip)),
    ]);
    yield quoted(slip);
    yield* writer.labelled("like", [writer.place(slipPlace(slip.original))]);
    yield quoted(slip.original);
    yield "";
  }
  if (shown.length < slips.length)
    yield* [...writer.sentence(prose(`Use --all to see ${counted(slips.length - shown.length, "more slip")}.`)), ""];
}
