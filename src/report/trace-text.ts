// The answer to `--explain`, in words for someone who has never read the manual.
import type { Sum, Term, Trace } from "../core/trace.js";
import { counted } from "../data/figures.js";
import type { Occurrence } from "../data/report.js";
import type { Detector } from "../data/settings.js";
import { flow, prose } from "./flow.js";
import { clip, padEnd, printable, widthOf } from "./terminal.js";
import { oneLine, placeText } from "./wording.js";

/** Of a long list of places or copies, this many are named. */
const MOST_NAMED = 6;

const SEEKS: Readonly<Record<Detector, string>> = {
  lines: "the same lines, word for word",
  compression: "long stretches alike in one file",
  ast: "the same form with other names and values",
};

const VERDICTS: Readonly<Record<Sum["verdict"], string>> = {
  block: "Reported: the total is not below 0, and writing it once would remove lines.",
  unlike: "Left alone: the outline is the same, but too much of the work differs, or they only list other values.",
  mirror: "Left alone: they are mirror images, with two fields changing places.",
  parameters: "Left alone: a helper would take too many parameters for the lines that it saves.",
  profit: "Left alone: what they share is worth less than a helper and its calls.",
  lines: "Left alone: the calls would take as many lines as the copies do.",
  small: "Left out by --min-lines or --min-tokens.",
  told: "Not reported by itself: other blocks already account for it.",
};

const PROOFS: Readonly<Record<Term["proof"], string>> = {
  gain: "",
  siblings: "",
  place: "",
  paste: "plain copy-paste always counts",
  counting: "lines that count on always count",
};

const NOT_LOGIC =
  "This line is not logic, so it neither repeats nor adds to the score. That is so of comments, brackets, imports, " +
  "declarations, constants, data, code that cannot run, and code that a drymeter: comment hides.";
const POINTS =
  "The sums are in points, where an operator is worth 2. What a copy shares is counted less what differs in it. " +
  "It saves nothing unless that is clearly more than the call or table row that would replace it.";

export function traceText(trace: Trace, line: Occurrence, code: string, columns: number): string[] {
  const say = (text: string, label = ""): string[] => flow(prose(text), columns, label);
  const parts = [[clip(printable(`${placeText(line)}  ${oneLine(code.trim())}`), columns)]];
  const { tokens, proposed, blocks, candidates } = trace;
  if (tokens === 0) parts.push(say(NOT_LOGIC));
  else {
    const where = blocks.length > 0 ? `is in ${counted(blocks.length, "repeated block")}` : "is in no repeated block";
    parts.push(say(`This line is logic, with ${counted(tokens, "token")}, and ${where}.`));
    parts.push([
      "What each detector proposed that it might repeat:",
      ...[...proposed].flatMap(([detector, places]) =>
        say(`${placesText(places) || "nothing"} (it seeks ${SEEKS[detector]})`, `  ${detector.padEnd(13)}`),
      ),
    ]);
  }
  const sumLines = (sum: Sum): string[] => [...tableOf(sum), ...say(VERDICTS[sum.verdict], "  ")];
  for (const { occurrences, sum } of blocks) {
    parts.push([...say(`The block has ${occurrences.length} copies: ${placesText(occurrences)}.`), ...sumLines(sum)]);
  }
  for (const sum of candidates)
    parts.push([
      blocks.length > 0 || sum !== candidates[0] ? "Also weighed:" : "It was weighed against the closest other places:",
      ...sumLines(sum),
    ]);
  if (blocks.length + candidates.length > 0) parts.push(say(POINTS));
  return [`${parts.map((part) => part.join("\n")).join("\n\n")}\n`];
}

function placesText(places: readonly Occurrence[]): string {
  const texts = [...new Set(places.map(placeText))];
  const more = texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : "";
  return texts.slice(0, MOST_NAMED).join(", ") + more;
}

function tableOf({ reference, terms, helper, total }: Sum): string[] {
  const points = (value: number): string => String(Math.round(value * 10) / 10);
  const rest = terms.slice(MOST_NAMED);
  const rows = [
    [`Beside ${placeText(reference)}`, "shares", "to replace", "saves", ""],
    ...terms
      .slice(0, MOST_NAMED)
      .map(({ place, gain, cost, saving, proof }) => [
        placeText(place),
        ...[gain, cost, saving].map(points),
        saving > gain - cost ? PROOFS[proof] : "",
      ]),
    ...(rest.length > 0
      ? [[`${rest.length} more`, "", "", points(rest.reduce((sum, { saving }) => sum + saving, 0)), ""]]
      : []),
    ["writing the helper or loop", "", "", points(-helper), ""],
    ["total", "", "", points(total), ""],
  ].map((row) => row.map(printable));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))));
  return rows.map(([name, gain, cost, saving, note]) => {
    const figures = [gain, cost, saving].map((figure, at) => figure.padStart(widths[at + 1]));
    return ["", padEnd(name, widths[0]), ...figures, note].join("  ").trimEnd();
  });
}
