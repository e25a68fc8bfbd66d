import { remembered } from "../data/collections.js";
import { EMPTY_HASH, hashSet, hashText, mix } from "../data/hash.js";
import { TokenKind } from "../data/kinds.js";
import { scratchArrays } from "../data/scratch-arrays.js";
import { ABSENT, ScratchMap } from "../data/scratch-map.js";
import type { TextRange } from "../data/source.js";
import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  COMMA,
  closesBracket,
  OPEN_BRACE,
  OPEN_PAREN,
  SCOPE,
  selects,
} from "../data/symbols.js";
import type { Draft } from "./draft.js";
import type { Language } from "./language.js";
import { type Words, wordsOf } from "./syntax.js";

/** What the tree says about a lexeme. The statement readers manage without where the tree is broken. */
export const Hint = {
  statement: 1,
  declaration: 2,
  function: 4,
  import: 8,
  /** A brace of an initializer. */
  dataBrace: 16,
  /** A brace of a class, struct or namespace. */
  memberBrace: 32,
  /** Parentheses that change nothing; they still count for nesting. */
  silent: 64,
  /** The edge of a macro's body, which need not be balanced. */
  macroBrace: 128,
  /** The start of a value within a formatted string. */
  interpolated: 256,
} as const;

const LOOK_AHEAD = 16;
const PUNCTUATION = hashSet("( ) [ ] { } , ; : . -> :: ... # ## \\ \" ' ` $");
const AMPERSAND = hashText("&");
const MINUS = hashText("-");
const STEPS = hashSet("++ --");
const NO_WORDS = wordsOf({});

/** The kind of each reserved word. */
const reservedIn = remembered((language?: Language): ScratchMap => {
  const kinds = new ScratchMap();
  if (!language) return kinds;
  for (const word of hashSet(language.literalWords)) kinds.add(word, TokenKind.Number);
  for (const word of hashSet(language.typeWords)) kinds.add(word, TokenKind.Type);
  for (const word of hashSet(language.keywords)) kinds.add(word, TokenKind.Keyword);
  return kinds;
});

const columnsFor = scratchArrays((capacity) => ({
  kind: new Uint8Array(capacity),
  hints: new Uint16Array(capacity),
  text: new Int32Array(capacity),
  start: new Int32Array(capacity),
  end: new Int32Array(capacity),
  origin: new Int32Array(capacity),
}));

/**
 * The tokens of a file before they are split into statements and before what is not logic is dropped.
 * It is good until the next one is made.
 */
export class Lexemes {
  size = 0;
  kind: Uint8Array;
  hints: Uint16Array;
  text: Int32Array;
  start: Int32Array;
  end: Int32Array;
  /** The index that a lexeme had before its statement was respelled. */
  origin: Int32Array;
  /** How many more `{` there are than `}`, and `(` than `)`. */
  surplusBraces = 0;
  surplusParens = 0;
  /** Hints for the next lexeme. */
  pending = 0;
  readonly comments: TextRange[] = [];
  /** Pairs of lexeme indices: the start and end of each large expression. */
  readonly expressions: number[] = [];
  readonly words: Words;
  private readonly reserved: ScratchMap;

  constructor(
    readonly source: string,
    capacity: number,
    readonly language?: Language,
  ) {
    this.words = language?.words ?? NO_WORDS;
    const { kind, hints, text, start, end, origin } = columnsFor(capacity + LOOK_AHEAD);
    this.kind = kind;
    this.hints = hints;
    this.text = text;
    this.start = start;
    this.end = end;
    this.origin = origin;
    this.reserved = reservedIn(language);
  }

  /** The text of the last lexeme. */
  get previous(): number {
    return this.size === 0 ? 0 : this.text[this.size - 1];
  }

  add(kind: number, text: number, start: number, end: number): void {
    if (this.size === this.kind.length) this.reserve(this.size * 2);
    const at = this.size++;
    this.kind[at] = kind;
    this.hints[at] = this.pending;
    this.text[at] = text;
    this.start[at] = start;
    this.end[at] = end;
    this.origin[at] = at;
    this.pending = 0;
  }

  /** Adds a name, which is of `kind` unless it is reserved or follows a dot. */
  addWord(kind: number, start: number, end: number): void {
    const text = hashText(this.source, start, end);
    const { previous } = this;
    const reserved = selects(previous) ? TokenKind.Member : this.reserved.get(text);
    const actual = reserved === ABSENT ? kind : reserved;
    const last = this.size - 1;
    const continuesType = actual === TokenKind.Type && last >= 0 && this.kind[last] === TokenKind.Type;
    const continuesTest = actual === TokenKind.Keyword && this.language?.joinsKeywords?.(previous, text);
    if (this.pending === 0 && (continuesType || continuesTest)) {
      // `unsigned long` is one type, just as `int` is, and `is not` one operator.
      this.text[last] = mix(previous, text);
      this.end[last] = end;
    } else this.add(actual, text, start, end);
  }

  /** Adds an operator or punctuation, and settles what that says about the lexeme before it. */
  addSymbol(start: number, end: number, isPunctuation = false): void {
    const text = hashText(this.source, start, end);
    const last = this.size - 1;
    const before = last < 0 ? TokenKind.Punctuation : this.kind[last];
    if (text === OPEN_PAREN) {
      const named = before === TokenKind.Variable || before === TokenKind.Member;
      if (named && (this.pending & ~Hint.silent) === 0) this.kind[last] = TokenKind.Callee;
    } else if (text === SCOPE && last >= 0) {
      if (this.words.impliedScopes.has(this.previous)) {
        this.dropLast();
        return;
      }
      if (before === TokenKind.Variable) this.kind[last] = TokenKind.Label;
    } else if (this.previous === COMMA && closesBracket(text)) this.dropLast();
    const takesAddress = text === AMPERSAND && (last < 0 || !this.endsOperand(last));
    this.add(
      takesAddress || isPunctuation || PUNCTUATION.has(text) ? TokenKind.Punctuation : TokenKind.Operator,
      text,
      start,
      end,
    );
  }

  /** A sign with nothing to its left to act on is part of the number: `-5` is one value. */
  addNumber(start: number, end: number): void {
    const last = this.size - 1;
    const isSigned = this.previous === MINUS && this.pending === 0 && (last === 0 || !this.endsOperand(last - 1));
    if (isSigned) this.dropLast();
    const text = hashText(this.source, start, end, isSigned ? MINUS : EMPTY_HASH);
    this.add(TokenKind.Number, text, isSigned ? this.start[last] : start, end);
  }

  private endsOperand(at: number): boolean {
    return this.kind[at] >= TokenKind.Member || closesBracket(this.text[at]) || STEPS.has(this.text[at]);
  }

  /** Ends the lexing. */
  finish(): this {
    const { size, text } = this;
    for (let at = 0; at < size; at++) {
      const symbol = text[at];
      if (symbol === OPEN_PAREN) this.surplusParens++;
      else if (symbol === CLOSE_PAREN) this.surplusParens--;
      else if (symbol === OPEN_BRACE) this.surplusBraces++;
      else if (symbol === CLOSE_BRACE) this.surplusBraces--;
    }
    this.clearAhead();
    return this;
  }

  dropLast(): void {
    this.pending |= this.hints[--this.size];
  }

  /** The text that some lexemes cover. They need not be in its order. */
  rangeOf(from: number, to: number): TextRange {
    let start = this.start[from];
    let end = 0;
    for (let at = from; at < to; at++) {
      start = Math.min(start, this.start[at]);
      end = Math.max(end, this.end[at]);
    }
    return { start, end };
  }

  /** Adds a lexeme for `rewrite` to use, and gives its index. Like `rewrite`, it may replace the arrays. */
  make(kind: number, text: number, { start, end }: TextRange): number {
    this.pending = 0;
    this.add(kind, text, start, end);
    return this.size - 1;
  }

  /** Makes `draft` consist of copies of the lexemes at `items`. */
  rewrite(draft: Draft, items: readonly number[]): void {
    if (this.size + items.length > this.kind.length) this.reserve(2 * (this.size + items.length));
    draft.first = this.size;
    for (const at of items) this.copy(at, this.size++);
    this.clearAhead();
    draft.last = this.size;
  }

  /** Closes a statement up over its parentheses that change nothing. */
  dropSilent(draft: Draft): void {
    const { hints } = this;
    const lead = hints[draft.first] & ~Hint.silent;
    let last = draft.first;
    for (let at = draft.first; at < draft.last; at++) {
      if (hints[at] & Hint.silent) continue;
      if (at > last) this.copy(at, last);
      last++;
    }
    if (last === draft.first) return;
    hints[draft.first] |= lead;
    draft.last = last;
  }

  /** Each place keeps its `origin`, so that an expression around the lexemes keeps its edges. */
  reverse(from: number, to: number): void {
    for (const column of [this.kind, this.text, this.start, this.end]) column.subarray(from, to).reverse();
  }

  /** Readers look a few lexemes ahead, where those of an earlier file would lie. */
  private clearAhead(): void {
    const end = Math.min(this.size + LOOK_AHEAD, this.kind.length);
    for (let at = this.size; at < end; at++) {
      this.kind[at] = 0;
      this.hints[at] = 0;
      this.text[at] = 0;
    }
  }

  private copy(from: number, to: number): void {
    this.kind[to] = this.kind[from];
    this.hints[to] = this.hints[from];
    this.text[to] = this.text[from];
    this.start[to] = this.start[from];
    this.end[to] = this.end[from];
    this.origin[to] = this.origin[from];
  }

  private reserve(capacity: number): void {
    const grown = <T extends Uint8Array | Uint16Array | Int32Array>(from: T, to: T): T => {
      to.set(from);
      return to;
    };
    this.kind = grown(this.kind, new Uint8Array(capacity));
    this.hints = grown(this.hints, new Uint16Array(capacity));
    this.text = grown(this.text, new Int32Array(capacity));
    this.start = grown(this.start, new Int32Array(capacity));
    this.end = grown(this.end, new Int32Array(capacity));
    this.origin = grown(this.origin, new Int32Array(capacity));
  }
}
