// Gives one spelling to what can be written in several ways, so that a copy is found however it was respelled.
// Each lexeme keeps the text range that it came from; one that has no text of its own takes that of what it stands for.
import { StatementKind } from "../../../data/kinds.js";
import type { Draft } from "../../../languages/draft.js";
import { Hint, type Lexemes } from "../../../languages/lexemes.js";
import { stepsOf } from "../../../languages/steps.js";
import { resolveAliases } from "./aliases.js";
import { orientComparisons } from "./comparisons.js";
import { dropIdentities } from "./identities.js";
import { foldCountingLoops } from "./loops.js";
import { inlineConditions } from "./temporaries.js";
import { respellUpdate } from "./updates.js";

/** What each statement needs by itself. */
export function respell(drafts: Draft[], lexemes: Lexemes, macroAliases: ReadonlyMap<number, number>): Draft[] {
  const { language } = lexemes;
  const split = language?.split ?? splitAtCommas;
  const steps: Draft[] = [];
  for (const draft of drafts) {
    const parts = split(draft, lexemes);
    if (parts) for (const part of parts) steps.push(part);
    else steps.push(draft);
  }
  const statements = resolveAliases(steps, lexemes, language?.aliasesIn?.(steps, lexemes) ?? macroAliases);
  dropIdentities(statements, lexemes);
  language?.qualify?.(statements, lexemes);
  for (const draft of statements) {
    orientComparisons(draft, lexemes);
    respellUpdate(draft, lexemes);
    language?.respellPrint(draft, lexemes);
  }
  return statements;
}

function splitAtCommas(draft: Draft, lexemes: Lexemes): Draft[] | undefined {
  // In a macro's body, which has no tree, commas may as well part arguments.
  const isStep = (lexemes.hints[draft.first] & (Hint.statement | Hint.declaration)) === Hint.statement;
  return isStep && draft.kind === StatementKind.Simple ? stepsOf(draft, lexemes, draft.first, draft.last) : undefined;
}

/** Joins statements that say one thing. It comes once all that is not logic is gone from between them. */
export function join(drafts: Draft[], lexemes: Lexemes): Draft[] {
  const inlined = inlineConditions(drafts, lexemes);
  return foldCountingLoops(lexemes.language?.join?.(inlined, lexemes) ?? inlined, lexemes);
}
