// Workflow commands, as ActionCommand.cs in actions/runner reads them.
import type { Analysis } from "../data/analysis.js";
import { counted } from "../data/figures.js";
import type { Additions } from "./additions.js";
import {
  type Checkout,
  findingsOf,
  linesInFile,
  NO_CHECKOUT,
  type Remark,
  remarkOn,
  remarkOnSlip,
  secondCopy,
} from "./findings.js";
import { printable, withoutCommands } from "./printable.js";

/** A step keeps this many annotations of each level, and this many characters of each. */
const MOST_ANNOTATIONS = 10;
const MOST_CHARACTERS = 4096;

const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
const property = (text: string): string => escaped(text, /[%\r\n:,]/g);

function message(text: string): string {
  const safe = withoutCommands(printable(text));
  return escaped(safe.length > MOST_CHARACTERS ? `${safe.slice(0, MOST_CHARACTERS - 1)}…` : safe, /%/g);
}

/** The log shows the message alone, which is why that begins with the place. */
function annotation({ title, place, text }: Remark): string {
  const [line, endLine] = linesInFile(place);
  return `::warning file=${property(place.path)},line=${line},endLine=${endLine},title=${property(title)}::${message(text)}\n`;
}

/** An annotation for each block or, given `added`, for each new copy. */
export function githubReport(analysis: Analysis, added?: Additions, checkout: Checkout = NO_CHECKOUT): string[] {
  const findings = findingsOf(analysis, added, secondCopy);
  const { slips = [] } = analysis.report;
  // A bug matters more than a repeat.
  const remarks = [
    ...slips.map((slip) => remarkOnSlip(slip, checkout)),
    ...findings.slice(0, MOST_ANNOTATIONS).map((finding) => remarkOn(finding, added, checkout)),
  ].slice(0, MOST_ANNOTATIONS);
  const left = slips.length + findings.length - remarks.length;
  const rest = `${counted(left, "more finding")} not shown, since a step keeps ${MOST_ANNOTATIONS} warnings. Use --format markdown to see more.`;
  return [...remarks.map(annotation), ...(left > 0 ? [`::notice title=drymeter::${rest}\n`] : [])];
}
