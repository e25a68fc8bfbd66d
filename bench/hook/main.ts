import { Command } from "commander";
import { corporaFlag, corpusFolder } from "../shared/corpora.js";
import { copyFiles, filesUnder, scratchFolder } from "../shared/files.js";
import { runsFlag } from "../shared/flags.js";
import { type Cost, measure } from "../shared/measure.js";
import { type Contender, inTurn } from "../shared/medians.js";
import { DIALECTS, randomFunction } from "../shared/programs.js";
import { Random } from "../shared/random.js";
import { atMost, figure, printTable, progress, type Row } from "../shared/table.js";
import { drymeter, jscpd } from "../shared/tools.js";
import { GIT_ENV, Repository } from "./repository.js";

const SMALL_REPOSITORY = 50;
const SMALL_SECONDS_BAR = 0.5;
/** Over the time of jscpd's default scan of the same files. */
const PEER_BAR = 1;

const METHOD = `
The repositories hold the python corpus, and ${SMALL_REPOSITORY} files drawn from it. The cache is warm, but the staged file is new
to it in each run. One change adds fresh code and must pass; the other pastes a function and must be rejected.
The exit code is 1 if a bar is missed.`;

const { corpora, runs } = new Command("npm run bench:hook --")
  .description('Times "drymeter --staged" with one changed file.')
  .addOption(corporaFlag())
  .addOption(runsFlag())
  .addHelpText("after", METHOD)
  .parse()
  .opts<{ corpora: string; runs: number }>();

const pasted = (name: string): string => randomFunction(DIALECTS.python, name, new Random(1)).join("\n");
const CHANGES = [
  { label: "fresh code", exitCode: 0, code: (name: string): string => `def ${name}(depth):\n    return depth << 3\n` },
  { label: "a pasted function", exitCode: 1, code: pasted },
];

const corpus = corpusFolder(corpora, "python");
const costs: Row[] = [];
let changesMade = 0;

/** The cost of each of `CHANGES`, and last that of jscpd. */
async function timeHook(paths: readonly string[]): Promise<Cost[]> {
  progress(`a repository of ${paths.length} files`);
  const repository = new Repository(corpus, paths, pasted("original"));
  const cache = scratchFolder();
  const hooks = CHANGES.map(
    ({ code, exitCode }): Contender => ({
      command() {
        repository.stage(code(`added_${changesMade++}`));
        const command = drymeter(repository.folder, ["--staged"], cache);
        return { ...command, env: { ...command.env, ...GIT_ENV }, exitCodes: [exitCode] };
      },
    }),
  );
  for (const { command } of hooks) await measure(command());
  // Without .git, whose sample hooks jscpd might read.
  const plain = copyFiles(corpus, paths);
  const all = await inTurn([...hooks, { command: () => jscpd(plain, "default", scratchFolder()) }], runs);
  const labels = [...CHANGES.map(({ label }) => `--staged, ${label}`), "jscpd default"];
  costs.push(
    ...all.map((cost, at) => [String(paths.length), labels[at], figure(cost.seconds), figure(cost.megabytes, 0)]),
  );
  return all;
}

const paths = filesUnder(corpus);
const whole = await timeHook(paths);
const small = await timeHook(new Random(1).shuffled(paths).slice(0, SMALL_REPOSITORY));
const peer = whole[CHANGES.length];
const bars = CHANGES.flatMap(({ label }, at) => [
  [`python corpus, ${label}: time ÷ jscpd default`, ...atMost(whole[at].seconds / peer.seconds, PEER_BAR)],
  [`${SMALL_REPOSITORY} files, ${label}: seconds`, ...atMost(small[at].seconds, SMALL_SECONDS_BAR)],
]);
printTable("Medians", ["files", "command", "seconds", "peak MB"], costs);
printTable("Bars", ["drymeter --staged", "measured", "at most", ""], bars);
