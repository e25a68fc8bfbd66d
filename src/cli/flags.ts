import { Command, CommanderError, Option } from "commander";
import { UsageError } from "../data/errors.js";
import { type GateOptions, oneOf, RULES, type Rule } from "../data/options.js";
import { DEFAULT_SETTINGS, DETECTORS } from "../data/settings.js";
import { LANGUAGE_NAMES } from "../data/source.js";
import { warnOfEnding } from "./output.js";
import { SHARED_FILES } from "./settings-file.js";
import { expandWildcards, IS_WINDOWS, patternFrom } from "./windows.js";

/** What `sharedFlags` gives. An option that was not typed is absent, so that the settings file can fill it. */
export interface SharedFlags<Format extends string> extends GateOptions {
  readonly format: Format;
  readonly output?: string;
  readonly config?: string;
}

/** A program that neither exits nor prints errors by itself. */
export function newProgram(name: string): Command {
  return new Command(name)
    .exitOverride()
    .configureOutput({ outputError: (): void => {} })
    .helpOption("-h, --help", "show this help");
}

/** A flag whose text `read` turns into a value that must meet `rule`. */
export function checkedFlag(flags: string, help: string, rule: Rule, read: (text: string) => unknown = String): Option {
  const option = new Option(flags, help);
  return option.argParser((text: string): unknown => {
    const value = read(text);
    if (!rule.accepts(value)) throw new UsageError(`${option.long} must be ${rule.expected}, not "${text}"`);
    return value;
  });
}

/** Number alone would take "" for 0 and "0x10" for 16. */
export function readNumber(text: string): number {
  return /^(?:\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : Number.NaN;
}

function readList(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function fileFlag(flags: string, help: string): Option {
  return checkedFlag(flags, help, { expected: "a file's path", accepts: (path) => path !== "" });
}

function patternFlag(flags: string, help: string): Option {
  return new Option(flags, `${help}; may be repeated`).argParser(
    (text: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), patternFrom(text)],
  );
}

/** The flags of both commands, by the heading under which the help lists them. The first format is the default. */
export function sharedFlags(
  formats: readonly string[],
): Record<"Report" | "Detection" | "Files" | "Running", Option[]> {
  const { scope, window } = DEFAULT_SETTINGS;
  return {
    Report: [
      checkedFlag("-f, --format <format>", formats.join(", "), oneOf(formats)).default(formats[0], formats[0]),
      fileFlag("-o, --output <file>", "write the report to a file"),
    ],
    Detection: [
      checkedFlag("--scope <scope>", `project, or each top folder or file alone (default: ${scope})`, RULES.scope),
      checkedFlag("--detectors <list>", `any of ${DETECTORS.join(",")} (default: all)`, RULES.detectors, readList),
      checkedFlag(
        "--window <k>",
        `lines hashed at once by the lines detector (default: ${window})`,
        RULES.window,
        readNumber,
      ),
      checkedFlag("--min-lines <n>", "hide blocks whose copies have fewer lines", RULES.minLines, readNumber),
      checkedFlag("--min-tokens <n>", "hide blocks whose copies have fewer tokens", RULES.minTokens, readNumber),
      new Option("--no-slips", "do not look for names that a paste left unchanged"),
    ],
    Files: [
      checkedFlag("--language <name>", `read every file as one of ${LANGUAGE_NAMES.join(", ")}`, RULES.language),
      patternFlag("--include <pattern>", "also take these files, as text if need be"),
      patternFlag("--exclude <pattern>", "leave out these files and folders"),
    ],
    Running: [
      fileFlag("--config <file>", `settings file (default: the nearest drymeter.toml or ${SHARED_FILES.join(" or ")})`),
      checkedFlag("-j, --jobs <n>", "the most threads to use", RULES.jobs, readNumber),
      new Option("--no-cache", "neither read nor write the cache"),
    ],
  };
}

export function addFlags(program: Command, groups: Readonly<Record<string, readonly Option[]>>): Command {
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) program.addOption(option.helpGroup(`${heading}:`));
  }
  return program;
}

/**
 * The flags that `args` sets; the other arguments are left in `program.args`.
 * Undefined if they only asked for the help or the version, which has then been printed.
 */
export function parseFlags<Flags>(
  program: Command,
  args: readonly string[],
  formats: readonly string[],
): Flags | undefined {
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    throw new UsageError(error.message.replace(/^error: /, "").replaceAll("\n", " "));
  }
  if (IS_WINDOWS) program.args = program.args.flatMap(expandWildcards);
  const { output } = program.opts();
  if (output && program.getOptionValueSource("format") === "default") warnOfEnding(output, formats);
  // commander gives a --no-x flag the default true, which would override the settings file.
  const typed = Object.entries(program.opts()).filter(
    ([name, value]) => value !== true || program.getOptionValueSource(name) !== "default",
  );
  return Object.fromEntries(typed) as Flags;
}
