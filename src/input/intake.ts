import type { Skipped } from "../data/report.js";
import type { Source } from "../data/source.js";
import { causeOf } from "./files.js";
import type { SourceResult } from "./source.js";

export const SAME_PATH = "another file goes by the same path";

/** What became of every file that a run met. */
export class Intake {
  readonly sources: Source[] = [];
  readonly skipped: Skipped[] = [];
  private readonly paths = new Set<string>();
  private readonly counts = new Map<string, number>();

  add(result: SourceResult): void {
    if ("source" in result) this.take(result.source);
    else if ("skipped" in result) this.skipped.push(result.skipped);
    else this.passOver(result.passedOver);
  }

  /** Two files whose names are in different encodings may go by one. */
  private take(source: Source): void {
    if (this.paths.has(source.path)) this.skip(source.path, SAME_PATH);
    else this.sources.push(source);
    this.paths.add(source.path);
  }

  passOver(reason: string): void {
    this.counts.set(reason, (this.counts.get(reason) ?? 0) + 1);
  }

  /** For a file that was passed over under `reason`, and is wanted after all. */
  takeBack(reason: string): void {
    const count = this.counts.get(reason) ?? 0;
    if (count > 1) this.counts.set(reason, count - 1);
    else this.counts.delete(reason);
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
