import { expect, test } from "vitest";
import { anonymous, maskFor, withoutProse } from "../../../src/report/html/anonymous.ts";

test.each([
  [["Ann Lee"], "import annLee_tools, alee, planner", "import ••••••_tools, ••••, planner"],
  [["leeann"], "greet('Ann Lee', 4)", "greet('••• •••', 4)"],
  [["Ivy Marsh", "Oak Dale"], "IvyMarshMeter, OAKDALE, mymarshmeter", "••••••••Meter, •••••••, ••••••••••••"],
  [["Émile Roux", "s12"], "emile_s12 = s1", "•••••_••• = s1"],
  [["x9"], 'id = 20019911, 3.14159, "bo@example.edu"', 'id = ••••••••, 3.14159, "••••••••••••••"'],
  [["x9"], '__author__ = "Bo"', '__author__ = "••"'],
  [["x9"], "class Book:\n    author: str", "class Book:\n    author: str"],
])("of %j, %j is shown as %j", (names, text, shown) => expect(maskFor(names)(text)).toBe(shown));

test.each([
  [
    "python",
    '"""By Zed."""\ndef f(): "Zed"\ndef g():\n    r\'\'\'Zed\n    Zed\'\'\'  # Zed\n    go(\n    "kept"\n    )\n',
  ],
  ["java", '/** Zed\n */ class A { String s = "kept"; } // Zed\n'],
  ["c", '#if 0\nZed\n#endif\n#define N 1 // Zed\n#include <a.h> /* Zed */\nchar *s = "kept";\n'],
  ["text", "kept # Zed\n"],
])("%s loses its prose, and keeps its offsets", (language, text) => {
  const shown = withoutProse(text, language);
  expect(shown).not.toContain("Zed");
  expect([shown.length, shown.indexOf("kept")]).toEqual([text.length, text.indexOf("kept")]);
});

test("a name that is also a language leaves the language", () => {
  const work = {
    title: "",
    notes: [],
    caveats: [],
    blocks: [],
    files: [{ path: "a.py", language: "python", text: "" }],
  };
  expect(anonymous(work, maskFor(["Python Team"])).files[0].language).toBe("python");
});
