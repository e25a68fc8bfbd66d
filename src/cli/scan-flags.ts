import { type Command, Option } from "commander";
import { DEFAULT_GATES } from "../data/gates.js";
import { RULES } from "../data/options.js";
import { TOOL } from "../data/tool.js";
import { ANY_LANGUAGE } from "../languages/index.js";
import { addFlags, checkedFlag, newProgram, parseFlags, readNumber, type SharedFlags, sharedFlags } from "./flags.js";
import { requestFrom, SCAN_FORMATS, type ScanFormat, type ScanRequest } from "./request.js";

interface ScanFlags extends SharedFlags<ScanFormat> {
  readonly all?: boolean;
  readonly rewrites?: boolean;
  readonly explain?: string;
  readonly staged?: boolean;
  readonly changed?: boolean;
  readonly since?: string;
}

const DESCRIPTION = `Measures how much a ${ANY_LANGUAGE} program repeats itself. The DRY score, from 0 to 100, is the \
share of the logic that would remain if each repeat were written once.`;

const EPILOGUE = `
Examples:
  drymeter src                         show what repeats in a folder
  drymeter --fail-under 80 game.py     fail if the score is below 80
  drymeter --format diff | git apply   write repeats once; read the result
  drymeter --staged                    check what this commit adds
  drymeter grade submissions.zip       score each student of a class alone
                                       (see drymeter grade --help)

Exit codes:
  0  done, and any gate passed
  1  a gate failed
  2  wrong usage, a named path that cannot be analysed, or nothing to analyse`;

function scanProgram(): Command {
  const { Report, Detection, Files, Running } = sharedFlags(SCAN_FORMATS);
  const program = newProgram(TOOL.name)
    .usage(`[options] [paths...]\n       ${TOOL.name} grade [options] <folder|zip>`)
    .description(DESCRIPTION)
    .argument("[paths...]", 'files, folders and zips, as one project; "-" is standard input (default: ".")')
    .version(TOOL.version, "-V, --version", "show the version")
    .addHelpText("after", EPILOGUE);
  return addFlags(program, {
    Report: [
      ...Report,
      new Option("--all", "show every file, block and line in the text report"),
      new Option("--rewrites", "add each block written once to JSON and Markdown, and as a fix to SARIF"),
      new Option("--no-rewrites", "leave that out of the text and HTML reports"),
      new Option("--explain <file:line>", "say why that line is, or is not, in a repeated block").conflicts([
        "staged",
        "changed",
        "since",
        "format",
      ]),
    ],
    Gates: [
      checkedFlag("--fail-under <score>", "exit 1 if any file scores below this", RULES.failUnder, readNumber),
      checkedFlag(
        "--fail-under-project <score>",
        "exit 1 if the project, without its tests, scores below this",
        RULES.failUnderProject,
        readNumber,
      ),
      new Option("--staged", "exit 1 if the staged changes add repetition").conflicts("since"),
      new Option("--changed", "exit 1 if the working tree, with its untracked files, adds repetition").conflicts(
        "staged",
      ),
      new Option("--since <ref>", "exit 1 if the changes since a git ref add repetition"),
      checkedFlag(
        "--min-saving <lines>",
        `let a change add a repeat that would save fewer lines (default: ${DEFAULT_GATES.minSaving})`,
        RULES.minSaving,
        readNumber,
      ),
      checkedFlag(
        "--gate-roles <list>",
        `the files that --staged, --changed, --since and --fail-under-project judge: any of source,test,vendored,generated (default: ${DEFAULT_GATES.gateRoles})`,
        RULES.gateRoles,
        (text) => text.split(",").map((role) => role.trim()),
      ),
    ],
    Detection,
    Files: [...Files, new Option("--no-ignore", "also take what git ignores")],
    Running,
  });
}

/** Undefined if `args` only asked for the help or the version. */
export function parseScanRequest(args: readonly string[]): ScanRequest | undefined {
  const program = scanProgram();
  const flags = parseFlags<ScanFlags>(program, args, SCAN_FORMATS);
  if (!flags) return undefined;
  const { all = false, rewrites, explain, staged = false, changed = false, since } = flags;
  return { ...requestFrom(flags), paths: program.args, all, rewrites, explain, staged, changed, since };
}
