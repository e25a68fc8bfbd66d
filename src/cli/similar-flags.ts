import { resolve } from "node:path";
import { Option } from "commander";
import { UsageError } from "../data/errors.js";
import { RULES } from "../data/options.js";
import type { SimilarOptions } from "../grade/similar/index.js";
import { checkedFlag, readNumber } from "./flags.js";

export interface SimilarFlags extends SimilarOptions {
  readonly similar?: boolean;
}

export function similarFlags(): Option[] {
  return [
    new Option("--similar", "also show which submissions are unusually alike").conflicts("gradebook"),
    checkedFlag("--pairs <n>", "list just the n closest pairs", RULES.jobs, readNumber),
    new Option("--earlier <folder|zip>", "an earlier class to compare with, ungraded; may be repeated").argParser(
      (path: string, others: string[] = []): string[] => [...new Set([...others, path])],
    ),
  ];
}

export function checkSimilarFlags(flags: SimilarFlags, download: string): void {
  const stray = flags.similar ? undefined : similarFlags().find((option) => option.attributeName() in flags);
  if (stray) throw new UsageError(`${stray.long} needs --similar`);
  const itself = flags.earlier?.find((path) => resolve(path) === resolve(download));
  if (itself !== undefined) throw new UsageError(`--earlier ${itself}: it is the class itself`);
}
