import { expect, test } from "vitest";
import { classHtml, feedbackHtml, htmlReport } from "../../src/report/html/index.ts";
import { printable } from "../../src/report/terminal.ts";
import {
  analysisHolding,
  analysisOf,
  CLASS,
  calling,
  gradingOf,
  HOSTILE,
  largeAnalysis,
  PROJECT,
  scored,
} from "../report/fixture.js";
import { pageOpener } from "../support/browser.js";

const open = pageOpener();

const names = (page) => page.locator("#class tbody tr:visible bdi").allTextContents();
const title = (page) => page.locator("h1:visible").innerText();
const focused = (page) => page.evaluate(() => document.activeElement.textContent);
const styleOf = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], name);
const DARK_INK = "rgb(24, 32, 49)";
const LIGHT_INK = "rgb(230, 234, 242)";

test("the class sorts both ways, with students who have no score last", async () => {
  const page = await open(classHtml(CLASS));
  await page.getByRole("button", { name: "DRY score" }).click();
  expect(await names(page)).toEqual(["Zoe Park", "Ada Byron", "Émile Roux", "Chen Wei", "Farah Aziz"]);
  await page.getByRole("button", { name: "DRY score" }).click();
  expect(await names(page)).toEqual(["Émile Roux", "Ada Byron", "Zoe Park", "Chen Wei", "Farah Aziz"]);
  expect(await page.locator("[aria-sort=descending]").innerText()).toBe("DRY score");
  await page.getByRole("button", { name: "Student" }).click();
  expect(await names(page)).toEqual(["Ada Byron", "Chen Wei", "Émile Roux", "Farah Aziz", "Zoe Park"]);
});

test("a student is found without typing accents", async () => {
  const page = await open(classHtml(CLASS));
  await page.getByRole("searchbox").fill("emile");
  expect(await names(page)).toEqual(["Émile Roux"]);
});

test("the keyboard alone sorts, opens a student, goes to the next and comes back", async () => {
  const page = await open(classHtml(CLASS));
  const choose = async (text) => {
    for (let tabs = 0; tabs < 200; tabs++) {
      await page.keyboard.press(text === "Next" ? "Shift+Tab" : "Tab");
      if ((await focused(page))?.startsWith(text)) return page.keyboard.press("Enter");
    }
    throw new Error(`The keyboard never reaches ${text}`);
  };
  await choose("DRY score");
  await choose("Zoe Park");
  await expect.poll(() => focused(page)).toContain("Zoe Park 1005");
  await expect.poll(() => title(page)).toContain("Zoe Park");
  await choose("Next");
  await expect.poll(() => title(page)).toContain("Ada Byron");
  await page.keyboard.press("Enter");
  await expect.poll(() => title(page)).toContain("Émile Roux");
  await page.keyboard.press("Escape");
  await expect.poll(() => title(page)).toBe("Class report");
  expect(await focused(page)).toContain("Émile Roux");
});

test("copies stand side by side, marked by more than colour, and link to their source", async () => {
  const page = await open(htmlReport(PROJECT), { hash: "#report-f0-b2" });
  const copies = page.locator("#report-f0-b2 figure");
  const [left, right] = await Promise.all([copies.first().boundingBox(), copies.last().boundingBox()]);
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(await copies.locator(".tag").allTextContents()).toEqual(["2a", "2b"]);
  expect(await copies.last().locator("mark").allTextContents()).toContain("second");
  expect(await styleOf(page, "mark", "borderBottomWidth")).toBe("2px");
  expect(await page.locator("#report-f0 .arc").count()).toBe(7 + 1);
  await page.getByRole("link", { name: "game.py:11-16" }).click();
  await expect.poll(() => focused(page)).toMatch(/^ {4}input\("Player 2/);
});

test("names can be hidden from a room", async () => {
  const page = await open(classHtml(CLASS));
  await page.getByRole("button", { name: "Hide names" }).click();
  expect(await page.locator("body").innerText()).not.toMatch(/Ada|1001/);
  await page.getByRole("link", { name: "Student 1" }).click();
  await expect.poll(() => title(page)).toBe("Student 1");
  expect(await page.locator("body").innerText()).not.toMatch(/Ada|1001/);
});

test("hiding names also hides them in file names, code, hints and notes, on a page that is already open", async () => {
  const path = "AB_lab/adabyron.py";
  const text = "# By Ada Byron, 555001\nimport abyron_tools\nadapt(1)\nadapt(2)\n";
  const copies = [3, 4].map((line) => [path, line, line]);
  const analysis = analysisOf({ [path]: { text, score: 50 } }, [{ copies, remedy: calling(`${path}:3`) }]);
  const warnings = [{ kind: "unreadable", message: "AB_old.zip is cut short." }];
  const members = [{ name: "Ada Byron", number: "555001" }];
  const page = await open(classHtml(gradingOf([{ name: "Ada Byron", analysis, warnings, members }])), { hash: "#s1" });
  await page.getByRole("button", { name: "Hide names" }).click();
  const hidden = await page.locator("#work").innerHTML();
  expect(hidden).not.toMatch(/\bada\b|byron|AB_|555001/i);
  for (const kept of ["file1.py:3", "adapt", "_tools"]) expect(hidden).toContain(kept);
  await page.getByRole("button", { name: "Hide names" }).click();
  expect(await page.locator("#work").textContent()).toMatch(/adabyron\.py.*By Ada Byron.*AB_old\.zip/s);
});

test.each([375, 768])("at %i pixels, warnings are on the screen and the plot keeps its size", async (width) => {
  const page = await open(classHtml(CLASS), { viewport: { width, height: 700 } });
  const boxesOf = (selector) =>
    page.locator(`${selector}:visible`).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const rights = (await boxesOf(".pill")).map(({ right }) => right);
  expect(rights.length).toBeGreaterThan(2);
  expect(Math.max(...rights)).toBeLessThan(width);
  await page.getByRole("searchbox").fill("ada");
  expect(await names(page)).toEqual(["Ada Byron"]);
  await page.getByRole("link", { name: "Ada Byron" }).click();
  await page.getByText("with the source").click();
  const ticks = await boxesOf("#s1-f0 .tick");
  expect(ticks.length).toBeGreaterThan(2);
  expect(ticks.filter(({ left }, at) => left < ticks[at - 1]?.right)).toEqual([]);
  for (const { height } of [...ticks, ...(await boxesOf("#s1-f0 .arc"))]) expect(height).toBeGreaterThan(11);
});

test("hostile names and code stay text, drawn ahead or by the script", async () => {
  const analysis = analysisHolding(HOSTILE);
  const grading = gradingOf([{ name: HOSTILE, analysis, warnings: [{ kind: "attempts", message: HOSTILE }] }]);
  const feedback = feedbackHtml(grading.report.submissions[0], analysis);
  for (const page of [await open(classHtml(grading), { hash: "#s1" }), await open(feedback)]) {
    expect(await page.locator("h1:visible bdi").textContent()).toBe(printable(HOSTILE));
    expect(await page.locator(".file h2").textContent()).toBe(`${printable(HOSTILE).replace("</", "")}.py`);
    expect(await page.locator(".source code").first().textContent()).toBe(`show(${printable(HOSTILE)}, 1)`);
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.title()).toMatch(/· drymeter$/);
  }
});

test("the page follows the system's theme, and a button switches it", async () => {
  const page = await open(htmlReport(PROJECT), { colorScheme: "dark" });
  expect(await styleOf(page, "body", "color")).toBe(LIGHT_INK);
  await page.getByRole("button", { name: "Light / dark" }).click();
  expect(await styleOf(page, "body", "color")).toBe(DARK_INK);
});

test("print is dark on white, with the code and without the controls", async () => {
  const page = await open(classHtml(CLASS), { hash: "#s1" });
  await page.getByRole("button", { name: "Light / dark" }).click();
  await page.emulateMedia({ media: "print" });
  expect(await styleOf(page, "body", "color")).toBe(DARK_INK);
  expect(await page.locator("nav:visible, .scripted:visible").count()).toBe(0);
  expect(await page.locator(".usual:visible").count()).toBe(3);
  expect(await styleOf(page, ".hint", "breakInside")).toBe("avoid");
  const pageRule = () => [...document.styleSheets[0].cssRules].find((rule) => rule instanceof CSSPageRule).style.margin;
  expect(await page.evaluate(pageRule)).toBe("16mm 15mm");
});

test("a feedback page needs no script, and fits a phone", async () => {
  const page = await open(feedbackHtml(CLASS.report.submissions[0], PROJECT), {
    javaScriptEnabled: false,
    viewport: { width: 375, height: 700 },
  });
  expect(await page.locator(".block:visible").count()).toBe(3);
  expect(await page.locator(".block").count()).toBe(4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("a class of 500 draws no code until a student is opened", async () => {
  const students = Array.from({ length: 500 }, (_, at) => ({ name: `Name ${at}`, analysis: scored((at * 37) % 101) }));
  const page = await open(classHtml(gradingOf(students)));
  expect(await names(page)).toHaveLength(500);
  expect(await page.locator("code").count()).toBe(0);
  await page.getByRole("link", { name: "Name 499" }).click();
  await expect.poll(() => page.locator(".block").count()).toBe(4);
  await page.goBack();
  await expect.poll(() => title(page)).toBe("Class report");
});

test("a large project draws a file when a link asks for it", async () => {
  const page = await open(htmlReport(largeAnalysis(300, 600, 2)));
  expect(await page.locator(".file").count()).toBe(20);
  expect(await page.locator(".ranking tbody tr:visible").count()).toBe(20);
  await page.getByText("All 300 files").click();
  await page.getByRole("link", { name: "src/module00250.py", exact: true }).click();
  await expect.poll(() => page.locator(".file h2").last().innerText()).toBe("src/module00250.py");
  await page.locator(".file").last().getByRole("link", { name: "src/module00251.py:2" }).click();
  await expect.poll(() => focused(page)).toContain("total = total + price * count");
  expect(await page.locator(".file").count()).toBe(22);
});
