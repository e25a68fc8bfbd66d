import { existsSync, realpathSync } from "node:fs";
import { type Command, Option } from "commander";
import { messageOf, UsageError } from "../data/errors.js";
import { oneOf, type Rule } from "../data/options.js";
import { TOOL } from "../data/tool.js";
import type { GradeOptions } from "../grade/grade.js";
import { LAYOUT_NAMES } from "../grade/layouts/detect.js";
import { SORT_KEYS } from "../grade/order.js";
import { isWithin } from "../input/files.js";
import { type PathFilter, pathFilter } from "../input/selection.js";
import { fairnessFlags, fairnessFrom } from "./fairness-flags.js";
import { addFlags, checkedFlag, newProgram, parseFlags, type SharedFlags, sharedFlags } from "./flags.js";
import { checkGradebookFlags, type GradebookFlags, gradebookFlags } from "./gradebook-flags.js";
import { type Request, requestFrom } from "./request.js";
import { checkSimilarFlags, type SimilarFlags, similarFlags } from "./similar-flags.js";

const FORMATS = ["text", "json", "csv", "html"] as const;
type Format = (typeof FORMATS)[number];

interface OwnFlags
  extends GradebookFlags,
    SimilarFlags,
    Pick<GradeOptions, "assignment" | "starter" | "layout" | "pattern" | "sort" | "reverse"> {
  readonly feedback?: string;
  readonly rewrites?: boolean;
}

export interface GradeRequest extends OwnFlags, GradeOptions, Pick<Request<Format>, "format" | "output" | "unmatched"> {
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
  drymeter grade clones --pattern '^hw1-(?<id>[^/]+)'

Exit codes:
  0  every student has a row, with a score or without
  2  wrong usage, or a download that cannot be read or holds no submissions`;

const PATH: Rule = { expected: "a path", accepts: Boolean };

function readPattern(text: string): RegExp {
  try {
    // The names that it meets have their accents composed.
    return new RegExp(text.normalize(), /\\p\{/i.test(text) ? "u" : "");
  } catch (error) {
    throw new UsageError(`--pattern: ${messageOf(error)}`);
  }
}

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
  const flags = parseFlags<SharedFlags<Format> & OwnFlags>(program, args, FORMATS);
  if (!flags) return undefined;
  checkGradebookFlags(flags);
  if (flags.decimalComma && flags.format !== "csv") throw new UsageError("--decimal-comma needs --format csv");
  const [download] = program.args;
  checkSimilarFlags(flags, download);
  const { settings, include, exclude, ...request } = teachersRequest(flags, download);
  const [included, excluded] = [include, exclude].map((layers) => layers.flatMap(({ lines }) => lines));
  return {
    ...flags,
    ...request,
    download,
    fairness: fairnessFrom(flags),
    settings: { ...settings, include: included, exclude: excluded },
    omitted: [flags.starter, flags.feedback, flags.output, flags.config, flags.gradebook, flags.earlier].flatMap(
      (path) => path ?? [],
    ),
  };
}

/** Run from inside a submission, the search for a settings file starts at the download's top, above any student's. */
function teachersRequest(flags: SharedFlags<Format>, download: string): Request<Format> & { filter: PathFilter } {
  const cwd = process.cwd();
  const isInside = flags.config === undefined && existsSync(download) && isWithin(realpathSync(download), cwd);
  if (isInside) process.chdir(download);
  try {
    const request = requestFrom(flags);
    // Each submission stands where the working folder is, so a pattern means the same in all of them.
    return { ...request, filter: pathFilter(request, process.cwd()) };
  } finally {
    if (isInside) process.chdir(cwd);
  }
}
