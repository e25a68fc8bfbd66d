import { describe, expect, test } from "vitest";
import { reportOn } from "../support/library.js";
import { PROGRAMS } from "./forms.js";

// Each edit breaks the first of two copies, or both, and keeps every line in its place.
const PYTHON = {
  "a line indented too far": (code) => code.replace("    total = 0", "       total = 0"),
  "a line indented too little": (code) => code.replace("        total +=", "      total +="),
  "a body that is not indented": (code) => code.replace("            print", "        print"),
  "tabs among spaces": (code) => code.replace("        total +=", "\ttotal +="),
  "a missing colon": (code) => code.replace("in rolls:", "in rolls"),
  "an unclosed bracket": (code) => code.replace("roll)", "roll"),
  "a bracket too many": (code) => code.replace("roll)", "roll))"),
  "an unclosed string": (code) => code.replace('"points"', '"points'),
  "an unclosed docstring": (code) => code.replace("# points", '"""points'),
  "curly quotes": (code) => code.replaceAll('"points"', "“points”"),
};

const BRACED = {
  "a missing last brace": (code) => code.replace("}\n\n", "\n\n"),
  "a missing inner brace": (code) => code.replace("    }\n", "\n"),
  "a missing opening brace": (code) => code.replace("i++) {", "i++)"),
  "a brace too many": (code) => code.replace("}\n\n", "}}\n\n"),
  "a missing semicolon": (code) => code.replace("total = 0;", "total = 0"),
  "an unclosed bracket": (code) => code.replace("> limit)", "> limit"),
  "an unclosed string": (code) => code.replace('"points"', '"points'),
  "an unclosed comment": (code) => code.replace("// points", "/* points"),
};

/** Whether a block joins the body of the first function to the body of the second. */
function findsRepeat({ blocks }, text) {
  const lines = text.split("\n");
  const sums = lines.flatMap((line, at) => (line.includes("total +=") ? [at + 1] : []));
  const holds = (line, { startLine, endLine }) => startLine <= line && line <= endLine;
  return blocks.some(({ occurrences }) => sums.every((line) => occurrences.some((copy) => holds(line, copy))));
}

const outcome = ({ score, tokens, blocks }) => ({ score, tokens, copies: blocks.map((block) => block.occurrences) });

describe.each([
  ["game.py", PYTHON],
  ["game.c", BRACED],
  ["game.cpp", BRACED],
])("%s", (name, edits) => {
  test.each(Object.entries(edits))("with %s is read as if whole, or is marked", async (_, edit) => {
    const clean = PROGRAMS[name]();
    expect(edit(clean)).not.toBe(clean);
    const report = await reportOn(name, edit(clean));
    if (!report.files[0].syntaxErrors) expect(outcome(report)).toEqual(outcome(await reportOn(name, clean)));
  });

  for (const [fault, edit] of Object.entries(edits)) {
    test(`with ${fault} keeps its repeat`, async () => {
      const text = edit(PROGRAMS[name]());
      expect(findsRepeat(await reportOn(name, text), text)).toBe(true);
    });
  }
});

test.each([
  ["print statements", (code) => code.replaceAll('print("points", roll)', 'print "points", roll')],
  ["print to a stream", (code) => code.replaceAll('print("points", roll)', 'print >>log, "points", roll')],
  ["<>, backticks and long numbers", (code) => code.replaceAll("roll > limit", "`roll` <> 10L + 0777")],
  ["raise with a comma", (code) => code.replaceAll('print("points", roll)', 'raise ValueError, "points"')],
])("Python 2 with %s has the block that Python 3 has", async (_, edit) => {
  const clean = PROGRAMS["game.py"]();
  const [old, current] = [await reportOn("a.py", edit(clean)), await reportOn("a.py", clean)];
  expect(outcome(old).copies).toEqual(outcome(current).copies);
});

describe.each(["game.c", "game.cpp"])("the preprocessor in %s", (name) => {
  const clean = PROGRAMS[name]();
  const [first, second] = clean.split("\n\n");
  const LOOP = "    for (int i = 0; i < count; i++) {\n";
  const HEADER = "int first(int *rolls, int count, int limit) {\n";
  const either = (line, other) => `#ifdef OLD\n${other}#else\n${line}#endif\n`;

  test.each([
    ["#if branches that each open the function", clean.replace(HEADER, either(HEADER, "int first(int *rolls) {\n"))],
    ["#if branches that each open a loop", clean.replace(LOOP, either(LOOP, "    while (next(&i)) {\n"))],
    ["#if around half of a condition", clean.replace("> limit)", "> limit\n#if STRICT\n&& i > 0\n#endif\n)")],
    [
      "an include guard and extern C",
      `#ifndef G\n#define G\n#ifdef __cplusplus\nextern "C" {\n#endif\n${clean}#ifdef __cplusplus\n}\n#endif\n#endif`,
    ],
    ["macros as attributes", clean.replaceAll(/^int (\w+)\(int /gm, "static int __init API(1) $1(int __user ")],
    ["macros as loops", clean.replaceAll(LOOP, "    for_each_roll(i, count) {\n")],
    ["macros as headers", clean.replaceAll(/^int (\w+)\(.*\)/gm, "DEFINE_HANDLER($1, int *, rolls)")],
    ["macros without semicolons", clean.replaceAll("    // points", "    TRACE_ENTER\n    LOCK(&table)")],
  ])("%s keep the repeat", async (_, text) => {
    expect(text).not.toBe(clean);
    expect(findsRepeat(await reportOn(name, text), text)).toBe(true);
  });

  test.each([
    ["#if 0", `${first}\n#if 0\n${second}#endif\n`],
    ["#if 0 with a nested #if", `${first}\n#if 0\n#ifdef X\n#else\n#endif\n${second}#endif\n`],
    ["#if 0 with prose", `${first}\n#if 0\nIt doesn't work {\n${second}#endif\n`],
    ["#if 0 before an #else", `#if 0 // old\n${second}#else\n${first}\n#endif\n`],
  ])("what is under %s is not logic", async (_, text) => {
    const report = await reportOn(name, text);
    expect(outcome(report)).toEqual(outcome(await reportOn(name, first)));
    expect(report.files[0].syntaxErrors).toBe(false);
  });
});
