import { readdirSync } from "node:fs";
import iconv from "iconv-lite";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as library from "../dist/index.js";
import { LEGACY, notebook, PROGRAMS, RELAID, RESAVED, zip } from "./input/forms.js";
import { reportOn } from "./support/library.js";
import { drymeter, folderWith } from "./support/run.js";

const { analyze, UsageError } = library;
const GAME = PROGRAMS["game.py"]();

afterEach(() => vi.unstubAllEnvs());

test("the library exports little", () => {
  expect(Object.keys(library).sort()).toEqual(["UsageError", "analyze"]);
});

test("analyze gives what the CLI prints", async () => {
  const cwd = folderWith({ "game.py": GAME, "a.md": "", "bad.c": "%PDF-1.7" });
  const printed = JSON.parse(drymeter(["--format", "json", "--window", "4"], { cwd }).stdout);
  expect(printed.blocks).toHaveLength(1);
  expect(await analyze(["."], { cwd, window: 4, scope: undefined })).toEqual(printed);
});

test("analyze reads no settings file, and uses the cache only if asked", async () => {
  const cwd = folderWith({ "game.py": GAME, "drymeter.toml": "window = 9" });
  const cache = folderWith();
  const env = { DRYMETER_CACHE_DIR: cache };
  vi.stubEnv("DRYMETER_CACHE_DIR", cache);
  expect((await analyze(".", { cwd })).settings.window).toBe(3);
  drymeter(["--no-cache"], { cwd, env });
  expect(readdirSync(cache)).toEqual([]);
  drymeter([], { cwd, env });
  expect(readdirSync(cache)).not.toEqual([]);
  vi.stubEnv("DRYMETER_CACHE_DIR", folderWith());
  await analyze(".", { cwd, cache: true });
  expect(readdirSync(process.env.DRYMETER_CACHE_DIR)).not.toEqual([]);
});

test("analyze rejects wrong usage, and reports an empty folder as such", async () => {
  const cwd = folderWith();
  await expect(analyze("none", { cwd })).rejects.toThrow(UsageError);
  await expect(analyze(".", { cwd, window: 0 })).rejects.toThrow("window must be a whole number");
  await expect(analyze(".", { cwd, minlines: 1 })).rejects.toThrow('did you mean "minLines"?');
  expect(await analyze(".", { cwd })).toMatchObject({ score: null, files: [], blocks: [] });
});

describe.each(Object.entries(PROGRAMS))("%s has the same report", (name, program) => {
  async function expectSame(clean, saved) {
    const expected = await reportOn(name, clean);
    expect(expected).toMatchObject({ files: [{ syntaxErrors: false }], blocks: [{}] });
    expect(await reportOn(name, saved)).toEqual(expected);
  }

  test.each(Object.entries({ ...RESAVED, ...RELAID }))("with %s", (_, save) => {
    const text = program("größe", "数字 🎲");
    return expectSame(text, save(text));
  });

  test.each(LEGACY)("in %s with the name %s", (page, variable, words) =>
    expectSame(program(variable, words), iconv.encode(program(variable, words), page)),
  );

  test("with other letters and emoji, and in a zip", async () => {
    const lines = ({ score, blocks }) => [
      score,
      blocks.map(({ occurrences }) => occurrences.map(({ path, ...place }) => place)),
    ];
    const expected = lines(await reportOn(name, program()));
    expect(lines(await reportOn(name, program("总数", "🎲".repeat(99))))).toEqual(expected);
    expect(lines(await reportOn("a.zip", zip({ [name]: program() })))).toEqual(expected);
  });
});

test("a notebook scores as its code does, with places by cell", async () => {
  const [first, second] = GAME.split("\n\n");
  const cells = [
    { cell_type: "markdown", source: "# Dice" },
    `%matplotlib inline\n${first}`,
    "%%bash\nls",
    `${second}!ls`,
  ];
  const { score, files, blocks } = await reportOn("a.ipynb", notebook(cells));
  expect([score, files[0].syntaxErrors]).toEqual([(await reportOn("a.py", GAME)).score, false]);
  expect(blocks.map(({ occurrences }) => occurrences)).toEqual([
    [
      { path: "a.ipynb", cell: 2, startLine: 2, endLine: 10 },
      { path: "a.ipynb", cell: 4, startLine: 1, endLine: 9 },
    ],
  ]);
});
