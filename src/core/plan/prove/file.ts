// The rewrites of one file: each by itself, and all that fit together as one patch.
import type { Analysis, Outcome, Remedy } from "../../../data/analysis.js";
import { lineAt, lineStarts, placeOf } from "../../../data/lines.js";
import type { Block, LineEdit } from "../../../data/report.js";
import type { Source, TextRange } from "../../../data/source.js";
import type { GrammarParser } from "../../syntax/parser.js";
import type { Dialect, Passage } from "./dialect.js";
import { applied, type Edit, indentAt, inOrder, lineEnd, lineStart } from "./edits.js";
import { DIALECTS, type DialectRecord } from "./languages/index.js";
import { Names } from "./naming.js";
import { checkPassages, expressionAt, statementsAt } from "./passages.js";
import { firstOf, Refusal } from "./refusal.js";
import { hoist, joinBranches } from "./remedies/branches.js";
import { existingFunction } from "./remedies/call.js";
import type { Draft } from "./remedies/draft.js";
import { newFunction } from "./remedies/helper.js";
import { ladderTable } from "./remedies/ladder.js";
import { loop } from "./remedies/loop.js";
import { sharedPart } from "./remedies/part.js";
import { spareDeclarations } from "./spare.js";
import { overlap, treeOf } from "./tree.js";

/** A tree of objects for more characters than this takes too much memory, and nobody reads such a file. */
const MOST_CHARACTERS = 1_000_000;
/** Matching and checking grow faster than the number of copies. */
const MOST_COPIES = 200;

export interface FileRewrites {
  readonly outcomes: ReadonlyMap<Block, Outcome>;
  readonly patch: readonly LineEdit[];
}

function draftFor(dialect: Dialect, remedy: Remedy, names: Names): Draft {
  const { ranges } = remedy;
  const passages = (): Passage[] => {
    const found = ranges.map((range) => (remedy.form === "expression" ? expressionAt : statementsAt)(dialect, range));
    checkPassages(dialect, found);
    return found;
  };
  switch (remedy.form) {
    case "call":
      return existingFunction(dialect, passages(), remedy.callee);
    case "loop":
      return loop(dialect, passages());
    case "join":
      return joinBranches(dialect, ranges, passages);
    case "hoist":
      return hoist(dialect, passages());
    case "part":
      return sharedPart(dialect, passages(), names);
    case "function":
      return firstOf(
        () => newFunction(dialect, passages(), names),
        () => sharedPart(dialect, passages(), names),
      );
    case "ladder":
      return ladderTable(dialect, ranges);
    default:
      return newFunction(dialect, passages(), names);
  }
}

/** The hint of a "part" has already said what stands in the way. */
const refused = ({ form }: Remedy, obstacle: string): Outcome => (form === "part" ? {} : { obstacle });

/** `blocks` are in the report's order, and the earlier wins where two overlap. */
export function rewritesIn(
  analysis: Analysis,
  path: string,
  blocks: readonly Block[],
  parser: GrammarParser,
): FileRewrites {
  const source = analysis.source(path);
  const { text } = source;
  const outcomes = new Map<Block, Outcome>();
  const planned = blocks.flatMap((block) => {
    const remedy = analysis.remedy(block);
    return remedy ? [{ block, remedy }] : [];
  });
  const refuseAll = (obstacle: string): FileRewrites => ({
    outcomes: new Map(planned.map(({ block, remedy }) => [block, refused(remedy, obstacle)])),
    patch: [],
  });
  if (planned.length === 0) return { outcomes, patch: [] };
  if (analysis.report.files.find((file) => file.path === path)?.syntaxErrors)
    return refuseAll("some of this file did not parse");
  if (text.length > MOST_CHARACTERS) return refuseAll("the file is too large");
  const { prepare = String, read } = DIALECTS[source.language] as DialectRecord;
  const dialect = attempt(() => read(treeOf(text, parser.parse(`${prepare(text)}\n`), parser.nodeTypes)));
  if (dialect instanceof Refusal) return refuseAll(dialect.reason);
  const names = new Names(dialect, dialect.tree.words);
  const taken: { draft: Draft; ranges: readonly TextRange[] }[] = [];
  for (const { block, remedy } of planned) {
    const { ranges } = remedy;
    const draft =
      ranges.length > MOST_COPIES
        ? new Refusal("there are too many copies")
        : attempt(() => draftFor(dialect, remedy, names));
    if (draft instanceof Refusal) {
      outcomes.set(block, refused(remedy, draft.reason));
      continue;
    }
    outcomes.set(block, { rewrite: presented(source, draft, editsOf(dialect, [draft])) });
    const next = { draft, ranges: [...ranges, ...draft.edits] };
    if (!taken.some((other) => clash(other, next) || clash(next, other))) taken.push(next);
  }
  return {
    outcomes,
    patch: editsOf(
      dialect,
      taken.map(({ draft }) => draft),
    ),
  };
}

/** Code that is nested too deeply for the stack, or has a form that nobody foresaw, must not cost the user the report. */
function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (process.env.DRYMETER_DEBUG) throw error;
    return new Refusal("drymeter does not understand all of this code");
  }
}

function clash(one: { draft: Draft; ranges: readonly TextRange[] }, other: typeof one): boolean {
  const takesWrites = one.draft.absorbed?.some(({ variable }) => other.draft.relied?.includes(variable));
  return !!takesWrites || one.ranges.some((range) => other.ranges.some((another) => overlap(range, another)));
}

/** The drafts' edits, as replacements of whole lines. */
function editsOf(dialect: Dialect, drafts: readonly Draft[]): LineEdit[] {
  const { text } = dialect.tree;
  const own = drafts.flatMap(({ edits }) => edits);
  const edits = inOrder([
    ...own,
    ...spareDeclarations(dialect, drafts).filter((spare) => !own.some((edit) => overlap(edit, spare))),
  ]);
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const start = lineStart(text, edit.start);
    const endsLines =
      edit.end === lineStart(text, edit.end) &&
      (edit.text.endsWith("\n") || (edit.text === "" && edit.start === start));
    const end = endsLines ? edit.end : Math.min(lineEnd(text, edit.end) + 1, text.length);
    const last = groups.at(-1);
    if (last && start <= last.end) Object.assign(last, { end: Math.max(last.end, end), edits: [...last.edits, edit] });
    else groups.push({ start, end, edits: [edit] });
  }
  const starts = lineStarts(text);
  const lineOf = (at: number): number => lineAt(starts, at) + Number(at === text.length);
  return groups.map((group) => ({
    startLine: lineOf(group.start),
    deletedLines: lineOf(group.end) - lineOf(group.start),
    text: applied(text, group, group.edits),
  }));
}

/** Code with a string that spans lines stays where it is, since the string would change. */
function dedented(code: string): string {
  const indent = /"""|'''|R"\w*\(|\\\n/.test(code) ? "" : indentAt(code, 0);
  return code
    .split("\n")
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("\n")
    .trimEnd();
}

function presented(
  source: Source,
  { code, calls, addsNames, isPartial = false }: Draft,
  edits: LineEdit[],
): Outcome["rewrite"] {
  const { text } = source;
  const starts = lineStarts(text);
  return {
    code: dedented(code.replace(/^(?:[ \t]*(?:private:)?\n)+/, "")),
    calls: calls.map((call) => {
      const lines = { start: lineStart(text, call.start), end: lineEnd(text, call.end) };
      return { ...placeOf(source, lineAt(starts, call.start)), code: dedented(applied(text, lines, calls)) };
    }),
    addsNames,
    isPartial,
    edits: source.cells ? [] : edits,
  };
}
