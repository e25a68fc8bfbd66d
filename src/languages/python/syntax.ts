import { hashesOf } from "../../data/symbols.js";
import { anyOf, COMMON_RULES } from "../lexer.js";
import { type SyntaxRules, wordsOf } from "../syntax.js";
import { assignedAliases } from "./aliases.js";
import { mend } from "./mend.js";
import { respellPrint } from "./printing.js";
import { rangeLoops } from "./range-loops.js";
import { scriptHeaders } from "./scripts.js";
import { split } from "./split.js";
import { readIndentedStatements } from "./statements.js";

const LONG_STRING = /"""(?:[^\\]|\\[\s\S]|\\$)*?(?:"""|$)|'''(?:[^\\]|\\[\s\S]|\\$)*?(?:'''|$)/;
const STRING = new RegExp(String.raw`(?:\b[rRbBfFuU]{1,2})?(?:${anyOf(LONG_STRING, COMMON_RULES.string).source})`);
const [IS, NOT, IN] = hashesOf("is not in");

export const pythonSyntax: SyntaxRules = {
  lexical: { ...COMMON_RULES, comment: /#.*/, string: STRING, number: /\.?\d[\w.]*/ },
  // A long string that opens a line.
  docstring: /(?="""|''')(?<=(?:^|\n)[ \t]*)(?:"""[\s\S]*?"""|'''[\s\S]*?''')/,
  byline: /__author__ *=/,
  bodies: "indentation",
  classBodiesRun: true,
  keywords:
    "and as assert async await break class continue def del elif else except finally for from global if import in is " +
    "lambda nonlocal not or pass raise return try while with yield",
  typeWords: "",
  literalWords: "True False None",
  otherKeywords: "",
  truthValues: { True: 1, False: 0, None: 0 },
  identities: ["and True", "and 1", "or False"],
  words: wordsOf({
    exits: "return break continue raise",
    stops: "exit quit _exit sys os",
    talks: "print input raw_input",
    pure:
      "abs ascii bin bool bytes callable chr complex dict dir divmod float frozenset hash hex id int isinstance len " +
      "object oct ord pow range repr round slice str type",
    // With a generator, these would run it.
    settings: "list set tuple sum min max sorted any all",
    runsText: "exec eval compile execfile",
    prints: "print",
    pureModules: "math",
    inert: "pass global nonlocal",
    catches: "try with",
    tests: "in is",
  }),
  stringEncoding: /(?<=^r?)b/i,
  mend: (code) => mend(code, pythonSyntax.lexical),
  joinsKeywords: (first, second) => (first === IS && second === NOT) || (first === NOT && second === IN),
  readStatements: readIndentedStatements,
  forLoops: rangeLoops,
  split,
  aliasesIn: assignedAliases,
  respellPrint,
  scriptHeaders,
};
