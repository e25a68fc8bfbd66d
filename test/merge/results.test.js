// What the core finds today, right or wrong, so that any change to it shows as a diff.
// `npx vitest run test/merge/results -u` records it anew.
// To read a generated program, such as number 17: `DRYMETER_PROGRAM=17 npx vitest run test/merge/results`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Credit } from "../../src/core/plan/choose/credit.js";
import { tokenRedundancy } from "../../src/core/score/redundancy.js";
import { fileTotals, sumTotals } from "../../src/core/score/totals.js";
import { searchRepeats } from "../../src/core/search-repeats.js";
import { DEFAULT_SETTINGS } from "../../src/data/settings.js";
import { digested } from "../support/core.js";
import { ROOT } from "../support/run.js";
import { programOf } from "./generated.js";

const PROGRAMS = 480;
const LEGEND = "# name: score (redundant/all tokens) | a block's copies, -lines that the merger saves, [detectors]\n";

const withStarter = (file) =>
  file.source.path.startsWith("starter.")
    ? { ...file, given: new Uint8Array(file.digest.statementStart.length).fill(1) }
    : file;

/** Such as "a.py:1-3 7-9 b.py:4". */
function placesOf(occurrences) {
  const places = occurrences.map(({ path, startLine, endLine }, at) => {
    const file = path === occurrences[at - 1]?.path ? "" : `${path}:`;
    return file + (startLine === endLine ? startLine : `${startLine}-${endLine}`);
  });
  return places.join(" ");
}

/** One line. It leaves out hints and rewrites, so that a change to those does not show here. */
async function resultOf(name, files) {
  const { corpus, locator, proposals, repeats } = searchRepeats(
    (await digested(files)).map(withStarter),
    DEFAULT_SETTINGS,
    {},
  );
  const shares = tokenRedundancy(corpus, repeats);
  const totals = corpus.files.map((_, file) => fileTotals(corpus, file, shares, 0));
  const { score, redundantTokens, tokens } = sumTotals(totals, 0);
  const credit = new Credit(corpus.size, proposals.spans);
  const blocks = repeats.map(({ copies, linesSaved }) => {
    const initials = credit.detectorsOf(copies).map((detector) => detector[0]);
    return ` | ${placesOf(copies.map((copy) => locator.occurrence(copy)))} -${linesSaved} [${initials.join("")}]`;
  });
  return `${name}: ${score} (${redundantTokens}/${tokens})${blocks.join("")}\n`;
}

test("generated programs have the recorded blocks and scores", async () => {
  let results = LEGEND;
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const { kind, files } = programOf(seed);
    if (process.env.DRYMETER_PROGRAM === `${seed}`) console.log(Object.entries(files).flat().join("\n"));
    results += await resultOf(`${seed} ${kind}`, files);
  }
  await expect(results).toMatchFileSnapshot("../snapshots/core/generated.txt");
});

test("test/cases have the recorded blocks and scores", async () => {
  let results = LEGEND;
  for (const label of ["clean", "repeat"]) {
    for (const name of readdirSync(join(ROOT, "test/cases", label)).sort()) {
      const folder = join(ROOT, "test/cases", label, name);
      const files = readdirSync(folder, { recursive: true })
        .filter((path) => path.includes("."))
        .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]);
      results += await resultOf(`${label}/${name}`, Object.fromEntries(files));
    }
  }
  await expect(results).toMatchFileSnapshot("../snapshots/core/cases.txt");
});
