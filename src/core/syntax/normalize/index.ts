// Gives one spelling to what can be written in several ways, so that a copy is found however it was respelled.
// Each lexeme keeps the text range that it came from; one that has no text of its own takes that of what it stands for.
import type { Draft } from "../draft.js";
import type { Lexemes } from "../lexemes.js";
import { resolveAliases } from "./aliases.js";
import { orientComparisons } from "./comparisons.js";
import { qualifyFields } from "./fields.js";
import { dropIdentities } from "./identities.js";
import { foldCountingLoops } from "./loops.js";
import { respellPrint } from "./printing.js";
import { splitStatements } from "./split.js";
import { joinStreamPieces, respellLineEnds } from "./streams.js";
import { inlineConditions } from "./temporaries.js";
import { respellUpdate } from "./updates.js";

/** What each statement needs by itself. `macroAliases` is from the preprocessor. */
export function respell(drafts: Draft[], lexemes: Lexemes, macroAliases: ReadonlyMap<number, number>): Draft[] {
  const statements = resolveAliases(splitStatements(drafts, lexemes), lexemes, macroAliases);
  dropIdentities(statements, lexemes);
  if (lexemes.grammar?.impliedSelf) qualifyFields(statements, lexemes, lexemes.grammar.impliedSelf);
  for (const draft of statements) {
    orientComparisons(draft, lexemes);
    respellUpdate(draft, lexemes);
    respellPrint(draft, lexemes);
    respellLineEnds(draft, lexemes);
  }
  return statements;
}

/** Joins statements that say one thing. It comes once all that is not logic is gone from between them. */
export function join(drafts: Draft[], lexemes: Lexemes): Draft[] {
  return foldCountingLoops(joinStreamPieces(inlineConditions(drafts, lexemes), lexemes), lexemes);
}
