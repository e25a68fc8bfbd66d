// What the formats for pull requests and code scanning share: one finding for each place that is to be marked.
import { createHash } from "node:crypto";
import type { Analysis, Copy } from "../data/analysis.js";
import { counted } from "../data/figures.js";
import type { Block, Occurrence, Slip } from "../data/report.js";
import { functionAround } from "../gate/versions.js";
import type { Additions } from "./additions.js";
import { hintOf } from "./hint.js";
import { questionOf, SLIP_TITLE, slipPlace } from "./slip-wording.js";
import { MANNERS, placeText } from "./wording.js";

/** Where the analysed files lie. */
export interface Checkout {
  /** Of the repository's root, ending in "/". Absent outside a repository. */
  readonly rootUri?: string;
  fromRoot(path: string): string;
  lineEndOf(path: string): string;
}

export const NO_CHECKOUT: Checkout = { fromRoot: (path) => path, lineEndOf: () => "\n" };

export const REPEAT_RULE = "repeated-code";
export const SLIP_RULE = "unchanged-name";
/** A message names no more of the other copies. */
const MOST_NAMED = 5;
/** A copy that is this share of its function is known by that function alone. */
const LEAST_SHARE_OF_FUNCTION = 0.5;
/** Of a SHA-256 in hexadecimal: 128 bits. */
const FINGERPRINT_LENGTH = 32;

/** A block, seen from its occurrence at `index`. */
export interface Finding {
  readonly block: Block;
  readonly index: number;
}

/** One for each new copy; or without `added`, for the copies of each block that `marked` picks. */
export function findingsOf(
  { report }: Analysis,
  added: Additions | undefined,
  marked: (block: Block) => readonly number[],
): Finding[] {
  const entries = added ? [...added] : report.blocks.map((block) => [block, marked(block)] as const);
  return entries.flatMap(([block, indices]) => indices.map((index): Finding => ({ block, index })));
}

/** A scan cannot know which copy is the new one, and takes the first for the original. */
export const secondCopy = (): number[] => [1];

/** A finding as a line of text for one place, whose path runs from the root. */
export interface Remark {
  readonly rule: string;
  readonly title: string;
  readonly place: Occurrence;
  readonly text: string;
}

export const rooted = (place: Occurrence, { fromRoot }: Checkout): Occurrence => ({
  ...place,
  path: fromRoot(place.path),
});

/** The other copies, the existing ones first, each as `spell` writes its place. */
export function othersText(
  { block, index }: Finding,
  added: Additions | undefined,
  checkout: Checkout,
  spell: (place: string) => string = String,
): string {
  const fresh = new Set(added?.get(block));
  const others = [...block.occurrences.keys()].filter((at) => at !== index);
  const ordered = [...others.filter((at) => !fresh.has(at)), ...others.filter((at) => fresh.has(at))];
  const named = ordered.slice(0, MOST_NAMED).map((at) => spell(placeText(rooted(block.occurrences[at], checkout))));
  return (
    named.join(", ") +
    (named.length < others.length ? ` and ${counted(others.length - named.length, "more place")}` : "")
  );
}

export function remarkOn(finding: Finding, added: Additions | undefined, checkout: Checkout): Remark {
  const { block, index } = finding;
  const place = rooted(block.occurrences[index], checkout);
  const text = `${placeText(place)} repeats ${othersText(finding, added, checkout)}, ${MANNERS[block.kind]}. ${hintOf(block)}`;
  return { rule: REPEAT_RULE, title: "Repeated code", place, text };
}

export function remarkOnSlip(slip: Slip, checkout: Checkout): Remark {
  const [place, original] = [slip, slip.original].map((line) => rooted(slipPlace(line), checkout));
  const text = `${placeText(place)}: ${questionOf(slip)} It reads \`${slip.code}\`, and ${placeText(original)} reads \`${slip.original.code}\`.`;
  return { rule: SLIP_RULE, title: SLIP_TITLE, place, text };
}

export const anchorOfSlip = ({ path, found, code }: Slip, { fromRoot }: Checkout): unknown[] => [
  SLIP_RULE,
  fromRoot(path),
  found,
  code,
];

/** A cell's lines are not lines of the notebook's JSON, so there only the text gives the place. */
export const linesInFile = ({ cell, startLine, endLine }: Occurrence): [number, number] =>
  cell === undefined ? [startLine, endLine] : [1, 1];

/** A different fingerprint for each of `anchors`. Equal ones are told apart by their order. */
export function fingerprintsOf(anchors: readonly (readonly unknown[])[]): string[] {
  const seen = new Map<string, number>();
  return anchors.map((anchor) => {
    const key = JSON.stringify(anchor);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${createHash("sha256").update(key).digest("hex").slice(0, FINGERPRINT_LENGTH)}:${seen.get(key)}`;
  });
}

/**
 * What a finding is known by from one run to the next: its file, its function, and where that is not enough, its first
 * statement. Neither its lines nor its block will do, since the block changes with every other copy.
 */
export function anchorOf(analysis: Analysis, { block, index }: Finding, { fromRoot }: Checkout): unknown[] {
  const { path } = block.occurrences[index];
  const { firstStatement, endStatement }: Copy = analysis.copies(block)[index];
  const digest = analysis.digest?.(path);
  if (!digest) return [fromRoot(path), block.id];
  const { statementText, depth } = digest;
  const around: number[] = [];
  const header = functionAround(digest, firstStatement);
  // With the classes around the function, whose methods may have the same headers.
  for (let at = header ?? -1, level = Infinity; at >= 0 && level > 0; at--) {
    if (depth[at] >= level) continue;
    around.push(statementText[at]);
    level = depth[at];
  }
  let end = (header ?? depth.length) + 1;
  while (depth[end] > depth[header ?? 0]) end++;
  const isMost = header !== undefined && endStatement - firstStatement >= LEAST_SHARE_OF_FUNCTION * (end - header);
  return [fromRoot(path), around, isMost ? null : statementText[firstStatement]];
}
