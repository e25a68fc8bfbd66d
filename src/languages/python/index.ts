import { python as grammar } from "../../../grammars/python.js";
import { QUOTED, TEST_NAME } from "../conventions.js";
import type { Language } from "../language.js";

export const python: Language = {
  ...grammar,
  name: "Python",
  family: "python",
  endings: ".py .pyw .pyi .ipynb",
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
  tests: {
    name: TEST_NAME,
    sureName: /^conftest$/,
    framework: /^[ \t]*(?:import|from)[ \t]+(?:unittest|pytest|nose2?|hypothesis|django\.test|twisted\.trial)\b/m,
    testCase: /^[ \t]*(?:(?:async )?def test|class \w+\([\w.]*TestCase\))/m,
    check: /^[ \t]*assert\b|\b(?:assert_?[A-Za-z]\w*|raises)\(/m,
    assertion: /assert/y,
  },
  buildFolders: [],
  highlight: {
    comment: /#.*/,
    string: new RegExp(
      String.raw`(?:\b[rRbBfFuU]{1,2})?(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|${QUOTED.source})`,
    ),
    words: "",
  },
};
