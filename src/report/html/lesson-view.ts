// A student's page: the score, the few things most worth doing, and what was counted. All else is folded.
import { sumOf } from "../../data/collections.js";
import { counted, figure } from "../../data/figures.js";
import { scoreText } from "../wording.js";
import { blockBody, blockTitle } from "./block-view.js";
import { type Lesson, scoreAfter } from "./lesson.js";
import { type Content, html, type Markup } from "./markup.js";
import { hueClass, type Scene } from "./scene.js";
import { slipsView } from "./slip-view.js";
import { facts, SCORE_MEANING } from "./widgets.js";
import type { Work } from "./work.js";
import { filesView, fileTable, heroView, noScore, notesView } from "./work-view.js";

/** A student acts on about this many. */
const MOST_TAUGHT = 3;
const MOST_FIXED_SHOWN = 5;

const ACTIONS: Readonly<Record<string, string>> = {
  call: "Call the code that is there already",
  library: "Use what the language has",
  variable: "Work it out once, and name it",
  merge: "Join the branches",
  hoist: "Move the shared code out of the branches",
  select: "Choose a value, then act once",
  table: "Put the data in a table",
  loop: "Write a loop",
  superclass: "Move the shared code into a parent class",
  function: "Write a function",
  template: "Write a template",
};

export const actionOf = (remedy: string = ""): string => ACTIONS[remedy] ?? "Write it once";

/** `drawn` is how many files' sources to draw now. */
export function lessonView(scene: Scene, lesson: Lesson, drawn: number, alias?: string): Markup {
  const { work } = scene;
  const numbers = [...work.blocks.keys()];
  const taught = numbers
    .filter((block) => work.blocks[block].excused === undefined && !work.blocks[block].partOf)
    .slice(0, MOST_TAUGHT);
  const further = numbers.slice(taught.length);
  const notes = work.notes.length + work.caveats.length;
  const fold = (name: string, title: string, content: Content, isOpen?: boolean): Markup =>
    html`<details class="card fold ${name}" id="${scene.id}-${name}"${isOpen && html` open`}><summary><h2>${title}</h2></summary>${content}</details>`;
  return html`${heroView(scene, verdict(work, lesson), alias)}${changeView(work, lesson)}${slipsView(work.slips)}
    ${taught.length > 0 && html`<section class="card lesson"><h2>What to do first</h2><p class="aside">Each repeat is shown once in its usual form, and then each copy where it <mark>differs</mark>. Comments are left out.</p>${taught.map((block) => taughtBlock(scene, block))}</section>`}
    ${work.score !== null && taught.length === 0 && html`<section class="card"><h2>Nothing to mend</h2><p>No repeat counts against this score.</p></section>`}
    ${work.score !== null && countedView(work, lesson)}
    ${
      further.length > 0 &&
      fold(
        "further",
        counted(further.length, taught.length > 0 ? "more block" : "excused block"),
        further.map((block) => foldedBlock(scene, block)),
      )
    }
    ${work.files.length > 0 && fold("sources", `${counted(work.files.length, "file")}, with the source`, [work.files.length > 1 && fileTable(scene), filesView(scene, drawn)])}
    ${notes > 0 && fold("notices", counted(notes, "note"), notesView(work), work.score === null)}
    ${work.files.length > 0 && html`<p class="aside printed">The sources, and the code of further blocks, are printed only if they were opened on the screen.</p>`}`;
}

function verdict(work: Work, { mark }: Lesson): Markup {
  if (work.score === null) return noScore(work);
  const blocks = work.blocks.filter(({ excused }) => excused === undefined);
  return html`<p class="lede">${SCORE_MEANING}</p>${facts([
    ...(mark === undefined || mark === null ? [] : [["Mark", String(mark)] as const]),
    ["Repeated blocks", figure(blocks.length)],
  ])}`;
}

function changeView({ score }: Work, { before, fixed }: Lesson): Content {
  if (!before || score === null) return false;
  const items = fixed.slice(0, MOST_FIXED_SHOWN).map((text) => html`<li>Fixed: ${text}</li>`);
  const left = fixed.length - items.length;
  return html`<section class="card change"><h2>Since the last hand-in</h2>
    <p>The score was ${scoreText(before.score)}, and is now ${scoreText(score)}. ${counted(before.fixed, "block")} fixed, ${figure(before.kept)} kept, ${figure(before.added)} added.</p>
    ${items.length > 0 && html`<ul>${items}${left > 0 && html`<li>and ${figure(left)} more</li>`}</ul>`}</section>`;
}

function heading(scene: Scene, block: number): Markup {
  const { remedy, excused, isNew } = scene.work.blocks[block];
  const [from, to] = [block, block + 1].map((count) => scoreAfter(scene.work, scene.work.lesson as Lesson, count));
  const gain = to > from ? `gains about ${(to - from).toFixed(1)} points, to ${scoreText(to)}` : "gains little";
  const points = block > 0 ? `then ${gain}` : gain;
  const standing = excused === undefined && scene.work.score !== null && html` <span class="gain">${points}</span>`;
  return html`<h3><span class="tag">${block + 1}</span> ${excused === undefined ? actionOf(remedy) : "Excused"}${isNew && html` <span class="pill">new</span>`}</h3>
    <span class="aside">${blockTitle(scene, block)}${standing && ":"}${standing}</span>`;
}

function taughtBlock(scene: Scene, block: number): Markup {
  return html`<article class="block ${hueClass(block)}" id="${scene.blockId(block)}" tabindex="-1">
    <header>${heading(scene, block)}</header>${blockBody(scene, block)}</article>`;
}

function foldedBlock(scene: Scene, block: number): Markup {
  const [first] = scene.work.blocks[block].copies;
  return html`<details class="block ${hueClass(block)}" id="${scene.blockId(block)}" tabindex="-1">
    <summary>${heading(scene, block)} <span class="aside path">${scene.place(first)}</span></summary>${blockBody(scene, block)}</details>`;
}

/** The score as a sum that a student can redo, and all that is not in it. */
function countedView({ score, files, blocks, linesToSave }: Work, lesson: Lesson): Markup {
  const { tokens, redundantTokens, starterTokens, statements = 0, starterStatements = 0, apart } = lesson;
  const lines = sumOf(files, (file) => file.lines);
  const reasons = blocks.flatMap(({ excused }) => excused ?? []);
  const row = (amount: number, text: string, name: string): Content =>
    amount > 0 && html`<li><b>${name}:</b> ${text}</li>`;
  const rest = lines - statements - starterStatements;
  const others = [
    row(
      starterTokens,
      `${counted(starterStatements, "line")} of logic that you were given, and did not change.`,
      "Starter code",
    ),
    row(rest, `about ${counted(rest, "line")} of comments, imports, declarations, data and layout.`, "No logic"),
    row(apart.tests, `${counted(apart.tests, "file")}, since good tests are alike on purpose.`, "Tests"),
    row(
      apart.others,
      `${counted(apart.others, "file")} left out, as older versions, libraries or the like. The notes name them.`,
      "Other files",
    ),
    row(
      reasons.length,
      `${counted(reasons.length, "block")}, not counted as repeats. ${[...new Set(reasons)].join(" ")}`,
      "Excused",
    ),
  ].filter(Boolean);
  return html`<section class="card counted"><h2>What was counted</h2>
    <p>The program has ${counted(lines, "line")} in ${counted(files.length, "file")}, with <b>${counted(statements, "line")} of your own logic</b>.
    That is ${counted(tokens, "token")} (names, values and signs), of which ${figure(redundantTokens)} repeat others:</p>
    <p class="sum">100 × (1 − ${figure(redundantTokens)} / ${figure(tokens)}) = <b>${scoreText(score)}</b></p>
    ${linesToSave > 0 && html`<p>Writing each repeat once would save about ${counted(linesToSave, "line")}, after the new functions and calls.</p>`}
    ${others.length > 0 && html`<h3>Not counted</h3><ul>${others}</ul>`}</section>`;
}
