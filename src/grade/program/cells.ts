import { sumOf } from "../../data/collections.js";
import type { Skipped } from "../../data/report.js";
import type { Placed } from "../../input/entries.js";
import { NOTEBOOKS } from "../../input/notebook.js";
import type { Aside } from "../../languages/files.js";
import { replaceProse } from "../../languages/lexer.js";

/** Less than this, as in a cell that installs packages, is not worth a teacher's look. */
const NOTABLE = { lines: 5, share: 0.1 } as const;

/** The files that the cells of the notebook at `path` make. */
export function writtenFiles(path: string, asides: readonly Aside[]): Placed[] {
  return asides.flatMap((aside): Placed[] => {
    const { name, text = "" } = NOTEBOOKS.fileWrittenBy(aside) ?? {};
    if (!name) return [];
    const bytes = Buffer.from(text);
    const entry = { kind: "file", name, size: (): number => bytes.length, read: (): Uint8Array => bytes } as const;
    return [{ entry, path: `${path}/cell ${aside.cell}/${name}` }];
  });
}

/** The lines for the kernel and the shell, which may name files to run. */
export function commandsIn(asides: readonly Aside[]): string {
  return asides.flatMap((aside) => (NOTEBOOKS.fileWrittenBy(aside) ? [] : aside.lines)).join("\n");
}

/** The cells that hold code which is not analysed, if there is much of it beside the notebook's `text`. */
export function unreadCells(path: string, text: string, asides: readonly Aside[]): Skipped[] {
  const unread = asides
    .map((aside) => ({ ...aside, size: NOTEBOOKS.codeLinesIn(aside) }))
    .filter(({ size }) => size > 0);
  const code = replaceProse(text, NOTEBOOKS.lexical, (prose, kind) => (kind === "comment" ? "" : prose));
  const least = Math.max(NOTABLE.lines, NOTABLE.share * (code.match(/^[ \t]*\S/gm)?.length ?? 0));
  if (sumOf(unread, ({ size }) => size) < least) return [];
  return unread.map(({ cell, kind }) => ({
    path: `${path}/cell ${cell}`,
    reason: kind ? `a ${kind.split(" ")[0]} cell` : "its lines that run under a magic",
  }));
}
