// Slips: the names that a paste left unchanged. The digests give a few suspects, and the model is asked about those.
import { groupBy } from "../../data/collections.js";
import { lineAt, placeOf } from "../../data/lines.js";
import type { Slip, SlipLine } from "../../data/report.js";
import type { Settings } from "../../data/settings.js";
import type { TextRange } from "../../data/source.js";
import type { Corpus } from "../corpus/corpus.js";
import { Locator } from "../corpus/locator.js";
import { type Focus, searchFor } from "../detectors/index.js";
import { isExcused } from "./excuses.js";
import { findSuspects } from "./renames.js";

/** A line of code is quoted up to this many characters on each side of the name. */
const MOST_CONTEXT = 120;

/** In order of path and line. With `focus`, only in the copies that hold one of its statements, and in their partners. */
export async function findSlips(corpus: Corpus, settings: Settings, focus?: Focus): Promise<Slip[]> {
  const search = searchFor(corpus, settings, focus);
  const suspects = findSuspects(search, (suspect) => isExcused(corpus, suspect));
  if (suspects.length === 0) return [];

  const [{ modellerFor }, { fits }] = await Promise.all([import("../semantics/model.js"), import("./fits.js")]);
  const locator = new Locator(corpus);
  const fileOf = (token: number): number => corpus.file[corpus.statementOf(token)];
  const rangeOf = (token: number): TextRange => locator.tokenRange(fileOf(token), { start: token, end: token + 1 });
  const nameAt = (token: number): string => locator.quote(fileOf(token), { start: token, end: token + 1 });
  const lineOf = (token: number): SlipLine => {
    const { source } = corpus.files[fileOf(token)];
    const starts = locator.lineStarts(fileOf(token));
    const { start, end } = rangeOf(token);
    const line = lineAt(starts, start);
    const code = source.text.slice(
      Math.max(starts[line - 1], start - MOST_CONTEXT),
      Math.min(starts[line] ?? Infinity, end + MOST_CONTEXT),
    );
    return { path: source.path, ...placeOf(source, line), column: start - starts[line - 1] + 1, code: code.trim() };
  };

  const slips = new Map<string, Slip>();
  const strongestFirst = suspects.sort((one, other) => other.changed.length - one.changed.length);
  for (const [file, own] of groupBy(strongestFirst, ({ stayed }) => fileOf(stayed[1]))) {
    const { language, text } = corpus.files[file].source;
    const modelOf = await modellerFor(language);
    try {
      const model = modelOf(text);
      for (const {
        stayed: [original, token],
        changed,
        stays,
      } of own) {
        const nearest = changed
          .map(([, at]) => at)
          .reduce((best, at) => (Math.abs(at - token) < Math.abs(best - token) ? at : best));
        const place = lineOf(token);
        const key = JSON.stringify([place.path, place.cell, place.line, nameAt(token)]);
        if (slips.has(key) || !fits(model, rangeOf(token), rangeOf(nearest))) continue;
        slips.set(key, {
          ...place,
          found: nameAt(token),
          expected: nameAt(nearest),
          changed: changed.length,
          unchanged: stays,
          original: lineOf(original),
        });
      }
    } catch (error) {
      // Code that is nested too deeply for the stack must not cost the user the report.
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return [...slips.values()].sort(
    (one, other) =>
      Number(one.path > other.path) - Number(one.path < other.path) ||
      (one.cell ?? 0) - (other.cell ?? 0) ||
      one.line - other.line ||
      one.column - other.column,
  );
}
