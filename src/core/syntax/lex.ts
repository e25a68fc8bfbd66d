// From a file's text to its lexemes, by way of the preprocessor and the parser.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import type { Lexemes } from "../../languages/lexemes.js";
import type { Directive, Prepared } from "../../languages/syntax.js";
import { Tree } from "../../languages/tree.js";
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
  // A directive on the last line is an error to the grammar unless a line break ends it.
  const source = `${prepared.code}\n`;
  let tree = parser.parse(source);
  if (tree.broken[0] && language.mend) {
    tree = parser.parse(language.mend(source));
    if (tree.broken[0]) tree = parser.parse(source);
  }
  onParse?.(new Tree(text, tree, parser), prepared.directives);
  const lexemes = lexTree(source, tree, parser.roles, language);
  const stumbles = tree.broken[0] ? stumblesIn(tree, text, language, isBalanced(lexemes)) : [];
  return { ...prepared, lexemes, stumbles };
}

const isBalanced = ({ surplusBraces, surplusParens }: Lexemes): boolean => surplusBraces === 0 && surplusParens === 0;
