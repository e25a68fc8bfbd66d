import { StatementKind, TokenKind } from "../data/kinds.js";
import { ASSIGN } from "../data/symbols.js";
import type { Lexemes } from "./lexemes.js";

/** A statement as first read, before what is not logic is dropped. */
export interface Draft {
  /** Its lexemes; `last` is exclusive. */
  first: number;
  last: number;
  kind: number;
  /** The header that it stands under. */
  parent: Draft | undefined;
  /** Where it lies in the text, with its `;` or its body's `}`. */
  start: number;
  end: number;
  /** A `goto` may lead here. */
  isLabelled: boolean;
}

/** Whether `draft` is in the body of `header`, given that no statement between the two is outside it. */
const continuesBody = ({ parent }: Draft, header: Draft): boolean =>
  parent !== undefined && (parent === header || parent.start > header.start);

/** The index of the first statement after the one at `index` and its body. */
export function afterBody(drafts: readonly Draft[], index: number): number {
  let next = index + 1;
  while (next < drafts.length && continuesBody(drafts[next], drafts[index])) next++;
  return next;
}

/** `say = write`. */
export const isRenaming = ({ first, last, kind: form }: Draft, { kind, text }: Lexemes): boolean =>
  last - first === 3 &&
  form === StatementKind.Simple &&
  text[first + 1] === ASSIGN &&
  kind[first] === TokenKind.Target &&
  kind[first + 2] === TokenKind.Variable;
