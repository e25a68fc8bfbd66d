// GitHub rejects a run of over 25,000 results, or a result with over 1,000 locations.
import type { Analysis } from "../data/analysis.js";
import { remembered } from "../data/collections.js";
import { counted, figure } from "../data/figures.js";
import { offsetsIn } from "../data/lines.js";
import type { Block, Occurrence, Skipped, Slip, SlipLine } from "../data/report.js";
import type { TextRange } from "../data/source.js";
import type { Additions } from "./additions.js";
import {
  anchorOf,
  anchorOfSlip,
  type Checkout,
  type Finding,
  findingsOf,
  fingerprintsOf,
  NO_CHECKOUT,
  REPEAT_RULE,
  rooted,
  SLIP_RULE,
} from "./findings.js";
import { hintOf } from "./hint.js";
import { jsonReport } from "./json.js";
import { type Listing, linesOf, listings } from "./listing.js";
import { questionOf, SLIP_TITLE, slipPlace } from "./slip-wording.js";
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
  id: REPEAT_RULE,
  name: "RepeatedCode",
  shortDescription: { text: "Repeated code" },
  fullDescription: { text: "The same logic is written more than once, and would be shorter written once." },
  help: { text: `Write the logic once, as the alert's hint suggests. ${HOW_TO_SUPPRESS}` },
  defaultConfiguration: { level: "warning" },
  properties: { tags: ["maintainability", "duplicate-code"], "problem.severity": "recommendation" },
};

const SLIP = {
  id: SLIP_RULE,
  name: "UnchangedName",
  shortDescription: { text: SLIP_TITLE },
  fullDescription: { text: "A copy changes one name nearly everywhere, and keeps it here." },
  help: {
    text: 'Change the name if it was forgotten. If it is meant, put the line between a "drymeter: off" comment and a "drymeter: on" comment.',
  },
  defaultConfiguration: { level: "warning" },
  properties: { tags: ["correctness"], "problem.severity": "warning" },
};

/** The name that code scanning knows for the repository's root. */
const ROOT = "%SRCROOT%";

/** SARIF 2.1.0, with a result for each block or, given `added`, for each new copy. */
export function sarifReport(analysis: Analysis, added?: Additions, checkout: Checkout = NO_CHECKOUT): Iterable<string> {
  const { report } = analysis;
  const findings = findingsOf(analysis, added, () => [0]);
  const slips = report.slips?.slice(0, MOST_RESULTS) ?? [];
  const kept = findings.slice(0, MOST_RESULTS - slips.length);
  const [listed, all] = [kept.length + slips.length, findings.length + (report.slips?.length ?? 0)];
  const mostRelated = Math.min(MOST_RELATED, Math.floor(MOST_RELATED_IN_ALL / kept.length));
  const context: Context = { analysis, listing: listings(analysis), checkout };
  const fingerprints = fingerprintsOf(kept.map((finding) => anchorOf(analysis, finding, checkout)));
  const notifications = report.skipped.slice(0, MOST_RESULTS).map((file) => skippedNotification(file, checkout));
  if (listed < all) {
    const text = `Only the first ${figure(listed)} of ${figure(all)} results are listed.`;
    notifications.unshift({ level: "warning", message: { text } });
  }
  const run = {
    tool: { driver: { name: report.tool.name, semanticVersion: report.tool.version, rules: [RULE, SLIP] } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    originalUriBaseIds: checkout.rootUri && { [ROOT]: { uri: checkout.rootUri } },
    columnKind: "utf16CodeUnits",
    results: [
      ...kept.map((finding, at): object => resultOf(context, finding, fingerprints[at], mostRelated)),
      ...slipResults(context, slips),
    ],
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return jsonReport(log, RESULT_LEVELS);
}

interface Context {
  readonly analysis: Analysis;
  readonly listing: (path: string) => Listing;
  readonly checkout: Checkout;
}

function locationOf({ listing, checkout }: Context, place: Occurrence, range: TextRange): object {
  return {
    physicalLocation: {
      artifactLocation: artifactOf(place.path, checkout),
      region: regionOf(listing(place.path), range),
    },
    message: { text: plain(placeText(rooted(place, checkout))) },
  };
}

function resultOf(context: Context, finding: Finding, fingerprint: string, mostRelated: number): object {
  const { analysis, checkout } = context;
  const { block, index } = finding;
  const { occurrences } = block;
  const copies = analysis.copies(block);
  const locate = (at: number): object => locationOf(context, occurrences[at], copies[at]);
  const related = Array.from({ length: Math.min(mostRelated, occurrences.length - 1) }, (_, at: number): number =>
    at < index ? at : at + 1,
  );
  return {
    ruleId: RULE.id,
    ruleIndex: 0,
    level: RULE.defaultConfiguration.level,
    message: { text: messageOf(finding, related, checkout) },
    locations: [locate(index)],
    relatedLocations: related.map((at: number, rank: number): object => ({ id: rank + 1, ...locate(at) })),
    fixes: fixesFor(context, block),
    // GitHub reads this key alone, and joins it with the file's path.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { kind: block.kind, copies: occurrences.length, linesToSave: block.linesToSave },
  };
}

function slipResults(context: Context, slips: readonly Slip[]): object[] {
  const fingerprints = fingerprintsOf(slips.map((slip) => anchorOfSlip(slip, context.checkout)));
  const offsets = remembered((path: string) => offsetsIn(context.listing(path)));
  return slips.map((slip, at) => {
    const locate = (line: SlipLine): object => {
      const start = offsets(line.path)(line);
      return locationOf(context, slipPlace(line), { start, end: start + slip.found.length });
    };
    const original = plain(placeText(rooted(slipPlace(slip.original), context.checkout)));
    return {
      ruleId: SLIP.id,
      ruleIndex: 1,
      level: SLIP.defaultConfiguration.level,
      message: { text: `${plain(questionOf(slip))} The other copy is at [${original}](1).` },
      locations: [locate(slip)],
      relatedLocations: [{ id: 1, ...locate(slip.original) }],
      partialFingerprints: { primaryLocationLineHash: fingerprints[at] },
    };
  });
}

/** A region that ends at the start of a later line takes in the line ends between (SARIF 3.30.2). */
function fixesFor({ analysis, listing, checkout }: Context, block: Block): object[] | undefined {
  const edits = analysis.rewrites?.of(block).rewrite?.edits ?? [];
  if (edits.length === 0) return undefined;
  const { path } = block.occurrences[0];
  const { text: old, starts } = listing(path);
  const lineEnd = checkout.lineEndOf(path);
  // No line begins after a last one that has no ending.
  const isPastEnd = (line: number): boolean => line > starts.length && !old.endsWith("\n");
  const startOf = (line: number): number[] =>
    isPastEnd(line) ? [starts.length, old.length - starts[starts.length - 1] + 1] : [line, 1];
  const replacements = edits.map(({ startLine: line, deletedLines, text }): object => {
    const [[startLine, startColumn], [endLine, endColumn]] = [line, line + deletedLines].map(startOf);
    return {
      deletedRegion: { startLine, startColumn, endLine, endColumn },
      insertedContent: { text: `${isPastEnd(line) ? "\n" : ""}${text}`.replaceAll("\n", lineEnd) },
    };
  });
  const artifactChanges = [{ artifactLocation: artifactOf(path, checkout), replacements }];
  return [{ description: { text: "Write it once." }, artifactChanges }];
}

function messageOf({ block, index }: Finding, related: readonly number[], checkout: Checkout): string {
  const main = rooted(block.occurrences[index], checkout);
  const subject = main.cell === undefined ? "This code" : `The code at ${plain(placeText(main))}`;
  const links = related
    .slice(0, MOST_LINKS)
    .map(
      (at: number, rank: number): string =>
        `[${plain(placeText(rooted(block.occurrences[at], checkout)))}](${rank + 1})`,
    );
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

function artifactOf(path: string, { fromRoot, rootUri }: Checkout): object {
  // Passing through UTF-8 mends a lone surrogate, on which `encodeURIComponent` would throw.
  return {
    uri: Buffer.from(fromRoot(path)).toString().split("/").map(encodeURIComponent).join("/"),
    uriBaseId: rootUri && ROOT,
  };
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

function skippedNotification({ path, reason }: Skipped, checkout: Checkout): object {
  return {
    level: "warning",
    message: { text: plain(`${checkout.fromRoot(path)} was skipped: ${reason}`) },
    locations: [{ physicalLocation: { artifactLocation: artifactOf(path, checkout) } }],
  };
}
