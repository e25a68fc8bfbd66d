import { counted } from "../../data/figures.js";
import { MANNERS, oneLine } from "../wording.js";
import { copyCode, copyTag } from "./code-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { rewriteView, withCode } from "./rewrite-view.js";
import { hueClass, type NumberedCopy, type Scene } from "./scene.js";

/** Two rows of two copies show a pattern; the others are listed as links. */
const MOST = { copies: 4, links: 200, columns: 8, differences: 50, openDifferences: 4, valueWidth: 200 } as const;

export function blockTitle(scene: Scene, block: number): string {
  const { copies, kind } = scene.work.blocks[block];
  return `${counted(copies.length, "copy", "copies")}, ${MANNERS[kind]}`;
}

/** A block's hint, its copies side by side, what differs between them, and its rewrite. */
export function blockView(scene: Scene, block: number): Markup {
  const { home, hint, differences } = scene.work.blocks[block];
  const copies = scene.copies(block);
  // The file under which the block stands must have a copy among those shown.
  const lead = Math.max(
    MOST.copies - 1,
    copies.findIndex(({ file }: NumberedCopy): boolean => file === home),
  );
  const isShown = ({ index }: NumberedCopy): boolean => index < MOST.copies - 1 || index === lead;
  const shown = copies.filter(isShown);
  const figures = shown.map(
    (copy: NumberedCopy): Markup =>
      html`<figure><figcaption>${copyLink(scene, copy)}</figcaption>${copyCode(scene, copy)}</figure>`,
  );
  return html`<article class="block ${hueClass(block)}" id="${scene.blockId(block)}" tabindex="-1">
    <header><h3><span class="tag">Block ${block + 1}</span> ${blockTitle(scene, block)}</h3></header>
    <p class="hint"><b>Hint</b> ${withCode(hint)}</p>
    <div class="copies">${figures}</div>
    ${otherCopies(
      scene,
      copies.filter((copy: NumberedCopy): boolean => !isShown(copy)),
    )}
    ${differenceTable(differences, copies.length <= MOST.columns ? copies : shown)}${rewriteView(scene.work.blocks[block], scene.work.files[home].language)}</article>`;
}

function copyLink(scene: Scene, copy: NumberedCopy): Markup {
  return html`${copyTag(copy)} <a class="path" href="#${scene.copyId(copy)}">${scene.place(copy)}</a>`;
}

function remainder(count: number, most: number): Content {
  return count > most && html`<p class="aside">and ${counted(count - most, "more", "more")}</p>`;
}

function otherCopies(scene: Scene, copies: readonly NumberedCopy[]): Content {
  if (copies.length === 0) return false;
  const links = copies
    .slice(0, MOST.links)
    .map((copy: NumberedCopy): Markup => html`<li>${copyLink(scene, copy)}</li>`);
  return html`<details${copies.length <= MOST.copies && html` open`}><summary>${counted(copies.length, "more copy", "more copies")}</summary>
    <ul class="places">${links}</ul>${remainder(copies.length, MOST.links)}</details>`;
}

function shortened(value: string): string {
  const characters = [...value];
  return characters.length > MOST.valueWidth ? `${characters.slice(0, MOST.valueWidth - 1).join("")}…` : value;
}

function differenceTable(differences: readonly string[][], copies: readonly NumberedCopy[]): Content {
  if (differences.length === 0) return false;
  const cell = (value: string): Markup =>
    value ? html`<td><code>${shortened(oneLine(value))}</code></td>` : html`<td class="aside">nothing</td>`;
  const rows = differences
    .slice(0, MOST.differences)
    .map(
      (row: string[]): Markup => html`<tr>${copies.map(({ index }: NumberedCopy): Markup => cell(row[index]))}</tr>`,
    );
  return html`<details${differences.length <= MOST.openDifferences && html` open`}><summary>${counted(differences.length, "difference")}</summary>
    <table class="differences"><thead><tr>${copies.map((copy: NumberedCopy): Markup => html`<th scope="col">${copyTag(copy)}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table>${remainder(differences.length, MOST.differences)}</details>`;
}
