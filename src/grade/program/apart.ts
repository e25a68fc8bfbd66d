// What a row says of the files that are not in its score.
import { findBlocks } from "../../core/find-blocks.js";
import { listed } from "../../data/collections.js";
import type { Skipped } from "../../data/report.js";
import type { Settings } from "../../data/settings.js";
import type { Submission, Warning } from "../types.js";
import type { Program } from "./program.js";
import { mostlyChecks } from "./tests.js";

/** A teacher need not look at what moves a score by no more than this. */
const NOTABLE_POINTS = 10;

export function filesApart({ tests, twins }: Program): Skipped[] {
  return [
    ...tests.map(({ source }) => ({ path: source.path, reason: "a test, scored apart" })),
    ...twins.map(({ path, kept }) => ({ path, reason: `another version of ${kept}` })),
  ];
}

export function twinWarnings({ twins, alike }: Program): Warning[] {
  const copies = twins.map(({ path, kept, share }) =>
    share === 1 ? `${path} (all of it is in ${kept})` : `${path} (${Math.floor(100 * share)}% of it is in ${kept})`,
  );
  const pairs = alike.map((pair) => pair.join(" and "));
  return [
    ...(copies.length > 0 ? [`Left out of the score, as a copy or another version: ${listed(copies)}.`] : []),
    ...(pairs.length > 0 ? [`Nearly identical files both count, and so as repeats: ${listed(pairs)}.`] : []),
  ].map((message) => ({ kind: "twin-files", message }));
}

/** The tests' own scores, and what to say of them. `score` is that of the program. */
export function scoreTests(
  { files, tests }: Program,
  score: number | null,
  settings: Settings,
): Pick<Submission, "tests" | "warnings"> & { notes: string[] } {
  if (tests.length === 0) return { notes: [], warnings: [] };
  const { report } = findBlocks(tests, settings);
  const own = report.score === null ? "" : ` By themselves they score ${report.score.toFixed(1)}.`;
  const notes = [`Tests are not in the score: ${listed(report.files.map(({ path }) => path))}.${own}`];
  const { tokens, redundantTokens, linesToSave, blocks } = report;
  const scored = { score: report.score, tokens, redundantTokens, linesToSave, files: report.files, blocks };

  // A file that checks little may be the program itself, under the name of a test.
  const doubtful = tests.filter((file) => !mostlyChecks(file));
  const lowest = doubtful.length > 0 ? findBlocks([...files, ...doubtful], settings).report.score : null;
  if (score === null || lowest === null || score - lowest <= NOTABLE_POINTS)
    return { tests: scored, notes, warnings: [] };
  const message = `Taken for tests, though it may be part of the program: ${listed(doubtful.map(({ source }) => source.path))}. If it counted, the score would be ${lowest.toFixed(1)}.`;
  return { tests: scored, notes, warnings: [{ kind: "doubtful-tests", message }] };
}
