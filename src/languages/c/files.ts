import { type FileRules, TEST_NAME } from "../files.js";
import { cOutline } from "./outline.js";

export const cFiles: FileRules = {
  endings: ".c .h",
  outline: cOutline,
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
};

export const cppFiles: FileRules = {
  ...cFiles,
  endings: ".cpp .cc .cxx .c++ .hpp .hh .hxx .h++ .tpp .ipp .inl .tcc .cppm .ino",
};
