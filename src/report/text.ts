import { sumTotals } from "../core/score/totals.js";
import type { Analysis } from "../data/analysis.js";
import { counted, figure } from "../data/figures.js";
import type { Block, FileReport, Occurrence, Totals } from "../data/report.js";
import type { Role } from "../data/source.js";
import { BlockWriter, type TextOptions } from "./block-text.js";
import { inChunks } from "./chunks.js";
import { prose, separated, type Word } from "./flow.js";
import { type Section, sectionsOf, underFiles } from "./lead-order.js";
import { resample } from "./ranking.js";
import { rewriteLines } from "./rewrite-text.js";
import { slipLines } from "./slip-text.js";
import { type Paint, type Palette, padEnd, printable, widthOf } from "./terminal.js";
import { bandOf, type Caveat, caveatsOf, MANNERS, scoreText } from "./wording.js";

/** Without `--all`, the report is a few screens long however large the project. */
const MOST = { files: 10, blocks: 12, codeLines: 8, caveatItems: 5, places: 5, calls: 4, slips: 5 } as const;
/** A rewrite is what the reader came for, so it has this many times the lines of the copy that is quoted. */
const REWRITE_ROOM = 3;
/** With more files than are shown, the reader wants a place to start and not a full account. */
const MOST_IN_PROJECT = { blocks: 5, codeLines: 5 } as const;
const TITLES: Readonly<Record<Role, string>> = {
  source: "Source",
  test: "Tests",
  vendored: "Vendored",
  generated: "Generated",
};
const PLOT_LEVELS = "▁▂▃▄▅▆▇█";
const PLOT_WIDTH = 24;
const SCORE_WIDTH = "DRY 100.0".length;

/** The terminal report: the blocks that save most under their files, the worst other files, and then a summary. */
export function textReport(analysis: Analysis, options: TextOptions): Iterable<string> {
  return inChunks(reportLines(new BlockWriter(analysis, options)), "\n");
}

function* reportLines(writer: BlockWriter): Iterable<string> {
  const { report } = writer.analysis;
  const sections = sectionsOf(report);
  const left = { files: report.files.length, blocks: report.blocks.length };
  // The later sections are only summed up.
  for (const section of writer.options.all ? sections : sections.slice(0, 1)) {
    if (section !== sections[0]) yield* [writer.paint.bold(`${TITLES[section.role]}:`), ""];
    const isProject = section.files.length > MOST.files + 1;
    const most = isProject ? MOST_IN_PROJECT : MOST;
    const lessons = section.blocks.filter(({ block }) => writer.options.all || !block.partOf);
    const blocks = lessons.slice(0, writer.limit(lessons.length, most.blocks));
    const files = underFiles(blocks, section.files).slice(0, writer.limit(section.files.length, MOST.files));
    yield* fileLines(writer, files, most.codeLines);
    left.files -= files.length;
    left.blocks -= blocks.length;
  }
  // Last, where a long report cannot scroll a bug away.
  yield* slipLines(writer, MOST.slips);
  if (sections.length > 1) {
    for (const section of sections) yield* sectionSummary(writer, section);
  }
  yield* summary(writer);
  yield* omissions(writer, left.files, left.blocks);
}

function* fileLines(writer: BlockWriter, files: readonly [FileReport, Block[]][], codeLines: number): Iterable<string> {
  const pathWidth = files
    .map(([file]): number => widthOf(printable(file.path)))
    .filter((width: number): boolean => width <= pathRoom(writer))
    .reduce((widest: number, width: number): number => Math.max(widest, width), 0);
  for (const [at, [file, blocks]] of files.entries()) {
    yield* heading(writer, file, pathWidth);
    for (const block of blocks) yield* blockLines(writer, block, file.path, codeLines);
    if (blocks.length > 0 || at === files.length - 1) yield "";
  }
}

function scorePaint(paint: Palette, score: number | null): Paint {
  return { high: paint.green, middle: paint.yellow, low: paint.red, none: paint.dim }[bandOf(score)];
}

/** What a heading has left for its path. */
function pathRoom(writer: BlockWriter): number {
  return writer.options.columns - SCORE_WIDTH - PLOT_WIDTH - 4;
}

function heading(writer: BlockWriter, file: FileReport, pathWidth: number): string[] {
  const { paint } = writer;
  const path = printable(file.path);
  const colour = scorePaint(paint, file.score);
  const verdict =
    file.score === null
      ? paint.dim("no logic")
      : `${colour(`DRY ${scoreText(file.score).padStart(5)}`)}  ${plot(writer, file, colour)}`;
  if (widthOf(path) <= pathWidth) return [`${paint.bold(padEnd(path, pathWidth))}  ${verdict}`];
  return [paint.bold(path), `${" ".repeat(pathWidth)}  ${verdict}`];
}

/** The file from its first line to its last: the lowest bar where nothing repeats, higher ones for more. */
function plot({ analysis, paint, options }: BlockWriter, file: FileReport, colour: Paint): string {
  const width = Math.max(0, Math.min(PLOT_WIDTH, options.columns - SCORE_WIDTH - 4));
  // A file without repeats need not be read.
  const shares = resample(file.redundantTokens > 0 ? analysis.plot(file.path) : [], width);
  const bars = shares.map(
    (share: number): string => PLOT_LEVELS[Math.ceil(Math.min(1, share) * (PLOT_LEVELS.length - 1))],
  );
  return bars.join("").replace(/▁+|[^▁]+/g, (run: string): string => (run[0] === "▁" ? paint.dim : colour)(run));
}

function* blockLines(writer: BlockWriter, block: Block, path: string, codeLines: number): Iterable<string> {
  const lead = block.occurrences.findIndex((occurrence: Occurrence): boolean => occurrence.path === path);
  yield "";
  yield* writer.sentence(
    [...copiesAt(writer, block, lead), ...prose(`${figure(block.occurrences.length)} copies, ${MANNERS[block.kind]}`)],
    "  ",
  );
  yield* writer.code(block, lead, codeLines);
  yield* writer.differences(block, lead);
  yield* writer.hint(block);
  yield* rewriteLines(writer, block, { codeLines: REWRITE_ROOM * codeLines, calls: MOST.calls });
}

/** Such as "grid.c:8-12, 14-18 and 20-24 are". */
function copiesAt(writer: BlockWriter, { occurrences, kind }: Block, lead: number): Word[] {
  const [first, last] = [occurrences[0], occurrences[occurrences.length - 1]];
  // The rounds of a run follow each other, so one range says where they all are.
  if (kind === "run" && !writer.options.all && first.path === last.path && first.cell === last.cell)
    return [writer.place({ ...first, endLine: last.endLine }), { text: "holds" }];
  const ordered = [occurrences[lead], ...occurrences.toSpliced(lead, 1)];
  const shown = ordered.slice(0, writer.limit(ordered.length, MOST.places)).map((occurrence, at): Word => {
    const word = writer.place(occurrence);
    const isSameFile = at > 0 && occurrence.path === ordered[at - 1].path;
    return isSameFile ? { ...word, text: word.text.slice(printable(occurrence.path).length + 1) } : word;
  });
  const end =
    shown.length < ordered.length ? { text: `${figure(ordered.length - shown.length)} more` } : (shown.pop() as Word);
  return [...separated(shown, ","), { text: "and" }, end, { text: "are" }];
}

function* summary(writer: BlockWriter): Iterable<string> {
  const { report } = writer.analysis;
  yield* writer.sentence(verdict(writer.paint, report, report.files.length, report.blocks.length));
  for (const caveat of caveatsOf(report)) yield* caveatLines(writer, caveat);
}

function sectionSummary(writer: BlockWriter, { role, files, blocks }: Section): string[] {
  const lines = blocks.reduce((sum: number, { block }): number => sum + block.linesToSave, 0);
  const words = verdict(writer.paint, sumTotals(files, lines), files.length, blocks.length);
  return writer.sentence([{ text: `${TITLES[role]}:` }, ...words]);
}

function verdict(paint: Palette, { score, linesToSave }: Totals, fileCount: number, blocks: number): Word[] {
  const files = counted(fileCount, "file");
  if (score === null) return prose(`No score: there is no logic in ${files}.`);
  const colour = scorePaint(paint, score);
  const saving = linesToSave > 0 ? `, about ${counted(linesToSave, "line")} to save` : "";
  const found = blocks > 0 ? counted(blocks, "repeated block") + saving : "no repeats";
  return [
    { text: `DRY ${scoreText(score)}`, paint: (text: string) => paint.bold(colour(text)) },
    ...prose(`in ${files}: ${found}.`),
  ];
}

function* caveatLines(writer: BlockWriter, { title, items }: Caveat): Iterable<string> {
  const shown = items.slice(0, writer.limit(items.length, MOST.caveatItems));
  const words = shown.flatMap(({ name, detail }, at: number): Word[] => {
    const item = [{ text: printable(name) }, ...prose(detail === undefined ? "" : `(${detail})`, writer.paint.dim)];
    return item.with(-1, { ...item[item.length - 1], after: at + 1 < shown.length ? "," : "" });
  });
  if (shown.length < items.length) words.push({ text: `and ${counted(items.length - shown.length, "more", "more")}` });
  yield* writer.sentence([...prose(`${title}:`, writer.paint.yellow), ...words], "  ");
}

function omissions(writer: BlockWriter, files: number, blocks: number): string[] {
  const left = [blocks > 0 && counted(blocks, "block"), files > 0 && counted(files, "file")].filter(Boolean);
  if (left.length === 0 && !writer.hasCut) return [];
  const what = left.length > 0 ? `Not shown: ${left.join(" and ")}.` : "Some details were cut.";
  return writer.sentence(prose(`${what} Use --all to see everything.`, writer.paint.dim));
}
