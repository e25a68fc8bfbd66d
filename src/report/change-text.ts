import type { Analysis } from "../model/analysis.js";
import type { Block } from "../model/report.js";
import { type Additions, parted } from "./additions.js";
import { BlockWriter, type TextOptions } from "./block-text.js";
import { inChunks } from "./chunks.js";
import { prose } from "./flow.js";
import { counted, HOW_TO_SUPPRESS, MANNERS } from "./wording.js";

/** Without `--all`, a failure fits on a screen or two, with the hook runner's own output. */
const MOST = { blocks: 5, codeLines: 4 } as const;

/** Why `--staged` or `--since` failed. Nothing if the change adds no repetition. */
export function changeText(analysis: Analysis, added: Additions, options: TextOptions): Iterable<string> {
  return added.size > 0 ? inChunks(failureLines(new BlockWriter(analysis, options), added), "\n") : [];
}

function* failureLines(writer: BlockWriter, added: Additions): Iterable<string> {
  const { paint } = writer;
  const shown = [...added].slice(0, writer.limit(added.size, MOST.blocks));
  for (const [block, indices] of shown) yield* blockLines(writer, block, indices);
  const rest = shown.length < added.size ? ` The first ${shown.length} are shown; use --all to see every one.` : "";
  const verdict = prose(`This change adds repetition in ${counted(added.size, "block")}.`, paint.red);
  yield* writer.sentence([...verdict, ...prose(rest)]);
  yield* writer.sentence(prose(HOW_TO_SUPPRESS));
}

function* blockLines(writer: BlockWriter, block: Block, indices: readonly number[]): Iterable<string> {
  const { fresh, existing } = parted(block, indices);
  const what = existing.length > 0 ? "repeats existing code" : "is new code that is repeated";
  yield* writer.sentence([writer.place(fresh[0]), ...prose(`${what}, ${MANNERS[block.kind]}`)]);
  yield* writer.code(block, indices[0], MOST.codeLines);
  if (existing.length > 0) yield* writer.labelled("existing", writer.places(existing));
  if (fresh.length > 1) yield* writer.labelled("also new", writer.places(fresh.slice(1)));
  yield* writer.hint(block);
  yield "";
}
