// The HTML report's script and style, bundled into strings. The build and the tests both import them from here.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const PAGE_ASSETS = "virtual:page-assets";

async function bundled(path) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/report/html/${path}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
  });
  return JSON.stringify(outputFiles[0].text);
}

/** The source of the module that src/report/html/assets.d.ts declares. */
export async function pageAssetsModule() {
  const [script, style] = await Promise.all([bundled("browser/main.ts"), bundled("styles/index.css")]);
  return `export const SCRIPT = ${script};\nexport const STYLE = ${style};\n`;
}
