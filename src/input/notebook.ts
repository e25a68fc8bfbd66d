import type { Cell, LanguageName } from "../data/source.js";
import type { Aside, NotebookRules } from "../languages/files.js";
import { guessLanguage } from "../languages/guess.js";
import { firstLanguage, LANGUAGES } from "../languages/index.js";
import { tidy } from "./decode.js";
import { causeOf } from "./files.js";
import { valueAt } from "./values.js";

const OWN = firstLanguage(({ notebooks }) => notebooks) as keyof typeof LANGUAGES;
/** The one language whose notebooks are read, with its rules for them. */
export const NOTEBOOKS = { ...LANGUAGES[OWN], ...(LANGUAGES[OWN].notebooks as NotebookRules) };

/** Kernels write these into outputs, though JSON has no such numbers. At the end of a line they are in no string. */
const NOT_FINITE = /(?:NaN|-?Infinity)(?=,?$)/gm;

export interface Notebook {
  readonly language: LanguageName;
  readonly text: string;
  readonly cells: readonly Cell[];
  readonly asides: readonly Aside[];
}

export function looksLikeNotebook(text: string): boolean {
  return /^\s*\{\s*"/.test(text) && /"nbformat"\s*:/.test(text);
}

/** The code cells as one text. Throws, with the cause, if `json` is no notebook, or unless `forced`, a foreign one. */
export function readNotebook(json: string, forced?: LanguageName): Notebook {
  const notebook = parse(json);
  const kernel = kernelOf(notebook);
  if (!forced && !isOwn(kernel)) throw new Error(`a notebook in ${kernel}, not ${NOTEBOOKS.name}`);
  const parts: string[] = [];
  const cells: Cell[] = [];
  const asides: Aside[] = [];
  let firstLine = 1;
  for (const [index, cell] of cellsOf(notebook).entries()) {
    if (valueAt(cell, "cell_type") !== "code") continue;
    const written = linesOf(cell, index + 1);
    const hasMagics = (forced ?? OWN) === OWN;
    const kind =
      (hasMagics ? NOTEBOOKS.foreignMagicOf(written) : undefined) ??
      (forced ? undefined : otherLanguageOf(cell, written));
    if (kind) {
      asides.push({ cell: index + 1, kind, lines: written });
      continue;
    }
    const lines = hasMagics ? NOTEBOOKS.withoutMagics(written) : written;
    const commands = written.filter((line, at) => line !== lines[at]);
    if (commands.length > 0) asides.push({ cell: index + 1, lines: commands });
    cells.push({ number: index + 1, firstLine });
    parts.push(`${lines.join("\n")}\n`);
    firstLine += lines.length + 1;
  }
  return { language: forced ?? OWN, text: parts.join(`${NOTEBOOKS.boundary}\n`), cells, asides };
}

/** The kernel runs a cell whatever the editor calls it, so the label is not believed of what reads as its own. */
function otherLanguageOf(cell: unknown, lines: readonly string[]): string | undefined {
  const label = valueAt(cell, "metadata", "vscode", "languageId");
  return isOwn(label) || guessLanguage(lines.join("\n")) === OWN ? undefined : String(label);
}

function parse(json: string): unknown {
  // Jupyter opens a file of no length as a new notebook.
  if (json.trim() === "") return { cells: [] };
  try {
    return JSON.parse(json.replace(NOT_FINITE, "null"));
  } catch (error) {
    const cause = /^<{7} /m.test(json) ? "it has an unresolved merge conflict" : causeOf(error);
    throw new Error(`not a valid notebook: ${cause}`);
  }
}

function kernelOf(notebook: unknown): unknown {
  const metadata = valueAt(notebook, "metadata");
  return valueAt(metadata, "kernelspec", "language") ?? valueAt(metadata, "language_info", "name");
}

/** A notebook or cell that names no language is in the usual one. */
function isOwn(language: unknown): boolean {
  return typeof language !== "string" || language === "" || NOTEBOOKS.kernel.test(language);
}

function cellsOf(notebook: unknown): unknown[] {
  // Format 3 kept its cells in worksheets, which nbformat joins.
  const sheets = valueAt(notebook, "worksheets");
  const cells =
    valueAt(notebook, "cells") ?? (Array.isArray(sheets) && sheets.flatMap((sheet) => valueAt(sheet, "cells") ?? []));
  if (!Array.isArray(cells)) throw new Error("not a valid notebook: it has no list of cells");
  return cells;
}

function linesOf(cell: unknown, number: number): string[] {
  const pieces = [valueAt(cell, "source") ?? valueAt(cell, "input") ?? ""].flat();
  if (pieces.some((piece) => typeof piece !== "string")) {
    throw new Error(`not a valid notebook: the source of cell ${number} is not text`);
  }
  return tidy(pieces.join("")).replace(/\n$/, "").split("\n");
}
