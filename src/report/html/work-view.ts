import { counted, figure } from "../../data/figures.js";
import type { Caveat } from "../wording.js";
import { blockTitle, blockView } from "./block-view.js";
import { sourceCode } from "./code-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { plotView, sparkline } from "./plot-view.js";
import { hueClass, type Scene } from "./scene.js";
import { slipsView } from "./slip-view.js";
import {
  type Column,
  countColumn,
  dial,
  facts,
  hideable,
  SCORE_MEANING,
  scoreBar,
  scoreColumn,
  table,
} from "./widgets.js";
import type { Work, WorkFile } from "./work.js";

/** Files beyond these limits are drawn when a link asks for them, so that a large project opens promptly. */
const AT_FIRST = { files: 20, characters: 300_000 } as const;
/** Longer sources and lists start folded. styles/tables.css does the folding of `fileRows`. */
const MOST_UNFOLDED = { sourceLines: 300, caveatItems: 5, fileRows: 20 } as const;

/** How many of the worst files `workView` draws. */
export function filesDrawnAtFirst({ files }: Work): number {
  let characters = 0;
  const end = files.findIndex(({ text }: WorkFile, index: number): boolean => {
    characters += text?.length ?? 0;
    return text === undefined || index === AT_FIRST.files || (index > 0 && characters > AT_FIRST.characters);
  });
  return end < 0 ? files.length : end;
}

/** A project: its score, its files, and the worst of them in full. */
export function workView(scene: Scene): Markup {
  const { work } = scene;
  const notes = work.notes.length + work.caveats.length;
  return html`${heroView(scene, verdict(work))}
    ${slipsView(work.slips)}${notes > 0 && html`<section class="card notices"><h2>Notes</h2>${notesView(work)}</section>`}
    ${fileList(scene)}
    ${filesView(scene, filesDrawnAtFirst(work))}`;
}

/** `alias` can stand in for the work's title. */
export function heroView({ work, id }: Scene, verdict: Markup, alias?: string): Markup {
  const title = html`<bdi>${work.title}</bdi> ${work.subtitle && html`<small>${work.subtitle}</small>`}`;
  return html`<header class="hero">${dial(work.score, work.score === null ? "no score" : "DRY score")}
    <div>${assignmentLine(work.assignment)}<h1 id="${id}" tabindex="-1">${alias ? hideable(title, alias) : title}</h1>${verdict}</div></header>`;
}

export function filesView(scene: Scene, drawn: number): Markup {
  const left = scene.work.files.length - drawn;
  return html`<div id="files">${Array.from({ length: drawn }, (_, file: number): Markup => fileView(scene, file))}</div>
    ${left > 0 && html`<p class="aside">The table lists ${counted(left, "more file")}. Choose a name there to open one.<noscript> That needs JavaScript.</noscript></p>`}`;
}

export function noScore({ reason }: Work): Markup {
  return html`<p class="lede">There is no score: ${reason ?? "these files hold no logic"}</p>`;
}

export function assignmentLine(assignment: Content): Content {
  return assignment && html`<p class="assignment"><bdi>${assignment}</bdi></p>`;
}

function verdict(work: Work): Markup {
  const { score, blocks, files, linesToSave } = work;
  if (score === null) return noScore(work);
  const lines = files.reduce((sum: number, file: WorkFile): number => sum + file.lines, 0);
  return html`<p class="lede">${SCORE_MEANING}</p>${facts([
    ["Repeated blocks", figure(blocks.length)],
    ["Lines to save", figure(linesToSave)],
    ["Files", figure(files.length)],
    ["Lines", figure(lines)],
  ])}`;
}

export function caveatView({ title, items }: Caveat): Markup {
  const named = items.map(
    ({ name, detail }): Markup =>
      html`<span class="path">${name}</span>${detail && html` <span class="aside">(${detail})</span>`}`,
  );
  if (items.length <= MOST_UNFOLDED.caveatItems) {
    return html`<p>${title}: ${named.map((item: Markup, at: number): Content => [at > 0 && ", ", item])}</p>`;
  }
  return html`<details><summary>${title}</summary><ul>${named.map((item: Markup): Markup => html`<li>${item}</li>`)}</ul></details>`;
}

export function notesView({ notes, caveats }: Work): Content {
  return [notes.map((note: string): Markup => html`<p>${note}</p>`), caveats.map(caveatView)];
}

function fileList(scene: Scene): Content {
  const { length } = scene.work.files;
  if (length <= 1) return false;
  const unfold =
    length > MOST_UNFOLDED.fileRows &&
    html`<details class="unfold"><summary>All ${counted(length, "file")}</summary></details>`;
  return html`<section class="card${unfold && " long"}"><h2>Files</h2>${fileTable(scene)}${unfold}</section>`;
}

export function fileTable(scene: Scene): Markup {
  type Row = WorkFile & { readonly index: number };
  const name = ({ path, text, index }: Row): Markup =>
    text === undefined
      ? html`<span class="path">${path}</span>`
      : html`<a class="path" href="#${scene.fileId(index)}">${path}</a>`;
  const columns: Column<Row>[] = [
    { title: "File", key: (row: Row): string => row.path, cell: name },
    scoreColumn(),
    { title: "Where it repeats", cell: (row: Row): Content => sparkline(row.plot) },
    countColumn("Lines", (row: Row): number => row.lines),
    countColumn("Blocks", (row: Row): number => row.blocks.length),
    countColumn("Lines to save", (row: Row): number => row.linesToSave),
  ];
  return table(
    "Files",
    columns,
    scene.work.files.map((file: WorkFile, index: number): Row => ({ ...file, index })),
  );
}

export function fileView(scene: Scene, file: number): Markup {
  const { path, score, blocks, lines } = scene.work.files[file];
  // A student's blocks come before the files.
  const { lesson } = scene.work;
  const isHere = (block: number): boolean => !lesson && scene.work.blocks[block].home === file;
  const elsewhere = blocks
    .filter((block: number): boolean => !isHere(block))
    .map((block: number): Markup => {
      const home = scene.work.files[scene.work.blocks[block].home];
      return html`<li class="${hueClass(block)}"><span class="tag">Block ${block + 1}</span> <a href="#${scene.blockId(block)}">${blockTitle(scene, block)}</a>
        ${!lesson && html`<span class="aside">shown under <span class="path">${home.path}</span></span>`}</li>`;
    });
  const unscored = scene.work.reason
    ? "This file has no score."
    : `This file holds no logic${lesson ? " of your own" : ""} to score.`;
  const clean = score === null ? unscored : "Nothing in this file is repeated.";
  return html`<section class="card file" id="${scene.fileId(file)}" tabindex="-1">
    <header><h2 class="path">${path}</h2>${scoreBar(score)}</header>
    ${blocks.length > 0 ? plotView(scene, file) : html`<p class="aside">${clean}</p>`}
    ${blocks.filter(isHere).map((block: number): Markup => blockView(scene, block))}
    ${elsewhere.length > 0 && html`<ul class="elsewhere">${elsewhere}</ul>`}
    <details class="source"${!lesson && blocks.length > 0 && lines <= MOST_UNFOLDED.sourceLines && html` open`}><summary>Source, ${counted(lines, "line")}</summary>
    ${sourceCode(scene, file)}</details></section>`;
}
