// Shows a block's code written once, where that is certain to keep the program's behaviour.
//
// The block's plan names a remedy. Here the file is parsed again, the copies are matched node by node, and the remedy's
// preconditions are checked. Whatever is not understood is refused, with a reason for the reader.

import type { Analysis, Outcome, Rewrites } from "../../../data/analysis.js";
import type { Block } from "../../../data/report.js";
import type { LanguageName } from "../../../data/source.js";
import { LANGUAGES } from "../../../languages/index.js";
import { type GrammarParser, parserFor } from "../../syntax/parser.js";
import { type FileRewrites, rewritesIn } from "./file.js";
import { DIALECTS } from "./languages/index.js";

/** `analysis` with rewrites, which are worked out a file at a time, when one of its blocks is first asked about. */
export async function withRewrites<Found extends Analysis>(
  analysis: Found,
  blocks: readonly Block[] = analysis.report.blocks,
): Promise<Found & { rewrites: Rewrites }> {
  const byFile = new Map<string, Block[]>();
  for (const block of blocks) {
    const { path } = block.occurrences[0];
    const isLocal = block.occurrences.every((occurrence) => occurrence.path === path);
    if (isLocal) byFile.set(path, (byFile.get(path) ?? []).concat(block));
  }
  const parsers = new Map<LanguageName, GrammarParser>();
  for (const language of new Set([...byFile.keys()].map((path) => analysis.source(path).language))) {
    if (language !== "text" && DIALECTS[language]) parsers.set(language, await parserFor(LANGUAGES[language]));
  }
  const done = new Map<string, FileRewrites | undefined>();
  const inFile = (path: string): FileRewrites | undefined => {
    const parser = parsers.get(analysis.source(path).language);
    if (!done.has(path)) done.set(path, parser && rewritesIn(analysis, path, byFile.get(path) ?? [], parser));
    return done.get(path);
  };
  const rewrites: Rewrites = {
    of(block: Block): Outcome {
      const { path } = block.occurrences[0];
      return (byFile.get(path)?.includes(block) && inFile(path)?.outcomes.get(block)) || {};
    },
    patch: (path: string) => (byFile.has(path) && inFile(path)?.patch) || [],
  };
  return { ...analysis, rewrites };
}
