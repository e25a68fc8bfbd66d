import { afterEach, expect, test, vi } from "vitest";
import { GRAMMARS } from "../../grammars/index.js";
import { parserFor } from "../../src/core/syntax/parser.js";

const LONG = "x = f(x, 1)\n".repeat(2000);
const parse = async (text) => (await parserFor(GRAMMARS.python)).parse(text);
afterEach(() => vi.restoreAllMocks());

test("a pause in the middle of a parse changes nothing", async () => {
  const { size } = await parse(LONG);
  let time = 0;
  for (const clock of [Date, performance]) vi.spyOn(clock, "now").mockImplementation(() => (time += 3_600_000));
  expect((await parse(LONG)).size).toBe(size);
});

test("a character of two code units is whole wherever it lies", async () => {
  for (const shift of ["", " "]) expect((await parse(`x =${shift} ${"𝑥".repeat(3000)}\n`)).broken[0]).toBe(0);
});

const exhausting = {
  length: LONG.length,
  codePointAt: () => 0,
  slice() {
    throw new WebAssembly.RuntimeError("Aborted()");
  },
};

test.each([
  // The lexer reads to the end from each of these lines.
  ["stalls", "\\\n".repeat(200_000), /stalled/],
  ["runs out of memory", exhausting, /out of memory/],
])("a parse that %s says so, and the next one is unharmed", async (_, text, cause) => {
  const { size } = await parse(LONG);
  await expect(parse(text)).rejects.toThrow(cause);
  expect((await parse(LONG)).size).toBe(size);
});
