import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { githubReport } from "../../src/report/github.ts";
import { gitlabReport } from "../../src/report/gitlab.ts";
import { markdownReport } from "../../src/report/markdown.ts";
import { analysisHolding, joined, largeAnalysis, PROJECT } from "../report/fixture.js";
import { invoice, repositoryWith, search } from "../support/repository.js";
import { drymeter, folderWith } from "../support/run.js";

test.each([
  ["github", githubReport],
  ["gitlab", gitlabReport],
  ["markdown", markdownReport],
])("a project for %s", async (name, report) => {
  await expect(joined(report(PROJECT))).toMatchFileSnapshot(`../report/snapshots/${name}.txt`);
});

test.each([[["--staged"]], [[".."]]])(
  "%j in a subfolder marks the new copy and names the old, from the root",
  (args) => {
    const repository = repositoryWith({ "a.py": invoice() });
    repository.stage({ "app/c.py": invoice("bill") });
    const output = (format) => repository.run([...args, `--format=${format}`], "app").stdout;
    expect(output("github")).toMatch(
      /^::warning file=app\/c\.py,line=1,endLine=8,title=.*::app\/c\.py:1-8 repeats a\.py:1-8.*`invoice`.*\n$/,
    );
    expect(JSON.parse(output("gitlab"))).toMatchObject([
      { description: expect.stringContaining(" a.py:1-8"), location: { path: "app/c.py", lines: { begin: 1 } } },
    ]);
    expect(output("markdown")).toContain("### `app/c.py:1-8`\n\nRepeats `a.py:1-8`");
    const [{ results, originalUriBaseIds }] = JSON.parse(output("sarif")).runs;
    const places = [...results[0].locations, ...results[0].relatedLocations].map(
      (one) => one.physicalLocation.artifactLocation,
    );
    expect(places.map(({ uri }) => uri).sort()).toEqual(["a.py", "app/c.py"]);
    for (const { uri, uriBaseId } of places)
      expect(readFileSync(new URL(uri, originalUriBaseIds[uriBaseId].uri), "utf8")).toContain("def ");
  },
);

test("a fingerprint stays when lines move, and when another copy is edited or added", () => {
  const marks = (files) =>
    JSON.parse(
      drymeter(["--format=gitlab"], { cwd: folderWith({ "a.py": invoice(), "b.py": invoice("bill"), ...files }) })
        .stdout,
    ).map(({ fingerprint }) => fingerprint);
  const [first] = marks({});
  expect(marks({ "b.py": search() + invoice("bill") })).toEqual([first]);
  expect(
    marks({ "a.py": invoice().replaceAll("total", "sum").replace("    sum = 0", "    sum = opening(rate).amount") }),
  ).toEqual([first]);
  const grown = marks({ "b.py": invoice("charge") + invoice("bill"), "0.py": invoice() });
  expect(grown).toContain(first);
  expect(new Set(grown).size).toBe(3);
});

describe("quoted code", () => {
  const HOSTILE = "a|b,c:%0A```\n  ::error::x ##[error]y <img src=x>";

  test("is no workflow command", () => {
    const lines = joined(githubReport(analysisHolding(HOSTILE)))
      .trimEnd()
      .split("\n");
    for (const line of lines)
      expect(line).toMatch(/^::warning file=a\|b%2Cc%3A%250A```%0A[^:,]*,line=\d+,endLine=\d+,title=[\w ]+::/);
    for (const report of [markdownReport, gitlabReport])
      expect(joined(report(analysisHolding(HOSTILE)))).not.toMatch(/^\s*::|##\[/m);
    const cwd = folderWith({ "a.py": (invoice() + invoice("bill")).replaceAll("record(", 'record("##[error]", ') });
    expect(drymeter([], { cwd, env: { GITHUB_ACTIONS: "true" } }).stdout).toContain("##\u200b[error]");
  });

  test("keeps to its cell and its fence", () => {
    const code = (invoice() + invoice("bill")).replaceAll("record(", 'record("````", ');
    const text = drymeter(["--format=markdown"], { cwd: folderWith({ "`a|b.py": code }) }).stdout;
    expect(text).toContain("| `` `a\\|b.py `` |");
    expect(text.match(/^`{3,}/gm)).toEqual(["`````", "`````"]);
  });
});

test("a long report is cut at a whole entry, and counts the rest", () => {
  const analysis = largeAnalysis(100, 2_000, 2);
  const lines = githubReport(analysis);
  expect(lines).toHaveLength(11);
  expect(lines[10]).toMatch(/^::notice .*::1,990 more/);
  const text = joined(markdownReport(analysis));
  expect(text.length).toBeLessThanOrEqual(65_536);
  const left = /```\n\n([\d,]+) more findings did not fit.*\n$/.exec(text)[1];
  expect(text.match(/^### /gm).length + Number(left.replace(",", ""))).toBe(2_000);
});

describe("patches", () => {
  const CODE = (invoice() + invoice("bill")).trimEnd();

  test("a SARIF fix has the file's line ends, and ends within the file", () => {
    const cwd = folderWith({ "a.py": CODE.replaceAll("\n", "\r\n") });
    const { fixes } = JSON.parse(drymeter(["--format=sarif", "--rewrites"], { cwd }).stdout).runs[0].results[0];
    const { deletedRegion, insertedContent } = fixes[0].artifactChanges[0].replacements.at(-1);
    expect(deletedRegion).toMatchObject({ endLine: 18, endColumn: CODE.split("\n")[17].length + 1 });
    expect(insertedContent.text).toBe("    return invoice(items, rate)");
    const [{ results }] = JSON.parse(
      drymeter(["--format=sarif", "--rewrites"], { cwd: folderWith({ "a.py": `${CODE}\n`.replaceAll("\n", "\r\n") }) })
        .stdout,
    ).runs;
    expect(results[0].fixes[0].artifactChanges[0].replacements.at(-1).insertedContent.text).toMatch(/\)\r\n$/);
  });

  test.each([
    ["a.py", CODE.replaceAll("\n", "\r"), "CR alone"],
    ["a.py", `${CODE}\n\x1a`, "Ctrl-Z"],
    ["a.py", Buffer.from(`\ufeff${CODE}`, "utf16le"), "UTF-8"],
    ["a.ipynb", JSON.stringify({ cells: [{ cell_type: "code", source: CODE }] }), "notebook"],
  ])("a file that gets none is given its true cause (%#)", (name, content, cause) => {
    expect(drymeter([name, "--format=diff"], { cwd: folderWith({ [name]: content }) }).stderr).toContain(cause);
  });

  test("a terminal gets the code's escapes spelled out, and a pipe gets them as they are", () => {
    const cwd = folderWith({
      "a.py": CODE.replaceAll("record(", 'record("\x1b[2J", '),
      "tty.cjs": "process.stdout.isTTY = true;",
    });
    const patch = (env) => drymeter(["a.py", "--format=diff"], { cwd, env }).stdout;
    expect(patch({})).toContain("\x1b[2J");
    expect(patch({ NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, "tty.cjs"))}` })).toBe(
      patch({}).replaceAll("\x1b", "\\x1b"),
    );
  });
});
