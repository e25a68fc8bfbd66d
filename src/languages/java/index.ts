import { java as grammar } from "../../../grammars/java.js";
import { QUOTED, SLASHED_COMMENT, TEST_NAME } from "../conventions.js";
import type { Language } from "../language.js";

export const java: Language = {
  ...grammar,
  name: "Java",
  family: "java",
  endings: ".java",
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
  tests: {
    name: new RegExp(`${TEST_NAME.source}|[a-z]IT$`),
    framework: /^[ \t]*import[ \t]+(?:static[ \t]+)?(?:org\.junit|junit\.|org\.testng)/m,
    testCase: /^[ \t]*@(?:[\w.]+\.)?(?:Parameterized|Repeated)?Test\b|\bextends[ \t]+TestCase\b/m,
    check: /\bassert[A-Z]\w*[ \t]*\(/,
    assertion: /assert/y,
  },
  buildFolders: [
    { reason: "Maven build files", names: "target", beside: "pom.xml" },
    {
      reason: "Gradle build files",
      names: "build .gradle",
      beside: "build.gradle build.gradle.kts settings.gradle settings.gradle.kts",
    },
    // It holds MavenWrapperDownloader.java.
    { reason: "Maven wrapper", names: ".mvn", beside: "pom.xml mvnw" },
  ],
  highlight: {
    comment: SLASHED_COMMENT,
    string: new RegExp(String.raw`"""[\s\S]*?(?:"""|$)|${QUOTED.source}`),
    marked: /@\w+/,
    words:
      "abstract extends final implements import native package permits private protected public record sealed " +
      "static throws transient var volatile yield",
  },
};
