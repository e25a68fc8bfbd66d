import {
  accessSync,
  type BigIntStats,
  constants,
  createWriteStream,
  fstatSync,
  openSync,
  type PathLike,
  realpathSync,
  statSync,
} from "node:fs";
import { dirname, extname } from "node:path";
import type { Writable } from "node:stream";
import { UsageError } from "../data/errors.js";
import { decode } from "../input/decode.js";
import { causeOf } from "../input/files.js";
import { hasCodeEnding, isArchive } from "../input/language.js";
import { printable, printableLines, withoutCommands } from "../report/printable.js";
import type { TerminalOptions } from "../report/terminal.js";
import { replaceFile } from "./replace-file.js";

const DEFAULT_COLUMNS = 80;
/** Reporters give many small chunks; a write for each would be slow. */
const BATCH_LENGTH = 64 * 1024;
/** On Windows, the number that identifies a file does not fit in a double. */
const EXACT = { bigint: true } as const;
/** The format that each of these endings promises. */
const FORMAT_BY_ENDING: Readonly<Record<string, string>> = {
  ".csv": "csv",
  ".diff": "diff",
  ".htm": "html",
  ".html": "html",
  ".json": "json",
  ".md": "markdown",
  ".patch": "diff",
  ".pdf": "pdf",
  ".sarif": "sarif",
  ".xlsx": "xlsx",
};

/** Text in chunks, to be written as UTF-8, or bytes. */
export type Output = Iterable<string> | Uint8Array;

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`drymeter: ${withoutCommands(printable(message))}\n`);
}

/** For a report with no --format. It stays plain text whatever the file is called, since scripts rely on that. */
export function warnOfEnding(file: string, formats: readonly string[]): void {
  const promised = FORMAT_BY_ENDING[extname(file).toLowerCase()];
  if (!promised) return;
  const advice = formats.includes(promised)
    ? `for ${promised.toUpperCase()}, add --format ${promised}`
    : `--format takes ${formats.join(", ")}`;
  warn(`${file} gets plain text; ${advice}`);
}

/** For a report that goes to `file`, or to standard output. */
export function terminalOptions(file?: string): TerminalOptions {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const toStdout = standardStream(file) === process.stdout;
  const onTerminal = toStdout && process.stdout.isTTY === true;
  const wanted = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : onTerminal && TERM !== "dumb";
  return {
    colour: toStdout && wanted && !NO_COLOR,
    columns: (onTerminal && process.stdout.columns) || DEFAULT_COLUMNS,
  };
}

/** Fails now, and not after a long analysis, if a report could not or should not be written to `file`. */
export function checkOutput(file: string | undefined, inputs: readonly PathLike[] = []): void {
  if (file === undefined || standardStream(file)) return;
  try {
    const target = statOf(file);
    if (target?.isDirectory()) throw new Error("it is a folder");
    if (target?.isFile()) {
      const isInput = inputs.some((input) => isSameFile(target, statOf(input)));
      if (isInput) throw new Error("it is one of the files to analyse");
      if (hasCodeEnding(file) || isArchive(file)) throw new Error("that would overwrite code");
    }
    accessSync(target ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

/**
 * Writes all of `output` to `file`, or to standard output. A file is replaced only once all of it is ready.
 * If the reader of a pipe has gone, this ends quietly.
 */
export async function writeOutput(output: Output, file?: string, format?: string): Promise<void> {
  try {
    const stream = standardStream(file);
    if (stream) await pour(fitFor(stream, output, format), stream);
    else await writeFile(output, file as string);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== "EPIPE") throw syscall ? cannotWrite(file ?? "standard output", error) : error;
  }
}

/** A patch, a page or a sheet holds its input's bytes. A pipe gets them as they are, but a terminal would obey them. */
function fitFor(stream: Writable, output: Output, format: string | undefined): Output {
  const isTerminal = (stream as NodeJS.WriteStream).isTTY === true;
  if (output instanceof Uint8Array) return isTerminal ? [printableLines(decode(output))] : output;
  // The text report has spelled them out itself, and its own colours must stay.
  if (format === "text") return process.env.GITHUB_ACTIONS ? Array.from(output, withoutCommands) : output;
  return isTerminal && format ? Array.from(output, printableLines) : output;
}

function cannotWrite(file: string, error: unknown): UsageError {
  return new UsageError(`cannot write to ${file}: ${causeOf(error)}`);
}

/** Even a standard stream may have none, as on Windows without a console. */
function statOf(file: PathLike | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, EXACT) : statSync(file, EXACT);
  } catch {
    return undefined;
  }
}

function isSameFile(one: BigIntStats, other: BigIntStats | undefined): boolean {
  return one.ino !== 0n && one.ino === other?.ino && one.dev === other.dev;
}

/** Knows /dev/stdout by what it leads to: if that is a file that the shell appends to, it must not be replaced. */
function standardStream(file: string | undefined): Writable | undefined {
  if (file === undefined || file === "-") return process.stdout;
  const target = statOf(file);
  if (target && isSameFile(target, statOf(1))) return process.stdout;
  return target && isSameFile(target, statOf(2)) ? process.stderr : undefined;
}

/** Waits for each batch, so that a slow reader holds the reporter back and a signal is seen between batches. */
async function pour(output: Output, stream: Writable): Promise<void> {
  const write = (data: string | Uint8Array): Promise<void> =>
    new Promise((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve())));
  if (output instanceof Uint8Array) return write(output);
  let batch = "";
  for (const chunk of output) {
    batch += chunk;
    if (batch.length < BATCH_LENGTH) continue;
    await write(batch);
    batch = "";
  }
  if (batch) await write(batch);
}

async function pourAndClose(output: Output, descriptor: number): Promise<void> {
  const stream = createWriteStream("", { fd: descriptor });
  const closed = new Promise<void>((resolve) => stream.on("close", resolve));
  // A failed write also reaches the callback in `pour`.
  stream.on("error", () => {});
  try {
    await pour(output, stream);
  } finally {
    stream.destroy();
    await closed;
  }
}

async function writeFile(output: Output, file: string): Promise<void> {
  const old = statOf(file) && statSync(file);
  // A device or a named pipe cannot be replaced.
  if (old && !old.isFile()) return pourAndClose(output, openSync(file, "w"));
  await replaceFile(old ? realpathSync(file) : file, old, (descriptor) => pourAndClose(output, descriptor));
}
