import { c as grammar } from "../../../grammars/c.js";
import { QUOTED, SLASHED_COMMENT, TEST_NAME } from "../conventions.js";
import type { Language } from "../language.js";

export const c: Language = {
  ...grammar,
  name: "C",
  family: "c",
  endings: ".c .h",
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
  tests: {
    name: TEST_NAME,
    sureName: /[-_](?:perf|self|unit)test$/,
    framework:
      /^[ \t]*#[ \t]*include[ \t]*[<"](?:[\w./-]*\/)?(?:gtest|gmock|catch\w*|doctest|unit_test|unity|check|cmocka|CUnit|criterion|acutest|munit|minunit|greatest|utest|QtTest|QTest|CppUnitTest)(?:\.h(?:pp)?)?[>"]/m,
    testCase:
      /^[ \t]*(?:(?:TYPED_)?TEST(?:_[A-Z_]+)?|SCENARIO|START_TEST|Test|BOOST_\w+_TEST_CASE|(?:static )?(?:void|int) test\w*)[ \t]*\(/m,
    check: /\b(?:(?:\w+_)?(?:assert|ASSERT)\w*|EXPECT_\w+|REQUIRE\w*|(?:BOOST_)?CHECK\w*|QCOMPARE|QVERIFY)[ \t]*\(/,
    // As C, GoogleTest, Catch2 and Unity spell them.
    assertion: /assert|(?:TEST_)?ASSERT|EXPECT_|REQUIRE\b/y,
  },
  // CMake's folders are known by what they hold, whatever the language.
  buildFolders: [],
  highlight: { comment: SLASHED_COMMENT, string: QUOTED, marked: /#[a-z]+/, words: "" },
};
