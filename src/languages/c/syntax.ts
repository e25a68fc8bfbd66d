import { anyOf, COMMON_RULES } from "../lexer.js";
import { QUOTED, SLASHED_COMMENT, type SyntaxRules } from "../syntax.js";
import { preprocess } from "./preprocessor.js";

export const cSyntax: SyntaxRules = {
  lexical: {
    ...COMMON_RULES,
    string: anyOf(/(?:u8|[LuU])?R"(?<fence>\w*)\([\s\S]*?\)\k<fence>"/, COMMON_RULES.string),
  },
  prepare: preprocess,
  bodies: "braces",
  preprocessor: true,
  keywords: "break case continue default do else for goto if return sizeof switch while",
  typeWords:
    "auto bool char const double enum extern float inline int long register restrict short signed static struct " +
    "typedef union unsigned void volatile",
  literalWords: "true false NULL nullptr",
  words: {
    exits: "return break continue goto throw",
    stops: "exit abort",
    talks: "printf scanf puts",
    pure:
      "abs labs llabs fabs atoi atol atoll atof rand sqrt pow floor ceil round sin cos tan exp strlen strcmp " +
      "toupper tolower isalpha isdigit isspace isupper islower clock",
    settings: "srand free time",
    runsText: "",
  },
  stringEncoding: /^(?:u8|[LuU])/,
  highlight: { comment: SLASHED_COMMENT, string: QUOTED, marked: /#[a-z]+/, words: "" },
};

export const cppSyntax: SyntaxRules = {
  ...cSyntax,
  keywords: `${cSyntax.keywords} catch co_await co_return co_yield delete new throw try and or not`,
  typeWords: `${cSyntax.typeWords} class constexpr explicit friend mutable namespace template typename virtual`,
  highlight: {
    ...cSyntax.highlight,
    words: "concept decltype final noexcept operator override private protected public requires this using",
  },
};
