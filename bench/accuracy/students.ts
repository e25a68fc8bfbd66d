// Real student programs, whose repeats a model marked: which lines does a tool report, and does it rank them as the ratings do?
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Occurrence } from "../../src/data/report.js";
import { LANGUAGES } from "../../src/languages/index.js";
import { replaceProse } from "../../src/languages/lexer.js";
import { git } from "../shared/clones.js";
import { inClone, scratchFolder, writeFiles } from "../shared/files.js";
import { measure } from "../shared/measure.js";
import { figure, printTable, progress, type Row } from "../shared/table.js";
import { drymeter, type JscpdSettings, jscpd, jscpdReport, reportOf } from "../shared/tools.js";

type Lines = readonly [first: number, last: number];

interface Reading {
  /** From 0 to 10, where 10 repeats nothing. */
  readonly rating: number;
  readonly repeats: readonly { level: "clear" | "arguable"; copies?: Lines[]; run?: Lines }[];
}

interface Program {
  readonly name: string;
  readonly content: Buffer;
  readonly readings: readonly Reading[];
  /** The lines that hold more than comments, docstrings and brackets. */
  readonly code: readonly number[];
}

/** Without a score of the tool's own, a program is ranked by the share of its lines that are not reported. */
type Finder = (folder: string) => Promise<{ places: Pick<Occurrence, "startLine" | "endLine">[]; score?: number }>;

interface Judgement {
  readonly name: string;
  readonly clear: number;
  readonly found: number;
  readonly reported: number;
  readonly right: number;
  readonly score: number;
  readonly rating: number;
}

const SETS = {
  "held-out": "Programs that the rules were not developed on",
  development: "Programs that the rules were developed on",
  "development-java": "Java programs that the rules were developed on",
};

const ours: Finder = async (folder) => {
  const { blocks, score } = reportOf(await measure(drymeter(folder, ["."])));
  return { places: blocks.flatMap(({ occurrences }) => occurrences), score: score ?? 100 };
};

const peer =
  (settings: JscpdSettings): Finder =>
  async (folder) => {
    const reports = scratchFolder();
    await measure(jscpd(folder, settings, reports));
    const places = jscpdReport(reports).duplicates.flatMap(({ firstFile, secondFile }) => [firstFile, secondFile]);
    return { places: places.map(({ start, end }) => ({ startLine: start, endLine: end })) };
  };

const FINDERS = { drymeter: ours, "jscpd default": peer("default"), "jscpd tuned": peer("tuned") };

export async function printStudents(clones: string): Promise<void> {
  for (const [set, title] of Object.entries(SETS)) {
    const programs = programsOf(clones, set);
    const rows: Row[] = [];
    for (const [tool, find] of Object.entries(FINDERS)) {
      progress(`${set}: ${tool}`);
      const judged: Judgement[] = [];
      for (const program of programs) judged.push(await judge(program, find));
      rows.push(rowOf(tool, judged));
      const endings = new Set(programs.map(({ name }) => extname(name)));
      if (find !== ours || endings.size === 1) continue;
      for (const ending of endings)
        rows.push(
          rowOf(
            `  ${ending}`,
            judged.filter(({ name }) => name.endsWith(ending)),
          ),
        );
    }
    printTable(`${title}: ${programs.length}, model-labelled`, ["Tool", "Recall", "Precision", "Spearman"], rows);
  }
}

function programsOf(clones: string, set: string): Program[] {
  const labels = readFileSync(inClone(`bench/accuracy/labels/${set}.jsonl`), "utf8")
    .trim()
    .split("\n");
  return labels.map((line) => {
    const { name, repo, blob, readings } = JSON.parse(line);
    const content = git(clones, repo, ["cat-file", "blob", blob]);
    return { name, content, readings, code: codeLines(name, String(content)) };
  });
}

function codeLines(name: string, text: string): number[] {
  const { lexical, docstring } = name.endsWith(".py") ? LANGUAGES.python : LANGUAGES.c;
  const blank = (prose: string): string => prose.replace(/[^\n]/g, "");
  const bare = docstring ? text.replace(new RegExp(docstring, "g"), blank) : text;
  const code = replaceProse(bare, lexical, (prose, kind) => (kind === "comment" ? blank(prose) : prose));
  return code.split("\n").flatMap((line, at) => (/\w/.test(line) ? [at + 1] : []));
}

async function judge({ name, content, readings, code }: Program, find: Finder): Promise<Judgement> {
  const { places, score } = await find(writeFiles([[name, content]]));
  const marks = ({ repeats }: Reading, line: number, level?: string): boolean =>
    repeats
      .filter((repeat) => !level || repeat.level === level)
      .flatMap(({ copies, run }) => copies ?? [run as Lines])
      .some(([first, last]) => first <= line && line <= last);
  const clear = code.filter((line) => readings.every((reading) => marks(reading, line, "clear")));
  const reported = code.filter((line) => places.some(({ startLine, endLine }) => startLine <= line && line <= endLine));
  return {
    name,
    clear: clear.length,
    found: clear.filter((line) => reported.includes(line)).length,
    reported: reported.length,
    right: reported.filter((line) => readings.some((reading) => marks(reading, line))).length,
    score: score ?? 1 - reported.length / code.length,
    rating: sumOf(readings, ({ rating }) => rating) / readings.length,
  };
}

function rowOf(label: string, judged: readonly Judgement[]): Row {
  const sum = (key: "clear" | "found" | "reported" | "right"): number => sumOf(judged, (one) => one[key]);
  const [scores, ratings] = (["score", "rating"] as const).map((key) => centredRanks(judged.map((one) => one[key])));
  const spearman = dot(scores, ratings) / Math.sqrt(dot(scores, scores) * dot(ratings, ratings));
  return [label, figure(sum("found") / sum("clear")), figure(sum("right") / sum("reported")), figure(spearman)];
}

/** Equal values share the middle of their ranks. */
function centredRanks(values: readonly number[]): number[] {
  return values.map((value) => sumOf(values, (other) => Math.sign(value - other)));
}

const dot = (one: readonly number[], other: readonly number[]): number => sumOf(one, (value, at) => value * other[at]);

function sumOf<Item>(items: readonly Item[], amountOf: (item: Item, at: number) => number): number {
  return items.reduce((sum, item, at) => sum + amountOf(item, at), 0);
}
