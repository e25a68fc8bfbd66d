import { anyOf, COMMON_RULES } from "../lexer.js";
import { type SyntaxRules, wordsOf } from "../syntax.js";
import { withoutBoilerplate } from "./boilerplate.js";
import { qualifyFields } from "./fields.js";
import { mend } from "./mend.js";
import { respellPrint } from "./printing.js";

export const javaSyntax: SyntaxRules = {
  lexical: { ...COMMON_RULES, string: anyOf(/"""[\s\S]*?(?:"""|$)/, COMMON_RULES.string) },
  bodies: "braces",
  hasLambdaArrows: true,
  hasInitializerBlocks: true,
  keywords:
    "assert break case catch continue default do else finally for if instanceof new return super switch " +
    "synchronized this throw try while",
  typeWords: "boolean byte char class double enum float int interface long short void",
  literalWords: "true false null",
  otherKeywords:
    "abstract extends final implements import native package permits private protected public record sealed " +
    "static throws transient var volatile yield",
  keywordMark: "@",
  truthValues: { true: 1, false: 0 },
  identities: ["&& true", "|| false"],
  words: wordsOf({
    exits: "return break continue throw",
    stops: "exit System",
    talks: "print println printf",
    pure: "abs min max sqrt pow floor ceil round random",
    prints: "print println printf",
    pureModules: "Math",
    catches: "try",
    takesCondition: "synchronized",
  }),
  mend: (code) => mend(code, javaSyntax.lexical),
  withoutBoilerplate,
  qualify: qualifyFields,
  respellPrint,
};
