// Copies a tree out of tree-sitter's WebAssembly memory. A TreeCursor walk costs nearly as much as the parse, so this
// reads the runtime's structs directly. They are not public API: web-tree-sitter is pinned, only this file knows their
// layout (from its subtree.h and parser.h), and a test compares the result with a TreeCursor's.

import { IntList } from "../../data/int-list.js";
import { scratchArrays } from "../../data/scratch-arrays.js";
import type { FlatTree } from "../../languages/tree.js";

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
const LanguageField = { productions: 7, aliasRowLength: 9, fieldSlices: 16, fieldEntries: 17, aliases: 21 };
const WORDS_PER_SUBTREE = 2;
const FRAME_SIZE = 6;

const columnsFor = scratchArrays((capacity) => ({
  symbol: new Uint16Array(capacity),
  field: new Uint8Array(capacity),
  start: new Int32Array(capacity),
  end: new Int32Array(capacity),
  parent: new Int32Array(capacity),
  after: new Int32Array(capacity),
  broken: new Uint8Array(capacity),
}));

/** The field of each child of each production, laid out as the runtime lays out their aliases. */
export function fieldTable(memory: ArrayBufferLike, language: number): Uint8Array {
  const words = new Int32Array(memory, language);
  const halves = new Uint16Array(memory);
  const rowLength = words[LanguageField.aliasRowLength] & 0xffff;
  const table = new Uint8Array(words[LanguageField.productions] * rowLength);
  for (let production = 0; production < words[LanguageField.productions]; production++) {
    const slice = (words[LanguageField.fieldSlices] >>> 1) + 2 * production;
    for (let entry = halves[slice]; entry < halves[slice] + halves[slice + 1]; entry++) {
      const at = (words[LanguageField.fieldEntries] >>> 1) + 2 * entry;
      const [child, isInherited] = [halves[at + 1] & 0xff, halves[at + 1] >>> 8];
      if (!isInherited) table[production * rowLength + child] ||= halves[at];
    }
  }
  return table;
}

/** `tree` and `language` are addresses in `memory`. The result is good until the next call. */
export function flattenTree(memory: ArrayBufferLike, tree: number, language: number, fields: Uint8Array): FlatTree {
  const words = new Int32Array(memory);
  const halves = new Uint16Array(memory);
  const aliasRowLength = words[(language >>> 2) + LanguageField.aliasRowLength] & 0xffff;
  const aliases = words[(language >>> 2) + LanguageField.aliases] >>> 1;
  const root = words[tree >>> 2] >>> 2;
  const capacity = 1 + (words[root + Heap.childCount] > 0 ? words[root + Heap.descendants] : 0);
  const { symbol, field, start, end, parent, after, broken } = columnsFor(capacity);

  const stack = new IntList(256);
  let size = 0;
  let bytes = 0;
  // The subtree whose children are being read: its next child, its end, its next alias, and its node if it is visible.
  let slot = tree >>> 2;
  let lastSlot = slot + WORDS_PER_SUBTREE;
  let alias = 0;
  let own = -1;
  let visibleParent = -1;
  // A hidden subtree hands its field down.
  let handedField = 0;
  for (;;) {
    if (slot === lastSlot) {
      if (own >= 0) after[own] = size;
      if (stack.length === 0) return { size, symbol, field, start, end, parent, after, broken };
      stack.length -= FRAME_SIZE;
      const { items, length } = stack;
      slot = items[length];
      lastSlot = items[length + 1];
      alias = items[length + 2];
      own = items[length + 3];
      visibleParent = items[length + 4];
      handedField = items[length + 5];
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
    const ownField = extra ? 0 : (alias !== 0 && fields[alias - aliases]) || handedField;
    const aliasSymbol = alias !== 0 && !extra ? halves[alias++] : 0;
    slot += WORDS_PER_SUBTREE;

    let node = -1;
    if (visible || aliasSymbol !== 0 || size === 0) {
      node = size++;
      symbol[node] = aliasSymbol || (inline ? (head >>> 8) & 0xff : words[heap + Heap.symbol]);
      field[node] = ownField;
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
    stack.push(handedField);
    handedField = node >= 0 ? 0 : ownField;
    const production = words[heap + Heap.production] >>> 16;
    // A subtree's children lie just before it.
    slot = heap - children * WORDS_PER_SUBTREE;
    lastSlot = heap;
    alias = production === 0 ? 0 : aliases + production * aliasRowLength;
    own = node;
    if (node >= 0) visibleParent = node;
  }
}
