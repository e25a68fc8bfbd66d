// Turns drafts into replacements of whole lines, and into the code that a reader is shown.
import { sumOf } from "../../../data/collections.js";
import { lineAt, lineStarts, placeOf } from "../../../data/lines.js";
import type { LineEdit, Rewrite } from "../../../data/report.js";
import { holds, overlap, type Source } from "../../../data/source.js";
import { applied, type Edit, indentAt, inOrder, lineEnd, lineStart } from "../../../languages/edits.js";
import type { Model } from "../../semantics/model.js";
import type { Draft } from "./draft.js";
import { spareDeclarations } from "./spare.js";

function editsOf(model: Model, drafts: readonly Draft[]): Edit[] {
  // Several drafts may need one and the same edit.
  const own = [...new Set(drafts.flatMap(({ edits }) => edits))];
  const spare = spareDeclarations(model, drafts).filter((one) => !own.some((edit) => overlap(edit, one)));
  return inOrder([...own, ...spare]);
}

export function lineEditsOf(model: Model, drafts: readonly Draft[]): LineEdit[] {
  const { text } = model.tree;
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of editsOf(model, drafts)) {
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

/** How many more matches of the pattern the file has after the drafts. */
function growthOf(model: Model, drafts: readonly Draft[], pattern: RegExp): number {
  const { text } = model.tree;
  const count = (code: string): number => code.match(pattern)?.length ?? 0;
  const starts = lineStarts(text);
  return sumOf(
    lineEditsOf(model, drafts),
    ({ startLine, deletedLines, text: added }) =>
      count(added) - count(text.slice(starts[startLine - 1] ?? text.length, starts[startLine - 1 + deletedLines])),
  );
}

/** Whether the drafts add both lines and characters. Then the hint alone is better. */
export const isLonger = (model: Model, drafts: readonly Draft[]): boolean =>
  growthOf(model, drafts, /\n/g) > 0 && growthOf(model, drafts, /\S/g) > 0;

/** Whether the file has more lines of code after the drafts. Blank lines and bare brackets are none. */
export const addsCode = (model: Model, drafts: readonly Draft[]): boolean => growthOf(model, drafts, /\w.*/g) > 0;

export function rewriteOf(source: Source, model: Model, draft: Draft): Rewrite {
  const { text } = source;
  const { code, calls, edits, addsNames, isPartial = false } = draft;
  const starts = lineStarts(text);
  // Code with a string that spans lines stays where it is, since the string would change.
  const keepsIndent = model.tree
    .every("string")
    .some((node) => edits.some((edit) => holds(edit, node)) && node.text.includes("\n"));
  const dedented = (lines: string): string => {
    const indent = keepsIndent ? "" : indentAt(lines, 0);
    return lines
      .split("\n")
      .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
      .join("\n")
      .trimEnd();
  };
  return {
    code: dedented(code),
    calls: calls.map((call) => {
      const lines = { start: lineStart(text, call.start), end: lineEnd(text, call.end) };
      return { ...placeOf(source, lineAt(starts, call.start)), code: dedented(applied(text, lines, calls)) };
    }),
    addsNames,
    isPartial,
    edits: source.cells ? [] : lineEditsOf(model, [draft]),
  };
}
