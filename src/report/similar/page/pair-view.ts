// One pair, drawn in the browser when it is opened. It is made to be printed and read by itself.
import { placeOf } from "../../../data/lines.js";
import type { Both, RareThing } from "../../../grade/similar/types.js";
import { anonymous, type Mask } from "../../html/anonymous.js";
import { codeElement, lineCode } from "../../html/code-view.js";
import { type Content, html, type Markup } from "../../html/markup.js";
import { Scene } from "../../html/scene.js";
import { withStrings } from "../../html/strings.js";
import { facts } from "../../html/widgets.js";
import type { Work } from "../../html/work.js";
import { expandTabs, indentOf, lineRange, type Piece } from "../../listing.js";
import { placeText } from "../../wording.js";
import { CAUTION, holdersText, likenessText, partName, standingText } from "../wording.js";
import type { Author, PairData } from "./data.js";
import { nameView } from "./names.js";
import type { Panel } from "./panels.js";

const SIDES = ["a", "b"] as const;
type Side = (typeof SIDES)[number];

export function pairView(data: PairData, authors: Both<Author>, mask: Mask | undefined): Markup {
  const { pair, third } = data;
  const { panels, alone } = withStrings({ panels: data.panels, alone: data.alone }, mask ?? String);
  const scenes = { a: sceneOf(authors.a, mask), b: sceneOf(authors.b, mask) };
  const figures = [
    ["Matched, of the first", `${pair.matched.a}%`],
    ["Matched, of the second", `${pair.matched.b}%`],
    ["Likeness", likenessText(pair.likeness)],
  ] as const;
  const unmatched = SIDES.filter((side) => alone[side].length > 0).map(
    (side) => html`<p>${nameView(authors[side])}: ${alone[side].map((name) => partName({ name })).join(", ")}</p>`,
  );
  return html`<header class="hero"><div><h1 tabindex="-1">${nameView(authors.a)} and ${nameView(authors.b)}</h1>
    <p class="lede">${standingText(pair)} ${data.rank}
    ${third && html`Both are closer to ${nameView(third)}, which raises their likeness.`}</p>${facts(figures)}</div></header>
    <section class="card"><p>${CAUTION}</p><p class="aside">${data.context}</p></section>
    <section class="card"><h2>Rare things that both have</h2>${rareView(pair.rare)}</section>
    <section class="card"><h2>Side by side</h2>
    <p class="aside">Names and values that differ are <mark>marked</mark>, and code with no match is <span class="context">faded</span>.
    Starter code is left out. A distance is the share of two functions' tokens that has no match.</p>
    ${panels.at(-1)?.rows.length === 0 && html`<p class="aside">These programs are long, so the smaller matches are named without their code.</p>`}
    ${panels.map((panel) => panelView(panel, scenes, authors))}</section>
    ${unmatched.length > 0 && html`<section class="card"><h2>Functions with no match</h2>${unmatched}</section>`}`;
}

function sceneOf({ name, sources }: Author, mask: Mask | undefined): Scene {
  const unscored = { score: null, linesToSave: 0, blocks: [] };
  const work: Work = {
    ...unscored,
    title: name,
    files: sources.map((source) => ({ ...unscored, ...source, lines: 0, plot: [] })),
    notes: [],
    caveats: [],
  };
  return new Scene(mask ? anonymous(work, mask) : work, "");
}

function rareView(things: readonly RareThing[]): Markup {
  if (things.length === 0) return html`<p class="aside">No name, value, comment or statement that few others have.</p>`;
  const rows = things.map(
    (thing) =>
      html`<tr><td>${thing.kind}</td><td><code class="private">${thing.text}</code><span class="alias aside">hidden along with the names</span></td><td>${holdersText(thing)}</td></tr>`,
  );
  return html`<table class="rare"><thead><tr><th>Kind</th><th>As the first wrote it</th><th>Found in</th></tr></thead><tbody>${rows}</tbody></table>`;
}

function panelView(panel: Panel, scenes: Both<Scene>, authors: Both<Author>): Markup {
  const heads = SIDES.map((side) => {
    const { path } = scenes[side].work.files[panel.files[side]];
    return html`<th scope="col">${nameView(authors[side])} <small class="path">${placeText({ ...panel[side], path })}</small></th>`;
  });
  const [left, right] = panel.rows.length > 0 ? SIDES.map((side) => lineDrawer(scenes[side], panel, side)) : [];
  const rows = panel.rows.map(([a, b]): Content => {
    const cells = [left(a), right(b)];
    return cells.some(Boolean) && html`<tr>${cells.map((cell) => html`<td class="code">${cell}</td>`)}</tr>`;
  });
  return html`<div class="panel"><h3><span class="path">${partName(panel.a)}</span> and <span class="path">${partName(panel.b)}</span>
    <small>distance ${panel.distance.toFixed(2)}</small></h3>
    <table class="aligned"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

const ROLES: readonly Piece["role"][] = ["shared", "context", "varying"];

/** Gives a function that draws a line of one side, or nothing if it is blank. */
function lineDrawer(scene: Scene, panel: Panel, side: Side): (line: number) => Markup | undefined {
  const file = panel.files[side];
  const listing = scene.listing(file);
  const roles = new Uint8Array(listing.text.length);
  for (const [index, ranges] of [panel.unmatched[side], panel.differing[side]].entries())
    for (let at = 0; at < ranges.length; at += 2) roles.fill(index + 1, ranges[at], ranges[at + 1]);
  return (line: number): Markup | undefined => {
    const { indent, isBlank } = indentOf(listing, Math.max(1, line));
    if (line === 0 || isBlank) return undefined;
    const range = lineRange(listing, line);
    const pieces: Piece[] = [];
    for (let start = range.start, end = start; start < range.end; start = end) {
      while (end < range.end && roles[end] === roles[start]) end++;
      pieces.push({ start, end, role: ROLES[roles[start]] });
    }
    const code = codeElement(lineCode(scene, file, pieces), expandTabs(indent).length);
    return html`<div data-line="${placeOf(listing, line).line}">${code}</div>`;
  };
}
