import { isDefinition, StatementKind } from "../../data/kinds.js";
import { LOOPS } from "../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import { acts } from "./split.js";

/**
 * Headers that begin with an import, as `try: import x` does, with the branches that follow them; and classes whose
 * bodies talk to the user or loop, so that their assignments are no fields.
 */
export function scriptHeaders(drafts: readonly Draft[], lexemes: Lexemes): Set<Draft> {
  const { text, hints } = lexemes;
  const headers = new Set<Draft>();
  let guard: Draft | undefined;
  drafts.forEach((draft, index) => {
    const { parent, kind, first, last } = draft;
    const isInClass = parent?.kind === StatementKind.Class && !isDefinition(kind);
    if (isInClass && (LOOPS.has(text[first]) || acts(lexemes, first, last))) headers.add(parent);
    const next = drafts[index + 1];
    if (kind === StatementKind.Header && next?.parent === draft && hints[next.first] & Hint.import) guard = draft;
    else if (parent !== guard?.parent) return;
    else if (kind !== StatementKind.Branch) guard = undefined;
    if (guard) headers.add(draft);
  });
  return headers;
}
