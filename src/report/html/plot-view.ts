import { counted } from "../../data/figures.js";
import { lineAt } from "../../data/lines.js";
import type { Listing } from "../listing.js";
import { resample } from "../ranking.js";
import { blockTitle } from "./block-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { copyLabel, hueClass, type NumberedCopy, type Scene } from "./scene.js";

// Only the width follows the screen, so that labels and arcs keep their size on a phone. It has this many units.
const WIDTH = 1_000;
// In pixels. Arcs rise above y = 0; the copies, the bars and the axis hang below it.
const HIGHEST_ARC = 90;
const LOWEST_ARC = 14;
const THICKEST_ARC = 12;
const STEM_HEIGHT = 34;
const COPY_HEIGHT = 20;
const LANE_HEIGHT = COPY_HEIGHT + 2;
const BARS_TOP = COPY_HEIGHT + 6;
const BARS_HEIGHT = 30;
const AXIS = BARS_TOP + BARS_HEIGHT;
const BOTTOM = AXIS + 24;
const LETTER_WIDTH = 8;
/** The narrowest picture on each kind of screen, in pixels. styles/figures.css shows a label only where it has room. */
const SCREENS = [
  { name: "desk", pixels: 900 },
  { name: "tablet", pixels: 560 },
  { name: "phone", pixels: 290 },
] as const;
/** A copy in a long file must still be wide enough to see. */
const NARROWEST_COPY = 2;
/** More than these would be a smear. */
const MOST = { blocks: 40, lanes: 4, copies: 200, bars: 500, ticks: 12, sparkBars: 48 } as const;

interface Extent {
  readonly left: number;
  readonly right: number;
  readonly copy: NumberedCopy;
}

const tenths = (value: number): number => Math.round(value * 10) / 10;

const percent = (units: number): string => `${Number(((100 * units) / WIDTH).toFixed(2))}%`;

/** Bars of percentages as one path, standing on y = 100 with one unit for each. */
function barPath(percentages: readonly number[]): string {
  return `M0 100${percentages.map((value: number): string => `V${100 - Math.ceil(value)}h1`).join("")}V100z`;
}

function bars(plot: readonly number[], most: number, attributes: Markup): Markup {
  const values = resample(plot, Math.min(most, plot.length));
  return html`<svg ${attributes} viewBox="0 0 ${values.length} 100" preserveAspectRatio="none" aria-hidden="true"><path d="${barPath(values)}"/></svg>`;
}

export function sparkline(plot: readonly number[]): Content {
  return plot.length > 0 && bars(plot, MOST.sparkBars, html`class="spark"`);
}

/** A file from its first line to its last: how much of each line repeats, and arcs that join a block's copies. */
export function plotView(scene: Scene, file: number): Markup {
  const { blocks, plot, path } = scene.work.files[file];
  const listing = scene.listing(file);
  const groups = blocks.slice(0, MOST.blocks).map((block: number): Extent[] =>
    scene
      .copiesIn(file, block)
      .slice(0, MOST.copies)
      .map((copy: NumberedCopy): Extent => {
        const left = positionOf(listing, copy.start);
        return { left, right: Math.max(left + NARROWEST_COPY, positionOf(listing, copy.end)), copy };
      }),
  );
  const widest = Math.max(
    0,
    ...groups.flatMap((group: Extent[]) => group.slice(1).map((to, from) => middleOf(to) - middleOf(group[from]))),
  );
  const flatness = Math.min(1, HIGHEST_ARC / (widest / 2));
  const lanes = lanesOf(groups);
  const reach = Math.ceil(Math.max(STEM_HEIGHT, (widest / 2) * flatness)) + THICKEST_ARC;
  const top = reach + LANE_HEIGHT * Math.max(...lanes);
  const leaves = groups.map(([{ copy }]: Extent[]): boolean =>
    scene.work.blocks[copy.block].copies.some((other) => other.file !== file),
  );
  const drawn = groups.map((group: Extent[], at: number): Markup => {
    const { block } = group[0].copy;
    const arcs = group.slice(1).map((to: Extent, from: number): Markup => arc(group[from], to, flatness));
    return html`<a class="${hueClass(block)}" href="#${scene.blockId(block)}" transform="translate(0 ${-LANE_HEIGHT * lanes[at]})"><title>Block ${block + 1}: ${blockTitle(scene, block)}</title>${arcs}${leaves[at] && stem(group[group.length - 1])}${group.map(copyBox)}</a>`;
  });
  const isCut = blocks.length > MOST.blocks || groups.some((group: Extent[]): boolean => group.length === MOST.copies);
  return html`<figure class="plot"><svg height="${top + BOTTOM}" role="group" aria-label="Where ${path} repeats"><svg y="${top}">
    <rect class="track" width="100%" height="${COPY_HEIGHT}" rx="3"/>${drawn}
    ${bars(plot, MOST.bars, html`class="bars" y="${BARS_TOP}" width="100%" height="${BARS_HEIGHT}"`)}
    <line class="axis" x2="100%" y1="${AXIS}" y2="${AXIS}"/>${ticks(listing)}</svg></svg>
    <figcaption>The file's ${counted(listing.starts.length, "line")}, from left to right. Bars show how much of each line is redundant.
    ${widest > 0 && "Arcs join the copies of a block."} ${leaves.includes(true) && "A dashed arrow means a copy in another file."}
    ${isCut && `Only the first ${MOST.blocks} blocks are drawn, with up to ${MOST.copies} copies each.`}</figcaption></figure>`;
}

/** For each block, the lowest row in which its copies cover no others, so that nested blocks stack up. */
function lanesOf(groups: readonly Extent[][]): number[] {
  const taken = Array.from({ length: MOST.lanes }, (): Uint8Array => new Uint8Array(WIDTH));
  return groups.map((group: Extent[]): number => {
    const isFree = (lane: Uint8Array): boolean =>
      group.every(({ left, right }: Extent): boolean => !lane.subarray(Math.ceil(left), right).includes(1));
    const lane = Math.max(0, taken.findIndex(isFree));
    for (const { left, right } of group) taken[lane].fill(1, left, right);
    return lane;
  });
}

/** Counts parts of a line too, so that two copies on one line lie apart. */
function positionOf({ starts, text }: Listing, offset: number): number {
  const line = lineAt(starts, offset);
  const within = (offset - starts[line - 1]) / ((starts[line] ?? text.length) - starts[line - 1]);
  return tenths((WIDTH * (line - 1 + within)) / starts.length);
}

function middleOf({ left, right }: Extent): number {
  return tenths((left + right) / 2);
}

/** From the middle of one copy to the middle of the next; the larger the copies, the thicker. */
function arc(from: Extent, to: Extent, flatness: number): Markup {
  const span = middleOf(to) - middleOf(from);
  const height = tenths(Math.max(LOWEST_ARC, (span / 2) * flatness));
  const size = tenths((to.right - to.left) / (WIDTH / 100));
  return html`<svg x="${percent(middleOf(from))}" y="${-height}" width="${percent(Math.max(0, span))}" height="${height}" viewBox="0 0 2 1" preserveAspectRatio="none"><path class="arc" style="--size:${size}" d="M0 1A1 1 0 0 1 2 1"/></svg>`;
}

function stem(extent: Extent): Markup {
  return html`<svg x="${percent(middleOf(extent))}" y="${-STEM_HEIGHT}"><path class="stem" d="M0 ${STEM_HEIGHT}V8"/><path d="M0 0l6 10h-12z"/></svg>`;
}

function copyBox(extent: Extent): Markup {
  const { left, right, copy } = extent;
  const label = copyLabel(copy);
  const screen = SCREENS.findLast(
    ({ pixels }) => ((right - left) * pixels) / WIDTH >= LETTER_WIDTH * (label.length + 0.5),
  );
  const text =
    screen &&
    html`<text class="from-${screen.name}" x="${percent(middleOf(extent))}" y="${COPY_HEIGHT / 2}">${label}</text>`;
  return html`<rect x="${percent(left)}" width="${percent(right - left)}" height="${COPY_HEIGHT}" rx="3"/>${text}`;
}

function ticks({ starts, cells }: Listing): Markup[] {
  const least = starts.length / MOST.ticks;
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  const step = power * ([1, 2, 5].find((factor: number): boolean => factor * power >= least) ?? 10);
  const rounded = Array.from({ length: Math.floor(starts.length / step) }, (_, at: number): number => (at + 1) * step);
  const marks =
    cells?.map(({ number, firstLine }) => ({ line: firstLine, label: `cell ${number}` })) ??
    [1, ...rounded].map((line: number) => ({ line, label: String(line) }));
  // On each screen, the first pixel that the labels so far leave free.
  const free = SCREENS.map((): number => 0);
  return marks.flatMap(({ line, label }): Markup[] => {
    const share = (line - 0.5) / starts.length;
    let fits = 0;
    for (; fits < SCREENS.length && share * SCREENS[fits].pixels >= free[fits]; fits++)
      free[fits] = share * SCREENS[fits].pixels + LETTER_WIDTH * (label.length + 2);
    if (fits === 0) return [];
    return [
      html`<svg class="from-${SCREENS[fits - 1].name}" x="${percent(share * WIDTH)}" y="${AXIS}"><path class="axis" d="M0 0v5"/><text class="tick" y="15">${label}</text></svg>`,
    ];
  });
}
