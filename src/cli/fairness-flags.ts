import { Option } from "commander";
import { oneOf, RULES } from "../data/options.js";
import { type Fairness, SHARED_MODES } from "../grade/types.js";
import { checkedFlag, readNumber } from "./flags.js";

export function fairnessFlags(): Option[] {
  return [
    checkedFlag("--only <path>", "just this folder or file of each submission", {
      expected: "a path",
      accepts: Boolean,
    }),
    new Option("--count-tests", "score tests as part of the program"),
    new Option("--count-twins", "score copies and older versions of a file too"),
    new Option("--count-vendored", "score copied libraries too"),
    new Option("--no-starter-comments", "code in the starter's comments is the student's once uncommented"),
    checkedFlag(
      "--shared <mode>",
      "code that most of the class has: notice (default), starter or ignore",
      oneOf(SHARED_MODES),
    ),
    checkedFlag(
      "--stub-tokens <n>",
      "under this there is too little code to judge; 0 judges all (default: by the class)",
      RULES.minTokens,
      readNumber,
    ),
  ];
}

/** Those of the parsed `flags` that `fairnessFlags` defines. */
export function fairnessFrom(flags: object): Fairness {
  const names = fairnessFlags().map((option) => option.attributeName());
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
}
