import { availableParallelism, cpus } from "node:os";
import { Command } from "commander";
import { CORPORA, type CorpusName, corporaFlag, LANGUAGES } from "../shared/corpora.js";
import { listFlag, runsFlag } from "../shared/flags.js";
import { printTable, progress, type Row } from "../shared/table.js";
import { JSCPD_SETTINGS } from "../shared/tools.js";
import { gradingBars, startUpBars } from "./classroom.js";
import { comparePeers, printCosts } from "./peers.js";
import { type Sample, sampleOf } from "./sample.js";
import { printStages } from "./stages.js";

const PARTS = ["peers", "stages", "grading", "start-up"] as const;

interface Flags {
  readonly corpora: string;
  readonly on: CorpusName[];
  readonly parts: (typeof PARTS)[number][];
  readonly runs: number;
}

const METHOD = `
  peers     drymeter, jscpd and the parse floor in turn, on the files of each corpus that drymeter takes. Both
            write their JSON report. jscpd counts no file too short to hold a clone.
            "All kinds" is ${JSCPD_SETTINGS["all kinds"]}
            The floor is a process that only parses, with web-tree-sitter on every core.
  stages    where the time of one thread goes, and native tree-sitter with a cursor walk as a baseline
  grading   a class of generated submissions, in each language
  start-up  one such submission, beside "node -e 0"

The scaling bar needs both c and large. On large, jscpd takes minutes and over 10 GB.
Peak memory needs GNU time. The exit code is 1 if a bar is missed.`;

const { corpora, on, parts, runs } = new Command("npm run bench --")
  .description("Measures the time and memory of drymeter beside its peers.")
  .addOption(corporaFlag())
  .addOption(listFlag("on", CORPORA, [...LANGUAGES]))
  .addOption(listFlag("parts", PARTS))
  .addOption(runsFlag())
  .addHelpText("after", METHOD)
  .parse()
  .opts<Flags>();

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${runs} runs`);
const samples: Sample[] = [];
for (const name of parts.includes("peers") || parts.includes("stages") ? on : []) {
  progress(`${name}: listing its files`);
  samples.push(await sampleOf(corpora, name));
}
const bars: Row[] = [];
if (parts.includes("peers")) {
  const comparison = await comparePeers(samples, runs);
  printCosts(comparison);
  bars.push(...comparison.bars);
}
if (parts.includes("stages")) await printStages(samples, runs);
if (parts.includes("grading")) bars.push(...(await gradingBars(runs)));
if (parts.includes("start-up")) bars.push(...(await startUpBars(runs)));
printTable("Bars", ["drymeter", "measured", "at most", ""], bars);
