// Reads a file as it was typed. A digest will not do: it drops declarations, comments and layout, which are no logic
// but say much about who wrote a program. No parser is needed, so code that does not compile reads like any other.

import { remembered } from "../../data/collections.js";
import { EMPTY_HASH, hashSet, hashText, mix } from "../../data/hash.js";
import { IntList } from "../../data/int-list.js";
import { ScratchMap } from "../../data/scratch-map.js";
import type { Source, TextRange } from "../../data/source.js";
import { EMPTY_STRING, OPEN_PAREN, SCOPE } from "../../data/symbols.js";
import { languageNamed } from "../../languages/index.js";
import type { Language } from "../../languages/language.js";
import { anyOf, type LexicalRules, tokensOf } from "../../languages/lexer.js";
import { reservedWordsOf } from "../../languages/syntax.js";

export const Kind = {
  /** What a copy cannot change: an operator, a keyword, a library's function. */
  Fixed: 0,
  /** A name that the student chose. */
  Name: 1,
  Number: 2,
  String: 3,
} as const;

export interface Tokens {
  readonly source: Source;
  readonly kind: Int32Array;
  /** The hash of each token's text. */
  readonly text: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** For a name, how many tokens back it last stood; 0 if it is new. */
  readonly lastSeen: Int32Array;
  readonly comments: readonly TextRange[];
}

const KINDS = { string: Kind.String, number: Kind.Number, symbol: Kind.Fixed } as const;

const lexiconOf = remembered((language: Language): { rules: LexicalRules; reserved: ReadonlySet<number> } => {
  const { lexical, docstring } = language;
  const rules = docstring ? { ...lexical, comment: anyOf(lexical.comment, docstring) } : lexical;
  return { rules, reserved: hashSet(reservedWordsOf(language)) };
});

/** `own` has the hashes of the names that the submission defines. */
export function readTokens(source: Source, own: ScratchMap): Tokens {
  const code = source.text;
  const language = languageNamed(source.language);
  const lexicon = language && lexiconOf(language);
  const lists = Array.from({ length: 4 }, () => new IntList(code.length >> 2));
  const [kinds, texts, starts, ends] = lists;
  const comments: TextRange[] = [];
  for (const { kind, start, end } of tokensOf(code, lexicon?.rules)) {
    if (kind === "comment") {
      comments.push({ start, end });
      continue;
    }
    const hash = hashText(code, start, end);
    // Without a grammar, no word is known to be a name.
    if (kind === "word") kinds.push(!lexicon || lexicon.reserved.has(hash) ? Kind.Fixed : Kind.Name);
    else kinds.push(KINDS[kind]);
    texts.push(hash);
    starts.push(start);
    ends.push(end);
  }
  const [kind, text, start, end] = lists.map((list) => list.toArray());
  fixLibraryNames(kind, text, own);
  return { source, kind, text, start, end, comments, lastSeen: lastSeenOf(kind, text) };
}

/** A name that is called or scoped, and that the submission does not define, is a library's. */
function fixLibraryNames(kind: Int32Array, text: Int32Array, own: ScratchMap): void {
  for (let at = 0; at < kind.length; at++) {
    if (kind[at] !== Kind.Name) continue;
    const isUsed = text[at + 1] === OPEN_PAREN || text[at + 1] === SCOPE || text[at - 1] === SCOPE;
    if (isUsed && !own.has(text[at])) kind[at] = Kind.Fixed;
  }
}

const slots = new ScratchMap();

export function lastSeenOf(kind: Int32Array, text: Int32Array): Int32Array {
  const lastSeen = new Int32Array(kind.length);
  // By the place where each name first stood.
  const latest = new Int32Array(kind.length);
  slots.clear();
  for (let at = 0; at < kind.length; at++) {
    if (kind[at] !== Kind.Name) continue;
    if (!slots.add(text[at], at)) lastSeen[at] = at - latest[slots.get(text[at])];
    latest[slots.get(text[at])] = at;
  }
  return lastSeen;
}

/**
 * A hash of the tokens `[from, to)` that renaming and rewording do not change, though it tells `a = a + b` from `a = b + b`.
 * Each name stands for the distance to its last use, as in Baker's parameterized matching (1993).
 */
export function shapeOf({ kind, text, lastSeen }: Tokens, from: number, to: number): number {
  let hash = EMPTY_HASH;
  for (let at = from; at < to; at++) {
    if (kind[at] === Kind.Name) hash = mix(hash, lastSeen[at] <= at - from ? lastSeen[at] : 0);
    else hash = mix(hash, kind[at] === Kind.String ? EMPTY_STRING : text[at]);
  }
  return hash;
}
