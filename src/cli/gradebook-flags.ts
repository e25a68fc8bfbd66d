import { Option } from "commander";
import { UsageError } from "../data/errors.js";
import type { Rule } from "../data/options.js";
import type { GradebookOptions } from "../grade/gradebook/gradebook.js";
import { readBands } from "../grade/gradebook/marks.js";
import { checkedFlag, readNumber } from "./flags.js";
import { POSITIVE } from "./grade-rules.js";

export interface GradebookFlags extends GradebookOptions {
  readonly gradebook?: string;
}

const TITLE: Rule = { expected: "a column's title", accepts: Boolean };
/** These give marks with or without a sheet. */
const MARKING = ["bands", "maxMark"];

export function gradebookFlags(): Option[] {
  const sheet = { expected: "a file's path", accepts: Boolean };
  return [
    checkedFlag("--gradebook <sheet>", "write this CSV export with the marks filled in", sheet).implies({
      format: "csv",
    }),
    checkedFlag("--mark-column <title>", "its column for the marks (default: detected)", TITLE),
    checkedFlag("--id-column <title>", "its column that tells who is who (default: detected)", TITLE),
    checkedFlag("--team-column <title>", "its column of teams, whose members share a mark", TITLE),
    checkedFlag("--max-mark <n>", "the mark for a score of 100 (default: the sheet's)", POSITIVE, readNumber),
    new Option("--bands <list>", "the mark from each score up, as in 90=10,75=8,0=5")
      .argParser(readBands)
      .conflicts("maxMark"),
    new Option("--decimal-point", "it writes 61.2, so its 1,000 is a thousand").conflicts("decimalComma"),
  ];
}

export function checkGradebookFlags(flags: GradebookFlags & { readonly format: string }): void {
  if (flags.gradebook !== undefined) {
    if (flags.format !== "csv")
      throw new UsageError(`--gradebook writes CSV, so it cannot go with --format ${flags.format}`);
    return;
  }
  const stray = gradebookFlags().find(
    (option) => option.attributeName() in flags && !MARKING.includes(option.attributeName()),
  );
  if (stray) throw new UsageError(`${stray.long} needs --gradebook`);
}
