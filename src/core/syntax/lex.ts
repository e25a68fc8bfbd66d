// From a file's text to its lexemes, by way of the preprocessor and the parser.

import type { TextRange } from "../../data/source.js";
import type { Language } from "../../languages/language.js";
import { type Directive, type Macros, NO_MACROS } from "../../languages/syntax.js";
import { Tree } from "../../languages/tree.js";
import { withoutContinuations } from "./continuations.js";
import type { Lexemes } from "./lexemes.js";
import type { GrammarParser } from "./parser.js";
import { stumblesIn } from "./stumbles.js";
import { lexTree } from "./tree-lexer.js";

export interface Lexed extends Macros {
  readonly lexemes: Lexemes;
  /** What could not be parsed. */
  readonly stumbles: readonly TextRange[];
}

/** Lets a later stage read the same parse, before the next one takes its place. */
export type OnParse = (tree: Tree, directives: readonly Directive[]) => void;

export function lex(text: string, grammar: Language, parser: GrammarParser, onParse?: OnParse): Lexed {
  const { code, directives, ...macros } = grammar.prepare?.(text) ?? { ...NO_MACROS, code: text, directives: [] };
  // A directive on the last line is an error to the grammar unless a line break ends it.
  const source = `${code}\n`;
  let tree = parser.parse(source);
  if (tree.broken[0] && grammar.bodies === "indentation") {
    tree = parser.parse(withoutContinuations(source).replace(FILL_WITH_EQUALS, ":_"));
    if (tree.broken[0]) tree = parser.parse(source);
  }
  onParse?.(new Tree(text, tree, parser), directives);
  const lexemes = lexTree(source, tree, parser.roles, grammar);
  const stumbles = tree.broken[0] ? stumblesIn(tree, text, grammar, isBalanced(lexemes)) : [];
  return { lexemes, stumbles, ...macros };
}

/** The grammar takes the `:=` of `f"{title:=^30}"` for an assignment. */
const FILL_WITH_EQUALS = /:=(?=[<>^+\d][^{}\n]{0,20}\})/g;

const isBalanced = ({ surplusBraces, surplusParens }: Lexemes): boolean => surplusBraces === 0 && surplusParens === 0;
