import { countAtMost } from "../../../data/lines.js";
import type { Detector } from "../../../data/settings.js";
import type { Spans } from "../../detectors/spans.js";
import type { PricedCopy } from "../../merger/types.js";

/** A span may begin this many statements before the copy that it runs into. */
const LEAD_IN = 16;

/** Tells which detectors proposed a span between two copies of a repeat. */
export class Credit {
  /** For each detector: a linked list, from each statement, of the spans whose second place begins there. */
  private readonly indexes: { detector: Detector; spans: Spans; head: Int32Array; next: Int32Array }[];

  constructor(size: number, found: ReadonlyMap<Detector, Spans>) {
    this.indexes = Array.from(found, ([detector, spans]) => {
      const head = new Int32Array(size).fill(-1);
      const next = new Int32Array(spans.size);
      for (let span = 0; span < spans.size; span++) {
        next[span] = head[spans.second.items[span]];
        head[spans.second.items[span]] = span;
      }
      return { detector, spans, head, next };
    });
  }

  /** `copies` are in order of position. */
  detectorsOf(copies: readonly PricedCopy[]): Detector[] {
    if (copies[0].unit === "expression") return ["ast"];
    const starts = copies.map(({ start }) => start);
    const copyAt = (statement: number): number => {
      const index = countAtMost(starts, statement) - 1;
      return index >= 0 && statement < copies[index].end ? index : -1;
    };
    const found = this.indexes.filter(({ spans, head, next }) =>
      copies.some(({ start, end }, index) => {
        for (let statement = Math.max(start - LEAD_IN, 0); statement < end; statement++) {
          for (let span = head[statement]; span >= 0; span = next[span]) {
            const offset = Math.max(start - statement, 0);
            const source = offset < spans.length.items[span] ? copyAt(spans.first.items[span] + offset) : -1;
            if (source >= 0 && source !== index) return true;
          }
        }
        return false;
      }),
    );
    // A series is found in the tree without any span.
    return found.length > 0 ? found.map(({ detector }) => detector) : ["ast"];
  }
}
