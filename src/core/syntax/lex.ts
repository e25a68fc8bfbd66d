// From a file's text to its lexemes, by way of the preprocessor and the parser.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import type { Lexemes } from "../../languages/lexemes.js";
import type { Directive, Prepared } from "../../languages/syntax.js";
import { type FlatTree, Tree } from "../../languages/tree.js";
import type { GrammarParser } from "./parser.js";
import { stumblesIn } from "./stumbles.js";
import { lexTree } from "./tree-lexer.js";

export interface Lexed extends Prepared {
  readonly lexemes: Lexemes;
  /** What could not be parsed. */
  readonly stumbles: readonly TextRange[];
}

/** Lets a later stage read the same parse, before the next one takes its place. */
export type OnParse = (tree: Tree, directives: readonly Directive[]) => void;

export function lex(text: string, language: Language, parser: GrammarParser, onParse?: OnParse): Lexed {
  const prepared = language.prepare?.(text) ?? { code: text, directives: [], aliases: new Map(), redefinesFlow: false };
  const source = `${prepared.code}\n`;
  const tree = parseMended(prepared.code, language, parser);
  onParse?.(new Tree(text, tree, parser), prepared.directives);
  const lexemes = lexTree(source, tree, parser.roles, language);
  const stumbles = tree.broken[0] ? stumblesIn(tree, text, language, isBalanced(lexemes)) : [];
  return { ...prepared, lexemes, stumbles };
}

/** The tree of prepared code, or of that code mended if it then has fewer errors. */
export function parseMended(code: string, language: Language, parser: GrammarParser): FlatTree {
  // A directive on the last line is an error to the grammar unless a line break ends it.
  const source = `${code}\n`;
  const tree = parser.parse(source);
  const mended = tree.broken[0] ? (language.mend?.(source) ?? source) : source;
  if (mended === source) return tree;
  const errors = errorsIn(tree);
  const second = parser.parse(mended);
  return errorsIn(second) < errors ? second : parser.parse(source);
}

/** How many of the innermost broken nodes there are. */
function errorsIn({ size, broken, after }: FlatTree): number {
  let errors = 0;
  for (let node = 0; node < size; node++)
    if (broken[node] && !broken.subarray(node + 1, after[node]).includes(1)) errors++;
  return errors;
}

const isBalanced = ({ surplusBraces, surplusParens }: Lexemes): boolean => surplusBraces === 0 && surplusParens === 0;
