// Copies a tree out of tree-sitter's WebAssembly memory. A TreeCursor walk costs nearly as much as the parse, so this
// reads the runtime's structs directly. They are not public API: web-tree-sitter is pinned, only this file knows their
// layout (from its subtree.h and parser.h), and a test compares the result with a TreeCursor's.
import { IntList } from "../../data/int-list.js";
import { scratchArrays } from "../../data/scratch-arrays.js";

/** The visible nodes of a tree in pre-order. Node 0 is the root. */
export interface FlatTree {
  readonly size: number;
  readonly symbol: Uint16Array;
  /** In UTF-16 code units. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  /** The first node that is not part of this node's subtree. */
  readonly after: Int32Array;
  /** 1 where the subtree holds a syntax error. */
  readonly broken: Uint8Array;
}

export const ERROR_SYMBOL = 0xffff;

/** Offsets in 32-bit words. */
const Heap = {
  padding: 1,
  size: 4,
  errorCost: 8,
  childCount: 9,
  symbol: 10,
  flags: 11,
  descendants: 14,
  production: 16,
};
const HeapFlag = { visible: 1, extra: 4 };
const InlineFlag = { inline: 1, visible: 2, extra: 8, missing: 32 };
const LanguageField = { aliasRowLength: 9, aliases: 21 };
const WORDS_PER_SUBTREE = 2;
const FRAME_SIZE = 5;

const columnsFor = scratchArrays((capacity) => ({
  symbol: new Uint16Array(capacity),
  start: new Int32Array(capacity),
  end: new Int32Array(capacity),
  parent: new Int32Array(capacity),
  after: new Int32Array(capacity),
  broken: new Uint8Array(capacity),
}));

/** `tree` and `language` are addresses in `memory`. The result is good until the next call. */
export function flattenTree(memory: ArrayBufferLike, tree: number, language: number): FlatTree {
  const words = new Int32Array(memory);
  const halves = new Uint16Array(memory);
  const aliasRowLength = words[(language >>> 2) + LanguageField.aliasRowLength] & 0xffff;
  const aliases = words[(language >>> 2) + LanguageField.aliases] >>> 1;
  const root = words[tree >>> 2] >>> 2;
  const capacity = 1 + (words[root + Heap.childCount] > 0 ? words[root + Heap.descendants] : 0);
  const { symbol, start, end, parent, after, broken } = columnsFor(capacity);

  const stack = new IntList(256);
  let size = 0;
  let bytes = 0;
  // The subtree whose children are being read: its next child, its end, its next alias, and its node if it is visible.
  let slot = tree >>> 2;
  let lastSlot = slot + WORDS_PER_SUBTREE;
  let alias = 0;
  let own = -1;
  let visibleParent = -1;
  for (;;) {
    if (slot === lastSlot) {
      if (own >= 0) after[own] = size;
      if (stack.length === 0) return { size, symbol, start, end, parent, after, broken };
      stack.length -= FRAME_SIZE;
      const { items, length } = stack;
      slot = items[length];
      lastSlot = items[length + 1];
      alias = items[length + 2];
      own = items[length + 3];
      visibleParent = items[length + 4];
      continue;
    }
    const head = words[slot];
    const inline = (head & InlineFlag.inline) !== 0;
    const heap = head >>> 2;
    const extra = inline ? head & InlineFlag.extra : words[heap + Heap.flags] & HeapFlag.extra;
    const visible = inline ? head & InlineFlag.visible : words[heap + Heap.flags] & HeapFlag.visible;
    const padding = inline ? (words[slot + 1] >>> 16) & 0xff : words[heap + Heap.padding];
    const length = inline ? words[slot + 1] >>> 24 : words[heap + Heap.size];
    const children = inline ? 0 : words[heap + Heap.childCount];
    const aliasSymbol = alias !== 0 && !extra ? halves[alias++] : 0;
    slot += WORDS_PER_SUBTREE;

    let node = -1;
    if (visible || aliasSymbol !== 0 || size === 0) {
      node = size++;
      symbol[node] = aliasSymbol || (inline ? (head >>> 8) & 0xff : words[heap + Heap.symbol]);
      start[node] = (bytes + padding) >>> 1;
      end[node] = (bytes + padding + length) >>> 1;
      parent[node] = visibleParent;
      after[node] = size;
      broken[node] = (inline ? head & InlineFlag.missing : words[heap + Heap.errorCost]) === 0 ? 0 : 1;
    }
    if (children === 0) {
      bytes += padding + length;
      continue;
    }
    stack.push(slot);
    stack.push(lastSlot);
    stack.push(alias);
    stack.push(own);
    stack.push(visibleParent);
    const production = words[heap + Heap.production] >>> 16;
    // A subtree's children lie just before it.
    slot = heap - children * WORDS_PER_SUBTREE;
    lastSlot = heap;
    alias = production === 0 ? 0 : aliases + production * aliasRowLength;
    own = node;
    if (node >= 0) visibleParent = node;
  }
}
