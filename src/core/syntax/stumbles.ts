// Where the parser stumbled. Its grammars lack some valid code and know no macros, and the statement readers get past
// both, so only a stumble that neither explains is worth a reader's attention.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import type { FlatTree } from "../../languages/tree.js";
import { ERROR_SYMBOL } from "./flat-tree.js";

/** Only the first that touches logic is reported. */
const MAX_STUMBLES = 20;
/** How much text on each side of a stumble is looked at. It reaches the neighbouring lines of ordinary code. */
const REACH = 400;
/** `NAME(`, `NAME type`, `"text" NAME`, a line of just `NAME`, `NAME_`, `__name`, and a directive that chooses between texts. */
const MACRO_USE =
  /\b[A-Z][A-Z\d_]{2,}(?:\(|[ \t]+[\w"]|[ \t]*\n)|"\s*[A-Z][A-Z\d_]{2,}|\b[A-Z][A-Z\d_]+_\b|\b__[a-z]|for_?each|#[ \t]*(?:el|endif)/;
const DECORATED_CLASS = /\b(?:class|struct)[ \t]+[A-Z][A-Z\d_]{2,}(?:\(.*\))?\s+(?!final\b)\w+\s*(?:final\s*)?[:{]/;
const MACRO_DEFINITION = /#[ \t]*define[ \t]+(\w+)(?![ \t]+[-\d"'.])/g;
const PROSE = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g;

/** The stumbles that nothing explains, in order. `text` has its directives. */
export function stumblesIn(tree: FlatTree, text: string, grammar: Language, isBalanced: boolean): TextRange[] {
  const { size, symbol, broken, after, start, end } = tree;
  const explains = isBalanced ? explainer(text, grammar) : (): boolean => false;
  const stumbles: TextRange[] = [];
  for (let node = 0; node < size && stumbles.length < MAX_STUMBLES; ) {
    if (broken[node] && symbol[node] !== ERROR_SYMBOL && hasBrokenChild(tree, node)) {
      node++;
      continue;
    }
    if (broken[node]) {
      // Once thrown, the parser may stumble over sound code anywhere further on.
      if (explains(start[node], end[node])) break;
      stumbles.push({ start: Math.min(start[node], text.length - 1), end: end[node] });
    }
    node = after[node];
  }
  return stumbles;
}

function hasBrokenChild({ broken, after }: FlatTree, node: number): boolean {
  for (let child = node + 1; child < after[node]; child = after[child]) if (broken[child]) return true;
  return false;
}

/** Without comments, blank lines, continuations or the content of strings. */
const codeIn = (text: string): string =>
  text.replace(PROSE, (prose) => (prose[0] === '"' ? '""' : "")).replace(/\\\n|\n\s*(?=\n)/g, "");

function explainer(text: string, { gaps, preprocessor }: Language): (from: number, to: number) => boolean {
  // The grammar takes such a class for a function, and its members for errors.
  const decorated = preprocessor ? text.search(DECORATED_CLASS) : -1;
  let macros: Set<string> | undefined;
  return (from, to) => {
    const before = codeIn(text.slice(Math.max(0, from - REACH), from))
      .split("\n")
      .slice(-2)
      .join("\n");
    const following = codeIn(text.slice(to, to + REACH))
      .split("\n", 2)
      .join("\n");
    const near = `${before}${codeIn(text.slice(from, to))}${following}\n`;
    if ((decorated >= 0 && decorated < to) || gaps.some((gap) => gap.test(near))) return true;
    if (!preprocessor || MACRO_USE.test(near)) return preprocessor;
    macros ??= new Set(Array.from(text.matchAll(MACRO_DEFINITION), ([, name]) => name));
    return near.split(/\W+/).some((word) => macros?.has(word));
  };
}
