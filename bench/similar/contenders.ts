// How drymeter and Dolos are asked for a class's closest pairs, and how their answers are judged.
import type { SimilarReport } from "../../src/grade/similar/types.js";
import { inClone, writeFiles } from "../shared/files.js";
import { type Command, measure } from "../shared/measure.js";
import { drymeter } from "../shared/tools.js";
import type { Trial } from "./plant.js";

/** The tuned ones were the best of 18 on the six assignments that drymeter was tuned on. */
const DOLOS_SETTINGS = { default: {}, tuned: { kgramLength: 23, kgramsInWindow: 5 } };

const DEFAULT_PAIRS = 50;

/** Without `pairs`, the run is one to be timed, and lists as many as drymeter does by default. */
export type Tool = (trial: Trial, pairs?: number) => Command;

export const ours: Tool = ({ work, ending }, pairs) => {
  const files = [...work].flatMap(([student, texts]) =>
    texts.map((text, at) => [`${student}/part${at + 1}.${ending}`, text] as const),
  );
  return drymeter(writeFiles(files), ["grade", ".", "--similar", ...(pairs ? ["--pairs", String(pairs)] : [])]);
};

/** Dolos compares files, not students, so it is given each student's files joined into one. */
export function dolos(settings: keyof typeof DOLOS_SETTINGS): Tool {
  return ({ work, ending }, pairs) => {
    const folder = writeFiles([...work].map(([student, texts]) => [`${student}.${ending}`, texts.join("\n")]));
    const script = inClone("bench/dist/similar-dolos.child.js");
    const args = [folder, String(pairs ?? DEFAULT_PAIRS), JSON.stringify(DOLOS_SETTINGS[settings])];
    return { argv: [process.execPath, script, ...args, ...(pairs ? ["untimed"] : [])] };
  };
}

export interface Answer {
  /** The 1-based places of the trial's pairs among the tool's closest, and how many such pairs there are. */
  readonly places: readonly number[];
  readonly total: number;
  /** How many of the closest the tool says stand out. Dolos draws no such line. */
  readonly standingOut: number;
}

export async function answerOf(tool: Tool, trial: Trial, depth: number): Promise<Answer> {
  const key = (...ids: string[]): string => ids.sort().join();
  const wanted = new Set(
    trial.groups.flatMap((group) => group.flatMap((a, at) => group.slice(at + 1).map((b) => key(a, b)))),
  );
  const { pairs }: Pick<SimilarReport, "pairs"> = JSON.parse((await measure(tool(trial, depth))).output());
  return {
    places: pairs.flatMap(({ a, b }, at) => (wanted.has(key(a, b)) ? at + 1 : [])),
    total: wanted.size,
    standingOut: pairs.filter(({ standsOut }) => standsOut).length,
  };
}
