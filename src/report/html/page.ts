import { createHash } from "node:crypto";
import { HEAD_SCRIPT, SCRIPT, STYLE } from "virtual:page-assets";
import type { Report } from "../../data/report.js";
import { inChunks } from "../chunks.js";
import { NAMES_ID } from "./anonymous.js";
import { type Content, html, Markup } from "./markup.js";
import { dataId } from "./scene.js";
import type { Work } from "./work.js";

export interface Page {
  readonly title: string;
  readonly assignment?: string;
  readonly tool: Report["tool"];
  /** Buttons beside the one for the theme. */
  readonly controls?: Content;
  readonly main: Markup;
  /** Works that the script may be asked to draw, by id. Each is parsed only then. */
  readonly works: Iterable<readonly [string, Work]>;
  /** All that "Hide names" masks. */
  readonly names?: readonly string[];
  readonly addition?: Addition;
}

/** Further views of the class, which bring their own script and style so that no other page holds them. */
export interface Addition {
  /** Leads to them from the class's own view. */
  readonly card: Markup;
  readonly views: Markup;
  /** Elements that carry data for the script. */
  readonly data: Iterable<string>;
  /** Those of further people that they show. */
  readonly names: readonly string[];
  readonly script: string;
  readonly style: string;
}

/** A second guard behind escaping: the browser will run no other script, and fetch nothing. */
function policyFor(scripts: readonly string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  return `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(" ")}`;
}

/** One self-contained HTML file. */
export function pageChunks(page: Page): Iterable<string> {
  return inChunks(pieces(page));
}

function* pieces({ title, assignment, tool, controls, main, works, names, addition }: Page): Iterable<string> {
  const scripts = addition ? [SCRIPT, addition.script] : [SCRIPT];
  yield html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policyFor([HEAD_SCRIPT, ...scripts])}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${[title, assignment, tool.name].filter(Boolean).join(" · ")}</title>
    <style>${new Markup(STYLE + (addition?.style ?? ""))}</style><script>${new Markup(HEAD_SCRIPT)}</script></head>
    <body><header class="masthead"><span class="brand">${tool.name}</span>
    ${controls}<button class="scripted" type="button" data-action="theme">Light / dark</button></header>
    <main>${main}${addition?.views}</main>
    <footer>Made by ${tool.name} ${tool.version}</footer>\n`.source;
  if (names) yield `<script type="application/json" id="${NAMES_ID}">${inert(names)}</script>\n`;
  for (const [id, work] of works) {
    yield `<script type="application/json" id="${dataId(id)}">`;
    yield* dataPieces(work);
    yield "</script>\n";
  }
  yield* addition?.data ?? [];
  yield `${scripts.map((script) => `<script>${script}</script>`).join("")}</body></html>\n`;
}

/** Without a "<", no text can end the element that holds it. */
export function inert(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** A work as JSON, an item of its long lists at a time. */
function* dataPieces({ files, blocks, ...rest }: Work): Iterable<string> {
  yield inert(rest).slice(0, -1);
  for (const [name, items] of Object.entries({ files, blocks })) {
    yield `,"${name}":[`;
    for (const [at, item] of items.entries()) yield (at > 0 ? "," : "") + inert(item);
    yield "]";
  }
  yield "}";
}
