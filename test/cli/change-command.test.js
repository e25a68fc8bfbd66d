import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { invoice, repositoryWith, search, settings } from "../support/repository.js";
import { ROOT } from "../support/run.js";

function withOneNewCopy() {
  const repository = repositoryWith({ "a.py": invoice(), "old.py": settings() + settings("options") });
  repository.stage({ "lib/b.py": invoice("bill"), "old.py": search() + settings() + settings("options") });
  return repository;
}

test("a failure gives the new copy, the existing code and how to suppress it, and no old block", () => {
  const { status, stdout } = withOneNewCopy().run(["--staged"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^lib\/b\.py:1.*existing +a\.py:1.*drymeter: off/s);
  expect(stdout).not.toContain("old.py");
});

test("every format holds the new block alone, and is still written for a pass", () => {
  const repository = withOneNewCopy();
  const output = (format) => repository.run(["--staged", `--format=${format}`]).stdout;
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(readFileSync(join(ROOT, "schema/report.schema.json"))));
  for (const count of [1, 0]) {
    const report = JSON.parse(output("json"));
    expect(isValid(report)).toBe(true);
    expect(report.blocks).toHaveLength(count);
    expect(report.files.map(({ path }) => path)).toEqual(count ? ["lib/b.py", "old.py"] : []);
    expect(JSON.parse(output("sarif")).runs[0].results).toHaveLength(count);
    expect(output("html").includes("lib/b.py")).toBe(count > 0);
    repository.git("reset");
  }
});

test("the changed files score as in a scan, and the others get no score", () => {
  const repository = repositoryWith({ "a.py": invoice(), "other.py": search() + search("find") });
  repository.stage({ "b.py": invoice("bill") + settings() });
  const [change, scan] = [["--staged"], []].map((flags) => JSON.parse(repository.run([...flags, "-f", "json"]).stdout));
  const file = scan.files.find(({ path }) => path === "b.py");
  expect(change).toMatchObject({ files: [file], score: file.score, tokens: file.tokens });
  const page = repository.run(["--staged", "--format=html"]).stdout;
  expect([page.includes("a.py:1"), page.includes("other.py")]).toEqual([true, false]);
});

test("paths narrow where a new copy counts, but not what it is compared with", () => {
  const repository = withOneNewCopy();
  expect(repository.added(["--staged", "lib"])).toEqual(["lib/b.py:1"]);
  expect(repository.added(["--staged", "a.py", "old.py"])).toEqual([]);
  expect(repository.run(["--staged", "lbi"])).toMatchObject({ status: 2, stderr: expect.stringContaining("lbi") });
  expect(repository.run(["--staged", ".."]).stderr).toContain("not in this repository");
});

test("cached files are quoted from git, whatever the working tree holds, and may drop out of the cache", () => {
  const paths = [..."abcdefg"].map((name) => `${name}.py`);
  const each = (content) => Object.fromEntries(paths.map((path) => [path, content(path[0])]));
  const repository = repositoryWith(each(invoice));
  repository.stage({ "new.py": invoice() });
  const output = (...flags) => repository.run(["--staged", "--format=html", ...flags]).stdout;
  const expected = output("--no-cache");
  expect(expected).toContain("g.py");
  expect(output()).toBe(expected);
  repository.write({ ...each(search), "a.py": invoice("a").replaceAll("\n", "\r\n") });
  expect(output()).toBe(expected);
  const entries = join(repository.env.DRYMETER_CACHE_DIR, "entries");
  const digests = readdirSync(entries).filter((name) => readFileSync(join(entries, name)).includes("tokenText"));
  expect(digests).toHaveLength(paths.length + 1);
  for (const name of digests) rmSync(join(entries, name));
  expect(output()).toBe(expected);
});
