// A function that is called by a second name reads as itself.
import { TokenKind } from "../../../data/kinds.js";
import { selects } from "../../../data/symbols.js";
import { type Draft, isRenaming } from "../../../languages/draft.js";
import type { Lexemes } from "../../../languages/lexemes.js";

export function resolveAliases(drafts: Draft[], lexemes: Lexemes, aliases: ReadonlyMap<number, number>): Draft[] {
  if (aliases.size === 0) return drafts;
  const { kind, text, words } = lexemes;
  const hasStreams = [...aliases.values()].some((name) => words.streams.has(name));
  const used = new Set<number>();
  for (const { first, last } of drafts) {
    for (let at = first; at < last; at++) {
      if (kind[at] !== TokenKind.Callee && !(hasStreams && kind[at] === TokenKind.Variable)) continue;
      const name = aliases.get(text[at]);
      if (name === undefined || (at > first && selects(text[at - 1]))) continue;
      // A constant's second name is another thing than its first, though it has its value.
      if (kind[at] !== TokenKind.Callee && !words.streams.has(name)) continue;
      used.add(text[at]);
      text[at] = name;
    }
  }
  return drafts.filter((draft) => !(isRenaming(draft, lexemes) && used.has(text[draft.first])));
}
