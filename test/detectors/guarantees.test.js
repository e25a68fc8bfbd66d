// Each detector's guarantee, against a reference that compares everything with everything and hashes nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { detectSubtrees } from "../../src/core/detectors/ast.js";
import { detectCompression } from "../../src/core/detectors/compression.js";
import { detectLines } from "../../src/core/detectors/lines.js";
import { shapeOf } from "../../src/data/kinds.js";
import { DETECT } from "../../src/data/tuning.js";
import { listed, searchOf } from "../support/core.js";

const RUNS = { seed: 3, numRuns: 60 };
const range = (start, end) => Array.from({ length: end - start }, (_, at) => start + at);

/** So few statements that chance repeats them often. */
const simple = fc.constantFrom("a = f(a, 1)", "b = f(b, 2)", "g(a + b * 3, a - b)", "a += h(b)[a] % 7");
const statement = fc.oneof(
  { weight: 3, arbitrary: simple },
  fc
    .tuple(fc.constantFrom("if a > b:", "while b:"), fc.array(simple, { minLength: 1, maxLength: 2 }))
    .map((parts) => parts.flat().join("\n    ")),
);
const body = fc.array(statement, { minLength: 1, maxLength: 25, size: "max" }).map((lines) => `${lines.join("\n")}\n`);
const project = fc.tuple(body, body, body).map(([a, b, c]) => ({ "a.py": a + b, "b.py": c + a }));

const tokensOf = ({ firstToken }, start, end) => range(firstToken[start], firstToken[end]);
const shapesOf = ({ tokenKind, tokenText }, tokens) => tokens.map((at) => shapeOf(tokenKind[at], tokenText[at])).join();

test("lines: the spans hold exactly the windows that stand earlier, each with its nearest copy", async () => {
  let repeats = 0;
  const property = fc.asyncProperty(project, fc.integer({ min: 1, max: 5 }), async (files, window) => {
    const search = await searchOf(files);
    const { corpus } = search;
    const textOf = (statement) => tokensOf(corpus, statement, statement + 1).map((at) => corpus.tokenText[at]);
    const windows = range(0, Math.max(corpus.size - window + 1, 0)).map((start) =>
      corpus.file[start] === corpus.file[start + window - 1]
        ? JSON.stringify(range(start, start + window).map(textOf))
        : start,
    );
    const expected = windows
      .map((text, start) => [windows.slice(0, start).lastIndexOf(text), start])
      .filter(([earlier]) => earlier >= 0);
    const found = listed(detectLines(search, window)).flatMap(({ first, second, length }) =>
      range(0, length - window + 1).map((offset) => [first + offset, second + offset]),
    );
    expect(found).toEqual(expected);
    repeats += expected.length;
  });
  await fc.assert(property, RUNS);
  expect(repeats).toBeGreaterThan(RUNS.numRuns);
});

test("compression: each span starts in two stretches of one file with the same normalized tokens", async () => {
  let spans = 0;
  const property = fc.asyncProperty(project, async (files) => {
    const search = await searchOf(files);
    const { corpus } = search;
    /** Every stretch of the least length that overlaps the statement. */
    const stretchesAt = (statement) => {
      const [first, end] = [0, 1].map((next) => corpus.tokenBase(corpus.file[statement] + next));
      return range(corpus.firstToken[statement] - DETECT.backReference + 1, corpus.firstToken[statement + 1])
        .filter((start) => start >= first && start + DETECT.backReference <= end)
        .map((start) => shapesOf(corpus, range(start, start + DETECT.backReference)));
    };
    for (const { first, second } of listed(detectCompression(search))) {
      expect(corpus.file[first]).toBe(corpus.file[second]);
      expect(first).toBeLessThan(second);
      expect(stretchesAt(first).some((stretch) => stretchesAt(second).includes(stretch))).toBe(true);
      spans++;
    }
  });
  await fc.assert(property, RUNS);
  expect(spans).toBeGreaterThan(RUNS.numRuns);
});

test("compression: the spans cover most of a pasted stretch", async () => {
  const property = fc.asyncProperty(body, async (text) => {
    const search = await searchOf({ "a.py": text + text });
    const half = search.corpus.size / 2;
    fc.pre(half >= 6);
    const covered = listed(detectCompression(search)).flatMap(({ second, length }) => range(second, second + length));
    expect(range(half, 2 * half).filter((at) => covered.includes(at)).length).toBeGreaterThan(half / 2);
  });
  await fc.assert(property, RUNS);
});

test("ast: pieces of one form that weigh enough are tied by a chain of spans", async () => {
  let ties = 0;
  const property = fc.asyncProperty(project, async (files) => {
    const search = await searchOf(files);
    const { corpus } = search;
    const chain = range(0, corpus.size);
    for (const { first, second } of listed(detectSubtrees(search))) {
      const [kept, dropped] = [chain[first], chain[second]];
      for (const at of chain.keys()) if (chain[at] === dropped) chain[at] = kept;
    }
    const firstOfForm = new Map();
    for (const start of chain.keys()) {
      for (let last = start; last >= 0; last = corpus.nextSibling(last)) {
        const end = corpus.after[last];
        const weight = corpus.weightBetween(start, end);
        if (weight < DETECT.smallPiece) continue;
        const form = range(start, end).map((at) => [
          corpus.depth[at] - corpus.depth[start],
          shapesOf(corpus, tokensOf(corpus, at, at + 1)),
        ]);
        const key = JSON.stringify([form, weight < DETECT.largePiece ? corpus.file[start] : "any file"]);
        if (firstOfForm.has(key)) ties++;
        else firstOfForm.set(key, start);
        expect(chain[start]).toBe(chain[firstOfForm.get(key)]);
      }
    }
  });
  await fc.assert(property, RUNS);
  expect(ties).toBeGreaterThan(RUNS.numRuns);
});
