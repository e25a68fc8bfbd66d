import { expect, test } from "vitest";
import { classHtml, feedbackHtml, htmlReport } from "../../../src/report/html/index.ts";
import {
  analysisHolding,
  analysisOf,
  CLASS,
  gradingOf,
  HOSTILE,
  joined,
  largeAnalysis,
  longLineAnalysis,
  PROJECT,
} from "../fixture.js";

/** A page's own markup, without the script and style that every page has. */
const mainOf = (chunks) =>
  `${/<main>.*<\/main>/s.exec(joined(chunks))[0].replace(/(?<!\n)(<(div|tr|li|figure|a class="hue)\b)/g, "\n$1")}\n`;
const feedbackOf = (grading, index) => {
  const submission = grading.report.submissions[index];
  return joined(feedbackHtml(submission, grading.analysis(submission)));
};

test("a project", async () => {
  await expect(mainOf(htmlReport(PROJECT))).toMatchFileSnapshot("../snapshots/project-html.txt");
});

test("a class", async () => {
  await expect(mainOf(classHtml(CLASS))).toMatchFileSnapshot("../snapshots/class-html.txt");
});

test("every link within a page leads somewhere, and no id is used twice", () => {
  const main = mainOf(htmlReport(PROJECT));
  const ids = [...main.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  const targets = [...main.matchAll(/ href="#?([^"]*)"/g)].map(([, id]) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(targets.length).toBeGreaterThan(30);
  expect(targets.filter((id) => !ids.includes(id))).toEqual([]);
});

test("a feedback page holds its student's work and warnings, and nothing of the others", () => {
  const page = feedbackOf(CLASS, 0);
  for (const text of ["Ada Byron", "game.py", "Only the latest of 2 attempts counts."]) expect(page).toContain(text);
  expect(page).not.toMatch(/Chen|Roux|Farah|Zoe|dice\.py/);
});

test("a feedback page without a score says why", () => {
  expect(feedbackOf(CLASS, 1)).toContain("There is no score: the zip file is cut short");
});

test("a class in which nobody has a score still has a page", () => {
  const main = mainOf(classHtml(gradingOf([{ name: "Ada", status: "empty", reason: "no files" }])));
  expect(main).toContain("no files");
  expect(main).not.toMatch(/NaN|undefined|null|histogram/);
});

test("names and code make no markup", () => {
  const analysis = analysisHolding(HOSTILE);
  const grading = gradingOf([
    { name: HOSTILE, id: `${HOSTILE}1`, analysis, warnings: [{ kind: "attempts", message: HOSTILE }] },
  ]);
  for (const page of [joined(htmlReport(analysis)), joined(classHtml(grading)), feedbackOf(grading, 0)]) {
    expect(page).toContain("&lt;/script&gt;&lt;img");
    expect(page).not.toMatch(/<img|<!--/);
  }
});

test("a block within another is drawn above it, and one beside it is not", () => {
  const block = (...ranges) => ({ copies: ranges.map((range) => ["a.py", ...range]) });
  const blocks = [block([1, 4], [5, 8]), block([2, 2], [3, 3]), block([9, 9], [10, 10])];
  const main = mainOf(htmlReport(analysisOf({ "a.py": { text: "go()\n".repeat(10), score: 50 } }, blocks)));
  expect(Array.from(main.matchAll(/transform="translate\(0 (.*?)\)"/g), ([, y]) => Number(y))).toEqual([0, -22, 0]);
});

test("a large project draws only its worst files ahead", () => {
  expect(mainOf(htmlReport(largeAnalysis(1_000, 5_000, 2))).match(/class="card file"/g)).toHaveLength(20);
});

test("a line of a megabyte is cut, and its copies are still shown", () => {
  const main = mainOf(htmlReport(longLineAnalysis()));
  expect(main.length).toBeLessThan(20_000);
  expect(main).toContain('…<mark><span class="fun">second</span></mark>');
});
