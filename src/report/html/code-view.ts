import { sumOf } from "../../data/collections.js";
import { counted } from "../../data/figures.js";
import { placeOf } from "../../data/lines.js";
import type { TextRange } from "../../data/source.js";
import { expandTabs, indentOf, lineRange, linesOf, type Piece } from "../listing.js";
import { TOKEN_CLASSES } from "./highlight.js";
import { type Content, html, type Markup } from "./markup.js";
import { copyLabel, hueClass, type NumberedCopy, type Scene } from "./scene.js";

/** A longer line was not written by hand, and would fill screens. */
const LONGEST_LINE = 1_000;
/** About this many characters fit on each row of a wrapped line, on a phone. */
const PHONE_COLUMNS = 30;
const MOST_TAGS_ON_A_LINE = 4;

function coloured(scene: Scene, file: number, { start, end }: TextRange): Content[] {
  const { text } = scene.listing(file);
  const kinds = scene.kinds(file);
  const runs: Content[] = [];
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && kinds[to] === kinds[from]) to++;
    const code = expandTabs(text.slice(from, to));
    runs.push(kinds[from] ? html`<span class="${TOKEN_CLASSES[kinds[from]]}">${code}</span>` : code);
  }
  return runs;
}

/** The pieces of one line, cut where it grows too long. */
export function lineCode(scene: Scene, file: number, pieces: readonly Piece[]): Content[] {
  const limit = (pieces[0]?.start ?? 0) + LONGEST_LINE;
  const parts = pieces
    .filter(({ start }: Piece): boolean => start < limit)
    .map(({ start, end, role }: Piece): Content => {
      const code = coloured(scene, file, { start, end: Math.min(end, limit) });
      if (role === "shared") return code;
      return role === "varying" ? html`<mark>${code}</mark>` : html`<span class="context">${code}</span>`;
    });
  return [parts, (pieces.at(-1)?.end ?? 0) > limit && "…"];
}

/** The indentation lets the style hang the rest of a wrapped line under its start. */
export function codeElement(code: Content, indent: number): Markup {
  return html`<code${indent > 0 && html` style="--indent:${indent}ch"`}>${code}</code>`;
}

export function copyTag(copy: NumberedCopy): Markup {
  return html`<span class="tag">${copyLabel(copy)}</span>`;
}

export interface CodeRow {
  readonly markup: Markup;
  /** In a phone's rows. */
  readonly height: number;
  /** How many lines of code it stands for. */
  readonly lines: number;
}

export function codeRow(markup: Markup, characters: number): CodeRow {
  return { markup, height: Math.max(1, Math.ceil(Math.min(characters, LONGEST_LINE) / PHONE_COLUMNS)), lines: 1 };
}

/** All the rows, with those beyond the height `open` in a fold. */
export function codeBox(rows: readonly CodeRow[], open: number): Markup {
  let height = 0;
  const cut = rows.findIndex((row, at) => {
    height += row.height;
    return height > open && at > 0;
  });
  const [shown, rest] = cut < 0 ? [rows, []] : [rows.slice(0, cut), rows.slice(cut)];
  const title = counted(sumOf(rest, ({ lines }) => lines) || rest.length, "more line");
  const fold =
    rest.length > 0 &&
    html`<details class="rest"><summary>${title}</summary>${rest.map(({ markup }) => markup)}</details>`;
  return html`<div class="code">${shown.map(({ markup }) => markup)}${fold}</div>`;
}

/** A whole file, with a bar beside each copy and a link from its first line to its block. */
export function sourceCode(scene: Scene, file: number): Markup {
  const listing = scene.listing(file);
  const blockOfLine = new Int32Array(listing.starts.length + 1).fill(-1);
  const opening = new Map<number, NumberedCopy[]>();
  // Where blocks overlap, the later and smaller one stays visible within the other.
  for (const copy of scene.work.files[file].blocks.flatMap((block: number) => scene.copiesIn(file, block))) {
    const { first, last } = linesOf(listing, copy);
    blockOfLine.fill(copy.block, first, last + 1);
    opening.set(first, [...(opening.get(first) ?? []), copy].slice(0, MOST_TAGS_ON_A_LINE));
  }
  const rows = Array.from(listing.starts, (_, at: number): Markup => {
    const line = at + 1;
    const place = placeOf(listing, line);
    const tags = opening.get(line)?.map((copy: NumberedCopy): Markup => blockLink(scene, copy));
    const marks = [
      blockOfLine[line] >= 0 && html` class="repeated ${hueClass(blockOfLine[line])}"`,
      tags && html` id="${scene.lineId(file, line)}" tabindex="-1"`,
    ];
    const cell = place.cell !== undefined && place.line === 1 && html`<p class="cell">Cell ${place.cell}</p>`;
    const code = lineCode(scene, file, [{ ...lineRange(listing, line), role: "shared" }]);
    const indent = expandTabs(indentOf(listing, line).indent).length;
    return html`${cell}<div data-line="${place.line}"${marks}>${codeElement(code, indent)}${tags}</div>`;
  });
  return html`<div class="code">${rows}</div>`;
}

function blockLink(scene: Scene, copy: NumberedCopy): Markup {
  const title = `Copy ${copy.index + 1} of block ${copy.block + 1}`;
  return html`<a class="${hueClass(copy.block)}" href="#${scene.blockId(copy.block)}" title="${title}">${copyTag(copy)}</a>`;
}
