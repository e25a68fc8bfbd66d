// The things that two submissions have and few others do: a name, a message, a comment, an odd statement.
import { hashText } from "../../data/hash.js";
import type { IntList } from "../../data/int-list.js";
import type { Code } from "./code.js";
import { featuresOf } from "./features.js";
import { Kind } from "./tokens.js";
import { RARE_KINDS, type RareKind, type RareThing } from "./types.js";

/** A thing is rare if at most this share of the submissions have it, and at most this many. */
const RARE_SHARE = 0.05;
const MOST_HOLDERS = 10;
const MOST_OF_A_KIND = 3;
const LONGEST_TEXT = 120;
/** In characters. Anything shorter is a common choice even if few made it. */
const SHORTEST: Readonly<Record<RareKind, number>> = { comment: 10, string: 6, name: 4, number: 3, statement: 0 };
/** A statement is measured in tokens, since its names do not count. */
const FEWEST_TOKENS = 8;
const TOKEN_KINDS: Readonly<Partial<Record<number, RareKind>>> = {
  [Kind.Name]: "name",
  [Kind.Number]: "number",
  [Kind.String]: "string",
};

type Visit = (hash: number, kind: RareKind, start: number, end: number) => void;

function eachThing(code: Code, visit: Visit): void {
  const { source, kind, text, start, end } = code;
  const offer: Visit = (hash, kind, start, end) => {
    if (end - start >= SHORTEST[kind]) visit(hash, kind, start, end);
  };
  for (const { start, end } of code.comments)
    offer(hashText(source.text.slice(start, end).replace(/\s+/g, "")), "comment", start, end);
  for (let at = 0; at < kind.length; at++) {
    const rareKind = TOKEN_KINDS[kind[at]];
    if (rareKind) offer(text[at], rareKind, start[at], end[at]);
  }
  for (const { shape, first, size } of code.statements)
    if (size >= FEWEST_TOKENS) offer(shape, "statement", start[first], end[first + size - 1]);
}

/** Each thing once, sorted. */
export function thingsIn(files: readonly Code[], given?: ReadonlySet<number>): Int32Array {
  return featuresOf(files, (code: Code, found: IntList) => eachThing(code, (hash) => found.push(hash)), given);
}

export class Census {
  private readonly holders = new Map<number, number>();
  private size = 0;

  /** Counts one submission's things. */
  add(things: Int32Array): void {
    this.size++;
    for (const thing of things) this.holders.set(thing, (this.holders.get(thing) ?? 0) + 1);
  }

  /** The rarest of `files` that are among `others`. What the `group` of submissions around them shares is still rare. */
  shared(files: readonly Code[], others: Int32Array, group: number): RareThing[] {
    const most = Math.max(group, Math.min(MOST_HOLDERS, this.size * RARE_SHARE));
    const wanted = new Set(others.filter((thing) => (this.holders.get(thing) ?? 0) <= most));
    const found: RareThing[] = [];
    for (const code of wanted.size > 0 ? files : []) {
      eachThing(code, (hash, kind, start, end) => {
        if (!wanted.delete(hash)) return;
        const text = code.source.text.slice(start, end).replace(/\s+/g, " ").trim();
        const cut = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
        found.push({ kind, text: cut, holders: this.holders.get(hash) ?? 0 });
      });
    }
    found.sort((a, b) => a.holders - b.holders || b.text.length - a.text.length);
    const chosen = RARE_KINDS.flatMap((kind) => found.filter((thing) => thing.kind === kind).slice(0, MOST_OF_A_KIND));
    return chosen.sort((a, b) => a.holders - b.holders);
  }
}
