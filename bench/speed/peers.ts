// drymeter beside jscpd and beside the parse floor.
import type { CorpusName } from "../shared/corpora.js";
import { scratchFolder } from "../shared/files.js";
import type { Cost } from "../shared/measure.js";
import { type Contender, inTurn } from "../shared/medians.js";
import { atMost, figure, printTable, progress, type Row } from "../shared/table.js";
import { drymeter, type JscpdSettings, jscpd, jscpdFileCount } from "../shared/tools.js";
import { childOn, type Sample } from "./sample.js";

/** The most time that drymeter may take, over that of jscpd finding all kinds. Start-up weighs in `cpp`. */
const TIME_BARS: Record<CorpusName, number> = { python: 0.7, c: 0.7, cpp: 1.5, large: 0.5 };
const C_MEMORY_BAR = 1;
const LARGE_MEGABYTES_BAR = 2048;
/** `large` is ten times `c`. */
const SCALING_BAR = 13;
/** A goal, not a bar: missing it does not change the exit code. */
const FLOOR_GOAL = 1.5;

export interface Comparison {
  readonly costs: Row[];
  readonly bars: Row[];
}

export async function comparePeers(samples: readonly Sample[], runs: number): Promise<Comparison> {
  const costs: Row[] = [];
  const bars: Row[] = [];
  const seconds: Partial<Record<CorpusName, number>> = {};
  for (const sample of samples) {
    const { name } = sample;
    progress(`${name}: drymeter, jscpd and the parse floor`);
    const entrants = entrantsFor(sample);
    const all = await inTurn(entrants, runs);
    const [cold, , , peer, floor] = all;
    const lines = String(sample.files.reduce((sum, file) => sum + file.lines, 0));
    costs.push(...entrants.map(({ label, files }, at) => [name, lines, label, files, ...cellsOf(all[at], peer)]));

    bars.push([`${name}: time ÷ jscpd all kinds`, ...atMost(cold.seconds / peer.seconds, TIME_BARS[name])]);
    if (name === "c")
      bars.push(["c: memory ÷ jscpd all kinds", ...atMost(cold.megabytes / peer.megabytes, C_MEMORY_BAR)]);
    if (name === "large") bars.push(["large: peak MB", ...atMost(cold.megabytes, LARGE_MEGABYTES_BAR, 0)]);
    const overFloor = cold.seconds / floor.seconds;
    const goal = overFloor <= FLOOR_GOAL ? "goal reached" : "goal not reached";
    bars.push([`${name}: time ÷ parse floor`, figure(overFloor), String(FLOOR_GOAL), goal]);
    seconds[name] = cold.seconds;
  }
  bars.push(["time of large ÷ time of c", ...atMost(Number(seconds.large) / Number(seconds.c), SCALING_BAR)]);
  return { costs, bars };
}

export function printCosts({ costs }: Comparison): void {
  const header = ["corpus", "lines", "tool", "files", "seconds", "peak MB", "time ratio", "memory ratio"];
  printTable("Medians, and their ratios to jscpd all kinds", header, costs);
}

interface Entrant extends Contender {
  readonly label: string;
  files: string;
}

function entrantsFor(sample: Sample): Entrant[] {
  const { folder } = sample;
  const files = String(sample.files.length);
  const peer = (settings: JscpdSettings): Entrant => {
    const entrant: Entrant = {
      label: `jscpd ${settings}`,
      files: "-",
      command: () => jscpd(folder, settings, scratchFolder()),
      inspect: (outcome) => Object.assign(entrant, { files: jscpdFileCount(outcome.output()) }),
    };
    return entrant;
  };
  return [
    { label: "drymeter --no-cache", files, command: () => drymeter(folder, []) },
    { label: "drymeter, empty cache", files, command: () => drymeter(folder, [], scratchFolder()) },
    peer("default"),
    peer("all kinds"),
    { label: "parse floor", files, command: () => childOn(sample, "floor") },
  ];
}

function cellsOf({ seconds, megabytes }: Cost, peer: Cost): Row {
  return [figure(seconds), figure(megabytes, 0), figure(seconds / peer.seconds), figure(megabytes / peer.megabytes)];
}
