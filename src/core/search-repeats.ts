// The search itself: from digests, through the detectors and the merger, to the repeats.

import type { DigestedFile } from "../data/digest.js";
import type { Settings } from "../data/settings.js";
import { Corpus } from "./corpus/corpus.js";
import { Locator } from "./corpus/locator.js";
import { lengthOf, type Place } from "./corpus/place.js";
import { detect, type Focus, type Proposals, searchFor } from "./detectors/index.js";
import { type MergeOptions, mergeSpans } from "./merger/index.js";
import type { Group, Repeat } from "./merger/types.js";

export interface SearchOptions extends Pick<MergeOptions, "onGroup" | "onMerging"> {
  /** If given, only the blocks that hold one of these statements are sought, and only a wholly wanted file's score is whole. */
  readonly focus?: Focus;
}

export interface Findings {
  readonly corpus: Corpus;
  readonly locator: Locator;
  readonly proposals: Proposals;
  readonly repeats: readonly Repeat[];
}

export function searchRepeats(files: readonly DigestedFile[], settings: Settings, options: SearchOptions): Findings {
  const corpus = new Corpus(files);
  const locator = new Locator(corpus);
  const search = searchFor(corpus, settings, options.focus);
  const proposals = detect(search, settings);
  const isWanted = ({ copies }: Group): boolean =>
    copies.some(({ start, end }) => search.focus?.(start, end) ?? true) &&
    copies.some((copy) => isLargeEnough(locator, copy, settings));
  return { corpus, locator, proposals, repeats: mergeSpans(corpus, proposals, { ...options, isWanted }) };
}

export function isLargeEnough(locator: Locator, copy: Place, { minLines, minTokens }: Settings): boolean {
  if (lengthOf(copy.tokens) < minTokens) return false;
  if (minLines <= 1) return true;
  const { startLine, endLine } = locator.occurrence(copy);
  return endLine - startLine + 1 >= minLines;
}
