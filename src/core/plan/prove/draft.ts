import { obstacle, type Proof } from "../../../data/obstacle.js";
import { holds, type TextRange } from "../../../data/source.js";
import {
  applied,
  type Edit,
  indentAt,
  lineEnd,
  lineStart,
  removing,
  replacing,
  startsLine,
  withLastComment,
} from "../../../languages/edits.js";
import type { Binding, Use } from "../../../languages/semantics.js";
import type { Model } from "../../semantics/model.js";
import type { Region } from "../../semantics/region.js";

/** A rewrite, before it is fitted in with the others of its file. */
export interface Draft {
  readonly edits: readonly Edit[];
  /** The code written once, as the reader is shown it; empty if it is there already. */
  readonly code: string;
  /** What takes the place of each copy that becomes a call. */
  readonly calls: readonly Edit[];
  readonly addsNames: boolean;
  readonly isPartial?: boolean;
  /** The uses that vanish, so that a declaration may be left with none. */
  readonly absorbed?: readonly Use[];
  /** Code that it leaves as it is, but that no other rewrite may claim too, as a class takes one new parent. */
  readonly claims?: readonly TextRange[];
  /** Variables that must keep all their writes. */
  readonly relied?: readonly Binding[];
}

/** A draft that shows the lines of `range` after the edits. */
export function inPlace(
  { tree: { text } }: Model,
  range: TextRange,
  edits: readonly Edit[],
  addsNames: boolean,
): Draft {
  const whole = { start: lineStart(text, range.start), end: Math.min(lineEnd(text, range.end) + 1, text.length) };
  return { edits, code: applied(text, whole, edits), calls: [], addsNames };
}

export function commentsIn({ tree }: Model, range: TextRange): string[] {
  const whole = withLastComment(tree, range);
  return tree.every("comment").flatMap((comment) => (holds(whole, comment) ? comment.text : []));
}

/** The comments of `gone` that `kept` does not have too. */
export function commentsLost(model: Model, kept: TextRange, gone: TextRange): string[] {
  const known = commentsIn(model, kept);
  return commentsIn(model, gone).filter((text) => !known.includes(text));
}

/** Code that will serve several cases may only have the comments that all of them have. */
export function* shareComments(model: Model, copies: readonly TextRange[], whole: TextRange): Proof {
  if (copies.some((copy) => commentsLost(model, copy, whole).length > 0)) yield obstacle("comments");
}

/** Puts `lines` in place of a copy. Its comments stay above them, unless the copy `kept` has them too. */
export function replacingCopy(model: Model, region: Region, lines: readonly string[], kept?: Region): Edit {
  const { tree } = model;
  if (region.isExpression || !startsLine(tree.text, region.start)) return replacing(region, lines.join(" "));
  const all = [...(kept ? commentsLost(model, kept, region) : commentsIn(model, region)), ...lines];
  const whole = withLastComment(tree, region);
  return all.length > 0
    ? replacing(whole, all.join(`\n${indentAt(tree.text, region.start)}`))
    : removing(tree.text, whole);
}
