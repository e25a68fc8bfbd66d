// Installs and builds what a benchmark needs, then runs it: `node bench/run.mjs NAME [flags]`.
import { execSync } from "node:child_process";
import { cpSync, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BENCH = fileURLToPath(new URL(".", import.meta.url));
const ROOT = join(BENCH, "..");

// Standard output is kept for the tables.
const npm = (command, cwd) => execSync(`npm ${command}`, { cwd, stdio: ["ignore", process.stderr, process.stderr] });
const modified = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (!existsSync(join(ROOT, "node_modules"))) npm("ci", ROOT);
if (modified(BENCH, "node_modules/.package-lock.json") < modified(BENCH, "package-lock.json")) npm("ci", BENCH);
npm("run --silent build", ROOT);

// Bundled as the product is, so that the stages of src/ run here as fast as they do there.
const [name] = process.argv.splice(2, 1);
const { build } = await import("esbuild");
await build({
  absWorkingDir: BENCH,
  entryPoints: [`${name}/main.ts`, `${name}/*.child.ts`],
  entryNames: `${name}-[name]`,
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "error",
});
cpSync(join(ROOT, "dist/grammars"), join(BENCH, "dist/grammars"), { recursive: true });

try {
  await import(`./dist/${name}-main.js`);
} catch (error) {
  console.error(process.env.DRYMETER_DEBUG ? error : `bench: ${error.message}`);
  process.exitCode = 2;
}
