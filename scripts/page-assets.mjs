// The HTML report's script and style, bundled into strings. The build and the tests both import them from here.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const PAGE_ASSETS = "virtual:page-assets";
const ASSETS = {
  HEAD_SCRIPT: "report/html/browser/head.ts",
  SCRIPT: "report/html/browser/main.ts",
  STYLE: "report/html/styles/index.css",
  SIMILAR_SCRIPT: "report/similar/page/browser.ts",
  SIMILAR_STYLE: "report/similar/page/style.css",
};

async function bundled(path) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/${path}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
  });
  return JSON.stringify(outputFiles[0].text);
}

/** The source of the module that src/report/html/assets.d.ts declares. */
export async function pageAssetsModule() {
  const lines = Object.entries(ASSETS).map(async ([name, path]) => `export const ${name} = ${await bundled(path)};\n`);
  return (await Promise.all(lines)).join("");
}
