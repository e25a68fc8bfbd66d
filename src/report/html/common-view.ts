// What the class page says of the class's work as a whole: what to teach next, and what has changed.
import { sumOf } from "../../data/collections.js";
import { counted, figure } from "../../data/figures.js";
import { judgedScore } from "../../grade/stubs.js";
import type { CommonRepeat, Grading, Submission } from "../../grade/types.js";
import { scoreText } from "../wording.js";
import { HIDDEN, type Mask, withoutProse } from "./anonymous.js";
import { actionOf } from "./lesson-view.js";
import { type Content, html, type Markup } from "./markup.js";
import { looseCode } from "./rewrite-view.js";
import { hueClass } from "./scene.js";
import { facts, hideable } from "./widgets.js";

/** The rest are folded, so that the students stay near the top. */
const MOST_OPEN = 1;
const MOST_LISTED = 5;
const EXAMPLE_LINES = 12;
/** Enough of an example to tell it from the others while it is folded. */
const OPENING_CHARACTERS = 60;

export function changeView(submissions: readonly Submission[]): Content {
  const both = submissions.flatMap((one) => {
    const score = judgedScore(one);
    return one.before && score !== null ? { ...one.before, now: score } : [];
  });
  if (both.length === 0) return false;
  const [was, is] = (["score", "now"] as const).map((key) => scoreText(sumOf(both, (one) => one[key]) / both.length));
  const [rose, fell] = [1, -1].map((sign) => both.filter(({ score, now }) => Math.sign(now - score) === sign).length);
  return html`<section class="card change"><h2>Since the last hand-in</h2>
    <p>Of ${counted(both.length, "student")} with both, ${figure(rose)} rose and ${figure(fell)} fell. Their mean went from ${was} to ${is}.</p>
    ${facts((["fixed", "kept", "added"] as const).map((key) => [`Blocks ${key}`, figure(sumOf(both, (one) => one[key]))]))}</section>`;
}

/** `link` leads to a student, by id. */
export function commonView(grading: Grading, mask: Mask, link: (id: string) => Markup): Content {
  const repeats = (grading.report.summary.common ?? []).map((repeat, at): Markup => {
    const { students, remedy, points, example, excuse } = repeat;
    const opening = example.code.split("\n")[0].slice(0, OPENING_CHARACTERS);
    return html`<details class="block ${hueClass(at)}" id="common${at + 1}"${at < MOST_OPEN && html` open`}>
      <summary><h3><span class="tag">${counted(students.length, "student")}</span> ${actionOf(remedy)}</h3>
      <span class="aside">costs each about ${points.toFixed(1)} points</span> <code class="aside">${hideable(opening, mask(withoutProse(opening, example.language)))}</code></summary>
      <div class="copies"><figure><figcaption>As ${link(example.student)} has it, ${figure(example.occurrences.length)} times</figcaption>${exampleCode(grading, repeat, mask)}</figure>
      <div class="others"><p class="aside">If the assignment asks for it, add this to the settings file. It excuses every block that lies there.</p>
      <pre class="private excuse">${excuse.split("\n").map((line) => html`${line}\n`)}</pre><p class="alias aside">The excuse is ${HIDDEN}</p>
      <details><summary>Who has it</summary><p>${students.map((id, place) => html`${place > 0 && ", "}${link(id)}`)}</p></details></div></div></details>`;
  });
  const rest = repeats.splice(MOST_LISTED);
  return (
    repeats.length > 0 &&
    html`<section class="card common"><h2>Common repeats</h2>${repeats}
    ${rest.length > 0 && html`<details><summary>${figure(rest.length)} more</summary>${rest}</details>`}</section>`
  );
}

/** Prose is taken from the whole file, since the example may end within a comment. */
function exampleCode({ report, analysis }: Grading, { example }: CommonRepeat, mask: Mask): Markup {
  const submission = report.submissions.find(({ id }) => id === example.student) as Submission;
  const block = submission.blocks.find(({ id }) => id === example.block);
  const found = analysis(submission);
  if (!block || !found) return html``;
  const [{ start, end }] = found.extents(block);
  const { text, language } = found.source(block.occurrences[0].path);
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start - 1) + 1, start))?.[0] ?? "";
  const view = (whole: string, hide: Mask): Markup => {
    const lines = whole
      .slice(start, end)
      .split("\n")
      .filter((line) => line.trim() !== "");
    const shown = lines.slice(0, EXAMPLE_LINES).map((line) => line.slice(line.startsWith(indent) ? indent.length : 0));
    return looseCode(hide([...shown, ...(lines.length > EXAMPLE_LINES ? ["…"] : [])].join("\n")), language);
  };
  return html`<div class="private">${view(text, String)}</div><div class="alias">${view(withoutProse(text, language), mask)}</div>`;
}
