// Where one thread's time goes, and the syntax stage beside native tree-sitter.
import { attempt } from "../shared/measure.js";
import { median } from "../shared/medians.js";
import { figure, printTable, progress } from "../shared/table.js";
import { profileStages, STAGES } from "./profile.js";
import { childOn, type Sample } from "./sample.js";

const NATIVE = { parse: "native parse", walk: "native cursor walk", ratio: "our parse and syntax ÷ native" };
const TOTAL = "total";

export async function printStages(samples: readonly Sample[], runs: number): Promise<void> {
  const columns: Map<string, number>[][] = [];
  for (const sample of samples) {
    progress(`${sample.name}: stages`);
    const column: Map<string, number>[] = [];
    for (let run = 0; run < runs; run++) column.push(await timeStages(sample));
    columns.push(column);
  }
  const rows = [...STAGES, TOTAL, ...Object.values(NATIVE)].map((stage) => [
    stage,
    ...columns.map((column) => figure(median(column.map((seconds) => Number(seconds.get(stage)))))),
  ]);
  printTable("Seconds of each stage, on one thread under the profiler", ["", ...samples.map(({ name }) => name)], rows);
}

async function timeStages(sample: Sample): Promise<Map<string, number>> {
  const seconds = await profileStages(sample.folder);
  const total = [...seconds.values()].reduce((sum, one) => sum + one);
  seconds.set(TOTAL, total);
  const native = await attempt(childOn(sample, "native"));
  if (native.failure) {
    progress(`native tree-sitter did not run; installing it may need a C++ compiler (${native.failure})`);
    return seconds;
  }
  const { parse, walk }: Record<string, number> = JSON.parse(native.output());
  const ours = Number(seconds.get("parse")) + Number(seconds.get("syntax"));
  return seconds
    .set(NATIVE.parse, parse)
    .set(NATIVE.walk, walk)
    .set(NATIVE.ratio, ours / (parse + walk));
}
