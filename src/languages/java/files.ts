import { type FileRules, SLASHED_CODE, TEST_NAME } from "../files.js";
import { javaOutline } from "./outline.js";

export const javaFiles: FileRules = {
  endings: ".java",
  ownLine:
    /^[ \t]*(?:package [\w.]+;|import (?:static )?(?!std\.)\w+\.[\w.*]+;|@Override\b|(?:public|private|protected) (?!slots\b)[\w<>[\], ]+ \w+[ \t]*(?:[({;=]|$)|class \w+ (?:extends|implements) |static void main\(String|System\.(?:out|err)\.print)/m,
  outline: javaOutline,
  commentedCode: SLASHED_CODE,
  tests: {
    name: new RegExp(`${TEST_NAME.source}|[a-z]IT$`),
    framework: /^[ \t]*import[ \t]+(?:static[ \t]+)?(?:org\.junit|junit\.|org\.testng)/m,
    testCase: /^[ \t]*@(?:[\w.]+\.)?(?:Parameterized|Repeated)?Test\b|\bextends[ \t]+TestCase\b/m,
    check: /\bassert[A-Z]\w*[ \t]*\(/,
    assertion: /assert/y,
    checkers: /^assert[A-Z]/,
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
};
