// The rewrites as one unified diff. It has no `diff --git` lines, with which `git apply` would take the paths to start
// at the repository's root, and would pass over them in silence when run in a folder below it.
import type { LineEdit } from "../data/report.js";

const CONTEXT_LINES = 3;
const BYTE_ORDER_MARK = "\ufeff";

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const bare = (line: string): string => line.replace(/\r?\n$/, "");

/** `count` lines from the 0-based `from` give way to `added`. */
interface Change {
  readonly from: number;
  readonly count: number;
  readonly added: readonly string[];
}

/** With the file's own line ends, and without the lines at either end that stay as they are. */
function changeFor(old: readonly string[], { startLine, deletedLines, text }: LineEdit): Change {
  let from = startLine - 1;
  let count = deletedLines;
  const ending = (old[from]?.endsWith("\n") ? old[from] : old[0]).endsWith("\r\n") ? "\r\n" : "\n";
  const added = linesOf(text).map((line) => line.replace(/\n$/, ending));
  if (from === 0 && old[0].startsWith(BYTE_ORDER_MARK)) {
    if (count === 0 || added.length === 0) added.push(old[count++].replace(BYTE_ORDER_MARK, ""));
    added[0] = BYTE_ORDER_MARK + added[0];
  }
  for (; count > 0 && added[0] === old[from]; from++, count--) added.shift();
  for (; count > 0 && added.at(-1) === old[from + count - 1]; count--) added.pop();
  return { from, count, added };
}

const marked = (mark: string, lines: readonly string[]): string =>
  lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");

/** As git writes a name: in quotes if it holds anything that would end it. */
function header(path: string): string {
  const escaped = path.replace(/["\\]|[^ -~\u00a0-\u{10ffff}]/gu, (character) =>
    Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  return escaped === path ? path + (path.includes(" ") ? "\t" : "") : `"${escaped}"`;
}

/** Whether `stored`, a file's text as it is on disk, is the `analysed` text but for its line ends. */
export function isSameText(stored: string, analysed: string): boolean {
  const [one, other] = [stored.replace(/^\ufeff/, ""), analysed].map(linesOf);
  return one.length === other.length && one.every((line, at) => bare(line) === bare(other[at]));
}

export function fileDiff(path: string, stored: string, edits: readonly LineEdit[]): string {
  const old = linesOf(stored);
  const hunks: Change[][] = [];
  for (const change of edits.map((edit) => changeFor(old, edit))) {
    const last = hunks.at(-1)?.at(-1);
    if (last && change.from - last.from - last.count <= 2 * CONTEXT_LINES) hunks[hunks.length - 1].push(change);
    else hunks.push([change]);
  }
  let shift = 0;
  const texts = hunks.map((changes) => {
    const start = Math.max(changes[0].from - CONTEXT_LINES, 0);
    const newStart = start + shift;
    let at = start;
    let body = "";
    for (const { from, count, added } of changes) {
      body += marked(" ", old.slice(at, from)) + marked("-", old.slice(from, from + count)) + marked("+", added);
      at = from + count;
      shift += added.length - count;
    }
    const end = Math.min(at + CONTEXT_LINES, old.length);
    return `@@ -${start + 1},${end - start} +${newStart + 1},${end + shift - newStart} @@\n${body}${marked(" ", old.slice(at, end))}`;
  });
  return `--- ${header(`a/${path}`)}\n+++ ${header(`b/${path}`)}\n${texts.join("")}`;
}
