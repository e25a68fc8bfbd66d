// What a row says of how its files were sorted. A choice that may change the mark is a warning, with the score that
// the other choice would give. The rest are notes.
import { topFolders } from "../../core/detectors/index.js";
import { groupBy, listed, sumOf } from "../../data/collections.js";
import type { DigestedFile } from "../../data/digest.js";
import type { Report, Skipped } from "../../data/report.js";
import type { Scope } from "../../data/settings.js";
import { languageNamed } from "../../languages/index.js";
import { ownTokens } from "../starter/given.js";
import type { Submission, Warning, WarningKind } from "../types.js";
import type { Program } from "./program.js";
import { mostlyChecks } from "./tests.js";
import { startsProgram } from "./twins.js";
import { programsAmong, reachOf, usesAmong } from "./uses.js";
import { versionName } from "./versions.js";

/** Less than this is within what a small edit moves a score by. */
const MOVES_MARK = 2;
/** Most tests check little here and there, so only a doubt worth this many points is raised. */
const NOTABLE_POINTS = 10;

export type Remark = Warning | string;

/** A program with its report, and a way to score other files by the same rules. */
export interface Scored extends Program {
  readonly report: Report;
  rescore(files: readonly DigestedFile[], scope?: Scope): Report;
}

const pathsOf = (files: readonly DigestedFile[]): string[] => files.map(({ source }) => source.path);
export const explained = (items: readonly Skipped[]): string[] =>
  items.map(({ path, reason }) => `${path} (${reason})`);

/** A warning if the `other` score is far from the real one. `otherwise` begins the sentence that gives it. */
function weighed(kind: WarningKind, text: string, otherwise: string, real: Report, other: Report): Remark {
  if (other.score === null || Math.abs(other.score - (real.score ?? Infinity)) < MOVES_MARK) return text;
  return { kind, message: `${text} ${otherwise}, the score would be ${other.score.toFixed(1)}.` };
}

export function filesApart({ files, tests, twins, handouts }: Program): Skipped[] {
  const scored = new Set(pathsOf([...files, ...tests]));
  return [
    ...pathsOf(tests).map((path) => ({ path, reason: "a test, scored apart" })),
    ...pathsOf(handouts).map((path) => ({ path, reason: "an untouched copy of the starter" })),
    ...twins.map(({ file, reason }) => ({ path: file.source.path, reason })).filter(({ path }) => !scored.has(path)),
  ];
}

export function versionRemarks({ files, tests, twins, handouts, report, rescore }: Scored): Remark[] {
  const notes = handouts.length > 0 ? [`Left out, as untouched starter code: ${listed(pathsOf(handouts))}.`] : [];
  if (twins.length === 0) return notes;
  const older = twins.map(({ file }) => file);
  const named = listed(explained(twins.map(({ file, reason }) => ({ path: file.source.path, reason }))));
  const paths = new Set(pathsOf(older));
  if (pathsOf([...files, ...tests]).some((path) => paths.has(path))) {
    const latest = rescore(files.filter(({ source }) => !paths.has(source.path)));
    return [...notes, weighed("twin-files", `Old and new both count: ${named}.`, "Without the old", report, latest)];
  }
  const all = rescore([...files, ...older.filter(({ source }) => source.role !== "test")]);
  return [...notes, weighed("twin-files", `Left out of the score: ${named}.`, "If all counted", report, all)];
}

/** `aside` are those of `leftOut` that could be parsed: libraries and generated files. */
export function leftOutRemarks(scored: Scored, leftOut: readonly Skipped[], aside: readonly DigestedFile[]): Remark[] {
  if (leftOut.length === 0) return [];
  const { files, tests, report, rescore } = scored;
  const text = `Code left out of the score: ${listed(explained(leftOut))}.`;
  const uses = usesAmong([...files, ...tests, ...aside], new Map());
  const run = reachOf(uses, pathsOf([...files, ...aside.filter(startsProgram)]));
  const tested = reachOf(uses, pathsOf(tests));
  // Only tests use a test framework, and only a known tool runs what it wrote, such as a migration.
  const mayBeOwn = ({ source: { path, language, text } }: DigestedFile): boolean =>
    run.has(path) || !(tested.has(path) || languageNamed(language)?.generated?.comment.test(text));
  const doubtful = aside.filter(mayBeOwn);
  return [
    doubtful.length === 0 ? text : weighed("left-out", text, "If it counted", report, rescore([...files, ...doubtful])),
  ];
}

/** Where blocks join programs that have nothing to do with each other, or a stray script costs points. */
export function separateRemarks({ files, twins, uses, report, rescore, byFolder }: Scored): Warning[] {
  if (files.length < 2 || report.blocks.length === 0 || report.settings.scope === "file") return [];
  const programs = programsAmong(files, uses).filter((program) => sumOf(program, ownTokens) > 0);
  if (programs.length < 2) return [];
  // Counted versions have a warning of their own.
  if (twins.some(({ file }) => files.some(({ source }) => source === file.source))) return [];
  const programOf = new Map(programs.flatMap((program) => pathsOf(program).map((path) => [path, program])));
  const folderOf = topFolders(pathsOf(files));
  const joins = report.blocks
    .map(({ occurrences }) => [...groupBy(occurrences, ({ path }) => programOf.get(path)).values()])
    .filter(({ length }) => length > 1)
    .map((groups) => groups.map(([{ path }]) => path));
  const better = (text: string, otherwise: string, other: Report): Warning[] => {
    const remark = weighed("separate-programs", text, otherwise, report, other);
    return typeof remark === "string" || (other.score as number) < (report.score as number) ? [] : [remark];
  };
  const joined = (names: readonly string[]): string => `Blocks join separate programs: ${listed([...new Set(names)])}.`;

  const folders = joins.map((paths) => paths.map(folderOf)).filter((names) => new Set(names).size > 1);
  if (folders.length > 0) {
    const names = folders.flat().map((name) => (name ? `${name}/` : "the loose files"));
    return better(joined(names), "With --scope folder", rescore(byFolder?.() ?? files, "folder"));
  }
  const isMain = (program: readonly DigestedFile[]): boolean =>
    program.length > 1 || versionName(program[0].source.path).isMain;
  const [main, ...rivals] = programs.filter(isMain);
  if (main && rivals.length === 0) {
    const strays = programs.filter((program) => program !== main).flat();
    const text = `The program never uses these, which count all the same: ${listed(pathsOf(strays))}.`;
    return better(text, "Without them", rescore(files.filter((file) => !strays.includes(file))));
  }
  const areSingleFiles = joins.length > 0 && programs.every(({ length }) => length === 1);
  return areSingleFiles ? better(joined(joins.flat()), "With --scope file", rescore(files, "file")) : [];
}

/** The tests' own scores, and what to say of them. */
export function scoreTests(scored: Scored): Pick<Submission, "tests"> & { remarks: Remark[] } {
  const { files, tests, rescore } = scored;
  if (tests.length === 0) return { remarks: [] };
  const report = rescore(tests);
  const own = report.score === null ? "" : ` By themselves they score ${report.score.toFixed(1)}.`;
  const note = `Tests are not in the score: ${listed(report.files.map(({ path }) => path))}.${own}`;
  const { tokens, redundantTokens, linesToSave, blocks } = report;
  const apart = { score: report.score, tokens, redundantTokens, linesToSave, files: report.files, blocks };

  // A file that checks little may be the program itself, under the name of a test.
  const { score } = scored.report;
  const doubtful = tests.filter((file) => !mostlyChecks(file));
  const lowest = doubtful.length > 0 ? rescore([...files, ...doubtful]).score : null;
  if (score === null || lowest === null || score - lowest <= NOTABLE_POINTS) return { tests: apart, remarks: [note] };
  const message = `Taken for tests, though it may be part of the program: ${listed(pathsOf(doubtful))}. If it counted, the score would be ${lowest.toFixed(1)}.`;
  return { tests: apart, remarks: [note, { kind: "doubtful-tests", message }] };
}
