import { spawnSync } from "node:child_process";
import { UsageError } from "../../data/errors.js";

export interface GitResult {
  readonly ok: boolean;
  readonly output: Buffer;
  /** The first line of what git said on standard error. */
  readonly complaint: string;
}

/** Runs git commands that only read, never through a shell. */
export class Git {
  constructor(
    private readonly folder: string,
    private readonly env: NodeJS.ProcessEnv = process.env,
  ) {}

  attempt(args: readonly string[], input?: string): GitResult {
    const { error, status, stdout, stderr } = spawnSync("git", args, {
      cwd: this.folder,
      // A partial clone would otherwise fetch what it lacks.
      env: { ...this.env, GIT_NO_LAZY_FETCH: "1", GIT_OPTIONAL_LOCKS: "0" },
      input,
      maxBuffer: Number.POSITIVE_INFINITY,
      windowsHide: true,
    });
    if (!stdout)
      throw new UsageError(`--staged, --changed and --since need git, which did not start (${error?.message})`);
    const lines = stderr.toString().trim().split("\n");
    const complaint = lines.find((line) => line.startsWith("fatal: ")) ?? lines[0];
    return { ok: status === 0, output: stdout, complaint: complaint.replace(/^(fatal|error): /, "") };
  }

  run(args: readonly string[], input?: string): Buffer {
    const { ok, output, complaint } = this.attempt(args, input);
    if (!ok) throw new UsageError(`git ${args[0]} failed: ${complaint}`);
    return output;
  }
}

export function linesOf(output: Buffer): string[] {
  return output.toString().split(/\r?\n/).slice(0, -1);
}
