import { Command } from "commander";
import { ENDINGS } from "../shared/corpora.js";
import { keptFolder, writeFiles } from "../shared/files.js";
import { countFlag, listFlag } from "../shared/flags.js";
import { attempt } from "../shared/measure.js";
import { figure, printTable, progress, type Row, verdict } from "../shared/table.js";
import { drymeter, reportOf } from "../shared/tools.js";
import { codeOf, SHAPE_LANGUAGES, SHAPES, type ShapeLanguage, type ShapeName } from "./shapes.js";

const SECONDS_BAR = 20;
const MEGABYTES_BAR = 1024;

interface Flags {
  readonly shapes: ShapeName[];
  readonly languages: ShapeLanguage[];
  readonly timeout: number;
  readonly keep?: string;
}

const METHOD = `
${Object.entries(SHAPES)
  .map(([name, { description }]) => `  ${name.padEnd(13)}${description}`)
  .join("\n")}

A shape that is refused or crashes misses its bar too. Peak memory needs GNU time. The exit code is 1 if a bar is missed.`;

const flags = new Command("npm run bench:shapes --")
  .description("Runs drymeter once on each of some nasty files.")
  .addOption(listFlag("shapes", Object.keys(SHAPES)))
  .addOption(listFlag("languages", SHAPE_LANGUAGES))
  .addOption(countFlag("timeout", "seconds after which a run is stopped", 2 * SECONDS_BAR))
  .option("--keep <folder>", "write the files in this new or empty folder, and leave them there")
  .addHelpText("after", METHOD)
  .parse()
  .opts<Flags>();

const folder = keptFolder(flags.keep);
const rows: Row[] = [];
for (const name of flags.shapes) {
  for (const language of flags.languages) {
    const path = `${name}.${ENDINGS[language]}`;
    progress(path);
    writeFiles([[path, codeOf(name, language)]], folder);
    const outcome = await attempt(drymeter(folder, [path]), flags.timeout);
    const { seconds, megabytes, failure } = outcome;
    const report = failure ? undefined : reportOf(outcome);
    const isMet = !failure && seconds <= SECONDS_BAR && !(megabytes > MEGABYTES_BAR);
    const note = failure ?? `score ${report?.score}, blocks ${report?.blocks.length}`;
    rows.push([SHAPES[name].description, language, figure(seconds), figure(megabytes, 0), verdict(isMet), note]);
  }
}
const title = `Each within ${SECONDS_BAR} s and ${MEGABYTES_BAR} MB`;
printTable(title, ["shape", "language", "seconds", "peak MB", "bar", "result"], rows);
