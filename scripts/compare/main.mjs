// Runs two builds on real code, and shows how their results differ. Exits with 1 if they do.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { differences } from "./differences.mjs";

const USAGE = `npm run compare -- BASE FOLDER... [options] [-- FLAGS FOR DRYMETER]

BASE is a git revision, which is built once and kept, or the path of another build's drymeter.js.
Each folder is scanned, with its rewrites and its patch.

  --grade     each folder is a class to grade
  --gate N    each folder is a repository, whose last N commits go through the gate
  --marks     list changed advice and rewrites, but fail only on scores, blocks and verdicts
  --most N    list this many differences of each sort`;
const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CLI = "dist/drymeter.js";

const run = (cwd, program, args, options) => execFileSync(program, args, { cwd, maxBuffer: Infinity, ...options });
const git = (cwd, ...args) => String(run(cwd, "git", args)).trim();

function buildOf(base) {
  if (base.endsWith(".js")) return resolve(base);
  const commit = git(ROOT, "rev-parse", "--verify", `${base}^{commit}`);
  // Under node_modules, so that it finds this checkout's packages.
  const folder = join(ROOT, "node_modules/.cache/builds", commit);
  if (!existsSync(join(folder, CLI))) {
    mkdirSync(folder, { recursive: true });
    run(folder, "tar", ["-x"], { input: run(ROOT, "git", ["archive", commit]) });
    run(folder, process.execPath, ["scripts/build.mjs"]);
  }
  return join(folder, CLI);
}

const all = process.argv.slice(2);
const own = all.includes("--") ? all.indexOf("--") : all.length;
const {
  values,
  positionals: [base, ...folders],
} = parseArgs({
  args: all.slice(0, own),
  allowPositionals: true,
  options: {
    grade: { type: "boolean" },
    gate: { type: "string" },
    marks: { type: "boolean" },
    most: { type: "string", default: "10" },
  },
});
if (folders.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

function drymeter(cli, cwd, ...args) {
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity };
  const result = spawnSync(process.execPath, [cli, ...args, ...all.slice(own + 1)], options);
  if (result.status !== 0 && !(result.status === 1 && result.stdout)) throw new Error(`${cli}: ${result.stderr}`);
  return result;
}

const reportOf = ({ status, stdout }) => ({ ...JSON.parse(stdout), status });

function* scans(builds, folder) {
  const scan = (cli) => ({
    ...reportOf(drymeter(cli, folder, "--format=json", "--rewrites")),
    patch: drymeter(cli, folder, "--format=diff").stdout,
  });
  yield [folder, ...builds.map(scan)];
}

function* gradings(builds, folder) {
  const [before, after] = builds.map((cli) => reportOf(drymeter(cli, ".", "grade", folder, "--format=json")));
  yield [folder, ...[before, after].map(({ submissions, ...rest }) => ({ ...rest, count: submissions.length }))];
  for (const [at, submission] of before.submissions.entries())
    yield [`${folder}: ${submission.id}`, submission, after.submissions[at] ?? {}];
}

function* verdicts(builds, folder) {
  const clone = mkdtempSync(join(tmpdir(), "drymeter-compare-"));
  try {
    git(".", "clone", "--quiet", "--shared", "--no-checkout", folder, clone);
    for (const commit of git(clone, "rev-list", "--min-parents=1", "--no-merges", `-${values.gate}`, "HEAD").split(
      "\n",
    )) {
      git(clone, "checkout", "--quiet", "--force", commit);
      const gate = (cli) => reportOf(drymeter(cli, clone, "--since=HEAD^", "--format=json", "--rewrites"));
      yield [`${folder}: ${commit}`, ...builds.map(gate)];
    }
  } finally {
    rmSync(clone, { recursive: true, force: true });
  }
}

const builds = [buildOf(base), join(ROOT, CLI)];
const pairsIn = values.grade ? gradings : values.gate ? verdicts : scans;
for (const folder of folders) {
  let isIdentical = true;
  for (const [title, before, after] of pairsIn(builds, folder)) {
    const { lines, marksDiffer } = differences(before, after, Number(values.most));
    if (lines.length === 0) continue;
    isIdentical = false;
    console.log(`${title}: ${marksDiffer ? "marks differ" : "same marks"}\n  ${lines.join("\n  ")}`);
    if (marksDiffer || !values.marks) process.exitCode = 1;
  }
  if (isIdentical) console.log(`${folder}: identical`);
}
