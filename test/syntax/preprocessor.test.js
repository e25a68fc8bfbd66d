import { describe, expect, test } from "vitest";
import { reportOf } from "../support/core.js";

describe.each(["main.c", "main.cpp"])("%s", (path) => {
  async function readAfter(directive) {
    const [{ tokens, syntaxErrors, hiddenLines }] = (
      await reportOf({ [path]: `${directive}\nint f(int a) { return g(a); }\n` })
    ).files;
    return { tokens, syntaxErrors, hiddenLines };
  }

  test.each([
    "#include <a.h> ",
    '#include "a.h"\t\n# include <sys/b.h> /* why */ ',
    "#include <a.h>;",
    "#include <a.h> // why",
    "#define EMPTY ",
    "#define NOTHING(x) ",
    "#define SUM 1 /* one,\n and */ + 2",
    "#define SUM 1 \\ \n + 2",
    '#define OPENER "/*"',
    "#define QUOTE '\"' /* a \n b */",
    "#error don't",
    "#pragma once ",
    "#if 0 /* old */\nint old() { return 1; }\n#endif ",
  ])("%j is no logic, and leaves the code after it alone", async (directive) => {
    expect(await readAfter(directive)).toEqual(await readAfter(""));
  });

  test("a macro's code is the same with comments and continuations", async () => {
    const plain = await readAfter("#define TWICE(x) g(x); g(x + 1)");
    expect(plain.tokens).toBeGreaterThan((await readAfter("")).tokens);
    expect(await readAfter("#define TWICE(x) \\ \n g(x); /* and\n again */ \\\n g(x + 1) ")).toEqual(plain);
  });

  test("a drymeter comment may follow a directive", async () => {
    expect(await readAfter("#include <a.h> /* drymeter: off */")).toMatchObject({ tokens: 0, hiddenLines: 2 });
  });
});
