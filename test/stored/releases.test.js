// What earlier releases wrote and read. Each folder is named after its release, and is never edited.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { drymeter, folderWith, ROOT } from "../support/run.js";

const STORED = join(ROOT, "test/stored");
const RELEASES = readdirSync(STORED).filter((name) => /^\d/.test(name));
const COMMANDS = {
  scan: ["report", ["samples/before/dice.py", "--rewrites"]],
  grade: ["grade", ["grade", "samples/class", "--starter", "samples/class-starter"]],
};

const ajv = new Ajv({ allErrors: true, allowUnionTypes: true });
for (const name of readdirSync(join(ROOT, "schema"))) {
  ajv.addSchema(JSON.parse(readFileSync(join(ROOT, "schema", name), "utf8")), name);
}

/** The path and type of each field, such as "files.[].score: number". */
function fieldsOf(value, path = "") {
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, part]) => fieldsOf(part, `${path}.${Array.isArray(value) ? "[]" : key}`));
}

describe.each(RELEASES)("release %s", (release) => {
  const stored = (name) => readFileSync(join(STORED, release, name), "utf8");

  test.each(Object.entries(COMMANDS))(
    "its %s report validates, and today's has every field of it",
    (name, [schema, args]) => {
      const old = JSON.parse(stored(`${name}.json`));
      expect(ajv.validate(`${schema}.schema.json`, old), ajv.errorsText()).toBe(true);
      const today = new Set(fieldsOf(JSON.parse(drymeter([...args, "--format", "json"], { cwd: ROOT }).stdout)));
      expect([...new Set(fieldsOf(old))].filter((field) => !today.has(field))).toEqual([]);
    },
  );

  test("its CSV's columns are where they were", () => {
    const { stdout } = drymeter(["grade", "samples/class", "--format", "csv"], { cwd: ROOT });
    expect(stdout.startsWith(stored("columns.csv").trimEnd())).toBe(true);
  });

  test("its settings file and its comments still apply", () => {
    const code = "print(1)\n# drymeter: off\nprint(2)\n# drymeter: on\n";
    const files = { "a.txt": code, "b.py": `# drymeter: ignore-file\n${code}`, "left_out.py": code };
    const cwd = folderWith({ ...files, "drymeter.toml": stored("drymeter.toml") });
    const report = JSON.parse(drymeter(["--format", "json"], { cwd }).stdout);
    expect(report.settings).toMatchObject({
      scope: "file",
      detectors: ["lines", "ast"],
      window: 4,
      minLines: 2,
      minTokens: 10,
    });
    expect(report.files.map(({ path, language, hiddenLines }) => [path, language, hiddenLines])).toEqual([
      ["a.txt", "python", 1],
      ["b.py", "python", 2],
    ]);
  });
});
