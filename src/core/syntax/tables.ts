// Tells a data table from a collection that is part of the logic, such as `(x + 1, y)`.
import { Role } from "../../../grammars/grammar.js";
import { EMPTY_HASH, hashText } from "../../data/hash.js";
import type { FlatTree } from "../../languages/tree.js";

/** With this many literals and nothing else, a collection is data. */
const MIN_LITERALS = 2;
/** With this many entries, it is data even if they hold names and calls, as a table of handlers or records does. */
const MIN_ENTRIES = 6;
/** Tables are shallow. Looking no deeper keeps the cost linear on absurd nesting. */
const MAX_LEADING_BRACKETS = 16;
const ARITHMETIC = /^[-+*/%]+$/;
/** Constants and classes start with a capital. */
const STARTS_VARIABLE = /\p{Ll}/u;

/** Whether an entry hands a variable to a call or to arithmetic. `Point(0, 1)` and `READ | WRITE` are data. */
function computes(
  { symbol, start, end, after, parent }: FlatTree,
  roles: Uint8Array,
  source: string,
  entry: number,
): boolean {
  for (let at = entry; at < after[entry]; at++) {
    const role = roles[symbol[at]];
    if (role !== Role.call && role !== Role.operation) continue;
    const second = after[at + 1];
    if (role === Role.operation && !ARITHMETIC.test(source[start[second]] + source[end[second] - 1])) continue;
    for (let inner = role === Role.call ? second : at; inner < after[at]; inner++) {
      if (roles[symbol[inner]] !== Role.name || !STARTS_VARIABLE.test(source[start[inner]])) continue;
      const isLabel = roles[symbol[parent[inner]]] === Role.labelled && inner === parent[inner] + 1;
      const isPartOfName = source[start[inner] - 1] === "." || (role === Role.call && source[end[inner]] === ".");
      if (!isLabel && !isPartOfName) return true;
    }
    if (role === Role.operation) at = after[at] - 1;
  }
  return false;
}

/** The hash of the collection at `node` if it is a table. */
export function tableHash(tree: FlatTree, roles: Uint8Array, source: string, node: number): number | undefined {
  const { symbol, start, end, after, parent } = tree;
  if (tree.broken[node]) return undefined;
  let entries = 0;
  let literals = 0;
  let names = 0;
  let collections = 0;
  let computing = 0;
  for (let at = node + 1; at < after[node]; at++) {
    const role = roles[symbol[at]];
    if (role === Role.computation || role === Role.interpolation) return undefined;
    if (role === Role.collection && literals + names === 0 && ++collections > MAX_LEADING_BRACKETS) return undefined;
    const word = role === Role.none && after[at] === at + 1 && /\w/.test(source[start[at]]);
    if (role === Role.name) names++;
    else if (role === Role.number || role === Role.string || word) literals++;
    const symbolOnly = role === Role.none && after[at] === at + 1 && !word;
    if (parent[at] === node && role !== Role.comment && !symbolOnly) entries++;
  }
  if (names > 0 && entries >= MIN_ENTRIES) {
    // As a statement, it is only there for what its entries do.
    if (roles[symbol[parent[node]]] === Role.statement && start[parent[node]] === start[node]) return undefined;
    for (let at = node + 1; at < after[node]; at = after[at]) if (computes(tree, roles, source, at)) computing++;
    if (2 * computing > entries) return undefined;
  }
  if (entries < MIN_ENTRIES && (names > 0 || literals < MIN_LITERALS)) return undefined;

  let hash = EMPTY_HASH;
  for (let at = node + 1; at < after[node]; at++) {
    const role = roles[symbol[at]];
    const isText = role === Role.stringText;
    const isLayout = role === Role.comment || role === Role.ignored || source[start[at]] === ",";
    const isQuote = roles[symbol[parent[at]]] === Role.string;
    if (isText || (after[at] === at + 1 && !isLayout && !isQuote)) hash = hashText(source, start[at], end[at], hash);
  }
  return hash;
}
