// Where the parser stumbled. Its grammars lack some valid code and know no macros, and the statement readers get past
// both, so only a stumble that neither explains is worth a reader's attention.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import { type LexicalRules, replaceProse } from "../../languages/lexer.js";
import type { FlatTree } from "../../languages/tree.js";
import { ERROR_SYMBOL } from "./flat-tree.js";

/** Only the first that touches logic is reported. */
const MAX_STUMBLES = 20;
/** How much text on each side of a stumble is looked at. It reaches the neighbouring lines of ordinary code. */
const REACH = 400;

/** The stumbles that nothing explains, in order. `text` has its directives. */
export function stumblesIn(tree: FlatTree, text: string, language: Language, isBalanced: boolean): TextRange[] {
  const { size, symbol, broken, after, start, end } = tree;
  const explains = isBalanced ? explainer(text, language) : (): boolean => false;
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
function codeIn(text: string, rules: LexicalRules): string {
  const emptied = (prose: string, kind: string): string => (kind === "comment" ? "" : prose.replace(/^".*/s, '""'));
  return replaceProse(text, rules, emptied).replace(/\\\n|\n\s*(?=\n)/g, "");
}

function explainer(text: string, { gaps, macros, lexical }: Language): (from: number, to: number) => boolean {
  const isMacro = macros?.explainer(text);
  return (from, to) => {
    const before = codeIn(text.slice(Math.max(0, from - REACH), from), lexical)
      .split("\n")
      .slice(-2)
      .join("\n");
    const following = codeIn(text.slice(to, to + REACH), lexical)
      .split("\n", 2)
      .join("\n");
    const near = `${before}${codeIn(text.slice(from, to), lexical)}${following}\n`;
    return gaps.some((gap) => gap.test(near)) || isMacro?.(near, to) === true;
  };
}
