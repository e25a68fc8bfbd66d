import type { LanguageName } from "../../data/source.js";
import { expandTabs } from "../listing.js";
import type { PrintedBlock } from "../printed.js";
import { NAMES_ARE_YOURS, rewriteHeadings } from "../wording.js";
import { type CodeRow, codeBox, codeElement, codeRow } from "./code-view.js";
import { highlight, TOKEN_CLASSES } from "./highlight.js";
import { type Content, html, type Markup } from "./markup.js";

/** How many of a phone's rows are in view at first. */
const OPEN_ROWS = { code: 32, calls: 8 } as const;

/** A row for each line of `code`, the first with the number `line`. */
function rows(code: string, language: LanguageName, line?: number): CodeRow[] {
  const kinds = highlight(code, language);
  return Array.from(code.matchAll(/^.*\S.*$/gm), ({ 0: text, index }, row): CodeRow => {
    const pieces: Content[] = [];
    for (let start = index, end = index + 1; start < index + text.length; start = end++) {
      while (end < index + text.length && kinds[end] === kinds[start]) end++;
      const piece = expandTabs(code.slice(start, end));
      pieces.push(kinds[start] === 0 ? piece : html`<span class="${TOKEN_CLASSES[kinds[start]]}">${piece}</span>`);
    }
    const markup = html`<div data-line="${row === 0 ? (line ?? "") : ""}">${codeElement(pieces, expandTabs(text).search(/\S|$/))}</div>`;
    return codeRow(markup, text.length);
  });
}

/** Code that is no file's. */
export function looseCode(code: string, language: LanguageName): Markup {
  return codeBox(rows(code, language), Infinity);
}

/** A sentence in which code stands between backticks. */
export function withCode(sentence: string): Content {
  return sentence.split(/`([^`]+)`/).map((part, at): Content => (at % 2 === 0 ? part : html`<code>${part}</code>`));
}

/** The block written once and its calls, or why that is not shown. */
export function rewriteView(
  { rewrite, obstacle }: Pick<PrintedBlock, "rewrite" | "obstacle">,
  language: LanguageName,
): Content {
  if (!rewrite)
    return obstacle !== undefined && html`<p class="aside">No rewrite is shown, because ${withCode(obstacle)}.</p>`;
  const { code, calls, addsNames } = rewrite;
  const headings = rewriteHeadings(rewrite);
  const figure = (caption: Content, lines: readonly CodeRow[], open: number): Markup =>
    html`<figure><figcaption>${caption}</figcaption>${codeBox(lines, open)}</figure>`;
  const note = addsNames && html` <span class="aside">${NAMES_ARE_YOURS}</span>`;
  return html`<h4>After</h4><div class="copies rewrite">${code !== "" && figure(html`<b>${headings.code}</b>${note}`, rows(code, language), OPEN_ROWS.code)}${
    calls.length > 0 &&
    figure(
      html`<b>${headings.calls}</b>`,
      calls.flatMap((call) => rows(call.code, language, call.line)),
      OPEN_ROWS.calls,
    )
  }</div>`;
}
