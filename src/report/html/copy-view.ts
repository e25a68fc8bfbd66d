// A block's usual form in full, and each other copy where it differs.
import { sumOf } from "../../data/collections.js";
import { counted } from "../../data/figures.js";
import { placeOf } from "../../data/lines.js";
import { type Piece, type QuotedLine, quote } from "../listing.js";
import { type CodeRow, codeBox, codeElement, codeRow, lineCode } from "./code-view.js";
import type { Compared } from "./comparison.js";
import { COMMENT } from "./highlight.js";
import { html, type Markup } from "./markup.js";
import type { Scene } from "./scene.js";

/** Beside a copy, other code on its line is kept up to this length. */
const LONGEST_CONTEXT = 80;
/** A fold takes a line itself, so fewer equal or lacking lines than this are shown. */
const FEWEST_FOLDED = 4;
/** How many of a phone's rows are in view at first. */
const OPEN_ROWS = { usual: 44, other: 20 } as const;

/** Without those that are blank, or only a comment. */
function linesOfCopy(scene: Scene, copy: Compared): QuotedLine[] {
  const listing = scene.listing(copy.file);
  const kinds = scene.kinds(copy.file);
  const hasCode = ({ start, end }: Piece): boolean =>
    kinds.subarray(start, end).some((kind, at) => kind !== COMMENT && listing.text[start + at].trim() !== "");
  return quote(listing, copy, Infinity, LONGEST_CONTEXT).filter(({ pieces }) => pieces.some(hasCode));
}

function rowOf(scene: Scene, file: number, quoted: QuotedLine, isLacking: boolean = false): CodeRow {
  const { line, indent, pieces, cutBefore, cutAfter } = quoted;
  const margin = " ".repeat(indent);
  const code = [cutBefore && "…", lineCode(scene, file, pieces), cutAfter && "…"];
  const markup = isLacking
    ? html`<div class="lacking" data-line="lacks">${codeElement(html`${margin}<del>${code}</del>`, indent)}</div>`
    : html`<div data-line="${placeOf(scene.listing(file), line).line}">${codeElement([margin, code], indent)}</div>`;
  return codeRow(markup, indent + pieces[pieces.length - 1].end - pieces[0].start);
}

export function usualCode(scene: Scene, usual: Compared): Markup {
  return codeBox(
    linesOfCopy(scene, usual).map((line) => rowOf(scene, usual.file, line)),
    OPEN_ROWS.usual,
  );
}

export function otherCode(scene: Scene, copy: Compared, usual: Compared): Markup {
  const models = copy.lacking.size > 0 ? linesOfCopy(scene, { ...usual, varying: [] }) : [];
  const modelAt = new Map(models.map((quoted) => [quoted.line, quoted]));
  const rows: CodeRow[] = [];
  const equal: CodeRow[] = [];
  const addFolded = (stretch: readonly CodeRow[], title: string): void => {
    if (stretch.length < FEWEST_FOLDED) return void rows.push(...stretch);
    const markup = html`<details><summary>${title}</summary>${stretch.map((row) => row.markup)}</details>`;
    rows.push({ markup, height: 1.5, lines: sumOf(stretch, ({ lines }) => lines) });
  };
  const foldEqual = (): void => {
    const stretch = equal.splice(0);
    addFolded(stretch, `${counted(stretch.length, "line")} the same`);
  };
  const addLacking = (before: number): void => {
    const lines = copy.lacking.get(before) ?? [];
    if (lines.length > 0) foldEqual();
    const stretch = lines.map((line) => ({
      ...rowOf(scene, usual.file, modelAt.get(line) as QuotedLine, true),
      lines: 0,
    }));
    addFolded(stretch, `lacks ${counted(lines.length, "line")} of the usual form`);
  };
  for (const quoted of linesOfCopy(scene, copy)) {
    addLacking(quoted.line);
    const isChanged = copy.changed.has(quoted.line);
    if (isChanged) foldEqual();
    (isChanged ? rows : equal).push(rowOf(scene, copy.file, quoted));
  }
  addLacking(Infinity);
  foldEqual();
  return codeBox(rows, OPEN_ROWS.other);
}
