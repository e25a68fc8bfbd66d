import { DIALECTS, randomFunction } from "../../bench/shared/programs.ts";
import { Random } from "../../bench/shared/random.ts";
import { DEFAULT_SETTINGS } from "../../src/data/settings.ts";
import { grade } from "../../src/grade/grade.ts";
import { findSimilar } from "../../src/grade/similar/index.ts";
import { printedGrades } from "../../src/report/printed.js";
import { similarParts } from "../../src/report/similar/index.js";
import { expectValid } from "../grade/support.js";
import { folderWith } from "../support/run.js";

export const ENDINGS = { python: "py", c: "c", cpp: "cpp" };

/** The functions of a made-up program. Two seeds have only their vocabulary in common. */
export function functionsOf(seed, language = "python") {
  const random = new Random(seed);
  return [1, 2, 3, 4].map((task) => `${randomFunction(DIALECTS[language], `task${task}`, random).join("\n")}\n`);
}

export const program = (seed, language) => functionsOf(seed, language).join("");
export const renamed = (text) =>
  text.replace(/\b(?:total|count|limit|score|width|price|index|level|task\d)\b/g, "my_$&");

/** `size` students who each wrote their own program, the one of their number. */
export function classOf(size, language = "python") {
  const entries = Array.from({ length: size }, (_, at) => [
    `own${at + 1}/main.${ENDINGS[language]}`,
    program(at + 1, language),
  ]);
  return Object.fromEntries(entries);
}

/** Grades and compares in this process, and checks the JSON against its schema. */
export async function compared(files, more = {}) {
  const options = {
    settings: { ...DEFAULT_SETTINGS, include: [], exclude: [] },
    filter: { excludes: () => false, includes: () => false },
    omitted: [],
    sort: "name",
    jobs: 1,
    ...more,
  };
  const grading = await grade(folderWith(files), options);
  const similar = similarParts(grading.report, await findSimilar(grading, options), options.pairs !== undefined);
  expectValid(JSON.parse(JSON.stringify({ ...printedGrades(grading.report), ...similar.report })));
  return { grading, similar, ...similar.report };
}

export const idsOf = ({ a, b }) => [a, b];
export const membersOf = ({ clusters }) => clusters.map(({ members }) => members);
