// GitHub Flavored Markdown, for a step summary or a comment on a pull request.
import type { Analysis } from "../data/analysis.js";
import { counted, figure } from "../data/figures.js";
import { placeOf } from "../data/lines.js";
import type { Report, Slip, SlipLine } from "../data/report.js";
import type { Additions } from "./additions.js";
import { type Checkout, type Finding, findingsOf, NO_CHECKOUT, othersText, rooted, secondCopy } from "./findings.js";
import { hintOf } from "./hint.js";
import { expandTabs, type Listing, lineRange, linesOf, listings } from "./listing.js";
import { printable, withoutCommands } from "./printable.js";
import { worstFirst } from "./ranking.js";
import { questionOf, SLIP_TITLE, slipPlace } from "./slip-wording.js";
import { caveatsOf, HOW_TO_SUPPRESS, MANNERS, placeText, rewriteHeadings, scoreText } from "./wording.js";

/** A comment holds 65,536 characters, far less than a step summary. The rest is for the closing lines. */
const ROOM = 65_536 - 500;
/** So that one entry, or the opening, is only a small part of that. */
const MOST = {
  files: 10,
  caveatItems: 5,
  codeLines: 8,
  rewriteLines: 40,
  columns: 200,
  proseCharacters: 2000,
} as const;

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** A row of backticks that is longer than any in `text`. */
const ticksFor = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

function span(code: string): string {
  const text = printable(cut(code, MOST.columns));
  const pad = /^[` ]|[` ]$/.test(text) ? " " : "";
  return ticksFor(text, 1) + pad + text + pad + ticksFor(text, 1);
}

/** A sentence with code between backticks. The code may hold backticks too, so what seems prose is escaped as well. */
function sentence(text: string): string {
  const plain = (part: string): string => printable(part).replace(/[\\`*_[\]<>&~|$!#@]/g, "\\$&");
  return cut(text, MOST.proseCharacters)
    .split(/`([^`]+)`(?!`)/)
    .map((part, at) => (at % 2 ? span(part) : plain(part)))
    .join("");
}

function fenced(lines: readonly string[], language: string): string {
  const code = lines.map((line) => printable(expandTabs(cut(line, MOST.columns)))).join("\n");
  return `${ticksFor(code, 3)}${language}\n${code}\n${ticksFor(code, 3)}`;
}

function quoted(listing: Listing, line: number): string {
  const { start, end } = lineRange(listing, line);
  return `${String(placeOf(listing, line).line).padStart(4)}  ${listing.text.slice(start, end)}`;
}

/** An entry for each block or, given `added`, for each new copy. */
export function markdownReport(analysis: Analysis, added?: Additions, checkout: Checkout = NO_CHECKOUT): string[] {
  const listing = listings(analysis);
  const entryFor = (finding: Finding): string[] => {
    const { block, index } = finding;
    const file = listing(block.occurrences[index].path);
    const { first, last } = linesOf(file, analysis.copies(block)[index]);
    const lines = Array.from({ length: Math.min(last - first + 1, MOST.codeLines) }, (_, at) =>
      quoted(file, first + at),
    );
    if (first + lines.length <= last) lines.push(`      … ${counted(last - first + 1 - lines.length, "more line")}`);
    const rewrite = analysis.rewrites?.of(block).rewrite;
    const code = rewrite?.code ? rewrite.code.trimEnd().split("\n") : [];
    const isShown = rewrite && code.length > 0 && code.length <= MOST.rewriteLines;
    return [
      `### ${span(placeText(rooted(block.occurrences[index], checkout)))}`,
      `Repeats ${othersText(finding, added, checkout, span)}, ${MANNERS[block.kind]}. ${sentence(hintOf(block))}`,
      fenced(lines, file.language),
      ...(isShown ? [rewriteHeadings(rewrite).code, fenced(code, file.language)] : []),
    ];
  };
  const slipEntry = (slip: Slip): string[] => {
    const [place, original] = [slip, slip.original].map((line) => span(placeText(rooted(slipPlace(line), checkout))));
    const shown = ({ path, line, code }: SlipLine): string =>
      fenced([`${String(line).padStart(4)}  ${code}`], analysis.source(path).language);
    return [
      `### ${SLIP_TITLE} at ${place}`,
      sentence(questionOf(slip)),
      shown(slip),
      `The other copy, at ${original}:`,
      shown(slip.original),
    ];
  };
  const entries = [
    ...(analysis.report.slips ?? []).map((slip) => () => slipEntry(slip)),
    ...findingsOf(analysis, added, secondCopy).map((finding) => () => entryFor(finding)),
  ];

  const written = (paragraphs: readonly string[]): string =>
    withoutCommands(paragraphs.map((text) => `${text}\n\n`).join(""));
  let text = written(added ? changeOpening(added) : scanOpening(analysis.report, checkout));
  text += written(caveatLines(analysis.report));
  let shown = 0;
  for (; shown < entries.length; shown++) {
    const entry = written(entries[shown]());
    if (text.length + entry.length > ROOM) break;
    text += entry;
  }
  if (shown < entries.length)
    text += written([
      `${counted(entries.length - shown, "more finding")} did not fit. Use \`--format json\` to see all.`,
    ]);
  if (added?.size) text += written([HOW_TO_SUPPRESS]);
  return [text.slice(0, -1)];
}

function changeOpening({ size }: Additions): string[] {
  return [
    `## drymeter: ${size > 0 ? `this change adds repetition in ${counted(size, "block")}` : "no new repetition found"}`,
  ];
}

function scanOpening(report: Report, { fromRoot }: Checkout): string[] {
  const { score, files, blocks, linesToSave } = report;
  const found =
    blocks.length > 0
      ? `${counted(blocks.length, "repeated block")}, about ${counted(linesToSave, "line")} to save.`
      : "No repeats.";
  const worst = worstFirst(report).filter(({ file }) => file.redundantTokens > 0);
  // In a table, a bar ends the cell even within code. A backslash before it would undo its escape.
  const cell = (path: string): string => span(fromRoot(path).replaceAll("\\", "\\\\")).replaceAll("|", "\\|");
  const rows = worst
    .slice(0, MOST.files)
    .map(({ file }) => `| ${cell(file.path)} | ${scoreText(file.score)} | ${figure(file.linesToSave)} |`);
  return [
    `## drymeter: ${score === null ? "no logic" : `DRY ${scoreText(score)}`} in ${counted(files.length, "file")}`,
    found,
    ...(rows.length > 0 ? [["| File | DRY | Lines to save |", "|---|--:|--:|", ...rows].join("\n")] : []),
    ...(rows.length < worst.length
      ? [`There are repeats in ${counted(worst.length - rows.length, "more file")}.`]
      : []),
  ];
}

function caveatLines(report: Report): string[] {
  return caveatsOf(report).map(({ title, items }) => {
    const named = items
      .slice(0, MOST.caveatItems)
      .map(({ name, detail }) => span(name) + (detail ? ` (${sentence(detail)})` : ""));
    return `${title}: ${named.join(", ")}${named.length < items.length ? ` and ${figure(items.length - named.length)} more` : ""}.`;
  });
}
