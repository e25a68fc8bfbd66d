import type { Role, Source } from "../data/source.js";
import { languageNamed, rulesOfAll } from "../languages/index.js";
import { seemsGenerated } from "./generated.js";

/** In any language: `tests`, `unit_tests`, `Tank.Tests`, `testdata`. Not `test1`, which is as often an exam. */
const TEST_FOLDER =
  /^(?:(?:.*[-_. ])?(?:unit)?tests|(?:unit[-_ ])?test|testing|test[-_]?(?:suite|data|cases)|__tests__)$/i;
/** Where projects keep copies of other people's code. Not `lib` or `ext`, which as often hold their own. */
const VENDORED_FOLDER = /^_?(?:vendor(?:ed|s)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|subprojects|bundled)$/i;
const LIBRARIES = rulesOfAll("libraries");

type Content = Pick<Source, "language" | "text">;

/**
 * What a file that is analysed is to its project. `path` is relative to the project, with `/`.
 * The text is not touched if the path settles it.
 */
export function roleOf(path: string, content: Content): Role {
  const folders = path.split("/");
  const name = folders.pop() as string;
  if (LIBRARIES.some((library) => library.test(name)) || folders.some((folder) => VENDORED_FOLDER.test(folder)))
    return "vendored";
  if (folders.some((folder) => TEST_FOLDER.test(folder))) return "test";
  if (seemsGenerated(name, content.text)) return "generated";
  return isTest(name.replace(/\.[^.]*$/, ""), content) ? "test" : "source";
}

/** A name is not enough, since beginners call any program `test.c`. Nor is a test case inside a program. */
function isTest(stem: string, { language, text }: Content): boolean {
  const conventions = languageNamed(language)?.tests;
  if (!conventions) return false;
  const { name, sureName, framework, testCase, check } = conventions;
  if (sureName?.test(stem)) return true;
  if (name.test(stem)) return testCase.test(text) || framework.test(text) || check.test(text);
  return framework.test(text) && beginsWithCase(text, testCase);
}

/** Imports, a fixture and a helper may come before the first test case, but not most of the file. */
function beginsWithCase(text: string, testCase: RegExp): boolean {
  const first = text.search(testCase);
  return first >= 0 && first < text.length / 2;
}
