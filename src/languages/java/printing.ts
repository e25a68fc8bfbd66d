import { hashesOf } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { joinedParts, respellArguments, withoutSpaces } from "../printing.js";

const [SYSTEM, OUT] = hashesOf("System out");

/** `System.out.println` is one name, and what `+` joins for it reads as its arguments. */
export function respellPrint(draft: Draft, lexemes: Lexemes): void {
  const { text, start } = lexemes;
  if (text[draft.first] !== SYSTEM || text[draft.first + 2] !== OUT || draft.last - draft.first <= 6) return;
  start[draft.first + 4] = start[draft.first];
  draft.first += 4;
  respellArguments(draft, lexemes, (_, argument) => withoutSpaces(lexemes, joinedParts(lexemes, argument)));
}
