import { afterEach, expect, test, vi } from "vitest";
import { GRAMMARS } from "../../grammars/index.js";
import { parserFor } from "../../src/syntax/parser.js";

const LONG = "x = f(x, 1)\n".repeat(2000);
const nodesOf = async (text) => (await parserFor(GRAMMARS.python)).parse(text).size;

/** The parser asks for the time as it goes, which lets a test step into the middle of a parse. */
const duringParse = (act) => vi.spyOn(Date, "now").mockReturnValueOnce(0).mockImplementation(act);
afterEach(() => vi.restoreAllMocks());

test.each([
  ["stalls", () => Number.MAX_SAFE_INTEGER, /stalled/],
  [
    "runs out of memory",
    () => {
      throw new WebAssembly.RuntimeError("Aborted()");
    },
    /out of memory/,
  ],
])("a parse that %s says so, and the next one is unharmed", async (_, act, cause) => {
  const nodes = await nodesOf(LONG);
  const parser = await parserFor(GRAMMARS.python);
  const clock = duringParse(act);
  expect(() => parser.parse(LONG)).toThrow(cause);
  clock.mockRestore();
  expect(await nodesOf(LONG)).toBe(nodes);
});
