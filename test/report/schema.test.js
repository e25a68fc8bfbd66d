import Ajv from "ajv";
import { expect, test } from "vitest";
import schema from "../../schema/report.schema.json" with { type: "json" };
import { printed } from "../../src/report/printed.ts";
import { drymeter, folderWith } from "../support/run.js";
import { PROJECT } from "./fixture.js";

/** The published schema, but refusing any field that it does not describe. */
const CLOSED = JSON.parse(JSON.stringify(schema), (_, part) =>
  part?.required ? { ...part, additionalProperties: false } : part,
);

const report = printed(PROJECT.report);

function faults(report, against = schema) {
  const validate = new Ajv({ allErrors: true, allowUnionTypes: true }).compile(against);
  return validate(report) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

const code = (name) => `def ${name}(rows):
    total = 0
    for row in rows:
        if row.price > 0 and row.count > 0:
            total += row.price * row.count
    print("total", round(total, 2))
    return total
`;

test("the schema describes every field that the command prints", () => {
  const cells = ["third", "fourth"].map((name) => ({ cell_type: "code", source: code(name) }));
  const cwd = folderWith({
    "a.py": code("first") + code("second"),
    "b.ipynb": JSON.stringify({ nbformat: 4, metadata: { language_info: { name: "python" } }, cells }),
    "broken.c": "int main( { return 0;\n",
    "empty.py": "import os\n",
    "binary.c": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0, 1]),
    "notes.md": "# Notes\n",
  });
  const scanned = JSON.parse(drymeter(["--format", "json"], { cwd }).stdout);
  expect(faults(scanned, CLOSED)).toEqual([]);
  // The rarer shapes were among those checked.
  expect(scanned.blocks[0].occurrences.map(({ cell }) => cell)).toContain(2);
  expect(scanned.files.map(({ score }) => score)).toContain(null);
  expect(scanned.skipped).toHaveLength(1);
  expect(scanned.passedOver).toEqual({ ".md": 1 });
});

test("the schema lets fields be added", () => {
  expect(faults({ ...report, added: 1, files: [{ ...report.files[0], added: 1 }] })).toEqual([]);
});

test("the schema refuses a wrong report", () => {
  const [block] = report.blocks;
  expect(faults({ ...report, score: 101, blocks: [{ ...block, occurrences: block.occurrences.slice(1) }] })).toEqual([
    "/score must be <= 100",
    "/blocks/0/occurrences must NOT have fewer than 2 items",
  ]);
});
