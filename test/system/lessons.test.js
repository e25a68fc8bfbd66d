// The pages of `grade`, as the command writes them, in both browsers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MEAN, PASTED, WORDS } from "../grade/support.js";
import { pageOpener } from "../support/browser.js";
import { drymeter, folderWith, ROOT } from "../support/run.js";

const PHONE = { viewport: { width: 390, height: 800 } };
const stored = (name) => join(ROOT, "test/system/pages", name, "class");
const classPage = (path, ...flags) => [drymeter(["grade", path, "-f", "html", ...flags]).stdout];
function feedback(path, ...flags) {
  const folder = folderWith();
  drymeter(["grade", path, "--feedback", folder, ...flags]);
  return [readFileSync(join(folder, "ann.html"), "utf8")];
}
// biome-ignore lint/performance/useDomNodeTextContent: what is on show is what matters here.
const textOf = (page, selector = "body") => page.evaluate((one) => document.querySelector(one).innerText, selector);
const textsOf = (page, selector, onlyShown) =>
  page.evaluate(
    ([all, shown]) =>
      [...document.querySelectorAll(all)].flatMap((one) => (!shown || one.checkVisibility() ? one.textContent : [])),
    [selector, onlyShown],
  );
const shownOf = (page, selector) => textsOf(page, selector, true);
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const named = (name, code = MEAN) => code.replace(/def \w+/, `def ${name}`);

const SIGNS = ["+", "-", "*", "//", "%", "&", "|"];
/** Each line has a form of its own, so that a copy is no run. */
const lineOf = (kind, at) =>
  `    held = step${kind}_${at}(held ${SIGNS[at % 7]} rows[${at}], limit ${SIGNS[(at * 3 + kind) % 7]} weight_of_the_whole_shipment)\n`;
const long = (kind, copy, length) =>
  `def job${kind}_${copy}(rows, held, limit):\n${Array.from({ length }, (_, at) => lineOf(kind, at)).join("")}    return held * ${copy + 2}\n\n`;
const copiesOf = (kind, count, length) => Array.from({ length: count }, (_, copy) => long(kind, copy, length)).join("");

/** A project of some 1,700 lines, wrapped in folders, with a starter, tests and an excuse. */
function course() {
  const work = {
    "given.py": WORDS,
    "main.py": `import given, twelve, two\n${named("at") + named("get")}${copiesOf(3, 2, 9)}${copiesOf(4, 2, 7)}`,
    "twelve.py": copiesOf(1, 12, 100),
    "two.py": copiesOf(2, 2, 200),
    "test_main.py": "import main\ndef test_it():\n    assert main.at([], 1)\n",
  };
  const root = folderWith({
    ...Object.fromEntries(Object.entries(work).map(([path, text]) => [`class/ann/handin/src/${path}`, text])),
    "class/bo/main.py": PASTED,
    "class/cy/main.py": PASTED,
    "first/ann/a.py": named("one", WORDS) + named("other", WORDS) + MEAN,
    "handout/given.py": WORDS,
    "rules.toml": `[grade]\nstarter = "handout"\nmax-mark = 10\nstub-tokens = 0
[[grade.excuse]]\nfunctions = ["at", "get"]\nwhy = "Both are asked for."\n`,
  });
  return [join(root, "class"), "--config", join(root, "rules.toml"), "--before", join(root, "first")];
}

describe.each(["Chromium", "Firefox"])("in %s", (browser) => {
  const open = pageOpener(browser);

  test("a student's page is a short lesson, whose figures add up", async () => {
    const page = await open(feedback(...course()), PHONE);
    const [height, width] = await page.$eval("html", (root) => [root.scrollHeight, root.scrollWidth]);
    expect(height).toBeLessThan(12_000);
    expect(width).toBeLessThanOrEqual(390);
    expect((await shownOf(page, "h2")).slice(0, 3)).toEqual([
      "Since the last hand-in",
      "What to do first",
      "What was counted",
    ]);
    expect(await shownOf(page, ".gain")).toHaveLength(3);
    expect(await textOf(page)).toMatch(
      /Mark.*Fixed: 2 copies.*Before.*After.*Starter code.*Tests.*Both are asked for/s,
    );
    expect((await textsOf(page, "main")).join()).not.toContain("handin/src");
    const [, redundant, all, score] = /1 − ([\d,]+) \/ ([\d,]+)\) = (.*)/.exec(await textOf(page, ".sum"));
    expect((100 * (1 - redundant.replace(",", "") / all.replace(",", ""))).toFixed(1)).toBe(score);
    expect((await textsOf(page, ".gain")).at(-1)).toMatch(/to 100\.0$/);
  });

  test("a long repeat is there whole, once, and its copies only where they differ", async () => {
    const page = await open(feedback(...course()));
    for (const [at, copies, lines] of [
      [1, 12, 102],
      [2, 2, 202],
    ]) {
      const within = (selector) => textsOf(page, `.lesson article:nth-of-type(${at}) ${selector}`);
      expect(await within(".usual [data-line]")).toHaveLength(lines);
      expect(await within(".copies:not(.rewrite) figure")).toHaveLength(copies);
      expect(await within(".others figure:first-child mark")).toEqual([`job${at}_1`, "3"]);
      expect(await within(".others figure:first-child summary")).toEqual([`${lines - 2} lines the same`]);
    }
  });

  test("Back and a reload return to where one was", async () => {
    const page = await open(classPage(...course()));
    await page.click("tbody a");
    await soon(() => shownOf(page, "h1 bdi")).toEqual(["ann"]);
    for (const fold of [".further > summary", ".further .block > summary"]) await page.click(fold);
    const link = ".further figcaption a";
    await page.$eval(link, (element) => element.scrollIntoView({ block: "center" }));
    const where = () => page.evaluate(() => Math.round(scrollY));
    const left = await where();
    await page.click(link);
    await soon(() => page.evaluate(() => document.activeElement.textContent)).toMatch(/^def job/);
    expect(await where()).toBeGreaterThan(left);
    await page.evaluate(() => history.back());
    await soon(where).toBe(left);
    await page.reload();
    await soon(where).toBe(left);
    expect(await shownOf(page, link)).not.toEqual([]);
  });

  test("sorting and search last, and a search takes words in any order", async () => {
    const files = { "Fern Holt/a.py": PASTED, "Fern Oak/a.py": MEAN, "Ivy Holt/a.py": WORDS };
    const page = await open(classPage(folderWith(files)));
    const names = () => shownOf(page, "tbody bdi");
    const search = async (text) => {
      await page.$eval("#filter", (field) => [field.focus(), field.select()].length);
      await page.keyboard.type(text);
    };
    await search("Holt, Fern");
    expect(await names()).toEqual(["Fern Holt"]);
    await search("Elm");
    expect(await textOf(page, "[role=status]")).toBe("No student matches.");
    await search("holt");
    for (const _ of [1, 2]) await page.click("th:nth-child(2) button");
    await page.click("tbody tr:not([hidden]) a");
    await soon(() => shownOf(page, "h1 bdi")).toEqual(["Ivy Holt"]);
    await page.reload();
    await soon(() => shownOf(page, "h1 bdi")).toEqual(["Ivy Holt"]);
    await page.evaluate(() => history.back());
    await soon(names).toEqual(["Ivy Holt", "Fern Holt"]);
    expect(await page.evaluate(() => document.getElementById("filter").value)).toBe("holt");
  });

  test("hidden names stay hidden in every view, and through a reload", async () => {
    const page = await open(classPage(stored("hide-names"), "--similar", "--assignment", "Regrade for Ivy Marsh"));
    await page.click("[data-action=names]");
    // What a first paint would show: the page's class as its body begins.
    await page[browser === "Firefox" ? "evaluateOnNewDocument" : "addInitScript"](() =>
      new MutationObserver(() => {
        if (document.body) window.atFirst ??= document.documentElement.className;
      }).observe(document, { childList: true, subtree: true }),
    );
    await page.reload();
    await soon(() => page.evaluate(() => document.readyState + window.atFirst)).toMatch(/^complete.*anonymous/);
    for (const view of ["s1", "s2", "s3", "pair1", "likeness", "class"]) {
      await page.evaluate(async (id) => {
        location.hash = id;
        await new Promise((done) => addEventListener("hashchange", done, { once: true }));
        for (const fold of document.querySelectorAll("details")) fold.open = true;
      }, view);
      const text = await textOf(page);
      expect(text + (await page.title())).not.toMatch(/ivy|marsh|oak|dale|elm\b|brook|\d{8}|partner/i);
      if (/\d/.test(view)) expect(text).toContain("def ");
    }
  });
});

describe("in Chromium", () => {
  const open = pageOpener();

  test("the class page shows the common repeats and the change, and says when it needs scripts", async () => {
    const chunks = classPage(...course());
    const text = await textOf(await open(chunks));
    expect(text).toMatch(
      /Since the last hand-in.*Blocks fixed.*2 students.*\[\[grade\.excuse\]\]\nfunctions = \["mean_of"\]/s,
    );
    expect(text).not.toContain("JavaScript");
    expect(await textOf(await open(chunks, { javaScriptEnabled: false }))).toContain("needs JavaScript");
  });

  test("without scripts, a link opens the folded source", async () => {
    const page = await open(feedback(...course()), { javaScriptEnabled: false });
    await page.locator(".lesson figcaption a").first().click();
    expect(await page.locator(".source .repeated").first().isVisible()).toBe(true);
  });

  test("print opens the lessons and the notes, and says what it leaves out", async () => {
    const page = await open(feedback(...course()));
    await page.emulateMedia({ media: "print" });
    const text = await textOf(page);
    expect(text).toMatch(/step2_199.*Tests are not in the score.*printed only if/s);
    expect(text).not.toContain("import given");
  });

  test("only the copy that departs from the usual form has whole lines marked", async () => {
    const block = (await open(feedback(stored("marks-on-identical-lines")))).locator(".lesson .block").first();
    const marks = await block
      .locator("figure")
      .evaluateAll((all) =>
        all.map((one) => [...one.querySelectorAll("mark, del")].map(({ textContent }) => textContent)),
      );
    expect(marks[1]).toEqual(["page2", '"page2.txt"']);
    expect(marks[3]).toContain("source.close()");
    expect(marks[0].join()).not.toContain("close");
  });

  test("each note is said once", async () => {
    const notes = await (await open(feedback(stored("notes-said-twice")))).locator(".notices").textContent();
    expect([/parse/g, /sales_old/g].map((words) => notes.match(words).length)).toEqual([1, 1]);
  });

  test("a pair fits a phone, with both students' code in view", async () => {
    const page = await open(classPage(stored("pair-page-on-a-phone"), "--similar"), { ...PHONE, hash: "#pair1" });
    const rights = await page
      .locator("#pair td")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
    expect(rights.length).toBeGreaterThan(10);
    expect(Math.max(...rights, await page.evaluate(() => document.documentElement.scrollWidth))).toBe(390);
  });

  test("a pair's methods go by their class", async () => {
    const page = await open(classPage(stored("methods-called-outside-functions"), "--similar"), { hash: "#pair1" });
    expect(await textOf(page)).toContain("Parcel and Box");
    expect(await textOf(page)).not.toContain("outside functions");
  });
});
