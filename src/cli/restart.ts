import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { MachineError } from "../data/errors.js";
import { fittingNodeFlags, namingLimit } from "../scan/pool/address-space.js";
import { EXIT } from "./exit-codes.js";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs the same command in a Node that fits the limit on address space, with `marker` set in its environment, and gives
 * its exit code. A Node that runs out of memory aborts with pages of its own, so standard error is held until the end.
 */
export async function restartWithinLimit(marker: string): Promise<number> {
  const stdio: (number | "pipe" | "ignore")[] = [0, 1, "pipe"];
  // The shell passes `<(command)` as a descriptor, which a child would not inherit.
  for (const [, digits] of process.argv.join(" ").matchAll(/\/(?:dev|proc\/self)\/fd\/(\d+)/g)) {
    if (Number(digits) > 2) stdio[Number(digits)] = Number(digits);
  }
  const child = spawn(process.execPath, [...process.execArgv, ...fittingNodeFlags(), ...process.argv.slice(1)], {
    stdio: Array.from(stdio, (each) => each ?? "ignore"),
    // glibc otherwise reserves 64 MB for each of Node's dozen threads.
    env: { MALLOC_ARENA_MAX: "1", ...process.env, [marker]: "1" },
  });
  for (const signal of STOP_SIGNALS) {
    process.once(signal, () => {
      child.kill(signal);
      process.kill(process.pid, signal);
    });
  }
  const [[code], said] = await Promise.all([once(child, "close"), buffer(child.stderr as NodeJS.ReadableStream)]);
  const hasEnded = Object.values(EXIT).includes(code);
  if (hasEnded || process.env.DRYMETER_DEBUG) process.stderr.write(said);
  if (!hasEnded) throw new MachineError(namingLimit("Node ran out of memory"));
  return code;
}
