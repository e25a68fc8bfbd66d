import type { Skipped } from "../model/report.js";
import type { Source } from "../model/source.js";
import { causeOf } from "./files.js";
import type { SourceResult } from "./source.js";

export const EXCLUDED = "excluded";

/** What became of every file that a run met. */
export class Intake {
  readonly sources: Source[] = [];
  readonly skipped: Skipped[] = [];
  private readonly counts = new Map<string, number>();

  add(result: SourceResult): void {
    if ("source" in result) this.sources.push(result.source);
    else if ("skipped" in result) this.skipped.push(result.skipped);
    else this.passOver(result.passedOver);
  }

  passOver(reason: string): void {
    this.counts.set(reason, (this.counts.get(reason) ?? 0) + 1);
  }

  skip(path: string, reason: string): void {
    this.skipped.push({ path, reason });
  }

  /** If `work` fails, that costs `path` alone. */
  attempt(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.skip(path, causeOf(error));
    }
  }

  /** Sorted, so that the order of the arguments leaves no trace. */
  passedOver(): Record<string, number> {
    return Object.fromEntries([...this.counts].sort(([one], [other]) => (one < other ? -1 : 1)));
  }
}
