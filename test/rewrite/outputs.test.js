import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { drymeter, folderWith, ROOT } from "../support/run.js";
import { rewritten } from "./support.js";

const PROGRAM = readFileSync(join(ROOT, "test/rewrite/programs/py-dates-day-of-year.py"), "utf8");
const CALL = 'year = read_digits("Year: ", 1900, 2100)';
const { text: PATCHED } = await rewritten("days.py", PROGRAM);

const git = (cwd, args, input) =>
  execFileSync("git", ["-c", "core.autocrlf=false", ...args], { cwd, input, stdio: "pipe" });
const json = (cwd, ...args) => JSON.parse(drymeter(args, { cwd }).stdout);

test.each([
  ["plain", "days.py", (text) => text],
  ["with Windows line ends", "days.py", (text) => text.replaceAll("\n", "\r\n")],
  ["with a byte order mark", "days.py", (text) => `\ufeff${text}`],
  ["without a last line end", "days.py", (text) => text.trimEnd()],
  ["with an odd name", "week 1/día's.py", (text) => text],
])("git applies the patch of a file that is %s, from a folder within a repository", (_, name, stored) => {
  const root = folderWith({ [`sub/${name}`]: stored(PROGRAM) });
  const cwd = join(root, "sub");
  git(root, ["init"]);
  const { status, stdout } = drymeter(["--format", "diff"], { cwd });
  expect(readFileSync(join(cwd, name), "utf8")).toBe(stored(PROGRAM));
  git(cwd, ["apply"], stdout);
  expect([status, readFileSync(join(cwd, name), "utf8")]).toEqual([0, stored(PATCHED)]);
  expect(PATCHED).toContain(CALL);
});

test("a patch may begin at the first line, and end at a last line that has no end", () => {
  const rounds = [1, 2, 3, 4, 5].map((day) => `print("Day", ${day}, round(${day} * len("rate") / 7, 2), sep=": ")`);
  const cwd = folderWith({ "a.py": `\ufeff${rounds.join("\r\n")}` });
  git(cwd, ["apply"], drymeter(["--format", "diff"], { cwd }).stdout);
  expect(readFileSync(join(cwd, "a.py"), "utf8")).toMatch(
    /^\ufefffor i in range\(1, 6\):\r\n {4}print\("Day", i, .*\)$/,
  );
});

test("the patch is empty without a rewrite, and says which file it cannot reach", () => {
  const cwd = folderWith({ "a.py": "print(1)\n", "b.py": Buffer.from(`# caf\xe9\n${PROGRAM}`, "latin1") });
  expect(drymeter(["-f", "diff", "a.py"], { cwd })).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(drymeter(["-f", "diff", "b.py"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("no patch for b.py"),
  });
});

test("code that did not parse, and copies in two files, get no rewrite", async () => {
  const { blocks } = await rewritten("days.py", `${PROGRAM}def (:\n`);
  expect(blocks).toMatchObject([{ obstacle: expect.stringContaining("did not parse") }]);
  const cwd = folderWith({ "a.py": PROGRAM, "b.py": PROGRAM });
  const apart = json(cwd, "-f", "json", "--rewrites").blocks.filter(
    ({ occurrences }) => occurrences.at(-1).path !== occurrences[0].path,
  );
  expect(apart.map(({ rewrite }) => rewrite)).toEqual(apart.map(() => undefined));
  expect(apart).not.toEqual([]);
});

test("JSON and SARIF have the rewrite on request, and are otherwise the same", () => {
  const cwd = folderWith({ "days.py": PROGRAM });
  const report = json(cwd, "-f", "json", "--rewrites");
  const { rewrite, ...rest } = report.blocks[0];
  expect(json(cwd, "-f", "json").blocks).toEqual([rest]);
  expect(rewrite.calls[0]).toEqual({ line: 5, code: CALL });
  const schema = JSON.parse(readFileSync(join(ROOT, "schema/report.schema.json"), "utf8"));
  expect(new Ajv().validate(schema, report)).toBe(true);

  expect(json(cwd, "-f", "sarif").runs[0].results[0].fixes).toBeUndefined();
  const [fix] = json(cwd, "-f", "sarif", "--rewrites").runs[0].results[0].fixes;
  const lines = PROGRAM.match(/.*\n/g);
  for (const { deletedRegion: region, insertedContent } of fix.artifactChanges[0].replacements.toReversed())
    lines.splice(region.startLine - 1, region.endLine - region.startLine, insertedContent.text);
  expect(lines.join("")).toBe(PATCHED);
});

test("people are shown the rewrite, unless it is withheld", () => {
  const cwd = folderWith({ "class/ada/days.py": PROGRAM, "class/bo/days.py": "print(1)\n" });
  const shown = (...flags) => {
    const { stdout: teachers } = drymeter(["grade", "class", "-f", "html", "--feedback", "pages", ...flags], { cwd });
    const scans = ["text", "html"].map((format) => drymeter(["class/ada", "-f", format, ...flags], { cwd }).stdout);
    return [teachers, readFileSync(join(cwd, "pages/ada.html"), "utf8"), ...scans].map((text) =>
      text.includes("read_digits"),
    );
  };
  expect(shown()).toEqual([true, true, true, true]);
  expect(shown("--no-rewrites")).toEqual([false, false, false, false]);
});

test("the hook's message shows the rewrite, and still fits on a screen", () => {
  const cwd = folderWith({ "days.py": PROGRAM });
  git(cwd, ["init"]);
  git(cwd, ["add", "."]);
  const { status, stdout } = drymeter(["--staged"], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringContaining(CALL)]);
  expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(22);
});
