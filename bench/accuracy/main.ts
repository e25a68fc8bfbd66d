import { basename } from "node:path";
import { Command } from "commander";
import { clonesFlag } from "../shared/clones.js";
import { corporaFlag, corpusFolder, PLANTED_LANGUAGES, type PlantedLanguage } from "../shared/corpora.js";
import { keptFolder } from "../shared/files.js";
import { countFlag, listFlag } from "../shared/flags.js";
import { progress } from "../shared/table.js";
import { JSCPD_SETTINGS } from "../shared/tools.js";
import { EDIT_NAMES, EDITS, type EditName } from "./edits.js";
import { FINDERS, TOOLS, type Tool } from "./finders.js";
import { RULE } from "./fragments.js";
import { judge, LEAST_COVERAGE } from "./judge.js";
import { type Planting, plantProjects } from "./project.js";
import { printMisses, printRecall, type Result } from "./results.js";
import { printStudents } from "./students.js";

const PARTS = ["students", "planted"] as const;

interface Flags extends Planting {
  readonly parts: (typeof PARTS)[number][];
  readonly clones: string;
  readonly corpora: string;
  readonly languages: PlantedLanguage[];
  readonly tools: Tool[];
  readonly edits: EditName[];
  readonly misses?: boolean;
  readonly keep?: string;
}

/** With this many, one copy more or less moves a recall by under 0.01. */
const PLANTS = 120;

const METHOD = `
  students  the lines that each tool reports in real programs, against the model-labelled bench/accuracy/labels
  planted   the share that each tool finds of edited copies of real code, planted in real files

${RULE}

Half of the copies go into the same file and half into another. Each gets one edit, and still parses:
${EDIT_NAMES.map((name) => `  ${name.padEnd(13)}${EDITS[name].description}`).join("\n")}

A pair is found if one reported block or clone covers ${LEAST_COVERAGE * 100}% of the code lines of both the original and the copy.
A corpus with too few fragments is planted afresh until there are enough, so a fragment may serve for several edits.
The plants depend on the corpus, --seed and --plants alone. "drymeter" is all three detectors.
"jscpd" has its default settings, and "jscpd-all" has
  ${JSCPD_SETTINGS["all kinds"]}`;

const flags = new Command("npm run bench:accuracy --")
  .description("Measures what drymeter finds, beside jscpd.")
  .addOption(listFlag("parts", PARTS))
  .addOption(clonesFlag())
  .addOption(corporaFlag())
  .addOption(listFlag("languages", PLANTED_LANGUAGES))
  .addOption(listFlag("tools", TOOLS))
  .addOption(listFlag("edits", EDIT_NAMES))
  .addOption(countFlag("plants", "copies for each edit and language", PLANTS))
  .addOption(countFlag("seed", "decides the fragments, edits and places", 1))
  .option("--misses", "print each pair that drymeter did not find, or else the first of --tools")
  .option("--keep <folder>", "plant in this new or empty folder, and leave the projects there")
  .addHelpText("after", METHOD)
  .parse()
  .opts<Flags>();

async function printPlanted(): Promise<void> {
  const folder = keptFolder(flags.keep);
  const results: Result[] = [];
  for (const language of flags.languages) {
    for await (const planted of plantProjects(corpusFolder(flags.corpora, language), language, flags, folder)) {
      const project = basename(planted.folder);
      progress(`${project}: ${planted.pairs.length} copies in ${planted.paths.length} files`);
      const pairs = planted.pairs.filter(({ edit }) => flags.edits.includes(edit));
      const fresh = pairs.map((pair): Result => ({ language, project, pair, findings: new Map() }));
      for (const tool of flags.tools) {
        const clones = await FINDERS[tool](planted);
        for (const { pair, findings } of fresh) findings.set(tool, judge(pair, clones));
      }
      results.push(...fresh);
    }
  }
  if (flags.misses) printMisses(results, flags.tools.includes("drymeter") ? "drymeter" : flags.tools[0]);
  printRecall(results, flags.tools);
}

if (flags.parts.includes("students")) await printStudents(flags.clones);
if (flags.parts.includes("planted")) await printPlanted();
