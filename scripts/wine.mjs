// Runs the built drymeter on Windows' Node under Wine, and compares what it writes with this machine's run.
//
//   micromamba create -y -p /tmp/node-win --platform win-64 -c conda-forge nodejs=22
//   npm run build && node scripts/wine.mjs /tmp/node-win/node.exe
import { spawnSync } from "node:child_process";
import { closeSync, cpSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CLI = join(ROOT, "dist/drymeter.js");
if (process.argv.length !== 3) {
  console.error("usage: node scripts/wine.mjs PATH/TO/node.exe");
  process.exit(2);
}
const windowsNode = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), "drymeter-wine-"));
const cwd = join(scratch, "work");
cpSync(join(ROOT, "samples"), cwd, { recursive: true });
const env = { ...process.env, WINEPREFIX: join(scratch, "prefix"), WINEDEBUG: "-all", DRYMETER_CACHE_DIR: "../cache" };

/** Node under Wine cannot use a pipe of the host, so all three streams are files. */
function run(command, args) {
  const [output, errors] = ["stdout", "stderr"].map((name) => join(scratch, name));
  writeFileSync(join(cwd, "report.out"), "old");
  const stdio = [openSync(join(cwd, "before/dice.py")), openSync(output, "w"), openSync(errors, "w")];
  const { status, error } = spawnSync(command, args, { cwd, env, stdio });
  for (const descriptor of stdio) closeSync(descriptor);
  if (error) throw error;
  const pages = readdirSync(cwd).includes("pages")
    ? readdirSync(join(cwd, "pages")).map((name) => join(cwd, "pages", name))
    : [];
  const written = [output, join(cwd, "report.out"), ...pages].map((file) => readFileSync(file, "utf8"));
  rmSync(join(cwd, "pages"), { recursive: true, force: true });
  return { status, written: JSON.stringify([written, readdirSync(cwd)]), errors: readFileSync(errors, "utf8") };
}

const pythonFiles = readdirSync(join(cwd, "before")).filter((name) => name.endsWith(".py"));
/** The arguments on Windows, and those here where they differ. */
const CHECKS = [
  ["before --format json"],
  ["before --jobs 2 --no-cache"],
  ["- --format json"],
  ["before --format diff"],
  ["before --format github"],
  ["before --format html --output report.out"],
  ["grade class --starter class-starter --format csv --output report.out"],
  ["grade class --format json --feedback pages"],
  [String.raw`before\*.py --format json`, `${pythonFiles.map((name) => `before/${name}`).join(" ")} --format json`],
  [String.raw`. --exclude before\*.c --format json`, ". --exclude before/*.c --format json"],
];

try {
  // Node refuses the Windows 7 that an older Wine starts as.
  run("wine", ["winecfg", "-v", "win10"]);
  for (const [there, here = there] of CHECKS) {
    const expected = run(process.execPath, [CLI, ...here.split(" ")]);
    const found = run("wine", [windowsNode, `Z:${CLI}`, ...there.split(" ")]);
    const isSame = expected.status === 0 && found.status === 0 && found.written === expected.written;
    console.log(`${isSame ? "same   " : "DIFFERS"} drymeter ${there}${isSame ? "" : `\n${found.errors}`}`);
    if (!isSame) process.exitCode = 1;
  }
} finally {
  spawnSync("wineserver", ["--wait"], { env });
  rmSync(scratch, { recursive: true, force: true });
}
