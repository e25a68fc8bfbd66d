import { type FileRules, TEST_NAME } from "../files.js";
import { pythonOutline } from "./outline.js";

export const pythonFiles: FileRules = {
  endings: ".py .pyw .pyi .ipynb",
  outline: pythonOutline,
  tests: {
    name: TEST_NAME,
    sureName: /^conftest$/,
    framework: /^[ \t]*(?:import|from)[ \t]+(?:unittest|pytest|nose2?|hypothesis|django\.test|twisted\.trial)\b/m,
    testCase: /^[ \t]*(?:(?:async )?def test|class \w+\([\w.]*TestCase\))/m,
    check: /^[ \t]*assert\b|\b(?:assert_?[A-Za-z]\w*|raises)\(/m,
    assertion: /assert/y,
  },
  buildFolders: [],
};
