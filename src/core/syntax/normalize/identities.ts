// An ending that changes no value is dropped: `+ 0`, `* 1`, `and True`, `|| 0`.
import { EMPTY_HASH, hashText, mix } from "../../../data/hash.js";
import { shapeOf, TokenKind } from "../../../data/kinds.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";

const pairOf = (operator: number, operand: number): number => mix(mix(EMPTY_HASH, operator), operand);

const IDENTITIES = new Set(
  "+ 0,- 0,* 1,and True,and true,and 1,&& true,&& 1,or False,or false,|| false,|| 0"
    .split(",")
    .map((pair) => pair.split(" "))
    .map(([operator, operand]) => pairOf(hashText(operator), hashText(operand))),
);

export function dropIdentities(drafts: readonly Draft[], lexemes: Lexemes): void {
  const { kind, text } = lexemes;
  const endsInNumber = ({ first, last }: Draft): boolean => last - first > 3 && kind[last - 1] === TokenKind.Number;
  const endsInIdentity = (draft: Draft): boolean =>
    endsInNumber(draft) && IDENTITIES.has(pairOf(text[draft.last - 2], text[draft.last - 1]));
  const found = drafts.filter(endsInIdentity);
  if (found.length === 0) return;
  // Beside `b = n * 2`, the `* 1` of `a = n * 1` is the first line of a table, and stays.
  const counting = new Set(
    drafts.filter((draft) => endsInNumber(draft) && !endsInIdentity(draft)).map((draft) => formOf(draft, lexemes)),
  );
  for (const draft of found) {
    if (counting.has(formOf(draft, lexemes))) continue;
    while (endsInIdentity(draft)) draft.last -= 2;
  }
}

/** The statement's shape, with the operand that its last operator acts on. */
function formOf({ first, last }: Draft, { kind, text }: Lexemes): number {
  let hash = text[last - 3];
  for (let at = first; at < last; at++) hash = mix(hash, shapeOf(kind[at], text[at]));
  return hash;
}
