import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Command, Option } from "commander";
import { UsageError } from "../data/errors.js";
import { oneOf, RULES, type Rule } from "../data/options.js";
import { TOOL } from "../data/tool.js";
import type { GradeOptions } from "../grade/grade.js";
import { LAYOUT_NAMES } from "../grade/layouts/detect.js";
import { SORT_KEYS } from "../grade/order.js";
import { isWithin } from "../input/files.js";
import type { Patterns } from "../input/patterns.js";
import { pathFilter } from "../input/selection.js";
import { fairnessFlags, fairnessFrom } from "./fairness-flags.js";
import { addFlags, checkedFlag, newProgram, parseFlags, readNumber, type SharedFlags, sharedFlags } from "./flags.js";
import { readPattern, withRules } from "./grade-rules.js";
import { checkGradebookFlags, type GradebookFlags, gradebookFlags } from "./gradebook-flags.js";
import { type Request, requestFrom } from "./request.js";
import { type Config, loadConfig } from "./settings-file.js";
import { checkSimilarFlags, type SimilarFlags, similarFlags } from "./similar-flags.js";

const FORMATS = ["text", "json", "csv", "html"] as const;
type Format = (typeof FORMATS)[number];

interface OwnFlags
  extends GradebookFlags,
    SimilarFlags,
    Pick<GradeOptions, "assignment" | "starter" | "layout" | "pattern" | "sort" | "reverse" | "single" | "before"> {
  readonly feedback?: string;
  readonly rewrites?: boolean;
}

export interface GradeRequest
  extends OwnFlags,
    GradeOptions,
    Pick<Request<Format>, "format" | "output" | "unmatched" | "failUnder"> {
  readonly download: string;
}

const DESCRIPTION = `Gives each student of a class a DRY score. Takes the download from Moodle, Canvas, Blackboard, \
Brightspace, Gradescope or Autolab as it comes, or a file, folder or zip for each student. Each submission is analysed alone: \
what two students share never counts.`;

const EPILOGUE = `
Examples:
  drymeter grade submissions.zip --starter skeleton --sort score
  drymeter grade submissions.zip --format csv --output marks.csv
  drymeter grade submissions.zip --gradebook export.csv --output filled.csv
  drymeter grade submissions.zip --feedback pages
  drymeter grade submissions.zip --similar --format html --output class.html
  drymeter grade --single my-work --config rules.toml
  drymeter grade clones --pattern '^hw1-(?<id>[^/]+)'

Exit codes:
  0  every student has a row, with a score or without
  1  with --single, the score is missing or below --fail-under
  2  wrong usage, or a download that cannot be read or holds no submissions`;

const PATH: Rule = { expected: "a path", accepts: Boolean };

function gradeProgram(): Command {
  const { Report, ...others } = sharedFlags(FORMATS);
  const program = newProgram(`${TOOL.name} grade`)
    .description(DESCRIPTION)
    .argument("<folder|zip>", "the class's submissions")
    .addHelpText("after", EPILOGUE);
  return addFlags(program, {
    Class: [
      checkedFlag("--starter <path>", "file, folder or zip of code that was handed out", PATH),
      checkedFlag("--layout <name>", `${LAYOUT_NAMES.join(", ")} (default: detected)`, oneOf(LAYOUT_NAMES)),
      new Option("--pattern <regex>", "tell students apart by its groups id, name and attempt")
        .argParser(readPattern)
        .conflicts("layout"),
      checkedFlag("--before <path>", "the same students' earlier work, to show what changed", PATH),
      new Option("--single", "the path is one student's file, folder or zip").conflicts(["similar", "gradebook"]),
      checkedFlag("--fail-under <score>", "with --single, exit 1 below this score", RULES.failUnder, readNumber),
    ],
    Fairness: fairnessFlags(),
    Report: [
      ...Report,
      checkedFlag("--feedback <folder|zip>", "also write a page for each student there", PATH),
      new Option("--no-rewrites", "give hints on the pages, but not the code written once"),
      checkedFlag("--assignment <name>", "its name on the pages (default: the download's)", {
        ...PATH,
        expected: "a name",
      }),
      checkedFlag("--sort <key>", SORT_KEYS.join(", "), oneOf(SORT_KEYS)).default(SORT_KEYS[0], SORT_KEYS[0]),
      new Option("--reverse", "sort the other way"),
      new Option("--decimal-comma", "CSV for spreadsheets that write 61,2"),
    ],
    Gradebook: gradebookFlags(),
    Likeness: similarFlags(),
    ...others,
  });
}

/** Undefined if `args` only asked for the help. */
export function parseGradeRequest(args: readonly string[]): GradeRequest | undefined {
  const program = gradeProgram();
  const typed = parseFlags<SharedFlags<Format> & OwnFlags>(program, args, FORMATS);
  if (!typed) return undefined;
  checkGradebookFlags(typed);
  if (typed.decimalComma && typed.format !== "csv") throw new UsageError("--decimal-comma needs --format csv");
  if (typed.failUnder !== undefined && !typed.single) throw new UsageError("--fail-under needs --single");
  const [download] = program.args;
  checkSimilarFlags(typed, download);
  const { config, folder } = teachersConfig(typed, download);
  const flags = withRules(typed, config);
  const { settings, include, exclude, ...request } = requestFrom(flags, config);
  const [included, excluded] = [include, exclude].map((layers) => layers.flatMap(({ lines }) => lines));
  // Each submission stands in `folder`, so a pattern means the same in all of them.
  const placed = (layers: readonly Patterns[]): Patterns[] => [layers[0], { ...layers[1], folder }];
  return {
    ...flags,
    ...request,
    download,
    // The one at the settings file's top is for a scan's files.
    failUnder: flags.single ? flags.failUnder : undefined,
    filter: pathFilter({ include: placed(include), exclude: placed(exclude), unmatched: request.unmatched }, folder),
    fairness: fairnessFrom(flags),
    settings: { ...settings, include: included, exclude: excluded },
    omitted: [
      flags.starter,
      flags.before,
      flags.feedback,
      flags.output,
      flags.config,
      flags.gradebook,
      flags.earlier,
    ].flatMap((path) => path ?? []),
  };
}

/** The settings, and the folder that they were sought from. Run from inside a submission, the search starts above it. */
function teachersConfig(flags: SharedFlags<Format> & OwnFlags, download: string): { config: Config; folder: string } {
  const cwd = process.cwd();
  const real = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  const owned = (flags.single ? [download, flags.before ?? []].flat() : [download]).map(real);
  if (flags.single && flags.config !== undefined && owned.some((path) => isWithin(path, real(flags.config as string))))
    throw new UsageError(`--config ${flags.config}: it lies inside the submission; move it out`);
  const around = flags.config === undefined ? owned.find((path) => isWithin(path, cwd)) : undefined;
  const folder = around === undefined ? cwd : flags.single ? dirname(around) : around;
  return { config: loadConfig(cwd, flags.config, folder), folder };
}
