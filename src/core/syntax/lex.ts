// From a file's text to its lexemes, by way of the preprocessor and the parser.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import { withoutContinuations } from "./continuations.js";
import type { Lexemes } from "./lexemes.js";
import type { GrammarParser } from "./parser.js";
import { type Macros, NO_MACROS, preprocess } from "./preprocessor.js";
import { stumblesIn } from "./stumbles.js";
import { lexTree } from "./tree-lexer.js";

export interface Lexed extends Macros {
  readonly lexemes: Lexemes;
  /** What could not be parsed. */
  readonly stumbles: readonly TextRange[];
}

export function lex(text: string, grammar: Language, parser: GrammarParser): Lexed {
  const { code, ...macros } = grammar.preprocessor ? preprocess(text) : { ...NO_MACROS, code: text };
  // A directive on the last line is an error to the grammar unless a line break ends it.
  const source = `${code}\n`;
  let tree = parser.parse(source);
  if (tree.broken[0] && grammar.bodies === "indentation") {
    tree = parser.parse(withoutContinuations(source).replace(FILL_WITH_EQUALS, ":_"));
    if (tree.broken[0]) tree = parser.parse(source);
  }
  const lexemes = lexTree(source, tree, parser.roles, grammar);
  const stumbles = tree.broken[0] ? stumblesIn(tree, text, grammar, isBalanced(lexemes)) : [];
  return { lexemes, stumbles, ...macros };
}

/** The grammar takes the `:=` of `f"{title:=^30}"` for an assignment. */
const FILL_WITH_EQUALS = /:=(?=[<>^+\d][^{}\n]{0,20}\})/g;

const isBalanced = ({ surplusBraces, surplusParens }: Lexemes): boolean => surplusBraces === 0 && surplusParens === 0;
