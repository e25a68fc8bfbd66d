import type { Dialect, Passage, Use, Variable } from "../dialect.js";
import { type Edit, indentAt, replacing, startsLine } from "../edits.js";
import { holds } from "../tree.js";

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
  /** Variables that must keep all their writes. */
  readonly relied?: readonly Variable[];
}

/** Puts `lines` in place of a copy. Its comments stay above them, unless the copy `kept` has them too. */
export function replacingCopy({ tree }: Dialect, passage: Passage, lines: readonly string[], kept: Passage): Edit {
  const commentsIn = (range: Passage): string[] =>
    tree.comments.filter((comment) => holds(range, comment)).map(({ text }) => text);
  const known = commentsIn(kept);
  const own = commentsIn(passage).filter((text) => !known.includes(text));
  const isAlone = startsLine(tree.text, passage.start) && !passage.isExpression;
  const joint = `\n${indentAt(tree.text, passage.start)}`;
  return replacing(passage, isAlone ? [...own, ...lines].join(joint) : lines.join(" "));
}
