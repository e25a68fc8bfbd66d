import { anyOf, COMMON_RULES } from "../lexer.js";
import { type SyntaxRules, wordsOf } from "../syntax.js";
import { macros } from "./macro-uses.js";
import { reopenOldStyleFunction } from "./old-style-functions.js";
import { preprocess, RAW_STRING } from "./preprocessor.js";
import { respellPrint } from "./printing.js";
import { joinStreamPieces, markStreamSyntax } from "./streams.js";

/** It knows C++'s streams and namespaces too, since a header may be either language's. */
export const cSyntax: SyntaxRules = {
  lexical: { ...COMMON_RULES, string: anyOf(new RegExp(`(?:u8|[LuU])?${RAW_STRING.source}`), COMMON_RULES.string) },
  bodies: "braces",
  keywords: "break case continue default do else for goto if return sizeof switch while",
  typeWords:
    "auto bool char const double enum extern float inline int long register restrict short signed static struct " +
    "typedef union unsigned void volatile",
  literalWords: "true false NULL nullptr",
  otherKeywords: "",
  keywordMark: macros.mark,
  truthValues: { true: 1, false: 0 },
  identities: ["&& true", "&& 1", "|| false", "|| 0", "and true", "and 1", "or false"],
  words: wordsOf({
    exits: "return break continue goto throw",
    stops: "exit abort",
    talks: "printf scanf puts",
    pure:
      "abs labs llabs fabs atoi atol atoll atof rand sqrt pow floor ceil round sin cos tan exp strlen strcmp " +
      "toupper tolower isalpha isdigit isspace isupper islower clock",
    settings: "srand free time",
    prints: "printf puts cout",
    catches: "try",
    streams: "cin cout cerr clog endl",
    impliedScopes: "std",
  }),
  stringEncoding: /^(?:u8|[LuU])/,
  macros,
  prepare: preprocess,
  namespace: /^(?:inline\s+)?(?:namespace|extern)\b/,
  reopenHeader: reopenOldStyleFunction,
  respellPrint,
  join: joinStreamPieces,
  mark: markStreamSyntax,
};

export const cppSyntax: SyntaxRules = {
  ...cSyntax,
  keywords: `${cSyntax.keywords} catch co_await co_return co_yield delete new throw try and or not`,
  typeWords: `${cSyntax.typeWords} class constexpr explicit friend mutable namespace template typename virtual`,
  otherKeywords: "concept decltype final noexcept operator override private protected public requires this using",
};
