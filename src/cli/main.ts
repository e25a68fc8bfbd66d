#!/usr/bin/env node
import { messageOf, UsageError } from "../model/errors.js";
import { EXIT } from "./exit-codes.js";
import { checkOutput, warn } from "./output.js";
import { parseScanRequest } from "./scan-flags.js";

async function run(args: string[]): Promise<number> {
  if (args[0] === "grade") return (await import("./grade-command.js")).runGrade(args.slice(1));
  const request = parseScanRequest(args);
  if (!request) return EXIT.ok;
  checkOutput(request.output);
  if (request.staged || request.since !== undefined) return (await import("./change-command.js")).runChange(request);
  return (await import("./scan-command.js")).runScan(request);
}

function fail(error: unknown): number {
  warn(error instanceof UsageError ? error.message : `internal error: ${messageOf(error)}`);
  if (process.env.DRYMETER_DEBUG) console.error(error);
  return EXIT.error;
}

// A failed write reaches whoever made it; unheard, the same error would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// Not process.exit, which would cut short what a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2)).catch(fail);
