import { traceLine } from "../../src/core/trace.js";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { digested, placesIn, reportOf } from "../support/core.js";

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");
export const each = (values, make) => values.split(" ").map(make).join("");

export const indented = (text) => text.replaceAll(/^(?=.)/gm, "    ");

/** Lines of work, no two of which are alike. */
const STEPS = {
  p: "rows.sort(key=len, reverse=rate > 1)",
  q: "base += sum(rows[1:]) // max(rate, 1)",
  r: 'print("Base", round(base, 2), file=log())',
  s: "rate = min(rate * 2, ceiling(base) - 1)",
  t: "del rows[index(rows, base) % 3]",
  u: "save([cut(row) for row in rows if row])",
  v: "rows[0], base = split(rows.pop(), -rate)",
  w: 'send(open(path(base), "rb").read() or rows)',
  x: "yield from chain(rows, repeat(base ** rate))",
  y: "wait(not busy(rows) and late(rate) != base)",
};
export const steps = (names) => each(names, (name) => `${STEPS[name]}\n`);
export const job = (name, body) => `def ${name}(rows, rate, base):\n${indented(body)}`;

/** The blocks of one file, each as its copies' lines, such as "1-3 7-9". */
export const blocksIn = async (text, path = "a.py") =>
  placesIn(await reportOf({ [path]: text })).map((places) => places.replaceAll(`${path}:`, ""));

/** What `--explain` knows of a line of the first of `files`, or of a lone Python text. */
export async function traceOf(files, line, settings) {
  const named = typeof files === "string" ? { "a.py": files } : files;
  return traceLine(await digested(named), { ...DEFAULT_SETTINGS, ...settings }, Object.keys(named)[0], line);
}

/** The sum of the line's block, or else of what came closest to one. */
export async function sumAt(files, line, settings) {
  const { blocks, candidates } = await traceOf(files, line, settings);
  return blocks[0]?.sum ?? candidates[0];
}

export const notebookOf = (...cells) =>
  JSON.stringify({
    nbformat: 4,
    metadata: { kernelspec: { language: "python" } },
    cells: cells.map((source) => ({ cell_type: "code", source })),
  });
