import { counted, figure } from "../../data/figures.js";
import { judgedScore } from "../../grade/stubs.js";
import type { Bin, Grading, ScoreSpread, Submission, Summary } from "../../grade/types.js";
import { bandOf, scoreText } from "../wording.js";
import type { Mask } from "./anonymous.js";
import { changeView, commonView } from "./common-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { type Column, countColumn, dial, facts, hideable, SCORE_MEANING, scoreColumn, table } from "./widgets.js";
import { assignmentLine, caveatView } from "./work-view.js";

type Row = Submission & { readonly index: number };

export function studentId(index: number): string {
  return `s${index + 1}`;
}

/** The class at a glance. The script swaps it for one student's work, which it draws in `#work`. */
export function classView(grading: Grading, mask: Mask, card?: Markup): Markup {
  const { summary, submissions } = grading.report;
  const assignment = grading.assignment && hideable(grading.assignment, mask(grading.assignment));
  const rows = submissions.map((one, index): Row => ({ ...one, score: judgedScore(one), index }));
  const byId = new Map(rows.map((row) => [row.id, row]));
  const columns = STUDENT_COLUMNS.filter(
    ({ title, key }) => !OPTIONAL.includes(title) || rows.some((row) => key?.(row) !== null),
  );
  const unassigned = {
    title: `${counted(summary.unassigned.length, "file")} belonging to no student`,
    items: summary.unassigned.map((name: string) => ({ name })),
  };
  return html`<div id="class"><header class="hero">${dial(summary.scores?.median ?? null, "median")}
    <div>${assignmentLine(assignment)}<h1>Class report</h1><p class="lede">${SCORE_MEANING}</p>${classFacts(summary)}</div></header>
    <section class="card notices unscripted"><p>This page needs JavaScript to open a student's work, sort, search and hide names. Save it, and open it in a browser.</p></section>
    ${summary.notices?.map((notice: string): Markup => html`<section class="card notices private"><p>${notice}</p></section>`)}${summary.scores && html`<section class="card"><h2>Scores</h2>${histogram(summary.histogram, summary.scores)}</section>`}
    ${changeView(submissions)}${commonView(grading, mask, (id) => nameCell(byId.get(id) as Row))}${card}
    <section class="card"><header><h2>Students</h2>
    <input class="scripted" type="search" autocomplete="off" id="filter" placeholder="Find a student" aria-label="Find a student"></header>
    <p class="aside" role="status"></p>${table("Students", columns, rows)}</section>
    ${unassigned.items.length > 0 && html`<section class="card notices private">${caveatView(unassigned)}</section>`}
    <p class="aside">Each submission is scored alone. Layout of the download: ${summary.layout}.</p></div>
    <div id="student" hidden><nav aria-label="Students"><a href="#class">← All students</a>
    <a id="previous">Previous</a><a id="next">Next</a></nav><div id="work"></div></div>`;
}

function classFacts({ submissions, ok, empty, error, stubs, scores }: Summary): Markup {
  return facts([
    ["Submissions", figure(submissions)],
    ["Scored", figure(ok)],
    ...(stubs > 0 ? [["Too little code", figure(stubs)] as const] : []),
    ["Empty", figure(empty)],
    ["Errors", figure(error)],
    ["Middle half", scores ? `${scoreText(scores.lowerQuartile)} to ${scoreText(scores.upperQuartile)}` : "–"],
  ]);
}

function histogram(bins: readonly Bin[], { min, lowerQuartile, median, upperQuartile, max }: ScoreSpread): Markup {
  const tallest = Math.max(...bins.map(({ count }: Bin): number => count));
  const columns = bins.map(
    ({ from, to, count }: Bin): Markup =>
      html`<li class="${bandOf(from)}" aria-label="${from} to ${to}: ${counted(count, "student")}">${count > 0 && html`<b>${count}</b><i class="column" style="--share:${(count / tallest).toFixed(3)}"></i>`}</li>`,
  );
  const edges = [...bins.map(({ from }: Bin): number => from), 100].map(
    (edge: number): Markup => html`<span style="left:${edge}%">${edge}</span>`,
  );
  const stretch = (from: number, to: number): string => `left:${from}%;right:${(100 - to).toFixed(1)}%`;
  return html`<figure class="histogram"><ol>${columns}</ol><div class="edges" aria-hidden="true">${edges}</div>
    <div class="spread" aria-hidden="true"><i style="${stretch(min, max)}"></i><span style="${stretch(lowerQuartile, upperQuartile)}"></span><b style="left:${median}%"></b></div>
    <figcaption>Students by DRY score. Lowest ${scoreText(min)}, lower quartile ${scoreText(lowerQuartile)}, median ${scoreText(median)},
    upper quartile ${scoreText(upperQuartile)}, highest ${scoreText(max)}.</figcaption></figure>`;
}

function nameCell({ name, id, index }: Row): Markup {
  const known = html`<bdi>${name}</bdi>${id !== name && html` <small>${id}</small>`}`;
  return html`<a href="#${studentId(index)}">${hideable(known, `Student ${index + 1}`)}</a>`;
}

function notesCell({ status, reason, warnings, tests }: Row): Content {
  const kinds = new Set(warnings.map(({ kind }): string => kind.replaceAll("-", " ")));
  return [
    status !== "ok" &&
      html`<span class="pill ${status}">${status}</span> <span class="aside private">${reason}</span> `,
    [...kinds].map((kind: string): Markup => html`<span class="pill">${kind}</span> `),
    tests && html`<span class="aside">tests apart: ${scoreText(tests.score)}</span>`,
  ];
}

function scoredColumn(title: string, count: (row: Row) => number): Column<Row> {
  return countColumn(title, (row: Row): number | null => (row.status === "ok" ? count(row) : null));
}

function changeOf({ score, before }: Row): number | null {
  return before && score !== null ? Math.round(10 * (score - before.score)) / 10 : null;
}

function changeCell(row: Row): Content {
  const change = changeOf(row);
  if (change === null) return "–";
  return html`${change < 0 ? "−" : "+"}${Math.abs(change).toFixed(1)} <small>${row.before?.fixed} fixed, ${row.before?.added} added</small>`;
}

/** Columns that only some flags fill. */
const OPTIONAL = ["Mark", "Change"];

const STUDENT_COLUMNS: readonly Column<Row>[] = [
  { title: "Student", key: (row: Row): string => row.name, cell: nameCell },
  scoreColumn(),
  // A mark may be a word, and sorts as its score does.
  {
    title: "Mark",
    key: ({ mark, score }) => (mark === undefined ? null : score),
    cell: ({ mark }) => mark ?? "–",
    kind: "number",
  },
  { title: "Change", key: changeOf, cell: changeCell, kind: "number" },
  scoredColumn("Own lines", (row: Row): number => row.statements ?? row.lines),
  scoredColumn("Blocks", (row: Row): number => row.blocks.length),
  scoredColumn("Lines to save", (row: Row): number => row.linesToSave),
  {
    title: "Warnings",
    key: (row: Row): number => row.warnings.length + (row.status === "ok" ? 0 : 1),
    cell: notesCell,
    kind: "wide",
  },
];
