// Runs a command and measures it. Every tool here does its work in threads of one process, so the peak that GNU time
// reports, which is that of the largest process in the tree, is the whole of it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./files.js";

export interface Command {
  readonly argv: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** The exit codes that mean success; 0 unless given. */
  readonly exitCodes?: readonly number[];
}

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory; NaN without GNU time. */
  readonly megabytes: number;
}

export interface Outcome extends Cost {
  /** Why the command did not succeed. */
  readonly failure?: string;
  /** Its standard output, until the next command runs. */
  output(): string;
}

const GNU_TIME = ["/usr/bin/time", "gtime"].find((program) => spawnSync(program, ["-f", "%M", "true"]).status === 0);
let logs: string | undefined;

export async function attempt(command: Command, timeoutSeconds?: number): Promise<Outcome> {
  logs ??= scratchFolder();
  const [output, errors, peak] = ["output", "errors", "peak"].map((name) => join(logs as string, name));
  const [program, ...args] = [...(GNU_TIME ? [GNU_TIME, "-f", "%M", "-o", peak] : []), ...command.argv];
  const streams = [output, errors].map((path) => openSync(path, "w"));
  const started = performance.now();
  // In a group of its own, so that stopping it stops the command under GNU time too.
  const child = spawn(program, args, {
    cwd: command.cwd,
    env: { ...process.env, ...command.env },
    stdio: ["ignore", ...streams],
    detached: GNU_TIME !== undefined,
  });
  const stop = (): boolean => process.kill((GNU_TIME ? -1 : 1) * (child.pid as number), "SIGKILL");
  const timer = timeoutSeconds && setTimeout(stop, timeoutSeconds * 1000);
  process.on("exit", stop);
  const [code, signal] = await once(child, "exit").finally(() => {
    clearTimeout(timer);
    process.off("exit", stop);
    streams.forEach(closeSync);
  });
  const seconds = (performance.now() - started) / 1000;
  const kilobytes = GNU_TIME && /(\d+)\s*$/.exec(readFileSync(peak, "utf8"))?.[1];
  const cost = { seconds, megabytes: Number(kilobytes) / 1024, output: (): string => readFileSync(output, "utf8") };
  if ((command.exitCodes ?? [0]).includes(code)) return cost;
  if (timeoutSeconds && seconds >= timeoutSeconds) return { ...cost, failure: `stopped after ${timeoutSeconds} s` };
  return { ...cost, failure: `exit ${code ?? signal}: ${causeIn(readFileSync(errors, "utf8"))}` };
}

/** Node prints much before the cause of a crash. */
function causeIn(errors: string): string {
  return /^.*(?:Error:|ERROR).*$/m.exec(errors)?.[0] ?? errors.trim().split("\n")[0];
}

/** Rejects if the command fails, since the time of a failure means nothing. */
export async function measure(command: Command): Promise<Outcome> {
  const outcome = await attempt(command);
  if (outcome.failure) throw new Error(`${command.argv.slice(0, 8).join(" ")}: ${outcome.failure}`);
  return outcome;
}
