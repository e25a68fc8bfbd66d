import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { grade } from "../../src/grade/grade.js";
import { printedGrades } from "../../src/report/printed.js";
import { folderWith, ROOT } from "../support/run.js";

export const MEAN = `def mean_of(rows, key):
    total = 0
    for row in rows:
        if row[key] is not None:
            total += row[key] * row["weight"]
    print("mean of", key, "is", total / len(rows))
    return round(total / len(rows), 2)
`;
export const WORDS = `def longest_word(path):
    with open(path, encoding="utf-8") as source:
        words = source.read().lower().split()
    words.sort(key=len, reverse=True)
    assert words, "the file is empty"
    return words[0].strip(".,;")
`;
/** One function twice, word for word. */
export const PASTED = `${MEAN}\n\n${MEAN}`;

/** A path's value may also be fflate's pair of bytes and attributes. */
export function zipOf(files) {
  const bytes = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(bytes));
}

const schema = (name) => JSON.parse(readFileSync(join(ROOT, "schema", `${name}.schema.json`), "utf8"));
const validate = new Ajv({ schemas: [schema("report")] }).compile(schema("grade"));

export function expectValid(report) {
  validate(report);
  expect(validate.errors).toBeNull();
}

/** Grades in this process, and checks the report against its schema. */
export async function gradeAt(path, options = {}) {
  const { report, notes } = await grade(path, {
    settings: { ...DEFAULT_SETTINGS, include: [], exclude: [] },
    filter: { excludes: () => false, includes: () => false },
    omitted: [],
    sort: "name",
    jobs: 1,
    ...options,
  });
  expectValid(printedGrades(report));
  return { ...report, notes };
}

export const gradeFolder = (files, options) => gradeAt(folderWith(files), options);
export const gradeZip = (files, options) => gradeAt(join(folderWith({ "all.zip": zipOf(files) }), "all.zip"), options);

/** The submission made of `files`, with a classmate beside it. */
export async function gradeOne(files, options) {
  const own = Object.entries(files).map(([path, content]) => [`ann/${path}`, content]);
  const { submissions } = await gradeFolder({ ...Object.fromEntries(own), "bo/main.py": WORDS }, options);
  return submissions[0];
}

export const pathsOf = (items) => items.map(({ path }) => path);
export const kindsOf = ({ warnings }) => warnings.map(({ kind }) => kind);
export const rowsOf = ({ submissions }) =>
  submissions.map(({ id, name, status, files }) => [id, name, status, ...pathsOf(files)]);
