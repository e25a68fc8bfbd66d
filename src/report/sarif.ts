// GitHub rejects a run of over 25,000 results, or a result with over 1,000 locations.
import type { Analysis } from "../data/analysis.js";
import { counted, figure } from "../data/figures.js";
import type { Block, Occurrence, Skipped } from "../data/report.js";
import type { TextRange } from "../data/source.js";
import type { Additions } from "./additions.js";
import { hintOf } from "./hint.js";
import { jsonReport } from "./json.js";
import { type Listing, linesOf, listings } from "./listing.js";
import { printable } from "./terminal.js";
import { HOW_TO_SUPPRESS, MANNERS, placeText } from "./wording.js";

/** GitHub code scanning keeps 5,000 results of a run, and 100 locations of a result, one being the main one. */
const MOST_RESULTS = 5_000;
const MOST_RELATED = 99;
/** Shared out among the results, so that the file stays under GitHub's 10 MB, gzipped. */
const MOST_RELATED_IN_ALL = 100_000;
/** GitHub shows a related location only if the message links to it, and a message is an alert's title. */
const MOST_LINKS = 10;
/** Results lie four levels down: `runs`, the run, `results`, the result. */
const RESULT_LEVELS = 4;

// One rule for every kind of block: an alert whose rule changed would be closed and opened anew.
const RULE = {
  id: "repeated-code",
  name: "RepeatedCode",
  shortDescription: { text: "Repeated code" },
  fullDescription: { text: "The same logic is written more than once, and would be shorter written once." },
  help: { text: `Write the logic once, as the alert's hint suggests. ${HOW_TO_SUPPRESS}` },
  defaultConfiguration: { level: "warning" },
  properties: { tags: ["maintainability", "duplicate-code"], "problem.severity": "recommendation" },
};

/** One result: a block, seen from its occurrence at `index`. */
interface Finding {
  readonly block: Block;
  readonly index: number;
}

/** SARIF 2.1.0, with a result for each block or, given `added`, for each new copy. */
export function sarifReport(analysis: Analysis, added?: Additions): Iterable<string> {
  const { report } = analysis;
  const findings = added
    ? [...added].flatMap(([block, indices]) => indices.map((index: number): Finding => ({ block, index })))
    : report.blocks.map((block: Block): Finding => ({ block, index: 0 }));
  const kept = findings.slice(0, MOST_RESULTS);
  const mostRelated = Math.min(MOST_RELATED, Math.floor(MOST_RELATED_IN_ALL / kept.length));
  const listing = listings(analysis);
  const notifications = report.skipped.slice(0, MOST_RESULTS).map(skippedNotification);
  if (kept.length < findings.length) {
    const text = `Only the first ${figure(kept.length)} of ${figure(findings.length)} results are listed.`;
    notifications.unshift({ level: "warning", message: { text } });
  }
  const run = {
    tool: { driver: { name: report.tool.name, semanticVersion: report.tool.version, rules: [RULE] } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: kept.map((finding: Finding): object => resultOf(analysis, listing, finding, mostRelated)),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return jsonReport(log, RESULT_LEVELS);
}

function resultOf(
  analysis: Analysis,
  listing: (path: string) => Listing,
  finding: Finding,
  mostRelated: number,
): object {
  const { block, index } = finding;
  const { occurrences } = block;
  const copies = analysis.copies(block);
  const locate = (at: number): object => ({
    physicalLocation: {
      artifactLocation: artifactOf(occurrences[at].path),
      region: regionOf(listing(occurrences[at].path), copies[at]),
    },
    message: { text: plain(placeText(occurrences[at])) },
  });
  const related = Array.from({ length: Math.min(mostRelated, occurrences.length - 1) }, (_, at: number): number =>
    at < index ? at : at + 1,
  );
  const { path } = occurrences[index];
  const ordinal = index - occurrences.findIndex((occurrence: Occurrence): boolean => occurrence.path === path) + 1;
  return {
    ruleId: RULE.id,
    ruleIndex: 0,
    level: RULE.defaultConfiguration.level,
    message: { text: messageOf(finding, related) },
    locations: [locate(index)],
    relatedLocations: related.map((at: number, rank: number): object => ({ id: rank + 1, ...locate(at) })),
    fixes: fixesFor(analysis, block),
    // GitHub reads this key alone, and joins it with the file's path.
    partialFingerprints: { primaryLocationLineHash: `${block.id}:${ordinal}` },
    properties: { kind: block.kind, copies: occurrences.length, linesToSave: block.linesToSave },
  };
}

/** A region that ends at the start of a later line takes in the line ends between (SARIF 3.30.2). */
function fixesFor({ rewrites }: Analysis, block: Block): object[] | undefined {
  const edits = rewrites?.of(block).rewrite?.edits ?? [];
  const replacements = edits.map(({ startLine, deletedLines, text }): object => ({
    deletedRegion: { startLine, startColumn: 1, endLine: startLine + deletedLines, endColumn: 1 },
    insertedContent: { text },
  }));
  const artifactChanges = [{ artifactLocation: artifactOf(block.occurrences[0].path), replacements }];
  return edits.length > 0 ? [{ description: { text: "Write it once." }, artifactChanges }] : undefined;
}

function messageOf({ block, index }: Finding, related: readonly number[]): string {
  const main = block.occurrences[index];
  const subject = main.cell === undefined ? "This code" : `The code at ${plain(placeText(main))}`;
  const links = related
    .slice(0, MOST_LINKS)
    .map((at: number, rank: number): string => `[${plain(placeText(block.occurrences[at]))}](${rank + 1})`);
  const left = block.occurrences.length - 1 - links.length;
  const places = links.join(", ") + (left > 0 ? ` and ${counted(left, "more place")}` : "");
  return `${subject} is repeated at ${places}, ${MANNERS[block.kind]}. ${plain(hintOf(block))}`;
}

/** In a message, square brackets make a link and braces a placeholder (SARIF 3.11.5 and 3.11.6). */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\[\]]/g, "\\$&")
    .replace(/[{}]/g, "$&$&");
}

function artifactOf(path: string): object {
  // Passing through UTF-8 mends a lone surrogate, on which `encodeURIComponent` would throw.
  return { uri: Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/") };
}

function regionOf(listing: Listing, range: TextRange): object {
  // A cell's lines are not lines of the notebook's JSON, so the message gives the place instead.
  if (listing.cells) return { startLine: 1, startColumn: 1, endLine: 1, endColumn: 2 };
  const { first, last } = linesOf(listing, range);
  return {
    startLine: first,
    startColumn: range.start - listing.starts[first - 1] + 1,
    endLine: last,
    endColumn: range.end - listing.starts[last - 1] + 1,
  };
}

function skippedNotification({ path, reason }: Skipped): object {
  return {
    level: "warning",
    message: { text: plain(`${path} was skipped: ${reason}`) },
    locations: [{ physicalLocation: { artifactLocation: artifactOf(path) } }],
  };
}
