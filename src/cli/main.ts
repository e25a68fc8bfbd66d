#!/usr/bin/env node
import { isMachineFault, MachineError, messageOf, UsageError } from "../data/errors.js";
import { ADDRESS_SPACE, namingLimit } from "../scan/pool/address-space.js";
import { EXIT } from "./exit-codes.js";
import { checkOutput, warn } from "./output.js";
import { parseScanRequest } from "./scan-flags.js";

const RESTARTED = "DRYMETER_RESTARTED";

async function run(args: string[]): Promise<number> {
  if (ADDRESS_SPACE < Infinity && !process.env[RESTARTED]) {
    return (await import("./restart.js")).restartWithinLimit(RESTARTED);
  }
  if (args[0] === "grade") return (await import("./grade-command.js")).runGrade(args.slice(1));
  const request = parseScanRequest(args);
  if (!request) return EXIT.ok;
  checkOutput(request.output);
  if (request.explain !== undefined) return (await import("./explain-command.js")).runExplain(request, request.explain);
  if (request.staged || request.changed || request.since !== undefined)
    return (await import("./change-command.js")).runChange(request);
  return (await import("./scan-command.js")).runScan(request);
}

function fail(error: unknown): number {
  if (error instanceof UsageError || error instanceof MachineError) warn(error.message);
  else warn(isMachineFault(error) ? namingLimit(messageOf(error)) : `internal error: ${messageOf(error)}`);
  if (process.env.DRYMETER_DEBUG) console.error(error);
  return EXIT.error;
}

// A failed write reaches whoever made it; unheard, the same error would also end the process with a stack trace.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

// Not process.exit, which would cut short what a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2)).catch(fail);
