import { anyOf, COMMON_RULES } from "../lexer.js";
import { QUOTED, SLASHED_COMMENT, type SyntaxRules } from "../syntax.js";

export const javaSyntax: SyntaxRules = {
  lexical: { ...COMMON_RULES, string: anyOf(/"""[\s\S]*?(?:"""|$)/, COMMON_RULES.string) },
  bodies: "braces",
  preprocessor: false,
  hasLambdaArrows: true,
  impliedSelf: "this",
  keywords:
    "assert break case catch continue default do else finally for if instanceof new return super switch " +
    "synchronized this throw try while",
  typeWords: "boolean byte char class double enum float int interface long short void",
  literalWords: "true false null",
  words: {
    exits: "return break continue throw",
    stops: "exit System",
    talks: "print println printf",
    pure: "abs min max sqrt pow floor ceil round random",
    settings: "",
    runsText: "",
  },
  boilerplate: {
    methods: "equals hashCode toString",
    calls:
      /^(?:(?:deep|can)?[eE]quals?|equalsIgnoreCase|\w*[hH]ash\w*|compare|\w+To(?:Long|Int)Bits|toString|format|(?:get|is)[A-Z]\w*)$/,
  },
  highlight: {
    comment: SLASHED_COMMENT,
    string: new RegExp(String.raw`"""[\s\S]*?(?:"""|$)|${QUOTED.source}`),
    marked: /@\w+/,
    words:
      "abstract extends final implements import native package permits private protected public record sealed " +
      "static throws transient var volatile yield",
  },
};
