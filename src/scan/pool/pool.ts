import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { isMachineFault, messageOf } from "../../data/errors.js";
import { type Outcome, perform, type Reply, type Task } from "./task.js";

/** A worker holds this many characters (some 40 ms of work), so that it stays busy while this thread parses. */
const BACKLOG_SIZE = 128_000;
/** And this many files: this thread's file is smaller than any of a worker's, so they outlast it. */
const BACKLOG_FILES = 3;
/** This thread hears from the workers each time it has parsed this many characters. */
const TURN_SIZE = 16_000;
/** What any file costs, in characters, on top of its length. */
const FILE_OVERHEAD = 300;
/** As deep as the main thread's stack, so that deeply nested code fares alike on both. */
const STACK_MB = 1.15;

export interface Job extends Task {
  finish(outcome: Outcome): void;
}

export const costOf = (task: Task): number => task.text.length + FILE_OVERHEAD;

/** Jobs by size. Workers take from the large end, and this thread from the small end, to stay quick to answer. */
class Queue {
  private readonly jobs: Job[] = [];
  cost = 0;

  add(jobs: readonly Job[]): void {
    for (const job of jobs) {
      this.jobs.push(job);
      this.cost += costOf(job);
    }
    this.jobs.sort((a, b) => costOf(a) - costOf(b));
  }

  get largest(): Job | undefined {
    return this.jobs.at(-1);
  }

  take(end: "largest" | "smallest"): Job | undefined {
    const job = end === "largest" ? this.jobs.pop() : this.jobs.shift();
    if (job) this.cost -= costOf(job);
    return job;
  }
}

/** One worker thread, replaced if a file kills it. */
class Helper {
  /** Sent and not yet answered, oldest first. */
  readonly backlog: Job[] = [];
  private worker: Worker | undefined;

  constructor(
    private readonly script: URL,
    private readonly queue: Queue,
    private readonly onChange: () => void,
  ) {
    this.start();
  }

  private start(): void {
    let isAble = false;
    let cause: string | undefined;
    try {
      this.worker = new Worker(this.script, { execArgv: [], resourceLimits: { stackSizeMb: STACK_MB } });
    } catch {
      return; // Threads may be forbidden or used up; the main thread then does the work.
    }
    this.worker.on("message", (reply: Reply) => {
      if (typeof reply === "boolean") isAble = reply;
      else this.backlog.shift()?.finish(reply);
      this.feed();
      this.onChange();
    });
    this.worker.on("error", (error) => {
      cause = messageOf(error);
      if (isMachineFault(error)) isAble = false;
    });
    this.worker.on("exit", (code) => {
      this.worker = undefined;
      // A worker that never started, or that the machine failed, is no file's fault, and another would do no better.
      if (isAble) this.backlog.shift()?.finish(`the thread that parsed it died (${cause ?? `exit code ${code}`})`);
      this.queue.add(this.backlog.splice(0));
      if (isAble && this.queue.largest) this.start();
      this.feed();
      this.onChange();
    });
  }

  /** Tops up the backlog, but never beyond what is left for the other threads, so that all end together. */
  feed(): void {
    if (!this.worker) return;
    const batch: Task[] = [];
    let held = this.backlog.reduce((sum, job) => sum + costOf(job), 0);
    if (held >= BACKLOG_SIZE / 2 && this.backlog.length >= BACKLOG_FILES) return;
    for (let job = this.queue.largest; job; job = this.queue.largest) {
      const full = held >= BACKLOG_SIZE && this.backlog.length >= BACKLOG_FILES;
      if (held > 0 && (full || held + costOf(job) > this.queue.cost)) break;
      this.queue.take("largest");
      this.backlog.push(job);
      held += costOf(job);
      batch.push({ text: job.text, language: job.language, suppressions: job.suppressions });
    }
    if (batch.length > 0) this.worker.postMessage(batch);
  }

  stop(): void {
    this.worker?.removeAllListeners("exit").removeAllListeners("message");
    void this.worker?.terminate();
  }
}

/** Finishes every job, on this thread and on `workers` others that run `script`. */
export async function runPool(jobs: readonly Job[], workers: number, script: URL): Promise<void> {
  const queue = new Queue();
  queue.add(jobs);
  let wake = (): void => {};
  const helpers = Array.from({ length: workers }, () => new Helper(script, queue, () => wake()));
  try {
    for (const helper of helpers) helper.feed();
    let sinceTurn = 0;
    while (queue.largest || helpers.some(({ backlog }) => backlog.length > 0)) {
      const job = queue.take("smallest");
      if (job) {
        job.finish(await perform(job));
        sinceTurn += costOf(job);
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (sinceTurn >= TURN_SIZE) {
        sinceTurn = 0;
        await nextTurn();
      }
    }
  } finally {
    for (const helper of helpers) helper.stop();
  }
}
