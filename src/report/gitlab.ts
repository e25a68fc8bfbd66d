// GitLab's Code Quality report. It stops reading at the first entry that lacks a field, and keeps one of each fingerprint.
import type { Analysis } from "../data/analysis.js";
import type { Block } from "../data/report.js";
import type { Additions } from "./additions.js";
import {
  anchorOf,
  anchorOfSlip,
  type Checkout,
  findingsOf,
  fingerprintsOf,
  linesInFile,
  NO_CHECKOUT,
  remarkOn,
  remarkOnSlip,
  secondCopy,
} from "./findings.js";
import { jsonReport } from "./json.js";
import { printable } from "./printable.js";

/** GitLab shows what the target branch's report lacks, so one more copy must be one more entry. A run is one place. */
const laterCopies = ({ kind, occurrences }: Block): number[] =>
  kind === "run" ? secondCopy() : [...occurrences.keys()].slice(1);

export function gitlabReport(
  analysis: Analysis,
  added?: Additions,
  checkout: Checkout = NO_CHECKOUT,
): Iterable<string> {
  const findings = findingsOf(analysis, added, laterCopies);
  const { slips = [] } = analysis.report;
  const remarks = [
    ...slips.map((slip) => remarkOnSlip(slip, checkout)),
    ...findings.map((finding) => remarkOn(finding, added, checkout)),
  ];
  const fingerprints = fingerprintsOf([
    ...slips.map((slip) => anchorOfSlip(slip, checkout)),
    ...findings.map((finding) => anchorOf(analysis, finding, checkout)),
  ]);
  const entries = remarks.map(({ rule, place, text }, at) => {
    const [begin, end] = linesInFile(place);
    return {
      description: printable(text),
      check_name: rule,
      fingerprint: fingerprints[at],
      severity: "minor",
      location: { path: place.path, lines: { begin, end } },
    };
  });
  return jsonReport(entries, 1);
}
