import { anyOf, COMMON_RULES } from "../lexer.js";
import { QUOTED, type SyntaxRules } from "../syntax.js";

const LONG_STRING = /"""(?:[^\\]|\\[\s\S]|\\$)*?(?:"""|$)|'''(?:[^\\]|\\[\s\S]|\\$)*?(?:'''|$)/;
const STRING = new RegExp(String.raw`(?:\b[rRbBfFuU]{1,2})?(?:${anyOf(LONG_STRING, COMMON_RULES.string).source})`);

export const pythonSyntax: SyntaxRules = {
  lexical: { ...COMMON_RULES, comment: /#.*/, string: STRING, number: /\.?\d[\w.]*/ },
  bodies: "indentation",
  preprocessor: false,
  keywords:
    "and as assert async await break class continue def del elif else except finally for from global if import in is " +
    "lambda nonlocal not or pass raise return try while with yield",
  typeWords: "",
  literalWords: "True False None",
  words: {
    exits: "return break continue raise",
    stops: "exit quit _exit sys os",
    talks: "print input raw_input",
    pure:
      "abs ascii bin bool bytes callable chr complex dict dir divmod float frozenset hash hex id int isinstance len " +
      "object oct ord pow range repr round slice str type",
    // With a generator, these would run it.
    settings: "list set tuple sum min max sorted any all",
    runsText: "exec eval compile execfile",
  },
  stringEncoding: /(?<=^r?)b/i,
  highlight: {
    comment: /#.*/,
    string: new RegExp(
      String.raw`(?:\b[rRbBfFuU]{1,2})?(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|${QUOTED.source})`,
    ),
    words: "",
  },
};
