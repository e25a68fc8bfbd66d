// An ending that changes no value is dropped: `+ 0`, `* 1`, `|| 0`.

import { mix } from "../../../data/hash.js";
import { shapeOf, TokenKind } from "../../../data/kinds.js";
import { hashesOf } from "../../../data/symbols.js";
import type { Draft } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";

const ARITHMETIC = ["+ 0", "- 0", "* 1"];

export function dropIdentities(drafts: readonly Draft[], lexemes: Lexemes): void {
  const { kind, text, language } = lexemes;
  const identities = [...ARITHMETIC, ...(language?.identities ?? [])].map(hashesOf);
  const endsInNumber = ({ first, last }: Draft): boolean => last - first > 3 && kind[last - 1] === TokenKind.Number;
  const endsInIdentity = (draft: Draft): boolean =>
    endsInNumber(draft) &&
    identities.some((pair) => pair[0] === text[draft.last - 2] && pair[1] === text[draft.last - 1]);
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
