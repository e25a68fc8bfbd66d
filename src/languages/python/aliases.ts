import { hashText } from "../../data/hash.js";
import { StatementKind, TokenKind } from "../../data/kinds.js";
import { type Draft, isRenaming } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";

const IMPORTED_AS = /(\w+)[ \t]+as[ \t]+(\w+)/g;

/** `import … as say`, and the names that are set just once, outside any branch, to a name that is never set. */
export function assignedAliases(drafts: readonly Draft[], lexemes: Lexemes): Map<number, number> {
  const { kind, text } = lexemes;
  const aliases = new Map<number, number>();
  const imported = new Set<number>();
  for (const draft of drafts) {
    if (lexemes.hints[draft.first] & Hint.import) {
      for (const [, name, alias] of lexemes.source.slice(draft.start, draft.end).matchAll(IMPORTED_AS)) {
        aliases.set(hashText(alias), hashText(name));
        imported.add(hashText(alias));
      }
    }
    const isCertain = !draft.parent || draft.parent.kind === StatementKind.Function;
    if (isCertain && isRenaming(draft, lexemes)) aliases.set(text[draft.first], text[draft.first + 2]);
  }
  if (aliases.size === 0) return aliases;
  const timesSet = new Map([...aliases].flat().map((name) => [name, Number(imported.has(name))]));
  for (const { first, last } of drafts) {
    for (let at = first; at < last; at++) {
      const times = kind[at] === TokenKind.Target ? timesSet.get(text[at]) : undefined;
      if (times !== undefined) timesSet.set(text[at], times + 1);
    }
  }
  return new Map([...aliases].filter(([alias, name]) => timesSet.get(alias) === 1 && timesSet.get(name) === 0));
}
