import { UsageError } from "../../data/errors.js";
import type { Form } from "./form.js";
import type { Notation } from "./notation.js";
import { numberIn } from "./numbers.js";

/** The mark for every score from `from` up to the next band. */
export interface Band {
  readonly from: number;
  readonly mark: string;
}

/** How the teacher turns a score into a mark. */
export interface Marking {
  /** The highest first; the last is from 0. */
  readonly bands?: readonly Band[];
  readonly maxMark?: number;
}

const TOP_SCORE = 100;
/** Moodle and Canvas show marks to two decimals. */
const HUNDREDTHS = 100;

/** `90=10,75=8,0=5`, or `80=Good,0=Fair`. */
export function readBands(text: string): Band[] {
  const bands = text.split(",").map((item): Band => {
    const parts = /^(?<from>\d+(?:\.\d+)?)\s*[=:]\s*(?<mark>[^-=+@\s].*)$/.exec(item.trim())?.groups;
    if (parts && Number(parts.from) <= TOP_SCORE) return { from: Number(parts.from), mark: parts.mark.normalize() };
    throw new UsageError(`--bands: "${item}" is not a score up to 100 and its mark, as in 90=10,75=8.5,0=5`);
  });
  const starts = new Set(bands.map(({ from }) => from));
  if (starts.size < bands.length) throw new UsageError("--bands: two bands begin at the same score");
  if (!starts.has(0)) throw new UsageError("--bands: add a band from 0, so that every score has a mark");
  return bands.sort((a, b) => b.from - a.from);
}

/** What marks are out of. Undefined for bands, which are marks already. */
export function outOf(maximum: string, { bands, maxMark }: Marking, { read }: Notation): number | undefined {
  return bands ? undefined : (maxMark ?? read(maximum) ?? TOP_SCORE);
}

/** For a sheet's row, which may give the `maximum`. */
export function markFor(score: number, maximum: string, marking: Marking, notation: Notation): number | string {
  return markOf(score, { ...marking, maxMark: outOf(maximum, marking, notation) }, isScale(maximum));
}

/** The steps of a scale stay words, even if they are digits. */
export function markOf(score: number, { bands, maxMark: top }: Marking, isOnScale: boolean = false): number | string {
  if (top !== undefined) {
    // Whole tenths of the score, so that a half rounds up however the decimals are stored.
    const hundredths = (Math.round(score * 10) * top * HUNDREDTHS) / (10 * TOP_SCORE);
    return Math.min(top, Math.round(hundredths) / HUNDREDTHS);
  }
  const mark = bands?.find(({ from }) => score >= from)?.mark ?? "";
  return isOnScale ? mark : (numberIn(mark, ".") ?? mark);
}

/** Throws if the marks would not fit. Moodle skips, without a word, one that is over the maximum or off the scale. */
export function checkMarking(
  maximum: string,
  { bands, maxMark }: Marking,
  system: Form["system"],
  { read }: Notation,
): void {
  const marks = bands?.map(({ mark }) => mark) ?? [];
  if (isScale(maximum)) {
    const scale = maximum.split("\n").map((step) => step.trim());
    if (bands && marks.every((mark) => scale.includes(mark))) return;
    throw new Error(`it is marked on a scale, so --bands must give marks among: ${scale.join(", ")}`);
  }
  const word = system === "moodle" && marks.find((mark) => numberIn(mark, ".") === undefined);
  if (word) throw new Error(`it takes numbers, and --bands gives "${word}"`);
  const top = read(maximum);
  const highest = Math.max(maxMark ?? 0, ...marks.map((mark) => numberIn(mark, ".") ?? 0));
  if (top && highest > top) throw new Error(`its maximum is ${top}, so it cannot take a mark of ${highest}`);
  // Only a sheet of the teacher's own making may leave it unsaid, and get the score itself.
  if (top || bands || maxMark || !(maximum || system)) return;
  throw new Error(`its maximum is ${maximum ? `"${maximum}"` : "missing"}; give --max-mark or --bands`);
}

function isScale(maximum: string): boolean {
  return maximum.includes("\n");
}
