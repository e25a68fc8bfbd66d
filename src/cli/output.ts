import {
  accessSync,
  type BigIntStats,
  chmodSync,
  constants,
  createWriteStream,
  fstatSync,
  openSync,
  type PathLike,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { causeOf } from "../input/files.js";
import { hasCodeEnding, isArchive } from "../input/language.js";
import { UsageError } from "../model/errors.js";
import { printable, type TerminalOptions } from "../report/terminal.js";

const DEFAULT_COLUMNS = 80;
/** Reporters give many small chunks; a write for each would be slow. */
const BATCH_LENGTH = 64 * 1024;
/** On Windows, the number that identifies a file does not fit in a double. */
const EXACT = { bigint: true } as const;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`drymeter: ${printable(message)}\n`);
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
 * Writes all of `chunks` to `file`, or to standard output. A file is replaced in one step, or not at all.
 * If the reader of a pipe has gone, this ends quietly.
 */
export async function writeOutput(chunks: Iterable<string>, file?: string): Promise<void> {
  try {
    const stream = standardStream(file);
    if (stream) await pour(chunks, stream);
    else await writeFile(chunks, file as string);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== "EPIPE") throw syscall ? cannotWrite(file ?? "standard output", error) : error;
  }
}

function cannotWrite(file: string, error: unknown): UsageError {
  return new UsageError(`cannot write to ${file}: ${causeOf(error)}`);
}

function statOf(file: PathLike): BigIntStats | undefined {
  try {
    return statSync(file, EXACT);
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
  if (target && isSameFile(target, fstatSync(1, EXACT))) return process.stdout;
  return target && isSameFile(target, fstatSync(2, EXACT)) ? process.stderr : undefined;
}

/** Waits for each batch, so that a slow reader holds the reporter back and a signal is seen between batches. */
async function pour(chunks: Iterable<string>, stream: Writable): Promise<void> {
  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
  let batch = "";
  for (const chunk of chunks) {
    batch += chunk;
    if (batch.length < BATCH_LENGTH) continue;
    await write(batch);
    batch = "";
  }
  if (batch) await write(batch);
}

async function pourAndClose(chunks: Iterable<string>, file: string, flags: string): Promise<void> {
  const stream = createWriteStream(file, { fd: openSync(file, flags) });
  const closed = new Promise<void>((resolve) => stream.on("close", resolve));
  // A failed write also reaches the callback in `pour`.
  stream.on("error", () => {});
  try {
    await pour(chunks, stream);
  } finally {
    stream.destroy();
    await closed;
  }
}

async function writeFile(chunks: Iterable<string>, file: string): Promise<void> {
  const existing = statOf(file);
  // A device or a named pipe cannot be replaced.
  if (existing && !existing.isFile()) return pourAndClose(chunks, file, "w");
  const target = existing ? realpathSync(file) : file;
  const draft = join(dirname(target), `.drymeter-${process.pid}-${Date.now()}.tmp`);
  // Only for as long as the draft exists: a handler would make Ctrl-C wait for synchronous work to end.
  const cleanUp = (signal?: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    for (const each of STOP_SIGNALS) process.off(each, cleanUp);
    if (signal) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, cleanUp);
  try {
    await pourAndClose(chunks, draft, "wx");
    if (existing) chmodSync(draft, Number(existing.mode));
    await rename(draft, target);
  } finally {
    cleanUp();
  }
}
