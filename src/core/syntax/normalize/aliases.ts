// A function that is called by a second name, after `say = print`, `import … as say` or `#define SAY printf`, reads as itself.
import { hashText } from "../../../data/hash.js";
import { StatementKind, TokenKind } from "../../../data/kinds.js";
import { ASSIGN, selects } from "../../../data/symbols.js";
import type { Draft } from "../draft.js";
import { Hint, type Lexemes } from "../lexemes.js";
import { isStreamWord } from "./streams.js";

const IMPORTED_AS = /(\w+)[ \t]+as[ \t]+(\w+)/g;

export function resolveAliases(drafts: Draft[], lexemes: Lexemes, macros: ReadonlyMap<number, number>): Draft[] {
  const assigned = lexemes.grammar?.bodies === "indentation" ? assignedAliases(drafts, lexemes) : undefined;
  const aliases = assigned ?? macros;
  if (aliases.size === 0) return drafts;
  const { kind, text } = lexemes;
  const hasStreams = [...aliases.values()].some(isStreamWord);
  const used = new Set<number>();
  for (const { first, last } of drafts) {
    for (let at = first; at < last; at++) {
      if (kind[at] !== TokenKind.Callee && !(hasStreams && kind[at] === TokenKind.Variable)) continue;
      const name = aliases.get(text[at]);
      if (name === undefined || (at > first && selects(text[at - 1]))) continue;
      // `#define ROWS SIZE` names a constant, which is another thing than `SIZE` though it has its value.
      if (kind[at] !== TokenKind.Callee && !isStreamWord(name)) continue;
      used.add(text[at]);
      text[at] = name;
    }
  }
  return drafts.filter((draft) => !(isRenaming(draft, lexemes) && used.has(text[draft.first])));
}

const isRenaming = ({ first, last, kind: form }: Draft, { kind, text }: Lexemes): boolean =>
  last - first === 3 &&
  form === StatementKind.Simple &&
  text[first + 1] === ASSIGN &&
  kind[first] === TokenKind.Target &&
  kind[first + 2] === TokenKind.Variable;

/** The names that are set just once, outside any branch, to a name that is never set. */
function assignedAliases(drafts: readonly Draft[], lexemes: Lexemes): Map<number, number> {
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
