import { groupBy, listed } from "../data/collections.js";
import { counted, figure } from "../data/figures.js";
import { judgedScore } from "../grade/stubs.js";
import type { CommonRepeat, GradeReport, LayoutName, Submission, Summary } from "../grade/types.js";
import { inChunks } from "./chunks.js";
import { flow, prose } from "./flow.js";
import { expandTabs } from "./listing.js";
import { printedBlock } from "./printed.js";
import {
  clip,
  type Paint,
  type Palette,
  padEnd,
  palette,
  printable,
  type TerminalOptions,
  widthOf,
} from "./terminal.js";
import { type Band, bandOf, placeText, scoreText } from "./wording.js";

const LAYOUT_TITLES: Readonly<Record<LayoutName, string>> = {
  moodle: "Moodle",
  canvas: "Canvas",
  blackboard: "Blackboard",
  brightspace: "Brightspace",
  gradescope: "Gradescope",
  autolab: "Autolab",
  plain: "plain (a file, folder or zip for each student)",
  pattern: "by --pattern",
};
const BAND_COLOURS: Readonly<Record<Band, keyof Palette>> = {
  high: "green",
  middle: "yellow",
  low: "red",
  none: "dim",
};
const GAP = "  ";
const LONGEST_BAR = 40;
/** Room for the histogram's labels and counts. */
const BAR_MARGIN = 16;
/** On a terminal too narrow for this much of a name, the rows overflow instead. */
const NARROWEST_NAME = 12;

const FIGURES: Readonly<Record<string, (submission: Submission) => string>> = {
  Score: ({ status, score }) => (status === "ok" ? scoreText(score) : status),
  Mark: ({ mark }) => printable(String(mark ?? "")),
  Before: ({ before }) => (before ? scoreText(before.score) : ""),
  Fixed: ({ before }) => (before ? figure(before.fixed) : ""),
  Kept: ({ before }) => (before ? figure(before.kept) : ""),
  Added: ({ before }) => (before ? figure(before.added) : ""),
  Lines: ifScored(({ lines }) => lines),
  Blocks: ifScored(({ blocks }) => blocks.length),
  "To save": ifScored(({ linesToSave }) => linesToSave),
  Warnings: ({ warnings }) => (warnings.length > 0 ? figure(warnings.length) : ""),
};

/** Columns that only some flags fill. */
const OPTIONAL = ["Mark", "Before", "Fixed", "Kept", "Added"];
/** A lesson covers about this many. JSON and the class page have more. */
const MOST_COMMON = 3;

function ifScored(amountOf: (submission: Submission) => number): (submission: Submission) => string {
  return (submission: Submission): string => (submission.status === "ok" ? figure(amountOf(submission)) : "");
}

/** The layout that was detected, and how the submissions fared. */
export function headline({ layout, submissions, ok, empty, error, stubs }: Summary): string[] {
  const outcomes = [`${figure(ok)} scored`, empty && `${figure(empty)} empty`, error && counted(error, "error")];
  return [
    `Layout: ${LAYOUT_TITLES[layout]}.`,
    `${counted(submissions, "submission")}: ${outcomes.filter(Boolean).join(", ")}.`,
    ...(stubs > 0 ? [`The statistics leave out ${figure(stubs)} with too little code to judge.`] : []),
  ];
}

export function gradeText(
  { submissions, summary }: GradeReport,
  { colour, columns }: TerminalOptions,
): Iterable<string> {
  const paints = palette(colour);
  const sections = [
    table(submissions, columns, paints),
    submissions.flatMap((submission) => remarks(submission, columns, paints)),
    ...(summary.common ?? []).slice(0, MOST_COMMON).map((repeat, at) => commonLines(repeat, at, columns, paints)),
    histogram(summary, columns, paints),
    [...headline(summary), ...spread(summary)].flatMap((line) => flow(prose(line), columns)),
    (summary.notices ?? []).flatMap((notice) => flow(prose(notice), columns, "", paints.yellow)),
  ];
  const lines = sections.filter((section) => section.length > 0).flatMap((section) => ["", ...section]);
  return inChunks(lines.slice(1), "\n");
}

/** One student's row, and then what to do about each block. */
export function singleText(submission: Submission, { colour, columns }: TerminalOptions): Iterable<string> {
  const paints = palette(colour);
  const blocks = submission.blocks.flatMap((block, at): string[] => {
    const { hint, excused, occurrences } = printedBlock(block);
    const isNew = submission.before?.addedBlocks.includes(block.id);
    return [
      "",
      ...flow(
        prose(`Block ${at + 1}${isNew ? " (new)" : ""}: ${listed(occurrences.map(placeText))}`),
        columns,
        "",
        paints.bold,
      ),
      ...flow(prose(excused === undefined ? hint : `Excused: ${excused}`), columns, "  "),
    ];
  });
  const fixed = submission.before?.fixedBlocks.flatMap(({ occurrences }) =>
    flow(prose(listed(occurrences.map(placeText))), columns, "  fixed    ", paints.green),
  );
  const [, ...said] = remarks(submission, columns, paints);
  return inChunks([...table([submission], columns, paints), ...said, ...(fixed ?? []), ...blocks], "\n");
}

export const commonTitle = ({ students, remedy, points }: CommonRepeat): string =>
  `${counted(students.length, "student")}, about ${points.toFixed(1)} points each. Remedy: ${remedy}.`;

function commonLines(repeat: CommonRepeat, at: number, columns: number, paints: Palette): string[] {
  const { students, example, excuse } = repeat;
  const text = `${listed(students)}. As ${example.student} has it, at ${listed(example.occurrences.map(placeText))}:`;
  return [
    ...flow(prose(`Common repeat ${at + 1}: ${commonTitle(repeat)}`), columns, "", paints.bold),
    ...flow(prose(text), columns, "  "),
    ...example.code.split("\n").map((line) => clip(`    ${printable(expandTabs(line))}`, columns).trimEnd()),
    ...flow(prose("If the assignment asks for it, this excuses every block that lies there:"), columns, "  "),
    // Whole, since it is to be pasted.
    ...excuse.split("\n").map((line) => `    ${paints.dim(printable(line))}`),
  ];
}

/** The id is what tells namesakes apart, so it is the name that gets cut. */
function labelOf({ id, name }: Submission, width: number = Infinity): string {
  const suffix = id === name ? "" : ` (${printable(id)})`;
  return clip(clip(printable(name), Math.max(NARROWEST_NAME / 2, width - widthOf(suffix))) + suffix, width);
}

function paintFor(score: number | null, paints: Palette): Paint {
  return paints[BAND_COLOURS[bandOf(score)]];
}

function table(submissions: readonly Submission[], columns: number, paints: Palette): string[] {
  const widest = (title: string, cellOf: (submission: Submission) => string): number =>
    submissions.reduce((most, submission) => Math.max(most, widthOf(cellOf(submission))), title.length);
  const figures = Object.entries(FIGURES).filter(
    ([title, cellOf]) => !OPTIONAL.includes(title) || submissions.some(cellOf),
  );
  const widths = figures.map(([title, cellOf]) => widest(title, cellOf));
  const room = widths.reduce((left, width) => left - width - GAP.length, columns);
  const nameWidth = Math.min(
    widest("Student", (one) => labelOf(one)),
    Math.max(NARROWEST_NAME, room),
  );
  const row = (label: string, cells: readonly string[], paintScore: Paint = String): string => {
    const [score, ...others] = cells.map((cell, at) => cell.padStart(widths[at]));
    return [padEnd(label, nameWidth), paintScore(score), ...others].join(GAP).trimEnd();
  };
  const rows = submissions.map((submission) => {
    const cells = figures.map(([, cellOf]) => cellOf(submission));
    return row(labelOf(submission, nameWidth), cells, paintFor(judgedScore(submission), paints));
  });
  return [
    paints.bold(
      row(
        "Student",
        figures.map(([title]) => title),
      ),
    ),
    ...rows,
  ];
}

function remarks(submission: Submission, columns: number, paints: Palette): string[] {
  const { status, reason, warnings, notes = [] } = submission;
  const remark = (label: string, text: string, paint: Paint): string[] =>
    flow(prose(text), columns, `  ${label.padEnd("warning".length)}  `, paint);
  const lines = [
    ...(reason ? remark(status, reason, status === "error" ? paints.red : paints.dim) : []),
    ...warnings.flatMap(({ message }) => remark("warning", message, paints.yellow)),
    ...[
      ...groupBy(
        submission.blocks.flatMap(({ excused }) => excused ?? []),
        String,
      ),
    ].flatMap(([why, { length }]) => remark("excused", `${counted(length, "block")}: ${why}`, paints.dim)),
    ...notes.flatMap((note) => remark("note", note, paints.dim)),
  ];
  return lines.length > 0 ? [paints.bold(labelOf(submission, columns)), ...lines] : [];
}

/** From the best bin down to the last that holds a score. */
function histogram({ histogram: bins }: Summary, columns: number, paints: Palette): string[] {
  const tallest = Math.max(...bins.map(({ count }) => count));
  if (tallest === 0) return [];
  const scale = Math.min(1, Math.max(1, Math.min(LONGEST_BAR, columns - BAR_MARGIN)) / tallest);
  return bins
    .slice(bins.findIndex(({ count }) => count > 0))
    .reverse()
    .map(({ from, to, count }) => {
      const bar = paintFor(from, paints)("█".repeat(Math.ceil(count * scale)));
      return `${`${from}-${to}`.padStart("90-100".length)} │${count > 0 ? `${bar} ${figure(count)}` : ""}`;
    });
}

function spread({ scores }: Summary): string[] {
  if (!scores) return [];
  const [median, lower, upper, min, max] = [
    scores.median,
    scores.lowerQuartile,
    scores.upperQuartile,
    scores.min,
    scores.max,
  ].map(scoreText);
  return [`Median ${median}, quartiles ${lower} and ${upper}, range ${min} to ${max}.`];
}
