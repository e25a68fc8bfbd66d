import { holds, type TextRange } from "../data/source.js";
import type { Node, Tree } from "./tree.js";

export interface Edit extends TextRange {
  readonly text: string;
}

export const replacing = ({ start, end }: TextRange, text: string): Edit => ({ start, end, text });
export const inserting = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Insertions at one place keep their order, and come before a replacement there. */
export const inOrder = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((one, other) => one.start - other.start || one.end - other.end);

/** The text of `range` after the edits within it. An edit within another is dropped. */
export function applied(text: string, range: TextRange, edits: readonly Edit[]): string {
  const within = edits.filter((edit) => holds(range, edit));
  const isOuter = (edit: Edit): boolean =>
    edit.start === edit.end ||
    !within.some((other) => other.end - other.start > edit.end - edit.start && holds(other, edit));
  let result = "";
  let copied = range.start;
  for (const edit of inOrder(within.filter(isOuter))) {
    if (edit.start < copied) continue;
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied, range.end);
}

export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

export const indentAt = (text: string, at: number): string =>
  (/^[ \t]*/.exec(text.slice(lineStart(text, at), lineEnd(text, at))) as string[])[0];

export const startsLine = (text: string, at: number): boolean => text.slice(lineStart(text, at), at).trim() === "";

/** Removes `range`, with its lines if it has them to itself. */
export function removing(text: string, range: TextRange): Edit {
  const end = lineEnd(text, range.end);
  const isAlone = startsLine(text, range.start) && text.slice(range.end, end).trim() === "";
  if (!isAlone) return replacing(range, "");
  return { start: lineStart(text, range.start), end: Math.min(end + 1, text.length), text: "" };
}

/** The code of `range`, edited, as it reads when its first line begins at `indent`. Strings keep their lines. */
export function moved({ text, root }: Tree, range: TextRange, edits: readonly Edit[], indent: string): string {
  const old = indentAt(text, range.start);
  const shifts: Edit[] = [];
  for (let at = text.indexOf("\n", range.start) + 1; at > 0 && at < range.end; at = text.indexOf("\n", at) + 1) {
    let node: Node | undefined = root;
    while (node && !node.is("string")) node = node.children.find(({ start, end }) => start < at && at < end);
    if (!node && text[at] !== "\n" && text.startsWith(old, at))
      shifts.push({ start: at, end: at + old.length, text: indent });
  }
  return applied(text, range, [...shifts, ...edits]);
}

/** The start of the line of `at`, or of the comments that belong to it. Those that head the file do not, but for `/**`. */
export function aboveComments(tree: Tree, at: number): number {
  const { text } = tree;
  const own = lineStart(text, at);
  let [top, documented] = [own, own];
  for (const comment of tree.every("comment").toReversed()) {
    if (comment.end > top) continue;
    const gap = text.slice(comment.end, top);
    // Documentation belongs to the next declaration, across blank lines too.
    const documents = top === own && comment.text.startsWith("/**") && !comment.text.includes("@file");
    if (gap.trim() !== "" || (!documents && gap.indexOf("\n") < gap.length - 1) || !startsLine(text, comment.start))
      break;
    top = lineStart(text, comment.start);
    if (documents) documented = top;
  }
  return top === 0 ? documented : top;
}

/** `range`, with the comment that ends its last line. */
export function withLastComment(tree: Tree, { start, end }: TextRange): TextRange {
  const comment = tree.every("comment").find((one) => one.start >= end);
  const isBeside =
    comment && comment.end <= lineEnd(tree.text, end) && tree.text.slice(end, comment.start).trim() === "";
  return { start, end: isBeside ? comment.end : end };
}
