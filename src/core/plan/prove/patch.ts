// Turns drafts into replacements of whole lines, and into the code that a reader is shown.
import { lineAt, lineStarts, placeOf } from "../../../data/lines.js";
import type { LineEdit, Rewrite } from "../../../data/report.js";
import { holds, overlap, type Source } from "../../../data/source.js";
import { applied, type Edit, indentAt, inOrder, lineEnd, lineStart } from "../../../languages/edits.js";
import type { Model } from "../../semantics/model.js";
import type { Draft } from "./draft.js";
import { spareDeclarations } from "./spare.js";

export function lineEditsOf(model: Model, drafts: readonly Draft[]): LineEdit[] {
  const { text } = model.tree;
  const own = drafts.flatMap(({ edits }) => edits);
  const spare = spareDeclarations(model, drafts).filter((one) => !own.some((edit) => overlap(edit, one)));
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of inOrder([...own, ...spare])) {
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
