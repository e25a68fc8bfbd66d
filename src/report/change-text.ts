import type { Analysis } from "../data/analysis.js";
import { counted } from "../data/figures.js";
import type { Block } from "../data/report.js";
import { type Additions, parted } from "./additions.js";
import { BlockWriter, type TextOptions } from "./block-text.js";
import { inChunks } from "./chunks.js";
import { prose } from "./flow.js";
import { type RewriteLimits, rewriteLines } from "./rewrite-text.js";
import { slipLines } from "./slip-text.js";
import { HOW_TO_SUPPRESS, MANNERS } from "./wording.js";

/** Without `--all`, a failure fits on a screen of 24 rows, with two for the hook runner's own output. */
const MOST = { rows: 22, slips: 2 } as const;

interface Version extends RewriteLimits {
  /** Lines of the new copy. */
  readonly quoted: number;
}

/** From the fullest to the shortest. The rewrite is cut last, since the author knows the code that they just wrote. */
const VERSIONS: readonly Version[] = [
  { quoted: 4, codeLines: 16, calls: 3 },
  { quoted: 1, codeLines: 16, calls: 2 },
  { quoted: 1, codeLines: 6, calls: 1 },
  { quoted: 1, codeLines: 2, calls: 1 },
];

/** Why `--staged` or `--since` failed, in the order of `added`. Then the slips that it adds, which fail nothing. */
export function changeText(analysis: Analysis, added: Additions, options: TextOptions): Iterable<string> {
  const writer = new BlockWriter(analysis, options);
  const failure = added.size > 0 ? [...failureLines(writer, added)] : [];
  const slips = [...slipLines(writer, MOST.slips)].slice(0, -1);
  return inChunks([...failure, ...(failure.length > 0 && slips.length > 0 ? [""] : []), ...slips], "\n");
}

/** The first block, as many more as fit, and only the places of the rest. */
function* failureLines(writer: BlockWriter, added: Additions): Iterable<string> {
  const entries = [...added];
  let shown = 0;
  let rows = 0;
  for (const [block, indices] of entries) {
    const room = MOST.rows - closingLines(writer, entries, shown + 1).length;
    const versions = VERSIONS.map((version) => [...blockLines(writer, block, indices, version)]);
    const lines = versions.find(({ length }) => length <= room) ?? versions[versions.length - 1];
    rows += lines.length;
    if (shown > 0 && !writer.options.all && rows + closingLines(writer, entries, shown + 1).length > MOST.rows) break;
    yield* lines;
    shown++;
  }
  yield* closingLines(writer, entries, shown);
}

function closingLines(writer: BlockWriter, entries: readonly [Block, readonly number[]][], shown: number): string[] {
  const rest = entries.slice(shown).map(([{ occurrences }, [first]]) => occurrences[first]);
  const verdict = prose(`This change adds repetition in ${counted(entries.length, "block")}.`, writer.paint.red);
  const others = rest.length > 0 ? [...prose("Use --all to see the rest:"), ...writer.places(rest)] : [];
  return [...writer.sentence([...verdict, ...others]), ...writer.sentence(prose(HOW_TO_SUPPRESS))];
}

function* blockLines(
  writer: BlockWriter,
  block: Block,
  indices: readonly number[],
  version: Version,
): Iterable<string> {
  const { fresh, existing } = parted(block, indices);
  const what = existing.length > 0 ? "repeats existing code" : "is new code that is repeated";
  yield* writer.sentence([writer.place(fresh[0]), ...prose(`${what}, ${MANNERS[block.kind]}`)]);
  yield* writer.code(block, indices[0], version.quoted);
  if (existing.length > 0) yield* writer.labelled("existing", writer.places(existing));
  if (fresh.length > 1) yield* writer.labelled("also new", writer.places(fresh.slice(1)));
  yield* writer.hint(block);
  yield* rewriteLines(writer, block, version);
  yield "";
}
