import { counted } from "../../data/figures.js";
import { MANNERS } from "../wording.js";
import { copyTag } from "./code-view.js";
import { type Compared, compareCopies } from "./comparison.js";
import { otherCode, usualCode } from "./copy-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { rewriteView, withCode } from "./rewrite-view.js";
import { hueClass, type NumberedCopy, type Scene } from "./scene.js";

/** Two copies beside the usual form show the pattern. More are folded, and beyond those come links. */
const MOST = { open: 2, compared: 24, links: 200 } as const;

export function blockTitle(scene: Scene, block: number): string {
  const { copies, kind } = scene.work.blocks[block];
  return `${counted(copies.length, "copy", "copies")}, ${MANNERS[kind]}`;
}

export function blockView(scene: Scene, block: number): Markup {
  return html`<article class="block ${hueClass(block)}" id="${scene.blockId(block)}" tabindex="-1">
    <header><h3><span class="tag">Block ${block + 1}</span> ${blockTitle(scene, block)}</h3></header>${blockBody(scene, block)}</article>`;
}

/** A block's hint or excuse, its copies, and its rewrite. */
export function blockBody(scene: Scene, block: number): Markup {
  const shown = scene.work.blocks[block];
  const { home, hint, excused, rewrite } = shown;
  const copies = scene.copies(block);
  const { usual, others } = compareCopies(scene, copies.slice(0, MOST.compared));
  const other = (copy: Compared): Markup =>
    html`<figure><figcaption>${copyLink(scene, copy)}</figcaption>${otherCode(scene, copy, usual)}</figure>`;
  const [folded, linked] = [others.slice(MOST.open), copies.slice(MOST.compared)];
  const more = html`<details class="rest"><summary>${counted(folded.length + linked.length, "more copy", "more copies")}</summary>
    <div class="copies">${folded.map(other)}</div>${links(scene, linked)}</details>`;
  return html`<p class="hint">${excused === undefined ? html`<b>Hint</b> ${withCode(hint)}` : html`<b>Excused</b> ${excused}`}</p>
    ${rewrite && excused === undefined && html`<h4>Before</h4>`}
    <div class="copies"><figure class="usual"><figcaption>${copyLink(scene, usual)} <span>the usual form</span></figcaption>${usualCode(scene, usual)}</figure>
    <div class="others">${others.slice(0, MOST.open).map(other)}</div></div>
    ${folded.length > 0 && more}${excused === undefined && rewriteView(shown, scene.work.files[home].language)}`;
}

function copyLink(scene: Scene, copy: NumberedCopy): Markup {
  return html`${copyTag(copy)} <a class="path" href="#${scene.copyId(copy)}">${scene.place(copy)}</a>`;
}

function links(scene: Scene, copies: readonly NumberedCopy[]): Content {
  const items = copies.slice(0, MOST.links).map((copy) => html`<li>${copyLink(scene, copy)}</li>`);
  const left = copies.length - items.length;
  return [
    items.length > 0 && html`<ul class="places">${items}</ul>`,
    left > 0 && html`<p class="aside">and ${counted(left, "more", "more")}</p>`,
  ];
}
