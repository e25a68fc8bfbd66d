import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import { clonesFlag } from "../shared/clones.js";
import { inClone, scratchFolder } from "../shared/files.js";
import { countFlag, listFlag } from "../shared/flags.js";
import { inTurn } from "../shared/medians.js";
import { figure, printTable, progress, type Row } from "../shared/table.js";
import { homeworkClass, javaClass, pythonClass, type RealClass } from "./classes.js";
import { answerOf, dolos, ours, type Tool } from "./contenders.js";
import { DISGUISES } from "./disguises.js";
import { asItIs, largeClass, planted, type Trial } from "./plant.js";

const PARTS = ["planted", "marked", "time", "large"] as const;
const TOOLS: Readonly<Record<string, Tool>> = {
  drymeter: ours,
  dolos: dolos("default"),
  "dolos-tuned": dolos("tuned"),
};
const CLOSEST = 50;
const DEPTH = 5000;
const LARGE = 2000;

const assignments = (course: string, names: string): string[] => names.split(" ").map((name) => `${course}/${name}`);
const TUNED_ON = assignments("A2016", "Z1/Z3 Z2/Z1 Z2/Z2 Z3/Z2 Z4/Z1 Z5/Z1");
const OTHERS = assignments("A2016", "Z1/Z1 Z1/Z2 Z1/Z4 Z2/Z3 Z2/Z4 Z3/Z1 Z3/Z3 Z4/Z2 Z4/Z3 Z4/Z4");
const OTHERS_IN_CPP = assignments("B2016", "Z1/Z1 Z1/Z2 Z3/Z2");

const METHOD = `
  planted  the share of disguised copies that are among the ${CLOSEST} closest pairs of a real class
  marked   mean average precision, against the pairs that a course's staff marked as copied
  time     whole runs with no cache, beside Dolos at its defaults
  large    a class of ${LARGE} with its page, and the time that Chromium takes to open it

Dolos is compiled when bench/ is installed, which takes some minutes and a C++ compiler.`;

const { clones, parts, tools, runs, seed } = new Command("npm run bench:similar --")
  .description("Measures how well and how fast grade --similar ranks pairs, beside Dolos.")
  .addOption(clonesFlag())
  .addOption(listFlag("parts", PARTS))
  .addOption(listFlag("tools", Object.keys(TOOLS)))
  .addOption(countFlag("runs", "how many runs each time is the median of", 1))
  .addOption(countFlag("seed", "picks the sample, the originals and the details of each disguise", 1))
  .addHelpText("after", METHOD)
  .parse()
  .opts<{ clones: string; parts: (typeof PARTS)[number][]; tools: string[]; runs: number; seed: number }>();

function hosts(): RealClass[] {
  return [
    pythonClass(clones),
    homeworkClass(clones, "A2016/Z3/Z3"),
    homeworkClass(clones, "B2016/Z3/Z2"),
    javaClass(clones),
  ];
}

/** A figure for each tool. */
async function cells(judge: (tool: Tool) => Promise<string>): Promise<string[]> {
  const row: string[] = [];
  for (const name of tools) row.push(await judge(TOOLS[name]));
  return row;
}

async function printPlanted(): Promise<void> {
  const rows: Row[] = [];
  for (const host of hosts()) {
    for (const disguises of [...DISGUISES.map((disguise) => [disguise]), DISGUISES]) {
      const title = disguises.length > 1 ? "all together" : disguises[0];
      progress(`${host.language}, ${title}`);
      const trial = await planted(host, disguises, seed);
      const found = await cells(async (tool) => {
        const { places, total } = await answerOf(tool, trial, CLOSEST);
        return `${places.length}/${total}`;
      });
      rows.push([host.language, title, ...found]);
    }
  }
  printTable(`Planted copies among the ${CLOSEST} closest pairs`, ["language", "disguise", ...tools], rows);
}

async function printMarked(): Promise<void> {
  const rows: Row[] = [];
  const standings: Row[] = [];
  for (const [title, names] of Object.entries({ "C, tuned on": TUNED_ON, C: OTHERS, "C++": OTHERS_IN_CPP })) {
    progress(title);
    const trials = names.map((name) => asItIs(homeworkClass(clones, name)));
    const figures = await cells(async (tool) => {
      let sum = 0;
      const counts = { marked: 0, standingOut: 0, both: 0 };
      for (const trial of trials) {
        const { places, total, standingOut } = await answerOf(tool, trial, DEPTH);
        counts.marked += total;
        counts.standingOut += standingOut;
        counts.both += places.filter((place) => place <= standingOut).length;
        for (const [at, place] of places.entries()) sum += (at + 1) / place / total;
      }
      if (tool === ours) standings.push([title, ...Object.values(counts).map(String)]);
      return figure(sum / trials.length, 3);
    });
    rows.push([title, String(trials.length), ...figures]);
  }
  printTable("Mean average precision on marked copies", ["assignments", "count", ...tools], rows);
  printTable("Pairs that stand out", ["assignments", "marked", "stand out", "both"], standings);
}

async function printTimes(): Promise<void> {
  const classes: [string, Trial][] = TUNED_ON.map((name) => [name, asItIs(homeworkClass(clones, name))]);
  for (const host of hosts()) classes.push([`planted, ${host.language}`, await planted(host, DISGUISES, seed)]);
  const rows: Row[] = [];
  for (const [title, trial] of classes) {
    progress(title);
    const contenders = [ours, TOOLS.dolos].map((tool) => ({ command: () => tool(trial) }));
    const [own, peer] = await inTurn(contenders, runs);
    const seconds = [own.seconds, peer.seconds, own.seconds / peer.seconds].map((value) => figure(value));
    rows.push([title, String(trial.work.size), ...seconds, figure(own.megabytes, 0), figure(peer.megabytes, 0)]);
  }
  printTable("Whole runs", ["class", "students", "drymeter s", "Dolos s", "ratio", "drymeter MB", "Dolos MB"], rows);
}

async function printLarge(): Promise<void> {
  progress(`${LARGE} submissions`);
  const command = ours(await largeClass(homeworkClass(clones, "B2016/Z1/Z2"), LARGE, seed));
  const page = join(scratchFolder(), "class.html");
  const withPage = { ...command, argv: [...command.argv, "--format", "html", "--output", page] };
  const [{ seconds, megabytes }] = await inTurn([{ command: () => withPage }], runs);
  const row = [
    figure(seconds),
    figure(megabytes, 0),
    figure(statSync(page).size / 2 ** 20, 0),
    figure(await secondsToOpen(page)),
  ];
  printTable(`${LARGE} submissions in C++`, ["seconds", "MB", "page MB", "seconds to open it"], [row]);
}

/** Until its scripts have run. NaN without Chromium. */
async function secondsToOpen(path: string): Promise<number> {
  const { launchChromium } = await import(pathToFileURL(inClone("scripts/browsers.mjs")).href);
  const browser = await (async () => launchChromium())().catch(() => undefined);
  if (!browser) return Number.NaN;
  const page = await browser.newPage();
  const started = performance.now();
  await page.goto(pathToFileURL(path).href);
  const seconds = (performance.now() - started) / 1000;
  await browser.close();
  return seconds;
}

const PRINTERS = { planted: printPlanted, marked: printMarked, time: printTimes, large: printLarge };
for (const part of parts) await PRINTERS[part]();
