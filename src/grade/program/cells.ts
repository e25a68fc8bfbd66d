import { sumOf } from "../../data/collections.js";
import type { Skipped } from "../../data/report.js";
import type { Aside } from "../../input/notebook.js";
import type { Placed } from "../contents.js";

const WRITES_FILE = /^(?:writefile|file)\s+(?:-\S+\s+)*["']?([^"']*[^"'\s])/;
const IS_PROSE = /^(?:html|markdown|latex|svg|plaintext|raw)\b/i;
/** A line such as `%time f()` or `!python -c "f()"`. */
const RUNS_STATEMENT = /^\s*(?:\w+\s*=\s*)?%?(?:time|timeit|prun|memit|debug)\s|\bpython[\d.]*\s+-c\b/;
/** Less than this, as in a cell that installs packages, is not worth a teacher's look. */
const NOTABLE = { lines: 5, share: 0.1 } as const;

/** The files that the `%%writefile` cells of the notebook at `path` make. Their lines are numbered as in the cell. */
export function writtenFiles(path: string, asides: readonly Aside[]): Placed[] {
  return asides.flatMap(({ cell, kind = "", lines }): Placed[] => {
    const name = WRITES_FILE.exec(kind)?.[1].split(/[/\\]/).at(-1);
    if (!name) return [];
    const bytes = Buffer.from(lines.join("\n").replace(/%%.*/, ""));
    const entry = { kind: "file", name, size: (): number => bytes.length, read: (): Uint8Array => bytes } as const;
    return [{ entry, path: `${path}/cell ${cell}/${name}` }];
  });
}

/** The lines for IPython and the shell, which may name files to run. */
export function commandsIn(asides: readonly Aside[]): string {
  return asides.flatMap(({ kind = "", lines }) => (WRITES_FILE.test(kind) ? [] : lines)).join("\n");
}

/** The cells that hold code which is not analysed, if there is much of it beside the notebook's `text`. */
export function unreadCells(path: string, text: string, asides: readonly Aside[]): Skipped[] {
  const unread = asides
    .filter(({ kind = "" }) => !WRITES_FILE.test(kind) && !IS_PROSE.test(kind))
    .map((aside) => ({ ...aside, size: aside.lines.filter((line) => isCode(line, aside)).length }))
    .filter(({ size }) => size > 0);
  const least = Math.max(NOTABLE.lines, NOTABLE.share * (text.match(/^[ \t]*[^\s#]/gm)?.length ?? 0));
  if (sumOf(unread, ({ size }) => size) < least) return [];
  return unread.map(({ cell, kind }) => ({
    path: `${path}/cell ${cell}`,
    reason: kind ? `a ${kind.split(" ")[0]} cell` : "its lines that run under a magic",
  }));
}

function isCode(line: string, { kind }: Aside): boolean {
  return kind ? /^\s*(?!%%)\S/.test(line) : RUNS_STATEMENT.test(line);
}
