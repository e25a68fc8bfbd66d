import { resolve } from "node:path";
import { traceLine } from "../core/trace.js";
import { UsageError } from "../data/errors.js";
import { lineStarts, placeOf } from "../data/lines.js";
import type { Source } from "../data/source.js";
import { collect } from "../input/collect.js";
import { shownPath } from "../input/files.js";
import { traceText } from "../report/trace-text.js";
import { digestAll } from "../scan/pool/digest-all.js";
import { EXIT } from "./exit-codes.js";
import { checkOutput, terminalOptions, writeOutput } from "./output.js";
import type { ScanRequest } from "./request.js";

/** A place as the reports print it. Of a range, the first line is taken. */
const PLACE = /^(?<file>.+?):(?:(?:cell )?(?<cell>\d+):)?(?<line>\d+)(?:-\d+)?$/;

/** `drymeter --explain FILE:LINE [paths...]`. Gives the exit code. */
export async function runExplain(request: ScanRequest, typed: string): Promise<number> {
  const place = PLACE.exec(typed)?.groups;
  if (!place) throw new UsageError(`--explain takes FILE:LINE, such as game.py:12, and not "${typed}"`);
  const cwd = process.cwd();
  const path = shownPath(resolve(place.file), cwd);
  const paths = request.paths.length > 0 ? request.paths : ["."];
  let { intake, files } = await collect(paths, request, cwd);
  if (!intake.sources.some((source) => source.path === path)) {
    ({ intake, files } = await collect([...paths, place.file], request, cwd));
  }
  checkOutput(request.output, files);
  const digested = await digestAll(intake.sources, { ...request, suppressions: request.settings.suppressions });
  const source = digested.files.find((file) => file.source.path === path)?.source;
  if (!source) {
    const skipped = [...intake.skipped, ...digested.skipped].find((file) => file.path === path);
    throw new UsageError(`cannot explain ${place.file}: ${skipped?.reason ?? "it is no file of code"}`);
  }
  const wanted = { cell: place.cell === undefined ? undefined : Number(place.cell), line: Number(place.line) };
  const line = lineInText(source, wanted);
  const trace = traceLine(digested.files, request.settings, path, line);
  const shown = { path, cell: wanted.cell, startLine: wanted.line, endLine: wanted.line };
  const code = source.text.split("\n")[line - 1];
  await writeOutput(traceText(trace, shown, code, terminalOptions(request.output).columns), request.output);
  return EXIT.ok;
}

function lineInText(source: Source, { cell, line }: ReturnType<typeof placeOf>): number {
  const { path, cells, text } = source;
  if (cells && cell === undefined) throw new UsageError(`${path} is a notebook: name a cell too, as in ${path}:3:1`);
  const inText = (cells?.find(({ number }) => number === cell)?.firstLine ?? 1) + line - 1;
  if (line >= 1 && inText <= lineStarts(text).length && placeOf(source, inText).cell === cell) return inText;
  throw new UsageError(`${path} has no line ${line}${cell === undefined ? "" : ` in a code cell ${cell}`}`);
}
