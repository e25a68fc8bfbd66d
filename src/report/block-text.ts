import type { Analysis } from "../data/analysis.js";
import { counted, figure } from "../data/figures.js";
import { placeOf } from "../data/lines.js";
import type { Block, Occurrence } from "../data/report.js";
import { flow, prose, separated, type Word } from "./flow.js";
import { hintOf } from "./hint.js";
import { expandTabs, type Listing, linesOf, listings, type QuotedLine, quote } from "./listing.js";
import {
  clip,
  fitting,
  type Paint,
  type Palette,
  palette,
  printable,
  type TerminalOptions,
  widthOf,
} from "./terminal.js";
import { oneLine, placeText } from "./wording.js";

export interface TextOptions extends TerminalOptions {
  /** Cut nothing. */
  readonly all: boolean;
}

/** Without `--all`, a block fits in about half a screen. */
const MOST = { places: 5, differences: 4, values: 3 } as const;
const LABEL_WIDTH = 11;
/** Tells the rest of a row of differences from the next row. */
const HANG = "  ";

/** Writes the parts of a block for a terminal, as lines without endings. */
export class BlockWriter {
  readonly paint: Palette;
  /** Whether anything was left out that `--all` would show. */
  hasCut = false;
  private readonly listing: (path: string) => Listing;

  constructor(
    readonly analysis: Analysis,
    readonly options: TextOptions,
  ) {
    this.paint = palette(options.colour);
    this.listing = listings(analysis);
  }

  /** How many of `count` things to show. A line that tells of one more would be no shorter than the thing. */
  limit(count: number, most: number): number {
    if (this.options.all || count <= most + 1) return count;
    this.hasCut = true;
    return most;
  }

  /** The first `most` of `items`, with commas between them, and how many more there are. */
  list<Item>(items: readonly Item[], most: number, wordOf: (item: Item) => Word): Word[] {
    const shown = separated(items.slice(0, this.limit(items.length, most)).map(wordOf), ",");
    return shown.length < items.length
      ? [...shown, { text: `and ${figure(items.length - shown.length)} more` }]
      : shown;
  }

  place(occurrence: Occurrence): Word {
    return { text: printable(placeText(occurrence)), paint: this.paint.cyan };
  }

  places(occurrences: readonly Occurrence[]): Word[] {
    return this.list(occurrences, MOST.places, (occurrence: Occurrence): Word => this.place(occurrence));
  }

  sentence(words: readonly Word[], indent: string = ""): string[] {
    return flow(words, this.options.columns, indent);
  }

  /** `hang` further indents each line after the first. */
  labelled(label: string, words: readonly Word[], hang: string = ""): string[] {
    const lines = flow(words, this.options.columns - hang.length, `  ${label}`.padEnd(LABEL_WIDTH), this.paint.bold);
    return lines.map((line: string, at: number): string => (at > 0 ? hang + line : line));
  }

  hint(block: Block): string[] {
    return this.labelled("hint", prose(hintOf(block)));
  }

  /** What varies, with the value in the copy at index `lead` first. */
  differences(block: Block, lead: number): string[] {
    const rows = block.differences.slice(0, this.limit(block.differences.length, MOST.differences));
    const room = this.options.columns - LABEL_WIDTH - HANG.length - " |".length;
    const lines = rows.flatMap((row: string[], at: number): string[] => {
      const values = [...new Set([row[lead], ...row])];
      const words = values.slice(0, this.limit(values.length, MOST.values)).map((value: string): Word => {
        const text = printable(oneLine(value));
        if (!text) return { text: "(nothing)", paint: this.paint.dim };
        return { text: this.options.all ? text : this.clipped(text, room), splits: true };
      });
      if (words.length < values.length) words.push(this.more(values.length - words.length, "value"));
      return this.labelled(at === 0 ? "differs" : "", separated(words, " |"), HANG);
    });
    const left = block.differences.length - rows.length;
    return left > 0 ? [...lines, ...this.labelled("", [this.more(left, "difference")])] : lines;
  }

  /** The first `most` lines of the copy at index `lead`. */
  *code(block: Block, lead: number, most: number): Iterable<string> {
    const listing = this.listing(block.occurrences[lead].path);
    const copy = this.analysis.copies(block)[lead];
    const { first, last } = linesOf(listing, copy);
    const count = last - first + 1;
    const gutter = Math.max(6, String(last).length + 2);
    const room = Math.max(4, this.options.columns - gutter - " │ ".length);
    const shown = quote(listing, copy, this.limit(count, most), room / 2);
    for (const quoted of shown) {
      let number = String(placeOf(listing, quoted.line).line);
      for (const row of this.rows(listing, quoted, room)) {
        yield this.paint.dim(`${number.padStart(gutter)} │`) + (row && ` ${row}`);
        number = "";
      }
    }
    if (shown.length < count) {
      yield this.paint.dim(`${" ".repeat(gutter)} ┆ ${counted(count - shown.length, "more line")}`);
    }
  }

  private more(count: number, noun: string): Word {
    return { text: counted(count, `more ${noun}`), paint: this.paint.dim };
  }

  private clipped(text: string, width: number): string {
    const shown = clip(text, width);
    this.hasCut ||= shown !== text;
    return shown;
  }

  /** One line of code: folded into rows with `--all`, otherwise cut at the first. */
  private rows({ text }: Listing, { indent, pieces, cutBefore, cutAfter }: QuotedLine, room: number): string[] {
    const paints = { context: this.paint.dim, shared: String, varying: this.paint.marked };
    const parts: [string, Paint][] = [
      [" ".repeat(indent) + (cutBefore ? "…" : ""), String],
      ...pieces.map(({ start, end, role }): [string, Paint] => [text.slice(start, end), paints[role]]),
      [cutAfter ? "…" : "", String],
    ];
    // The last column is kept for the mark of a cut.
    const width = room - 1;
    const rows: string[] = [];
    let row = "";
    let used = 0;
    for (const [part, paint] of parts) {
      let rest = printable(expandTabs(part));
      for (;;) {
        const head = fitting(rest, width - used);
        row += paint(head);
        used += widthOf(head);
        rest = rest.slice(head.length);
        if (!rest) break;
        if (!this.options.all) {
          this.hasCut = true;
          return [`${row}…`];
        }
        rows.push(row);
        row = "";
        used = 0;
      }
    }
    return [...rows, row];
  }
}
