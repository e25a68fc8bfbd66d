// Builds dist/: our source bundled for a quick start, the grammars' WebAssembly files, and their licences.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build } from "esbuild";
import { installGrammars } from "./packages.mjs";
import { PAGE_ASSETS, pageAssetsModule } from "./page-assets.mjs";

const ENTRY_POINTS = { drymeter: "src/cli/main.ts", index: "src/index.ts", worker: "src/scan/pool/worker.ts" };

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

const pageAssets = {
  name: "page-assets",
  setup({ onResolve, onLoad }) {
    const filter = new RegExp(`^${PAGE_ASSETS}$`);
    onResolve({ filter }, ({ path }) => ({ path, namespace: "virtual" }));
    onLoad({ filter }, async () => ({ contents: await pageAssetsModule() }));
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ENTRY_POINTS,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  plugins: [pageAssets],
  logLevel: "warning",
});
chmodSync("dist/drymeter.js", 0o755);

// string-width is an ES module, and early versions of Node 20 and 22 can only load CommonJS in the middle of a report.
const { metafile } = await build({
  entryPoints: ["string-width"],
  outfile: "dist/string-width.cjs",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
});
const bundled = [...new Set(Object.keys(metafile.inputs).map(dirname))];
const licences = bundled.map((folder) => `${basename(folder)}\n\n${readFileSync(join(folder, "license"), "utf8")}`);
writeFileSync("dist/string-width.NOTICES.txt", licences.join("\n\n"));

mkdirSync("dist/grammars");
const notices = [...installGrammars()].map(([name, folder]) => {
  copyFileSync(join(folder, `${name}.wasm`), `dist/grammars/${name}.wasm`);
  return `${name}.wasm\n\n${readFileSync(join(folder, "LICENSE"), "utf8")}`;
});
writeFileSync("dist/grammars/NOTICES.txt", notices.join("\n\n"));

if (process.argv.includes("--types")) {
  const flags = ["--declaration", "--emitDeclarationOnly", "--rootDir", ".", "--outDir", "dist/types"];
  execFileSync(process.execPath, [join(folderOf("typescript"), "bin/tsc"), ...flags], { stdio: "inherit" });
}
